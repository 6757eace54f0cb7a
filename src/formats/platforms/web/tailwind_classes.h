#pragma once

#include <string_view>
#include <vector>

namespace easeline::tailwind
{

/// One class, such as `hover:!duration-300`.
struct ClassWord {
    std::string_view variants; ///< "hover:".
    std::string_view utility;  ///< "duration-300".

    explicit ClassWord(std::string_view word)
    {
        std::size_t start = 0;
        for (int brackets = 0, index = 0; index < std::ssize(word); ++index) {
            brackets += static_cast<int>(word[index] == '[') - static_cast<int>(word[index] == ']');
            start = word[index] == ':' && brackets == 0 ? index + 1 : start;
        }
        variants = word.substr(0, start);
        utility = word.substr(start);
        utility.remove_prefix(utility.starts_with('!') ? 1 : 0);
        utility.remove_suffix(utility.ends_with('!') ? 1 : 0);
    }
};

inline std::vector<std::string_view> wordsOfClassList(std::string_view text)
{
    constexpr std::string_view gaps = " \t\r\n'\"`";
    std::vector<std::string_view> words;
    for (std::size_t start = text.find_first_not_of(gaps); start != std::string_view::npos;
         start = text.find_first_not_of(gaps, start + words.back().size())) {
        words.push_back(text.substr(start, text.find_first_of(gaps, start) - start));
    }
    return words;
}

} // namespace easeline::tailwind
