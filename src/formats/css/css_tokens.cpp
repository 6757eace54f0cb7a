#include "formats/css/css_tokens.h"

#include "core/numeric/decimal.h"

#include <QCoreApplication>

#include <cmath>

namespace easeline
{
namespace
{

struct TokenText {
    Q_DECLARE_TR_FUNCTIONS(TokenText)
};

bool isDigit(char16_t c)
{
    return c >= u'0' && c <= u'9';
}

bool isHexDigit(char16_t c)
{
    return isDigit(c) || (c >= u'a' && c <= u'f') || (c >= u'A' && c <= u'F');
}

bool isLineEnd(char16_t c)
{
    return c == u'\n' || c == u'\r' || c == u'\f';
}

bool isBlank(char16_t c)
{
    return c == u' ' || c == u'\t' || isLineEnd(c);
}

bool isNameStart(char16_t c)
{
    return (c >= u'a' && c <= u'z') || (c >= u'A' && c <= u'Z') || c == u'_' || c >= 0x80;
}

/// Too large a number becomes infinite, too small a one 0.
double numberFrom(QStringView digits)
{
    const QByteArray text = digits.mid(digits.front() == u'+' ? 1 : 0).toLatin1();
    return leadingNumber({text.begin(), text.end()}).value;
}

} // namespace

double Token::hundredth() const
{
    const QString digits = source.chopped(1).toString().toLower();
    const double exponent = std::clamp(digits.section(u'e', 1).toDouble(), -1e6, 1e6);
    return numberFrom(digits.section(u'e', 0, 0) + u'e' + QString::number(static_cast<int>(exponent) - 2));
}

TokenStream::TokenStream(QStringView text) : m_text(text)
{
    m_next = read();
}

Token TokenStream::take()
{
    return std::exchange(m_next, read());
}

bool TokenStream::skip(char16_t symbol)
{
    const bool found = m_next.is(symbol);
    if (found) {
        take();
    }
    return found;
}

void TokenStream::skipValue()
{
    int depth = 0;
    do {
        const Token token = take();
        if (token.type == Token::Type::Function || token.is(u'(')) {
            ++depth;
        } else if (token.is(u')')) {
            --depth;
        }
    } while (depth > 0 && !atEnd());
}

std::optional<QStringView> TokenStream::takeString()
{
    const qsizetype start = m_next.position + 1;
    const qsizetype end =
        m_next.is(u'"') || m_next.is(u'\'') ? m_text.indexOf(m_next.source.front(), start) : -1;
    if (end < 0) {
        return std::nullopt;
    }
    m_position = end + 1;
    m_next = read();
    return m_text.sliced(start, end - start);
}

Error TokenStream::unexpected(const QString& expected) const
{
    if (atEnd()) {
        return {TokenText::tr("The text ends where %1 should follow").arg(expected)};
    }
    constexpr qsizetype shownBefore = 24;
    const QStringView before = m_text.first(m_next.position).trimmed();
    if (before.isEmpty()) {
        return {TokenText::tr("The text starts with %1, but should start with %2")
                    .arg(quoted(m_next.source), expected)};
    }
    return {TokenText::tr("After %1 there should be %2, not %3")
                .arg(quoted(before.size() > shownBefore ? QString(u'…' + before.last(shownBefore).toString())
                                                        : before.toString()),
                     expected, quoted(m_next.source))};
}

char16_t TokenStream::at(qsizetype offset) const
{
    return m_position + offset < m_text.size() ? m_text[m_position + offset].unicode() : u'\0';
}

bool TokenStream::startsEscape(qsizetype offset) const
{
    return at(offset) == u'\\' && at(offset + 1) != u'\0' && !isLineEnd(at(offset + 1));
}

bool TokenStream::startsName() const
{
    const qsizetype offset = at(0) == u'-' ? 1 : 0;
    return isNameStart(at(offset)) || at(offset) == u'-' || startsEscape(offset);
}

bool TokenStream::startsNumber() const
{
    const qsizetype offset = at(0) == u'-' || at(0) == u'+' ? 1 : 0;
    return isDigit(at(offset)) || (at(offset) == u'.' && isDigit(at(offset + 1)));
}

/// Returns whether there was white space; a comment alone is none.
bool TokenStream::skipBlanks()
{
    bool space = false;
    while (true) {
        if (isBlank(at(0))) {
            space = true;
            ++m_position;
        } else if (at(0) == u'/' && at(1) == u'*') {
            const qsizetype end = m_text.indexOf(u"*/", m_position + 2);
            m_position = end < 0 ? m_text.size() : end + 2;
        } else {
            return space;
        }
    }
}

void TokenStream::skipDigits()
{
    while (isDigit(at(0))) {
        ++m_position;
    }
}

QString TokenStream::readEscape()
{
    const qsizetype start = ++m_position;
    while (m_position - start < 6 && isHexDigit(at(0))) {
        ++m_position;
    }
    if (m_position == start) {
        return m_text[m_position++];
    }
    const char32_t code = m_text.sliced(start, m_position - start).toUInt(nullptr, 16);
    if (isBlank(at(0))) {
        m_position += at(0) == u'\r' && at(1) == u'\n' ? 2 : 1;
    }
    // No easing's name goes beyond ASCII, so which other character it is does not matter.
    return code > 0 && code < 0x80 ? QChar(code) : QChar(QChar::ReplacementCharacter);
}

QString TokenStream::readName()
{
    QString name;
    while (true) {
        if (startsEscape(0)) {
            name += readEscape();
        } else if (isNameStart(at(0)) || isDigit(at(0)) || at(0) == u'-') {
            name += m_text[m_position++];
        } else {
            break;
        }
    }
    for (QChar& character : name) {
        character = character.unicode() < 0x80 ? character.toLower() : character;
    }
    return name;
}

void TokenStream::readNumeric(Token& token)
{
    const qsizetype start = m_position;
    m_position += at(0) == u'-' || at(0) == u'+' ? 1 : 0;
    skipDigits();
    const qsizetype integerEnd = m_position;
    if (at(0) == u'.' && isDigit(at(1))) {
        ++m_position;
        skipDigits();
    }
    const qsizetype exponentDigits = at(1) == u'-' || at(1) == u'+' ? 2 : 1;
    if ((at(0) == u'e' || at(0) == u'E') && isDigit(at(exponentDigits))) {
        m_position += exponentDigits;
        skipDigits();
    }
    token.isInteger = m_position == integerEnd;
    token.number = numberFrom(m_text.sliced(start, m_position - start));
    token.type = Token::Type::Number;
    if (startsName()) {
        token.type = Token::Type::Dimension;
        token.name = readName();
    } else if (at(0) == u'%') {
        token.type = Token::Type::Percentage;
        ++m_position;
    }
}

Token TokenStream::read()
{
    Token token;
    token.followsSpace = skipBlanks();
    token.position = m_position;
    if (m_position == m_text.size()) {
        return token;
    }
    if (startsNumber()) {
        readNumeric(token);
    } else if (startsName()) {
        token.name = readName();
        token.type = at(0) == u'(' ? Token::Type::Function : Token::Type::Word;
        m_position += token.type == Token::Type::Function ? 1 : 0;
    } else {
        token.type = Token::Type::Symbol;
        ++m_position;
    }
    token.source = m_text.sliced(token.position, m_position - token.position);
    return token;
}

} // namespace easeline
