#pragma once

#include "formats/code/lexer.h"
#include "formats/code/words.h"

namespace easeline
{

/// Goes through the tokens of some code, and answers questions about those that come next.
class TokenCursor
{
public:
    using TokenType = CodeToken::Type;

    /// The tokens end with this many more End tokens, so that looking ahead needs no check.
    static constexpr std::size_t farthestPeek = 12;

    TokenCursor(const Source& source, Span range) : m_tokens(tokenize(source, range))
    {
        m_tokens.insert(m_tokens.end(), farthestPeek, m_tokens.back());
        m_next = m_tokens.data();
    }
    Q_DISABLE_COPY_MOVE(TokenCursor)
    ~TokenCursor() = default;

    std::size_t tokenCount() const { return m_tokens.size() - farthestPeek; }
    /// There must be one.
    const CodeToken& lastTaken() const { return m_next[-1]; }
    /// Where the last token that was taken ends.
    qsizetype takenEnd() const { return m_end; }

    /// That many tokens must come before the end.
    void passOver(std::size_t count) { m_next += count; }
    void skipToEnd() { m_next = &m_tokens[tokenCount() - 1]; }

    Q_ALWAYS_INLINE const CodeToken& peek(std::size_t offset = 0) const { return m_next[offset]; }

    Q_ALWAYS_INLINE const CodeToken& take()
    {
        const CodeToken& token = peek();
        m_next += token.type == TokenType::End ? 0 : 1;
        m_end = token.span.end;
        return token;
    }

    Q_ALWAYS_INLINE bool skip(std::string_view symbol)
    {
        const bool found = peek().is(symbol);
        if (found) {
            take();
        }
        return found;
    }

    Q_ALWAYS_INLINE bool isName(std::size_t offset, Words names) const
    {
        return peek(offset).type == TokenType::Name && names.contains(peek(offset).text);
    }
    bool isAttachedName(std::size_t offset) const
    {
        return peek(offset).type == TokenType::Name && !peek(offset).followsSpace;
    }
    Q_ALWAYS_INLINE bool isAttached(std::string_view symbol) const
    {
        return peek().is(symbol) && !peek().followsSpace;
    }
    Q_ALWAYS_INLINE bool atClosing() const
    {
        const CodeToken& token = peek();
        return token.type == TokenType::End || token.is(")") || token.is("]") || token.is("}");
    }

private:
    std::vector<CodeToken> m_tokens;
    const CodeToken* m_next = nullptr;
    qsizetype m_end = 0;
};

} // namespace easeline
