#include "formats/platforms/web/tailwind_classes.h"

#include "formats/text/error.h"

#include <array>
#include <utility>

namespace easeline::tailwind
{

void Classes::addAll(std::string_view text, bool isCertain)
{
    hasEntrance = hasEntrance || tailwind::hasEntrance(text);
    for (const std::string_view word : wordsOfClassList(text)) {
        // What follows `${` in a template holds only sometimes.
        isCertain = isCertain && !word.starts_with("${");
        add(word, isCertain);
    }
}

void Classes::add(std::string_view word, bool isCertain)
{
    ++count;
    hasProse = hasProse || Words("// = the an is for with and of").contains(word);
    // A variant such as `hover:` sets another transition than the plain classes do.
    const ClassWord parts(word);
    const std::string_view utility = parts.utility;
    if (Words("transition transition-*").contains(utility)
        && !Words("*-none *-discrete *-normal").contains(utility)) {
        const bool isOutranked = std::exchange(hasTransition, true) && !parts.variants.empty();
        property = utility == "transition" || isOutranked
                       ? property
                       : toQString(valueOfClass(utility)).remove(u'_').replace(u',', ", ");
    }
    QString* field = fieldFor(parts);
    if (field == nullptr) {
        return;
    }
    const bool wins = (parts.variants.empty() && isCertain) || field->isEmpty();
    const QString loser = wins ? std::exchange(*field, toQString(utility)) : toQString(word);
    left << (loser.isEmpty() || loser == *field ? QStringList() : QStringList{quoted(loser)});
    easeText = wins && field == &ease ? utility : easeText;
}

QString* Classes::fieldFor(const ClassWord& word)
{
    constexpr Words declarations =
        "[transition* [animation* animate-[* animate-spin animate-ping animate-pulse animate-bounce";
    const std::array fields{declarations.contains(word.utility) ? &declaration : nullptr, &ease, &duration,
                            &delay};
    return fields.at(static_cast<std::size_t>(word.role(hasEntrance)));
}

std::string_view keywordOfAnimation(std::string_view list)
{
    std::string_view value = list.substr(std::min(list.find("animate-["), list.size()));
    value = value.substr(0, value.find_first_of("], "));
    for (std::size_t start = value.find('['); start != std::string_view::npos;
         start = value.find('_', start + 1)) {
        const std::string_view word = value.substr(start + 1, value.find('_', start + 1) - start - 1);
        if (Words("linear ease ease-in ease-out ease-in-out").contains(word)) {
            return word;
        }
    }
    return {};
}

} // namespace easeline::tailwind
