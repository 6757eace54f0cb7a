#pragma once

#include "formats/code/words.h"

#include <QStringList>

#include <string_view>
#include <vector>

namespace easeline::tailwind
{

/// What a class sets.
enum class Role { Other, Curve, Duration, Delay };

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

    /// A class may also be a whole CSS property. In a list with an entrance, those of animations count.
    Role role(bool hasEntrance) const
    {
        const std::string_view family = hasEntrance ? "[animation-" : "[transition-";
        const std::string_view property = utility.starts_with(family) ? utility.substr(family.size()) : "";
        if (utility.starts_with("ease-") || property.starts_with("timing-function:")) {
            return Role::Curve;
        }
        if (utility.starts_with("duration-") || property.starts_with("duration:")) {
            return Role::Duration;
        }
        return utility.starts_with("delay-") || property.starts_with("delay:") ? Role::Delay : Role::Other;
    }
};

/// What a class's square brackets give its property, or else what follows its dash.
inline std::string_view valueOfClass(std::string_view utility)
{
    const std::size_t bracket = utility.find('[');
    if (bracket == std::string_view::npos) {
        return utility.substr(utility.find('-') + 1);
    }
    const std::size_t start = (bracket == 0 ? utility.find(':') : bracket) + 1;
    return utility.substr(start, utility.rfind(']') - start);
}

/// Whether the list has `animate-in` or `animate-out`, of the plug-in that shadcn/ui uses.
inline bool hasEntrance(std::string_view list)
{
    return Words("animate-in animate-out").any([list](std::string_view name) {
        return list.find(name) != std::string_view::npos;
    });
}

/// `linear` of `animate-[spin_2s_linear_infinite]`. Empty if the list has no such class.
std::string_view keywordOfAnimation(std::string_view list);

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

/// What the classes of one element say about its transition.
struct Classes {
    QString ease;
    QString duration;
    QString delay;
    QString declaration; ///< From `[transition:…]` or `animate-…`.
    QStringList left;
    std::string_view easeText;
    bool hasTransition = false;
    bool hasEntrance = false;
    bool hasProse = false; ///< It has a word of a sentence or of a program, which no class is.
    QString property;      ///< From `transition-opacity` and its like.
    int count = 0;

    /// `isCertain` is false for classes that the program adds only sometimes.
    void addAll(std::string_view text, bool isCertain);

private:
    void add(std::string_view word, bool isCertain);
    /// Null if the class says nothing of a motion.
    QString* fieldFor(const ClassWord& word);
};

} // namespace easeline::tailwind
