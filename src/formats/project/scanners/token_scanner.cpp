#include "formats/code/hints.h"
#include "formats/code/words.h"
#include "formats/project/scanners/json_tree.h"
#include "formats/project/scanners/scanners.h"

#include <QRegularExpression>

namespace easeline
{
namespace
{

/// The pieces of ease, linear, step and bezier without the first letter, which may be a capital, and the
/// signs of a variable.
constexpr Words piecesOfEasings = "ase ASE inear INEAR tep TEP ezier EZIER $ @ --";

constexpr std::size_t longestValue = 1000;

/// Where the text has a word that stands near curves, or the key of a token's value, in rising order.
std::vector<qsizetype> signsOfTokens(ScanCollector& collector)
{
    const Source& source = collector.source;
    std::vector<qsizetype> signs = collector.hints();
    // Each starts with a rare letter, which makes its search quick. They are of steps(), step-start and
    // timing.
    Words("value $ref ps( p-s p-e ming \\u00").any([&](std::string_view piece) {
        for (qsizetype at = source.find(piece, {0, source.size()}); at < source.size();
             at = source.find(piece, {at + 1, source.size()})) {
            signs.push_back(at);
        }
        return false;
    });
    std::ranges::sort(signs);
    return signs;
}

class TokenScanner
{
public:
    TokenScanner(ScanCollector& collector, const JsonTree& tree)
        : m_collector(collector), m_source(collector.source), m_tree(tree), m_signs(signsOfTokens(collector))
    {
    }

    void visit(const JsonNode& node, const QString& path, const QString& inheritedType)
    {
        if (node.type == JsonNode::Type::String) {
            // An index of documentation has links as keys, and "linear" there is only a heading.
            const QString keys = path.section(u'.', -2);
            cssString(node, path, false, !keys.contains(u'#') && suggestsEasing(keys));
            return;
        }
        const QString ownType =
            m_tree.stringOf(either(node, "$type", "type")).trimmed().toLower().remove(u'-');
        const QString type = ownType.isEmpty() ? inheritedType : ownType;
        const JsonNode* value = either(node, "$value", "value");
        if (value != nullptr && either(*value, "$value", "value") != nullptr
            && m_tree.member(value, "unit") == nullptr) {
            value = nullptr; // A group that holds a token named "value".
        }
        if (value != nullptr || m_tree.member(&node, "$ref") != nullptr) {
            token(value != nullptr ? *value : node, path, type, ownType.isEmpty());
            return;
        }
        int index = 0;
        for (const JsonNode* child = &node + 1; child < &node + node.size; child += child->size, ++index) {
            if (!mayHoldEasing(*child)) {
                continue;
            }
            const QString key =
                node.type == JsonNode::Type::Array ? QString::number(index) : m_tree.keyOf(*child).left(200);
            if ((!key.startsWith(u'$') || key == u"$root") && key != u"description") {
                visit(*child, path.isEmpty() ? key : path.right(400) + u'.' + key, type);
            }
        }
    }

private:
    /// Most values hold no easing, no token and no variable, and need no path made for them.
    bool mayHoldEasing(const JsonNode& node) const
    {
        if (node.type != JsonNode::Type::String) {
            const auto sign = std::ranges::lower_bound(m_signs, node.keyEnd > 0 ? node.keyStart : node.start);
            return node.size > 1 && sign != m_signs.end() && *sign < node.end;
        }
        const std::string_view text = m_source.view(node.span());
        // A long text is no token's value, but may be a style sheet.
        if (text.size() > longestValue) {
            return lastSignOfCss(text, findHints(text)).has_value();
        }
        return piecesOfEasings.any(
            [text](std::string_view piece) { return text.find(piece) != std::string_view::npos; });
    }

    static bool suggestsEasing(const QString& path)
    {
        static const QRegularExpression hint(
            R"((?<![a-z])(?i:eas(e|ing))|Eas(e|ing)|(?i:timing|bezier|curve|transition))");
        return path.contains(hint);
    }

    const JsonNode* either(const JsonNode& object, std::string_view key, std::string_view olderKey) const
    {
        const JsonNode* found = m_tree.member(&object, key);
        return found != nullptr ? found : m_tree.member(&object, olderKey);
    }

    /// The path of the token that the value points at; empty if it is no alias.
    QString aliasIn(const JsonNode* value) const
    {
        static const QRegularExpression braces(R"(^\{([^{}]+?)(?:\.\$?value)?\}$)");
        const QString pointer = m_tree.stringOf(m_tree.member(value, "$ref"));
        if (pointer.isEmpty()) {
            return braces.match(m_tree.stringOf(value)).captured(1);
        }
        return pointer.section("#/", -1)
            .section("/$value", 0, 0)
            .replace(u'/', u'.')
            .replace("~1", "/")
            .replace("~0", "~");
    }

    std::optional<Milliseconds> durationOf(const JsonNode* value) const
    {
        if (const std::optional<double> number = m_tree.numberOf(m_tree.member(value, "value"))) {
            return playableDuration(*number
                                    * (m_tree.stringOf(m_tree.member(value, "unit")) == u"s" ? 1000 : 1));
        }
        return value != nullptr && value->type == JsonNode::Type::String ? durationIn(m_source, value->span())
                                                                         : std::nullopt;
    }

