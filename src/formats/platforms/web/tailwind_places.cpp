#include "formats/platforms/web/tailwind_places.h"

#include <QRegularExpression>

namespace easeline::tailwind
{
namespace
{

/// The declarations that outrank a list of classes: the rest of its rule, or its element's style.
Span rivalOf(const Source& source, const Node& classes)
{
    constexpr qsizetype reach = 2000; // The bound keeps a long file linear.
    if (classes.text.starts_with("@apply")) {
        const Span rest{classes.span.end, std::min(source.size(), classes.span.end + reach)};
        return {rest.start, std::min(source.find("{", rest), source.find("}", rest))};
    }
    // The list may be one of several, as in `className={cn("…", isOpen && "…")}`.
    const Node* item = &classes;
    while (item->parent != nullptr && item->parent->type != Node::Type::Element
           && !item->parent->isTrailingBlock()) {
        item = &item->parent->first();
    }
    const bool isAttribute = item->parent != nullptr && item->parent->type == Node::Type::Element;
    const Node* style = isAttribute && Words("class className tw").contains(item->label)
                            ? item->parent->child("style")
                            : nullptr;
    return style != nullptr ? Span{style->span.start, std::min(style->span.end, style->span.start + reach)}
                            : Span();
}

} // namespace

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

void offerDurationOfAnimation(Reader& reader, std::string_view list)
{
    // A list of several animations is left alone, and so is a class that the program completes.
    static const QRegularExpression firstTime(
        R"(\Aanimate-\[(?:[a-zA-Z][\w-]*?_)??([\d.]++)(m?s)(?:_(?:[\w.-]++(?:\([^()]*+\))?)*+)?\])");
    const std::string_view rest = list.substr(std::min(list.find("animate-["), list.size()));
    const std::string_view utility = rest.substr(0, rest.find_first_of(" \t\r\n"));
    if (const QRegularExpressionMatch time = firstTime.match(toQString(utility)); time.hasMatch()) {
        reader.setDurationPlace(
            {reader.tree().source().spanOf(utility.substr(time.capturedStart(1), time.capturedLength(1))),
             time.capturedLength(2) == 2 ? 1.0 : 1000.0});
    }
}

void applyOverrides(Reader& reader, const Node& classes)
{
    static const QRegularExpression setsCurve(
        R"((?<![\w-])transition(?:-timing-function|TimingFunction)?["']?\s*+:)");
    static const QRegularExpression setsDuration(R"((?<![\w-])transition(?:-d|D)uration\b)");
    static const QRegularExpression setsDelay(R"((?<![\w-])transition(?:-d|D)elay\b)");
    const Source& source = reader.tree().source();
    const QString rival = source.text(rivalOf(source, classes));
    if (rival.isEmpty()) {
        return;
    }
    if (rival.contains(setsCurve)) {
        reader.warn(
            Reader::tr("A transition in the same rule or in the element's style overrides this class"));
    } else if (rival.contains(setsDuration)) {
        reader.setDuration(std::nullopt);
        reader.warn(Reader::tr("The same rule or the element's style sets the duration, and no class can"));
    } else if (rival.contains(setsDelay)) {
        reader.warn(Reader::tr("The same rule or the element's style sets the delay, and no class can"));
    }
}

} // namespace easeline::tailwind
