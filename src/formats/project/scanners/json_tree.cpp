#include "formats/project/scanners/json_tree.h"

#include "core/numeric/decimal.h"
#include "formats/project/scanners/scanners.h"
#include "formats/text/text_input.h"

#include <array>
#include <cmath>

namespace easeline
{

std::vector<const JsonNode*> JsonNode::children() const
{
    std::vector<const JsonNode*> nodes;
    for (const JsonNode* child = this + 1; child < this + size; child += child->size) {
        nodes.push_back(child);
    }
    return nodes;
}

/// The next character that is neither white space nor comment.
Q_ALWAYS_INLINE char JsonTree::next()
{
    const char c = m_source.at(m_at);
    return m_at < m_end && (c > '/' || c == '"' || c == ',') ? c : nextAfterGap();
}

JsonTree::JsonTree(const Source& source, Span range, Detail detail) : m_source(source), m_detail(detail)
{
    read(range);
}

QString JsonTree::stringOf(const JsonNode* node) const
{
    return node != nullptr && node->type == JsonNode::Type::String ? unescaped(node->span()) : QString();
}

std::optional<double> JsonTree::numberOf(const JsonNode* node) const
{
    // Players read a number in quotes as that number.
    bool isNumber =
        node != nullptr && (node->type == JsonNode::Type::Literal || node->type == JsonNode::Type::String);
    if (isNumber) {
        const std::string_view text = m_source.view(node->span());
        if (const auto [plain, length] = leadingNumber(text);
            length > 0 && length == text.size() && std::isfinite(plain)) {
            return plain;
        }
    }
    const double number = isNumber ? m_source.label(node->span()).toDouble(&isNumber) : 0;
    return isNumber ? std::optional(number) : std::nullopt;
}

QString JsonTree::unescaped(Span span) const
{
    QString raw = m_source.text({span.start, std::min(span.end, span.start + easingTextLimit + 1)});
    if (!raw.contains(u'\\')) {
        return raw;
    }
    QString text;
    for (qsizetype index = 0; index < raw.size(); ++index) {
        if (raw[index] != u'\\' || index + 1 == raw.size()) {
            text += raw[index];
        } else if (raw[++index] == u'u') {
            text += QChar(raw.mid(index + 1, 4).toUShort(nullptr, 16));
            index += 4;
        } else {
            text += QStringView(u"nrtbf").contains(raw[index]) ? u' ' : raw[index];
        }
    }
    return text;
}

bool JsonTree::fail(const QString& expected)
{
    const qsizetype at = std::min(m_at, m_end);
    if (!m_error) {
        m_error = {at, at == m_end
                           ? ScanText::tr("Not JSON: the file ends where %1 should follow").arg(expected)
                           : ScanText::tr("Not JSON: found %1 where %2 should be")
                                 .arg(quoted(m_source.label({at, std::min(at + 12, m_end)})), expected)};
    }
    return false;
}

char JsonTree::nextAfterGap()
{
    while (true) {
        const char c = m_at < m_end ? m_source.at(m_at) : '\0';
        if (isAsciiSpace(c)) {
            const std::string_view rest = m_source.view({m_at + 1, m_end});
            m_at += 1 + (std::ranges::find_if(rest, [](char each) { return each != ' '; }) - rest.begin());
        } else if (c == '/' && m_source.at(m_at + 1) == '*') {
            m_at = m_source.find("*/", {m_at + 2, m_end}) + 2;
        } else if (c == '/' && m_source.at(m_at + 1) == '/') {
            while (m_at < m_end && m_source.at(m_at) != '\n' && m_source.at(m_at) != '\r') {
                ++m_at;
            }
        } else {
            return c;
        }
    }
}

Q_ALWAYS_INLINE std::optional<Span> JsonTree::readString()
{
    // Nearly every key of a Lottie file is one letter.
    const qsizetype start = m_at + 1;
    if (start + 1 < m_end && m_source.at(start + 1) == m_source.at(m_at)
        && isNameCharacter(m_source.at(start))) {
        m_at = start + 2;
        return Span{start, start + 1};
    }
    return readLongString();
}

std::optional<Span> JsonTree::readLongString()
{
    const char quote = m_source.at(m_at);
    const qsizetype start = m_at + 1;
    const auto isEscaped = [&](qsizetype at) {
        qsizetype first = at;
        while (first > start && m_source.at(first - 1) == '\\') {
            --first;
        }
        return (at - first) % 2 == 1;
    };
    do {
        m_at = m_source.find(quote, {m_at + 1, m_end});
    } while (m_at < m_end && isEscaped(m_at));
    if (m_at >= m_end) {
        fail(ScanText::tr("a closing quote"));
        return std::nullopt;
    }
    return Span{start, m_at++};
}

inline Span JsonTree::readWord()
{
    static constexpr std::array<bool, 256> isInWord = [] {
        std::array<bool, 256> table{};
        for (std::size_t index = 0; index < table.size(); ++index) {
            const auto c = static_cast<char>(index);
            table.at(index) = isNameCharacter(c) || c == '.' || c == '+' || c == '$';
        }
        return table;
    }();
    Span word{m_at, m_at};
    while (isInWord.at(static_cast<unsigned char>(m_source.at(word.end)))) {
        ++word.end;
    }
    m_at = word.end;
    return word;
}

inline void JsonTree::addNode(JsonNode::Type type, Span key, Span span)
{
    m_nodes.push_back({type, 1, static_cast<int>(key.start), static_cast<int>(key.end),
                       static_cast<int>(span.start), static_cast<int>(span.end)});
}

Q_ALWAYS_INLINE bool JsonTree::readValue(Span key, int depth, bool mayBeKeyframe)
{
    const char first = next();
    if (first == '{' || first == '[') {
        return readContainer(key, depth, mayBeKeyframe);
    }
    if (first == '"' || first == '\'') {
        const std::optional<Span> string = readString();
        addNode(JsonNode::Type::String, key, string.value_or(Span()));
        return string.has_value();
    }
    const Span word = readWord();
    addNode(JsonNode::Type::Literal, key, word);
    return word.size() > 0 || fail(ScanText::tr("a value"));
}

/// Finds the end of an object by its brackets alone, and leaves its faults to whoever reads it later. It does
/// nothing, and returns false, if the object has keyframes of its own, a comment, an escape or a bracket in a
/// string.
bool JsonTree::passOverKeyframe()
{
    static constexpr std::array matters = tableOfBytes([](char c) { return isOneOf(c, "{}k/'\\"); });
    const std::string_view rest = m_source.view({m_at, m_end});
    int depth = 0;
    bool isInString = false;
    for (const char& c : rest) {
        isInString = isInString != (c == '"');
        if (!matters.at(static_cast<unsigned char>(c))) {
            continue;
        }
        if (!isOneOf(c, "{}") || isInString) {
            return false;
        }
        if (depth += c == '{' ? 1 : -1; depth == 0) {
            m_at += &c + 1 - rest.data();
            return true;
        }
    }
    return false;
}

bool JsonTree::readContainer(Span key, int depth, bool mayBeKeyframe)
{
    const char first = m_source.at(m_at);
    const std::size_t index = m_nodes.size();
    addNode(first == '{' ? JsonNode::Type::Object : JsonNode::Type::Array, key, {m_at, m_at});
    if (first == '{' && mayBeKeyframe && m_detail == Detail::Keyframes && passOverKeyframe()) {
        ++m_keyframes;
    } else {
        const int keyframesBefore = m_keyframes;
        if (!readMembers(first == '{', depth, first == '[' && m_source.view(key) == "k")) {
            return false;
        }
        const bool isKeyframe = mayBeKeyframe && first == '{' && m_keyframes == keyframesBefore;
        if (m_detail == Detail::Keyframes && depth > 1 && m_keyframes == keyframesBefore) {
            m_nodes.resize(index + 1);
        }
        m_keyframes += isKeyframe ? 1 : 0;
    }
    m_nodes[index].size = static_cast<int>(m_nodes.size() - index);
    m_nodes[index].end = static_cast<int>(m_at);
    return true;
}

bool JsonTree::readMembers(bool isObject, int depth, bool mayHoldKeyframes)
{
    if (depth > nestingLimit) {
        m_error = {m_at, tooDeep().message};
        return false;
    }
    const char closing = isObject ? '}' : ']';
    for (++m_at; next() != closing;) {
        std::optional<Span> key = Span{};
        if (isObject) {
            const char first = next();
            const bool isQuoted = first == '"' || first == '\'';
            key = isQuoted ? readString() : readWord();
            if (!key || (!isQuoted && key->size() == 0) || next() != ':') {
                return fail(ScanText::tr("a name and a colon"));
            }
            ++m_at;
        }
        if (!readValue(*key, depth + 1, mayHoldKeyframes)) {
            return false;
        }
        const char after = next();
        if (after != ',' && after != closing) {
            return fail(ScanText::tr("a comma or a closing bracket"));
        }
        m_at += after == ',' ? 1 : 0;
    }
    ++m_at;
    return true;
}

void JsonTree::read(Span range)
{
    m_at = range.start;
    m_end = range.end;
    m_keyframes = 0;
    m_nodes.clear();
    m_error.reset();
    if (next() != '\0' && readValue({}, 1) && next() != '\0') {
        fail(ScanText::tr("the end of the file"));
    }
}

void scanJson(ScanCollector& collector)
{
    const Source& source = collector.source;
    const Span all{0, source.size()};
    const auto scan = [&](JsonTree::Detail detail) {
        const JsonTree tree(source, all, detail);
        if (const auto& error = tree.error()) {
            collector.refuse(error->first, error->second);
        } else if (tree.member(tree.root(), "layers") != nullptr
                   || tree.member(tree.root(), "k") != nullptr) {
            if (const JsonError inner = scanLottie(collector, tree)) {
                collector.refuse(inner->first, inner->second);
            }
        } else if (detail == JsonTree::Detail::Keyframes) {
            return false;
        } else if (tree.root() != nullptr) {
            scanTokens(collector, tree);
        }
        return true;
    };
    if (source.find("\"k\"", all) == all.end || !scan(JsonTree::Detail::Keyframes)) {
        scan(JsonTree::Detail::All);
    }
}

} // namespace easeline