    void token(const JsonNode& value, const QString& path, const QString& type, bool isTypeInherited)
    {
        const JsonNode* timing = m_tree.member(&value, "timingFunction");
        const JsonNode* length = timing != nullptr ? m_tree.member(&value, "duration") : &value;
        const bool isTyped =
            timing != nullptr || type == u"cubicbezier" || type == u"easing" || type == u"timingfunction";
        // The standard forbids guessing a type; older files have none to go by.
        const bool isLikely =
            (type.isEmpty() || type == u"other" || (isTypeInherited && type == u"transition"))
            && suggestsEasing(path)
            && (value.type == JsonNode::Type::String || m_source.at(value.keyStart) != '$');
        const JsonNode& easing = timing != nullptr ? *timing : value;

        DesignToken found{.path = path,
                          .line = m_source.lineOf(easing.start),
                          .duration = durationOf(length),
                          .alias = aliasIn(&easing),
                          .durationAlias = timing != nullptr ? aliasIn(length) : QString(),
                          .expectsEasing = isTyped || (type == u"transition" && !isTypeInherited)};
        const std::size_t first = m_collector.entries.size();
        if (found.alias.isEmpty()) {
            literal(easing, path, isTyped, isLikely);
        }
        if (first < m_collector.entries.size()) {
            Entry& entry = m_collector.entries[first];
            entry.motion.givenDuration = found.duration ? found.duration : entry.motion.givenDuration;
            found.easingAt = entry.spans.front();
            // A value that holds more, such as a whole transition, cannot stand for a curve.
            const bool isWhole =
                entry.spans.size() == 4 || entry.spans.front() == m_source.trimmed(easing.span());
            entry.takesVariable = isWhole;
            entry.defines = isWhole && timing == nullptr ? VariableKind::Token : VariableKind::None;
        }
        m_collector.tokens.push_back(std::move(found));
    }

    void literal(const JsonNode& value, const QString& path, bool isTyped, bool isLikely)
    {
        const std::vector<const JsonNode*> parts = value.children();
        const bool isString = value.type == JsonNode::Type::String;
        const char first = m_source.at(m_source.trimmed(value.span()).start);
        Spans numbers;
        if (isString && (isAsciiDigit(first) || first == '.')
            && m_source.view(value.span()).find_first_of("s(") == std::string_view::npos) {
            numbers = splitNumbers(m_source, value.span());
        } else if (value.type == JsonNode::Type::Array) {
            std::ranges::transform(parts, std::back_inserter(numbers),
                                   [this](const JsonNode* part) { return referenced(part)->span(); });
        }
        if (numbers.size() == 4 && (isTyped || isLikely)) {
            m_collector.addNumbers(numbers, Syntax::Numbers, path, std::nullopt);
        } else if (isString && numbers.empty()) {
            const std::size_t before = m_collector.findings();
            cssString(value, path, isTyped, isLikely);
            if (isTyped && m_collector.findings() == before) {
                m_collector.addError(value.start,
                                     path + ": " + m_collector.parseCss(value.span()).error().message);
            }
        } else if (isTyped) {
            m_collector.addError(value.start,
                                 ScanText::tr("%1: a cubicBezier needs a list of 4 numbers").arg(path));
        }
    }

    /// One number of a cubic may be a pointer or an alias to a number elsewhere in the file.
    const JsonNode* referenced(const JsonNode* part) const
    {
        const QString pointer = m_tree.stringOf(m_tree.member(part, "$ref"));
        const QString alias = pointer.isEmpty() ? aliasIn(part) : QString();
        const JsonNode* node = pointer.startsWith(u"#/") || !alias.isEmpty() ? m_tree.root() : nullptr;
        for (QString step : alias.isEmpty() ? pointer.split(u'/').mid(1) : alias.split(u'.')) {
            if (node != nullptr && node->type == JsonNode::Type::Array) {
                const std::vector<const JsonNode*> items = node->children();
                node = step.toUInt() < items.size() ? items[step.toUInt()] : nullptr;
            } else {
                node = m_tree.member(node, step.replace("~1", "/").replace("~0", "~").toStdString());
            }
        }
        const JsonNode* value = m_tree.member(node, "$value");
        node = value != nullptr ? value : node;
        return node != nullptr ? node : part;
    }

    void cssString(const JsonNode& value, const QString& path, bool isTyped, bool isLikely)
    {
        const bool takesKeyword = isTyped || isLikely;
        const Span text = m_source.trimmed(value.span());
        const bool hasCall = m_source.find("(", text) < text.end;
        static const QRegularExpression ofMotion("eas|timing|transition|anim|motion",
                                                 QRegularExpression::CaseInsensitiveOption);
        if (m_source.equals(text, "linear") && path.endsWith(u"curve", Qt::CaseInsensitive) && !isTyped
            && !path.contains(ofMotion)) {
            return; // A chart's line has a curve too.
        }
        if (takesKeyword && m_collector.parseCss(text)) {
            m_collector.entries.push_back({{*m_collector.parseCss(text)}, Syntax::Css, {text}, path});
        } else if (hasCall || takesKeyword) {
            const std::size_t before = m_collector.entries.size();
            scanCss(m_collector, text,
                    {.name = path,
                     .isTimingValue =
                         takesKeyword
                         && m_source.view(text).find_first_of("0123456789") != std::string_view::npos,
                     .isInString = true});
            // The string may be a whole file, with its line ends escaped, in which nothing has a fit name.
            for (Entry& entry : std::span(m_collector.entries).subspan(before)) {
                entry.name = entry.name.contains(u"\\n") ? path : entry.name;
                m_collector.holdsCopies =
                    m_collector.holdsCopies || (!takesKeyword && std::cmp_greater(text.size(), longestValue));
            }
        }
    }

    ScanCollector& m_collector;
    const Source& m_source;
    const JsonTree& m_tree;
    std::vector<qsizetype> m_signs;
};

} // namespace

void scanTokens(ScanCollector& collector, const JsonTree& tree)
{
    TokenScanner(collector, tree).visit(*tree.root(), {}, {});
}

} // namespace easeline
