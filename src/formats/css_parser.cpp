#include "formats/css_parser.h"

#include "formats/text_input.h"

#include <QCoreApplication>

#include <array>

namespace easeline
{
namespace
{

struct ParserText {
    Q_DECLARE_TR_FUNCTIONS(ParserText)
};

struct Keyword {
    QStringView name;
    Point p1;
    Point p2;
};

constexpr std::array keywords{
    Keyword{u"linear", {0, 0}, {1, 1}},
    Keyword{u"ease", {0.25, 0.1}, {0.25, 1}},
    Keyword{u"ease-in", {0.42, 0}, {1, 1}},
    Keyword{u"ease-out", {0, 0}, {0.58, 1}},
    Keyword{u"ease-in-out", {0.42, 0}, {0.58, 1}},
};

const Keyword* findKeyword(const Token& token)
{
    const auto* found = std::ranges::find(keywords, token.name, &Keyword::name);
    return token.type == Token::Type::Word && found != keywords.end() ? found : nullptr;
}

bool atListEnd(const TokenStream& tokens)
{
    return tokens.atEnd() || tokens.peek().is(u')') || tokens.peek().is(u']') || tokens.peek().is(u';');
}

Outcome<std::vector<double>> readNumbers(TokenStream& tokens, Grammar grammar)
{
    std::vector<double> numbers;
    bool more = !atListEnd(tokens);
    while (more) {
        if (tokens.peek().name == u"var") {
            return needsPage(tokens.peek());
        }
        if (tokens.peek().type != Token::Type::Number) {
            return tokens.unexpected(ParserText::tr("a plain number"));
        }
        const Token number = tokens.take();
        numbers.push_back(number.number);
        if (grammar == Grammar::Lenient && number.isInteger && !tokens.peek().followsSpace) {
            tokens.skip(u'.');
        }
        const bool comma = tokens.skip(u',');
        more = !atListEnd(tokens) || (comma && grammar == Grammar::Css);
        if (more && !comma && (grammar == Grammar::Css || !tokens.peek().followsSpace)) {
            return tokens.unexpected(ParserText::tr("a comma"));
        }
    }
    return numbers;
}

} // namespace

bool startsEasing(const Token& token, Grammar grammar)
{
    const bool callable = token.type == Token::Type::Function
                          || (grammar == Grammar::Lenient && token.type == Token::Type::Word);
    return findKeyword(token) != nullptr || (callable && token.name == u"cubic-bezier");
}

Outcome<Easing> readCubicNumbers(TokenStream& tokens, Grammar grammar)
{
    const auto numbers = readNumbers(tokens, grammar);
    if (!numbers) {
        return numbers.error();
    }
    const std::vector<double>& n = *numbers;
    if (n.size() != 4) {
        const QString message =
            ParserText::tr("A cubic needs 4 numbers (x1, y1, x2, y2), but this has %1").arg(n.size());
        const bool decimalCommas =
            n.size() > 4 && std::ranges::all_of(n, [](double v) { return v == std::floor(v); });
        return Problem{decimalCommas
                           ? ParserText::tr("%1; write decimals with a point, not a comma").arg(message)
                           : message};
    }
    return described(asEasing(CubicEasing::create(n[0], n[1], n[2], n[3])));
}

Outcome<Easing> readEasing(TokenStream& tokens, Grammar grammar)
{
    const Token first = tokens.peek();
    if (first.type == Token::Type::Function && first.name == u"var") {
        return needsPage(first);
    }
    if (!startsEasing(first, grammar)) {
        return tokens.unexpected(ParserText::tr("an easing such as ease-out or cubic-bezier(0.2, 0, 0, 1)"));
    }
    tokens.take();
    if (const Keyword* keyword = findKeyword(first)) {
        return described(asEasing(CubicEasing::create(keyword->p1, keyword->p2)));
    }
    if (first.type == Token::Type::Word && !tokens.skip(u'(')) {
        return tokens.unexpected(ParserText::tr("an opening bracket"));
    }
    Outcome<Easing> easing = readCubicNumbers(tokens, grammar);
    if (easing && !tokens.skip(u')')) {
        return tokens.unexpected(ParserText::tr("a closing bracket"));
    }
    return easing;
}

Outcome<Easing> parseEasing(const QString& text, Grammar grammar)
{
    if (const auto problem = checkEasingTextSize(text)) {
        return *problem;
    }
    TokenStream tokens(text);
    Outcome<Easing> easing = readEasing(tokens, grammar);
    if (easing && !tokens.atEnd()) {
        return tokens.unexpected(ParserText::tr("the end of the easing"));
    }
    return easing;
}

Problem needsPage(const Token& token)
{
    const QString name = token.source.toString() + (token.type == Token::Type::Function ? ")" : "");
    return {
        ParserText::tr("%1 at character %2 needs a page to resolve it; put in the value that it stands for")
            .arg(quoted(name), QString::number(token.position + 1))};
}

} // namespace easeline
