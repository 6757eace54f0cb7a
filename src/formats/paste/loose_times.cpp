#include "formats/paste/loose_times.h"

#include "formats/code/scope.h"
#include "formats/code/values.h"

#include <QCoreApplication>
#include <QRegularExpression>

namespace easeline
{
namespace
{

struct LooseTimeText {
    Q_DECLARE_TR_FUNCTIONS(LooseTimeText)
};

constexpr Words durationKeys = "*duration *durationMillis timeout";
constexpr Words otherTimingKeys = "*delay *delayMillis AppendInterval PrependInterval timeScale";

bool isWordAt(const Node& node, int offset, Words words)
{
    return node.sibling(offset) != nullptr && node.sibling(offset)->is(words);
}

/// A number with a unit in or after it, as in "300ms" or "2 seconds".
std::optional<Milliseconds> timeInWords(const Node& node)
{
    const auto hasUnit = [&](Words units) {
        return node.text.empty() ? isWordAt(node, 1, units) : units.contains(node.text);
    };
    if (node.type != Node::Type::Number || !node.label.empty()
        || !hasUnit("ms milliseconds s second seconds")) {
        return std::nullopt;
    }
    return Milliseconds(node.number * (hasUnit("ms milliseconds") ? 1 : 1000));
}

/// "a 100 ms delay", or "a delay of 100 ms".
bool isDelayInWords(const Node& node)
{
    return timeInWords(node)
           && (isWordAt(node, node.text.empty() ? 2 : 1, "delay") || isWordAt(node, -1, "delay after")
               || (isWordAt(node, -1, "of") && isWordAt(node, -2, "delay")));
}

std::vector<const Node*> looseTimes(const SyntaxTree& tree, const std::vector<Finding>& findings)
{
    std::vector<const Node*> times;
    for (const Node& node : tree.nodes()) {
        const bool isTime = timeInWords(node) || durationKeys.containsKey(node.key())
                            || otherTimingKeys.containsKey(node.key());
        // The argument of `Duration(…)` is part of a time, and not another one.
        const bool isPart = node.parent != nullptr
                            && ((node.parent->isCall("Duration") && node.parent->previous == nullptr)
                                || (node.parent->type == Node::Type::Expression && !node.key().empty()));
        const bool isZero = node.type == Node::Type::Number && node.number == 0;
        if (node.parent != nullptr && isTime && !isPart && !isZero
            && std::ranges::none_of(findings, [&](const Finding& finding) { return finding.covers(node); })) {
            times.push_back(&node);
        }
    }
    return times;
}

/// Returns whether the node is now the reading's duration or delay.
bool takeTime(const SyntaxTree& tree, const Finding& finding, const Node& node, bool isOnlyDuration,
              Reading& reading)
{
    std::optional<Milliseconds> time = timeInWords(node);
    if (time && isDelayInWords(node) && reading.motion.delay.count() == 0 && checkDuration(*time)) {
        reading.motion.delay = *time;
        return true;
    }
    if (!time && durationKeys.containsKey(node.key()) && finding.readings.size() == 1) {
        time = timeOf(tree, *finding.platform, node);
    }
    if (!time || !isOnlyDuration || isDelayInWords(node) || otherTimingKeys.containsKey(node.key())
        || reading.motion.knownDuration()) {
        return false;
    }
    reading.setDuration(*time);
    if (!node.key().empty()) {
        reading.notes << LooseTimeText::tr("Its duration is taken to be the %1 nearby")
                             .arg(quoted(toQString(node.key())));
    }
    return true;
}

} // namespace

void addLooseTimes(const SyntaxTree& tree, const std::vector<Finding>& findings, Reading& reading)
{
    constexpr qsizetype mostNamed = 4;
    const std::vector<const Node*> times = looseTimes(tree, findings);
    const auto durations = std::ranges::count_if(times, [](const Node* node) {
        return !isDelayInWords(*node) && !otherTimingKeys.containsKey(node->key());
    });
    QStringList left;
    for (const Node* node : times) {
        const bool isTaken =
            findings.size() == 1 && takeTime(tree, findings.front(), *node, durations == 1, reading);
        const bool isKnown = isHarmless(*findings.front().platform, node->key())
                             || (node->key() != "duration"
                                 && reading.notes.join(u' ').contains(quoted(toQString(node->key()))));
        if (!isTaken && !isKnown && left.size() < mostNamed) {
            left << quoted((toQString(node->key()) + u' ' + tree.textFrom(*node)).trimmed());
        }
    }
    if (!left.isEmpty()) {
        reading.notes
            << LooseTimeText::tr("Other timing in the text was not applied: %1").arg(left.join(", "));
    }
}

void noteUnreadTimes(const QString& text, Reading& reading)
{
    static const QRegularExpression delay(R"(delay:\s*+[0.]*+[1-9][\d.]*+m?s)",
                                          QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression duration(
        R"(\$\{[^}]{1,40}+\}m?s\b|\b(?:half an?|an?|one|two) seconds?\b)");
    const auto noteMatch = [&](const QRegularExpression& pattern) {
        if (const QRegularExpressionMatch match = pattern.match(text);
            match.hasMatch() && reading.notes.isEmpty()) {
            reading.notes << LooseTimeText::tr("Left out: %1").arg(quoted(match.captured()));
        }
    };
    if (reading.motion.delay.count() == 0) {
        noteMatch(delay);
    }
    if (!reading.motion.knownDuration()) {
        noteMatch(duration);
    }
}

} // namespace easeline
