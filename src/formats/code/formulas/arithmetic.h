#pragma once

#include "formats/code/lexer.h"
#include "formats/text/error.h"

#include <functional>
#include <span>

namespace easeline
{

/// The state of one run through a function's body.
struct Workings {
    std::vector<double> variables; ///< The parameters come first.
    std::size_t branches =
        0; ///< A hash of the choices that were made. Where it changes, the curve may have a corner.
    bool hasReturned = false;
};

struct Arithmetic {
    std::function<double(Workings&)> run;
    std::size_t variables = 0;
    qsizetype end = 0; ///< Of the body in the text.
};

/// Turns a function's body, which is one expression or statements in braces, into something that works it
/// out. It has no loops and no calls but those of mathematics, so it always ends. The last token must be End.
/// `outerValue` gives the number that a name from outside the function stands for.
ErrorOr<Arithmetic> compileBody(std::span<const CodeToken> tokens, std::vector<std::string_view> parameters,
                                const std::function<std::optional<double>(std::string_view)>& outerValue);

} // namespace easeline
