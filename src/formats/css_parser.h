#pragma once

#include "core/easing.h"
#include "formats/css_tokens.h"
#include "formats/problem.h"

#include <vector>

namespace easeline
{

enum class Grammar {
    Css,     ///< Only what CSS accepts.
    Lenient, ///< Also a space before the bracket, spaces for commas, a trailing comma and "1.".
};

/// Whether the token is an easing's keyword or the name of an easing function.
bool startsEasing(const Token& token, Grammar grammar);

/// Reads one easing and leaves the stream after it.
Outcome<Easing> readEasing(TokenStream& tokens, Grammar grammar);

/// Reads a cubic's four numbers, up to but without a closing bracket or the end of the text.
Outcome<Easing> readCubicNumbers(TokenStream& tokens, Grammar grammar);

/// Text that is one easing and nothing else.
Outcome<Easing> parseEasing(const QString& text, Grammar grammar);

/// The refusal of a value such as var(--x) or 2em, which only a web page can work out.
Problem needsPage(const Token& token);

} // namespace easeline
