#pragma once

#include "formats/text/source.h"

namespace easeline
{

/// A word, a number, a string or a sign of any of the languages that we read.
struct CodeToken {
    enum class Type : quint8 { End, Name, Number, String, Symbol };

    Type type = Type::End;
    bool followsSpace = false;
    bool startsLine = false;
    char sign = 0; ///< The symbol, if it is one character.
    Span span;
    std::string_view text; ///< A string's is without its quotes, and its escapes are not read.

    Q_ALWAYS_INLINE bool is(std::string_view symbol) const
    {
        // Nearly every symbol is one character, and the parser asks this more than anything else.
        return symbol.size() == 1 ? sign == symbol.front() : type == Type::Symbol && text == symbol;
    }
};

/// Cuts code into tokens and passes over comments. It takes any text: what it does not know is a symbol.
/// A name may hold dashes, as in `ease-in`, and a link counts as a string. The last token is End.
std::vector<CodeToken> tokenize(const Source& source, Span range);

} // namespace easeline
