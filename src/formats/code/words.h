#pragma once

#include "formats/text/source.h"

#include <QString>

#include <algorithm>
#include <string_view>

namespace easeline
{

inline QString toQString(std::string_view text)
{
    return QString::fromUtf8(QByteArrayView(text));
}

constexpr bool equalsIgnoringCase(std::string_view a, std::string_view b)
{
    return std::ranges::equal(a, b, {}, toAsciiLower, toAsciiLower);
}

/// Words with spaces between them, as in "duration delay on*". A star at either end of a word stands for
/// any letters there.
class Words
{
public:
    constexpr Words() = default;
    consteval Words(const char* text) : m_text(text)
    {
        for (std::size_t start = 0; start < m_text.size();) {
            const std::string_view word = m_text.substr(start, m_text.find(' ', start) - start);
            if (word == "*") {
                m_marks = m_innerMarks = ~quint64{0};
            } else if (word.ends_with('*')) {
                m_initials |= letterMark(word.front());
            } else if (word.starts_with('*')) {
                m_finals |= letterMark(word.back());
            } else if (!word.empty()) {
                m_marks |= wordMark(word);
                m_innerMarks |= innerMark(word);
            }
            start += word.size() + 1;
        }
    }

    constexpr bool isEmpty() const { return m_text.empty(); }
    /// The same for each use of one list, so it can serve as a key.
    constexpr const void* identity() const { return m_text.data(); }

    template <typename Predicate>
    constexpr bool any(const Predicate& matches) const
    {
        for (std::size_t start = 0; start < m_text.size();) {
            std::size_t end = start;
            while (end < m_text.size() && m_text[end] != ' ') {
                ++end;
            }
            if (end > start && matches(m_text.substr(start, end - start))) {
                return true;
            }
            start = end + 1;
        }
        return false;
    }

    /// Letter case counts, as it does in the name of a call.
    Q_ALWAYS_INLINE constexpr bool contains(std::string_view name) const
    {
        return mayHold(name) && search(name, std::equal_to<>());
    }

    /// Letter case does not count, because `duration`, `Duration` and `setDuration` are all one key.
    Q_ALWAYS_INLINE constexpr bool containsKey(std::string_view key) const
    {
        return mayHold(key) && search(key, [](std::string_view a, std::string_view b) {
                   return equalsIgnoringCase(a, b);
               });
    }

private:
    static constexpr quint32 letterMark(char letter) { return 1U << (letter & 31); }
    Q_ALWAYS_INLINE static constexpr quint64 wordMark(std::string_view word)
    {
        const int letters = 5 * (word.front() & 31) + 11 * (word.back() & 31);
        return quint64{1} << ((static_cast<std::size_t>(letters) + word.size()) & 63);
    }

    Q_ALWAYS_INLINE static constexpr quint64 innerMark(std::string_view word)
    {
        return quint64{1} << ((7 * (word[word.size() / 2] & 31) + 3 * (word[word.size() / 3] & 31)
                               + (word.front() & 31))
                              & 63);
    }

    /// A scan asks this several times for each word of a program.
    Q_ALWAYS_INLINE constexpr bool mayHold(std::string_view name) const
    {
        return !name.empty()
               && (((m_marks & wordMark(name)) != 0 && (m_innerMarks & innerMark(name)) != 0)
                   || (m_initials & letterMark(name.front())) != 0
                   || (m_finals & letterMark(name.back())) != 0);
    }

    template <typename Equal>
    constexpr bool search(std::string_view name, const Equal& equal) const
    {
        return any([&](std::string_view word) {
            if (word.back() == '*') {
                return equal(name.substr(0, word.size() - 1), word.substr(0, word.size() - 1));
            }
            if (word.front() == '*' && name.size() + 1 >= word.size()) {
                return equal(name.substr(name.size() + 1 - word.size()), word.substr(1));
            }
            return name.size() == word.size() && letterMark(name.front()) == letterMark(word.front())
                   && equal(name, word);
        });
    }

    std::string_view m_text;
    // Each word sets a bit in some of these, so that most names are turned away without a search.
    quint64 m_marks = 0;
    quint64 m_innerMarks = 0;
    quint32 m_initials = 0; ///< Of the words that end in a star.
    quint32 m_finals = 0;   ///< Of the words that start with a star.
};

} // namespace easeline
