#include "formats/platforms/web/tailwind_places.h"

#include <QRegularExpression>

namespace easeline::tailwind
{

Openings openingsOf(const Reader& reader, std::string_view utility, const Classes& classes)
{
    Openings openings{.classStyle = ClassStyle::Brackets};
    if (!reader.facts().tailwind.dropsBracketedClasses) {
        return openings;
    }
    openings.classStyle =
        classes.hasEntrance ? ClassStyle::AnimationProperties : ClassStyle::TransitionProperties;
    openings.form = {.span = reader.tree().source().spanOf(utility),
                     .cubic = classes.hasEntrance ? "[animation-timing-function:cubic-bezier(%1,%2,%3,%4)]"
                                                  : "[transition-timing-function:cubic-bezier(%1,%2,%3,%4)]",
                     .isRequired = true};
    if (utility.starts_with("ease-[")) {
        openings.warning = Reader::tr("With tailwindcss-animate, Tailwind 3 drops a class such as ease-[…]; "
                                      "write [transition-timing-function:…] in its place");
    } else if (classes.hasEntrance && classes.hasTransition && utility.starts_with('[')) {
        openings.warning =
            Reader::tr("This class is for the entrance alone, and not for the transition beside it");
    }
    return openings;
}

void offerKeywordOfAnimation(Reader& reader, std::string_view list)
{
    if (const std::string_view keyword = keywordOfAnimation(list); !keyword.empty()) {
        const Span span = reader.tree().source().spanOf(keyword);
        reader.setSpan(span);
        reader.describeAs(toQString(keyword));
        reader.openings() = {.form = {.span = span, .cubic = "cubic-bezier(%1,%2,%3,%4)", .isRequired = true},
                             .takesNoNames = true};
    }
}

void warnIfOverridden(Reader& reader, const Node& classes)
{
    static const QRegularExpression setsCurve(
        R"((?<![\w-])transition(?:-timing-function|TimingFunction)?\s*+:)");
    const Source& source = reader.tree().source();
    constexpr qsizetype reach = 2000; // The bound keeps a long file linear.
    Span rival;
    if (classes.text.starts_with("@apply")) {
        const Span rest{classes.span.end, std::min(source.size(), classes.span.end + reach)};
        rival = {rest.start, std::min(source.find("{", rest), source.find("}", rest))};
    } else if (const Node* element = classes.parent; element != nullptr
                                                     && element->type == Node::Type::Element
                                                     && element->child("style") != nullptr) {
        rival = element->child("style")->span;
    }
    if (rival.size() > 0 && source.text(rival).contains(setsCurve)) {
        reader.warn(
            Reader::tr("A transition in the same rule or in the element's style overrides this class"));
    }
}

} // namespace easeline::tailwind
