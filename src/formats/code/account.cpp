#include "formats/code/account.h"

#include <span>

namespace easeline
{

void Account::open(const Node& call)
{
    if (m_opened.empty() || m_opened.back() != &call) {
        m_opened.push_back(&call);
    }
}

QString Account::nameOf(const Node& node, std::string_view key) const
{
    if (key == "...") {
        return quoted(QString("..." + m_tree.textFrom(node)));
    }
    const bool isLink = node.label.empty() && node.isNamed() && !key.empty();
    return quoted(key.empty() ? m_tree.textFrom(node) : toQString(isLink ? node.text : key));
}

void Account::leaveOutArguments(const Node& call, std::size_t first)
{
    for (const Node* item : call.children.subspan(first)) {
        if (!m_used.contains(item) && !isHarmless(m_platform, item->label)) {
            leaveOut(nameOf(*item, item->label));
        }
    }
}

QString Account::closingNote(const Scope& scope, const Node& curve)
{
    for (const Node* call : m_opened) {
        leaveOutArguments(*call, 0);
    }
    QStringList& left = m_leftOut;
    const auto holdsCurve = [&](const Node& node) {
        const Span span{node.span.start, node.last().span.end};
        return (span.start <= curve.span.start && span.end >= curve.span.end)
               || &m_tree.resolved(node) == &curve.first();
    };
    const auto isOverridden = [&](const Setting& setting) {
        return setting.isInherited && std::ranges::count(scope.settings(), setting.key, &Setting::key) > 1;
    };
    for (const Setting& setting : scope.settings()) {
        const bool isCurve = setting.value != nullptr && holdsCurve(*setting.value);
        if (!m_used.contains(setting.node) && !isCurve && !isOverridden(setting)
            && !isHarmless(m_platform, setting.key)) {
            left << nameOf(*setting.node, setting.key);
        } else if (m_used.contains(setting.node) && setting.node != setting.value
                   && setting.value != nullptr) {
            leaveOutArguments(*setting.node, 1); // A setter's value is its first argument.
        }
    }
    for (const Node* wrapper : scope.wrappers()) {
        if (!m_used.contains(wrapper)) {
            left << (wrapper->type == Node::Type::Call
                         ? tr("%1 around it").arg(quoted(QString(toQString(wrapper->text) + "(…)")))
                         : tr("the formula around it"));
        }
    }
    left.removeDuplicates();
    constexpr qsizetype mostNamed = 8;
    if (left.size() > mostNamed) {
        left = left.first(mostNamed) << tr("%1 more").arg(left.size() - mostNamed);
    }
    return left.isEmpty() ? QString() : tr("Left out: %1").arg(left.join(", "));
}

} // namespace easeline
