#include "formats/code/lexer.h"

#include "formats/code/words.h"

#include <array>
#include <cstring>

namespace easeline
{
namespace
{

constexpr bool isCodeLetter(char c)
{
    return ((c | 0x20) >= 'a' && (c | 0x20) <= 'z') || c == '_' || c == '$' || (c & 0x80) != 0;
}

constexpr bool isCodeLetterOrDigit(char c)
{
    return isCodeLetter(c) || isAsciiDigit(c);
}

/// The letters and digits, but for the byte with which a no-break space starts.
constexpr std::array plainInWord = tableOfBytes([](char c) { return isCodeLetterOrDigit(c) && c != '\xc2'; });

/// What a token's first character tells of it. Most tokens are known by that alone.
enum class TokenStart : quint8 { Name, LoneSymbol, MaybeBlank, Other };

constexpr std::array tokenStarts = tableOfBytes([](char c) {
    if (isAsciiSpace(c) || isOneOf(c, "/<#-\xc2")) {
        return TokenStart::MaybeBlank;
    }
    if (isOneOf(c, "(),;[]{}")) {
        return TokenStart::LoneSymbol;
    }
    return isCodeLetter(c) ? TokenStart::Name : TokenStart::Other;
});

constexpr auto isPlainInWord = [](char c) { return plainInWord.at(static_cast<unsigned char>(c)); };

Q_ALWAYS_INLINE TokenStart tokenStartAt(std::string_view text, std::size_t index)
{
    return index < text.size() ? tokenStarts.at(static_cast<unsigned char>(text[index])) : TokenStart::Other;
}

/// Sets `hasLineEnd` if the space has one. Much of a program is indentation, so this takes four at a time.
Q_ALWAYS_INLINE std::size_t endOfSpace(std::string_view text, std::size_t index, bool& hasLineEnd)
{
    for (; index < text.size() && isAsciiSpace(text[index]); ++index) {
        hasLineEnd = hasLineEnd || text[index] == '\n' || text[index] == '\r';
        while (index + 5 <= text.size() && std::memcmp(&text[index + 1], "    ", 4) == 0) {
            index += 4;
        }
    }
    return index;
}

/// Whether a word or a sign surely ends there. A name may go on with a dash or as a link, and a sign may be
/// the first of several. A character must follow.
Q_ALWAYS_INLINE bool isPlainToken(std::string_view text, std::size_t start, std::size_t end)
{
    if (tokenStartAt(text, start) == TokenStart::Name) {
        return !isOneOf(text[end], "-\xc2") && (text[end] != ':' || text[start] != 'h');
    }
    return tokenStartAt(text, start) == TokenStart::LoneSymbol
           || (isOneOf(text[start], ".:=")
               && (text[end] == ' ' || tokenStartAt(text, end) == TokenStart::Name));
}

class Lexer
{
public:
    /// It reads `text` from `start` to its end.
    Lexer(std::string_view text, qsizetype start) : m_text(text), m_at(start) {}

    std::vector<CodeToken> run()
    {
        constexpr std::size_t usualLength = 4;
        m_tokens.reserve((m_text.size() - m_at) / usualLength + 1);
        for (bool isAtEnd = false; !isAtEnd;) {
            readPlainTokens();
            CodeToken token;
            token.startsLine = m_tokens.empty();
            skipBlanks(token);
            if (at(0) == '"' && readBoundAttribute()) {
                continue;
            }
            const qsizetype start = m_at;
            token.type = readToken();
            m_at = std::min<qsizetype>(m_at, std::ssize(m_text));
            token.span = {start, m_at};
            token.text = {m_text.begin() + start, m_text.begin() + m_at};
            if (token.type == Type::Symbol) {
                token.sign = token.text.size() == 1 ? token.text.front() : '\0';
            } else if (token.type == Type::String && !isCodeLetter(token.text.front())
                       && token.text.front() != '@') {
                const bool isClosed = token.text.size() > 1 && token.text.back() == token.text.front();
                token.text = token.text.substr(1, token.text.size() - (isClosed ? 2 : 1));
            }
            isAtEnd = token.type == Type::End;
            m_tokens.push_back(token);
        }
        return std::move(m_tokens);
    }

private:
    using Type = CodeToken::Type;

    /// Reads on for as long as each token is a plain name or a bracket, a comma or the like, with only white
    /// space between. Most are. It keeps its place in a variable of its own, which the processor can hold.
    void readPlainTokens()
    {
        const std::string_view text = m_text;
        for (auto done = static_cast<std::size_t>(m_at); !m_tokens.empty();
             m_at = static_cast<qsizetype>(done)) {
            bool startsLine = false;
            const std::size_t start = endOfSpace(text, done, startsLine);
            const bool isName = tokenStartAt(text, start) == TokenStart::Name;
            std::size_t end = start + 1;
            while (isName && end < text.size() && isPlainInWord(text[end])) {
                ++end;
            }
            if (end >= text.size() || !isPlainToken(text, start, end)) {
                return;
            }
            // A token that is filled in place need not be read back from the stack, which would stall.
            CodeToken& token = m_tokens.emplace_back();
            token.type = isName ? Type::Name : Type::Symbol;
            token.followsSpace = start > done;
            token.startsLine = startsLine;
            token.sign = isName ? '\0' : text[start];
            token.span = {static_cast<qsizetype>(start), static_cast<qsizetype>(end)};
            token.text = {&text[start], end - start};
            done = end;
        }
    }

