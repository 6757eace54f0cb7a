#include "formats/project/scanners/css_text.h"

#include <algorithm>

namespace easeline
{

std::string_view textBefore(const Source& source, qsizetype position, Span range)
{
    constexpr qsizetype reach = 80;
    return source.view({std::max(range.start, position - reach), position});
}

bool isCalculated(const Source& source, Span span)
{
    const auto isOperatorAt = [&](qsizetype at, int outward) {
        const char c = source.at(at);
        const char beyond = source.at(at + outward);
        // A slash may belong to a comment, and a dash to the next number.
        return (c == '/' && beyond != '*' && beyond != '/') || c == '*' || c == '+'
               || (c == '-' && beyond == ' ');
    };
    return isOperatorAt(span.start - (source.at(span.start - 1) == ' ' ? 2 : 1), -1)
           || isOperatorAt(span.end + (source.at(span.end) == ' ' ? 1 : 0), 1);
}

bool isInClassName(const Source& source, qsizetype position, Span range)
{
    const std::string_view before = textBefore(source, position, range);
    const std::size_t found = before.find_last_of("[] \t\r\n\"'`");
    return found != std::string_view::npos && before[found] == '[';
}

bool isNextLineDeeper(const Source& source, Span line, Span range)
{
    const auto indentBefore = [&](qsizetype position) {
        const std::string_view before = textBefore(source, position, range);
        return before.size() - (before.find_last_not_of(" \t") + 1);
    };
    constexpr qsizetype reach = 200;
    return line.start >= range.start
           && indentBefore(source.trimmed({line.end, std::min(line.end + reach, range.end)}).start)
                  > indentBefore(line.start);
}

qsizetype nextCssSign(const Source& source, Span span)
{
    static constexpr std::array isSign = tableOfBytes([](char c) { return isOneOf(c, "():;{}/\"'\\$@"); });
    const std::string_view text = source.view(span);
    const auto* sign =
        std::ranges::find_if(text, [](char c) { return isSign.at(static_cast<unsigned char>(c)); });
    return span.start + (sign - text.begin());
}

Span lastCssWord(const Source& source, Span span)
{
    static constexpr std::array isInName = tableOfBytes(isNameCharacter);
    const std::string_view text = source.view(span);
    const auto endsInName = [&](qsizetype size) {
        return isInName.at(static_cast<unsigned char>(text[size - 1]));
    };
    qsizetype end = span.size();
    while (end > 0 && !endsInName(end)) {
        --end;
    }
    qsizetype start = end;
    while (start > 0 && endsInName(start)) {
        --start;
    }
    return {span.start + start, span.start + end};
}

qsizetype endOfCssComment(const Source& source, Span span)
{
    if (source.at(span.start + 1) == '*') {
        return std::min(source.find("*/", {span.start + 2, span.end}) + 2, span.end);
    }
    qsizetype end = span.start;
    while (end < span.end && !isOneOf(source.at(end), "\n\r")) {
        ++end;
    }
    return end;
}

qsizetype endOfCssString(const Source& source, Span span)
{
    const char quote = source.at(span.start);
    qsizetype end = span.start + 1;
    while (end < span.end && source.at(end) != quote && !isOneOf(source.at(end), "\n\r")) {
        end += source.at(end) == '\\' ? 2 : 1;
    }
    return end + 1;
}

qsizetype endOfCssCall(const Source& source, Span span)
{
    qsizetype end = span.start;
    int depth = 0;
    do {
        const char c = source.at(end);
        depth += static_cast<int>(c == '(') - static_cast<int>(c == ')');
        end = c == '/' && source.at(end + 1) == '*' ? endOfCssComment(source, {end, span.end}) : end + 1;
    } while (depth > 0 && end < span.end && source.at(end) != ';');
    return end;
}

} // namespace easeline