    char at(qsizetype offset) const
    {
        const auto index = static_cast<std::size_t>(m_at + offset); // One before the start wraps round.
        return index < m_text.size() ? m_text[index] : '\0';
    }

    TokenStart tokenStart() const { return tokenStarts.at(static_cast<unsigned char>(at(0))); }

    bool startsWith(std::string_view text) const { return m_text.substr(m_at).starts_with(text); }

    /// Code that was copied from a web page often has these.
    bool atNoBreakSpace() const { return at(0) == '\xc2' && at(1) == '\xa0'; }

    void skipPast(std::string_view text)
    {
        const std::size_t found = m_text.find(text, m_at + 2);
        m_at = found == std::string_view::npos ? std::ssize(m_text)
                                               : static_cast<qsizetype>(found + text.size());
    }

    template <typename Predicate>
    Q_ALWAYS_INLINE void skipWhile(const Predicate& matches)
    {
        qsizetype index = m_at;
        while (index < std::ssize(m_text) && matches(m_text[index])) {
            ++index;
        }
        m_at = index;
    }

    Q_ALWAYS_INLINE void skipWord()
    {
        skipWhile(isPlainInWord);
        while (at(0) == '\xc2' && !atNoBreakSpace()) {
            ++m_at;
            skipWhile(isPlainInWord);
        }
    }

    void skipBlanks(CodeToken& token)
    {
        for (; tokenStart() == TokenStart::MaybeBlank; token.followsSpace = true) {
            const char c = at(0);
            if (isAsciiSpace(c)) {
                token.startsLine = token.startsLine || c == '\n' || c == '\r';
                ++m_at;
            } else if (atNoBreakSpace()) {
                m_at += 2;
            } else if (c == '/' && at(1) == '*') {
                skipPast("*/");
            } else if (c == '<' && startsWith("<!--")) {
                skipPast("-->");
            } else if ((c == '/' && at(1) == '/') || (c == '#' && (token.startsLine || at(1) == ' '))
                       || (c == '-' && token.startsLine && startsWith("-- "))) {
                skipWhile([](char each) { return each != '\n' && each != '\r'; });
            } else {
                return;
            }
        }
    }

    Type readToken()
    {
        const char c = at(0);
        if (tokenStart() == TokenStart::LoneSymbol) {
            ++m_at;
            return Type::Symbol;
        }
        if (tokenStart() == TokenStart::Name || c == '\xc2') {
            return readName();
        }
        if (m_at >= std::ssize(m_text)) {
            return Type::End;
        }
        if (isAsciiDigit(c) || (c == '.' && isAsciiDigit(at(1)) && !isCodeLetter(at(-1)) && at(-1) != '.')) {
            readNumber();
            return Type::Number;
        }
        if (c == '@' && readUnquotedString()) {
            return Type::String;
        }
        // An apostrophe inside a word, as in "I'd", opens no string.
        const bool isQuote = c == '"' || (c == '\'' && !isCodeLetterOrDigit(at(-1)));
        if ((c == '`' && readTemplate()) || ((isQuote || (c == '/' && mayStartPattern())) && readUpTo(c))) {
            return c == '/' ? Type::Symbol : Type::String;
        }
        if ((c == '`' && at(-1) == '{') || (c == '"' && at(-1) == '=' && isCodeLetter(at(-2)))) {
            m_at = std::ssize(m_text); // An attribute whose end was not copied.
            return Type::String;
        }
        readSymbol();
        return Type::Symbol;
    }

    /// Vue's `:transition="{…}"` and `v-gsap.to="{…}"` hold code, so their quotes are taken for the braces
    /// that JSX has there. A class or a style stays text.
    bool readBoundAttribute()
    {
        const std::size_t count = m_tokens.size();
        if (count < 4 || at(-1) != '=' || !isOneOf(at(1), "{['") || m_tokens[count - 2].type != Type::Name) {
            return false;
        }
        const CodeToken& name = m_tokens[count - 2];
        const bool isBound = m_tokens[count - 3].is(":") && !name.followsSpace;
        std::size_t first = count - 2;
        while (first > 1 && m_tokens[first - 1].is(".") && count - first < 16) {
            first -= 2; // A directive may have modifiers after its name.
        }
        const bool isDirective = m_tokens[first].text.starts_with("v-");
        if (!(isBound || isDirective) || Words("*class style").containsKey(name.text)) {
            return false;
        }
        const qsizetype start = m_at;
        if (!readUpTo('"')) {
            return false;
        }
        std::vector<CodeToken> code = Lexer(m_text.substr(0, m_at - 1), start + 1).run();
        code.front().startsLine = false;
        code.back() = {Type::Symbol, false, false, '}', {m_at - 1, m_at}, "}"};
        m_tokens.push_back({Type::Symbol, false, false, '{', {start, start + 1}, "{"});
        m_tokens.insert(m_tokens.end(), code.begin(), code.end());
        return true;
    }

    /// Tailwind's classes after `@apply`, or the name of one of Android's resources.
    bool readUnquotedString()
    {
        const qsizetype start = m_at;
        if (startsWith("@apply ")) {
            skipWhile([](char each) { return each != ';' && each != '}'; });
        } else if (startsWith("@android:")) {
            skipWhile([](char each) {
                return isCodeLetterOrDigit(each) || each == '@' || each == ':' || each == '/';
            });
        }
        return m_at > start;
    }

    void readSymbol()
    {
        const char c = at(0);
        constexpr Words pairs = ":: -> => == != <= >= && || ?? ?. ?: .. += -= /=";
        const bool mayBePair = isOneOf(at(1), ":>=&|?.");
        const bool isPair =
            (mayBePair && pairs.contains(m_text.substr(m_at, 2))) || (c == '*' && at(1) == '=');
        m_at +=
            isPair ? 2 + static_cast<int>(startsWith("...") || startsWith("===") || startsWith("!==")) : 1;
    }

    void readNumber()
    {
        skipWhile([](char c) { return isAsciiDigit(c) || c == '_'; });
        if (at(0) == '.' && at(1) != '.'
            && (!isCodeLetter(at(1)) || (at(1) == 'f' && !isCodeLetter(at(2))))) {
            ++m_at;
            skipWhile(isAsciiDigit);
        }
        if ((at(0) | 0x20) == 'e' && (at(1) == '-' || at(1) == '+') && isAsciiDigit(at(2))) {
            m_at += 2;
        }
        skipWord();
    }

    Type readName()
    {
        if (at(0) == 'h' && (startsWith("https://") || startsWith("http://"))) {
            skipWhile([](char c) {
                return !isAsciiSpace(c) && std::string_view("\"'`<>)|").find(c) == std::string_view::npos;
            });
            return Type::String;
        }
        skipWord();
        while (at(0) == '-' && isCodeLetter(at(1))) {
            ++m_at;
            skipWord();
        }
        return Type::Name;
    }

    /// Whether a slash here begins a regular expression, whose quotes must not open a string.
    bool mayStartPattern() const
    {
        return !m_tokens.empty() && at(1) != '>' && m_tokens.back().type == Type::Symbol
               && Words("( , = : ! && || ?").contains(m_tokens.back().text);
    }

    /// Reads to the closing delimiter, if there is one on this line.
    bool readUpTo(char delimiter)
    {
        // Remembering a failed search keeps a long line full of lone quotes from being searched each time.
        qsizetype& unclosedUntil = m_unclosedUntil.at(std::string_view("\"'/").find(delimiter));
        // The value of an attribute may go on over several lines.
        const bool spansLines = delimiter == '"' && at(-1) == '=' && isCodeLetterOrDigit(at(-2));
        for (qsizetype offset = 1; m_at >= unclosedUntil; ++offset) {
            const char c = at(offset);
            if (c == delimiter) {
                m_at += offset + 1;
                return true;
            }
            if (m_at + offset >= std::ssize(m_text) || (!spansLines && (c == '\n' || c == '\r'))) {
                unclosedUntil = m_at + offset;
            }
            offset += c == '\\' ? 1 : 0;
        }
        return false;
    }

    bool readTemplate()
    {
        int braces = 0;
        for (qsizetype offset = 1; !m_hasUnclosedTemplate; ++offset) {
            const char c = at(offset);
            if (c == '`' && braces == 0) {
                m_at += offset + 1;
                return true;
            }
            braces += static_cast<int>(c == '{' && (braces > 0 || at(offset - 1) == '$'))
                      - static_cast<int>(c == '}' && braces > 0);
            offset += c == '\\' ? 1 : 0;
            m_hasUnclosedTemplate = m_at + offset >= std::ssize(m_text);
        }
        return false;
    }

    std::string_view m_text;
    qsizetype m_at;
    std::vector<CodeToken> m_tokens;
    std::array<qsizetype, 3> m_unclosedUntil{};
    bool m_hasUnclosedTemplate = false;
};

} // namespace

std::vector<CodeToken> tokenize(const Source& source, Span range)
{
    return Lexer(source.view({0, range.end}), range.start).run();
}

} // namespace easeline
