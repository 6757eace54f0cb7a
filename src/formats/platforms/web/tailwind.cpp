#include "formats/code/reader.h"
#include "formats/css/css_declarations.h"
#include "formats/css/css_parser.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/platforms/platforms.h"
#include "formats/platforms/web/tailwind_classes.h"
#include "formats/platforms/web/tailwind_places.h"

namespace easeline::tailwind
{
namespace
{

constexpr const char* defaultCurve = "cubic-bezier(0.4, 0, 0.2, 1)";

constexpr Words classKeys = "*class *className tw cn clsx cva tv twMerge twJoin classNames";

const NamedCurves& builtInCurves()
{
    static const NamedCurves curves{{"ease-linear", "linear"},
                                    {"ease-in", "cubic-bezier(0.4, 0, 1, 1)"},
                                    {"ease-out", "cubic-bezier(0, 0, 0.2, 1)"},
                                    {"ease-in-out", defaultCurve}};
    return curves;
}

/// In a class, an underscore stands for a space.
QString valueOf(const QString& name)
{
    return toQString(valueOfClass(name.toStdString())).replace(u'_', u' ');
}

/// An entrance has a duration of its own, which the theme does not change.
Milliseconds defaultDurationOf(const Reader& reader, const Classes& classes)
{
    const auto& durations = reader.facts().tailwind.durations;
    const auto themed = durations.find("");
    return themed != durations.end() && classes.hasTransition ? themed->second : Milliseconds(150);
}

std::optional<Milliseconds> timeOf(Reader& reader, const QString& name)
{
    const auto& durations = reader.facts().tailwind.durations;
    if (const auto themed =
            name.startsWith(u"duration-") ? durations.find(valueOf(name).toStdString()) : durations.end();
        themed != durations.end()) {
        return themed->second;
    }
    const ErrorOr<Milliseconds> time = parseDelay(valueOf(name));
    if (!time && !name.isEmpty()) {
        reader.note(Reader::tr("The time %1 is defined elsewhere, so it was left out").arg(quoted(name)));
    }
    return time ? std::optional(*time) : std::nullopt;
}

/// Nothing if Tailwind has no such class, or if the project's theme gives it another curve.
std::optional<Shape> builtInCurve(const Reader& reader, std::string_view name)
{
    return reader.facts().tailwind.redefinedClasses.contains(name) ? std::nullopt
                                                                   : findNamed(builtInCurves(), name);
}

Shape readDeclaration(Reader& reader, const QString& name)
{
    // Those of Tailwind's theme. A pulse and a bounce go there and back, so each way takes half of their
    // time.
    static const QHash<QString, QString> animations{
        {"animate-spin", "spin 1s linear infinite"},
        {"animate-ping", "ping 750ms cubic-bezier(0, 0, 0.2, 1) infinite"},
        {"animate-pulse", "pulse 1s cubic-bezier(0.4, 0, 0.6, 1) infinite alternate"},
        {"animate-bounce",
         "fall 500ms cubic-bezier(0.8, 0, 1, 1) infinite, rise 500ms cubic-bezier(0, 0, 0.2, 1)"}};
    if (animations.contains(name) && name != u"animate-spin") {
        reader.note(name == u"animate-ping"
                        ? Reader::tr("It then rests, for the last quarter of its second")
                        : Reader::tr("This is one way; there and back takes twice as long"));
    }
    const QString property = name.startsWith(u'[') ? name.mid(1).section(u':', 0, 0) : "animation";
    const ErrorOr<std::vector<Reading>> readings =
        parseDeclarations(property + ": " + animations.value(name, valueOf(name)));
    if (!readings) {
        return reader.fail(readings.error().message.isEmpty()
                               ? Reader::tr("%1 holds no easing that can be read").arg(quoted(name))
                               : readings.error().message);
    }
    const Reading& first = readings->front();
    reader.setDuration(first.motion.givenDuration);
    reader.setDelay(first.motion.delay);
    std::ranges::for_each(first.notes, [&](const QString& note) { reader.note(note); });
    for (const Reading& other : std::span(*readings).subspan(1)) {
        reader.offerToo(other.subject, other.motion);
    }
    return first.motion.easing;
}

Shape readEase(Reader& reader, const Classes& classes)
{
    const QString& name = classes.ease;
    if (name.isEmpty() && !classes.hasTransition) {
        reader.note(Reader::tr("With no class for an easing or a transition, CSS's default plays: ease"));
        return knownShape("ease");
    }
    if (name.isEmpty()) {
        reader.note(Reader::tr("No easing is named, so this is Tailwind's default"));
        return knownShape(defaultCurve);
    }
    if (name.contains(u'[')) {
        return reader.shapeOf(parseEasing(valueOf(name), Grammar::Lenient));
    }
    const std::optional<Shape> named = builtInCurve(reader, name.toStdString());
    return named ? *named
                 : reader.failOn(
                       reader.start(),
                       Reader::tr("%1 is defined in the project's Tailwind theme; paste its value from there")
                           .arg(quoted(name)));
}

bool mayHoldCurve(std::string_view list)
{
    return list.find("ease-") != std::string_view::npos
           || list.find("-timing-function:") != std::string_view::npos || !keywordOfAnimation(list).empty()
           || list.find("_cubic-bezier(") != std::string_view::npos;
}

/// The other strings of `cn("…", isOpen && "…")` are classes of the same element.
void addOtherArguments(Reader& reader, const Node& string, Classes& classes)
{
    const Node* call = string.parent != nullptr && string.parent->type == Node::Type::Expression
                           ? string.parent->parent
                           : string.parent;
    if (call == nullptr || !call->isCall("cn clsx twMerge twJoin classNames")) {
        return;
    }
    constexpr std::size_t most = 32;
    for (const Node* item : call->children.first(std::min(most, call->children.size()))) {
        const std::array alone{item};
        for (const Node* other : item->type == Node::Type::Expression ? item->children : std::span(alone)) {
            // A scan lists each string's own curve.
            const bool hasOwnCurve = reader.isScan() && mayHoldCurve(other->text);
            if (other->type == Node::Type::String && other != &string && !hasOwnCurve) {
                classes.addAll(other->text, other == item && !reader.isScan());
                reader.use(*other);
            }
        }
    }
}

Shape readClasses(Reader& reader, Classes& classes)
{
    // An animation takes no notice of the classes for transitions.
    const bool isDeclared =
        !classes.declaration.isEmpty()
        && (classes.ease.isEmpty() || (!classes.hasTransition && classes.declaration.startsWith(u"animate")));
    const bool isBuiltIn = isDeclared && !classes.declaration.contains(u'[');
    if (classes.ease.isEmpty() && (!isDeclared || isBuiltIn)) {
        reader.describeAsDefault();
    }
    if (isDeclared || !classes.ease.isEmpty()) {
        reader.describeAs(shortened(isDeclared ? classes.declaration : classes.ease));
    }
    reader.setDuration(classes.hasTransition || classes.hasEntrance
                           ? std::optional(defaultDurationOf(reader, classes))
                           : std::nullopt);
    Shape shape = isDeclared ? readDeclaration(reader, classes.declaration) : readEase(reader, classes);
    if (isDeclared && classes.declaration.startsWith(u"animate")) {
        classes.left << quoted(classes.ease) << quoted(classes.duration) << quoted(classes.delay);
        classes.left.removeAll(quoted(QString()));
    } else {
        reader.setDuration(classes.duration.isEmpty() ? reader.duration() : timeOf(reader, classes.duration));
        reader.setDelay(timeOf(reader, classes.delay).value_or(reader.delay()));
    }
    if (!isDeclared && !classes.declaration.isEmpty()) {
        classes.left << quoted(classes.declaration);
    }
    std::ranges::for_each(classes.left, [&](const QString& name) { reader.leaveOut(name); });
    return shape;
}

/// Nothing if it is defined elsewhere.
std::optional<Easing> easingOfClass(const Reader& reader, std::string_view utility)
{
    if (utility.ends_with(']')) {
        const ErrorOr<Easing> easing = parseEasing(valueOf(toQString(utility)), Grammar::Lenient);
        return easing ? std::optional(*easing) : std::nullopt;
    }
    const std::optional<Shape> named = builtInCurve(reader, utility);
    return named ? named->exact : std::nullopt;
}

/// The time of the class with that role and just those variants.
std::optional<Milliseconds> timeUnder(Reader& reader, const Classes& classes,
                                      const std::vector<ClassWord>& words, Role role,
                                      std::string_view variants)
{
    const auto found = std::ranges::find_if(words, [&](const ClassWord& word) {
        return word.variants == variants && word.role(classes.hasEntrance) == role;
    });
    return found == words.end() ? std::nullopt : timeOf(reader, toQString(found->utility));
}

/// Whether a variant such as `hover:` has a time with that role, which is not the plain transition's.
bool isLeftToVariants(const Classes& classes, const std::vector<ClassWord>& words, Role role)
{
    return classes.hasTransition && !classes.hasEntrance
           && std::ranges::any_of(words, [&](const ClassWord& word) {
                  return !word.variants.empty() && word.role(false) == role;
              });
}

/// A scan lists the curve of each variant, as in `ease-out data-closed:ease-in`, with that variant's own
/// times where it has them.
void offerEachVariant(Reader& reader, std::string_view text, const Classes& classes)
{
    const std::vector<std::string_view> all = wordsOfClassList(text);
    constexpr std::size_t most = 200;
    const std::vector<ClassWord> words(all.begin(),
                                       all.begin() + static_cast<std::ptrdiff_t>(std::min(most, all.size())));
    for (const ClassWord& ease : words) {
        const auto time = [&](Role role) {
            const std::optional<Milliseconds> own = timeUnder(reader, classes, words, role, ease.variants);
            return own ? own : timeUnder(reader, classes, words, role, {});
        };
        if (ease.role(classes.hasEntrance) != Role::Curve) {
            continue;
        }
        const std::optional<Milliseconds> stated = time(Role::Duration);
        const std::optional<Milliseconds> duration = stated ? stated : reader.duration();
        const Milliseconds delay = time(Role::Delay).value_or(Milliseconds(0));
        if (ease.utility.data() == classes.easeText.data()) {
            const std::optional<Milliseconds> own = ease.variants.empty() ? reader.duration() : duration;
            reader.setDuration(!stated && isLeftToVariants(classes, words, Role::Duration)
                                   ? defaultDurationOf(reader, classes)
                                   : own);
            reader.setDelay(ease.variants.empty() && !isLeftToVariants(classes, words, Role::Delay)
                                ? reader.delay()
                                : delay);
        } else if (const std::optional<Easing> easing = easingOfClass(reader, ease.utility)) {
            reader.offerToo(toQString(ease.utility),
                            {*easing, playableDuration(duration.value_or(Milliseconds(0)).count()), delay},
                            reader.tree().source().spanOf(ease.utility),
                            openingsOf(reader, ease.utility, classes));
        }
    }
}

/// A scan lists the class of a curve, and not the curve that the theme gives an `animate-spin` beside it.
void leaveOutThemedAnimation(Reader& reader, Classes& classes)
{
    if (!classes.declaration.startsWith(u"animate") || classes.declaration.contains(u'[')) {
        return;
    }
    const QString animation = std::exchange(classes.declaration, {});
    if (!classes.hasTransition && !classes.hasEntrance) {
        reader.warn(Reader::tr("This class is for transitions, and %1 keeps its own curve").arg(animation));
    }
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    const auto holds = [&](std::string_view part) { return node.text.find(part) != std::string_view::npos; };
    const bool isBareClass = node.is("ease-*") && node.label == "class";
    if (!isBareClass
        && (node.type != Node::Type::String
            || !(reader.isScan() ? mayHoldCurve(node.text)
                                 : Words("ease- transition duration- animat").any(holds)))) {
        return std::nullopt;
    }
    Classes classes;
    classes.addAll(node.text, true);
    const std::string_view ownEase = classes.easeText;
    addOtherArguments(reader, node, classes);
    // `ease-out` is CSS's too, and another curve there, so something else must show that these are classes.
    const Node* holder = node.parent != nullptr && node.parent->type == Node::Type::Expression
                             ? node.parent->parent
                             : node.parent;
    const bool isMarked = classKeys.containsKey(node.key())
                          || (holder != nullptr && holder->isCall(classKeys))
                          || node.text.starts_with("@apply");
    const bool isTimed =
        !classes.duration.isEmpty() || !classes.delay.isEmpty() || !classes.declaration.isEmpty();
    const bool isClassList = isMarked || isTimed || classes.ease.contains(u'[')
                             || classes.ease == u"ease-linear"
                             || (classes.hasTransition && classes.count > 1 && !classes.ease.isEmpty());
    // Any style sheet may have a class that begins with "ease-".
    const bool hasCurve = classes.ease.contains(u'[')
                          || Words("ease-in ease-out ease-in-out ease-linear").contains(classes.easeText);
    if (!isClassList || (classes.hasProse && !isMarked && reader.isScan())
        || !(hasCurve || classes.hasTransition || classes.hasEntrance || !classes.declaration.isEmpty()
             || (!classes.duration.isEmpty() && (isMarked || !classes.ease.isEmpty())))) {
        return std::nullopt;
    }
    reader.addEvidence(classes.declaration.startsWith(u"animate-[") ? 3 : 2); // That may well take a minute.
    if (reader.isScan() && !ownEase.empty()) {
        reader.setSpan(reader.tree().source().spanOf(ownEase));
        reader.openings() = openingsOf(reader, ownEase, classes);
        reader.setProperty(classes.property);
        leaveOutThemedAnimation(reader, classes);
    }
    Shape shape = readClasses(reader, classes);
    if (reader.isScan() && ownEase.empty()) {
        offerKeywordOfAnimation(reader, node.text);
        offerDurationOfAnimation(reader, node.text);
    }
    if (reader.isScan() && !ownEase.empty() && !classes.declaration.startsWith(u"animate")) {
        offerEachVariant(reader, node.text, classes);
        applyOverrides(reader, node);
    }
    return shape;
}

Export writeTailwind(const ExportRequest& request)
{
    const Export form = cssForm(request);
    return withCode(form, QStringLiteral("/* class=\"ease-%1 duration-%1\" */\n@theme {\n  --ease-%1: %2;\n  "
                                         "--transition-duration-%1: %3ms;\n}")
                              .arg(asciiDashedName(request.name), form.code, millisecondsOf(request)));
}

/// A class has no spaces.
QString inClassList(const QString& wanted, const QString& old)
{
    return old.startsWith(u"ease-") ? QString(wanted).replace(", ", ",").replace(u' ', u'_') : QString();
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "Tailwind",
         .durationKeys = {},
         .delayKeys = {},
         .harmless = classKeys,
         .readCurve = read,
         .targets = {{"tailwind", "Tailwind", Target::Family::Web, ExportText::tr("A Tailwind 4 theme"),
                      writeTailwind}},
         .fileEndings = "js mjs cjs jsx ts mts cts tsx vue svelte astro html htm css pcss postcss scss",
         .spellings = {.names = "ease-linear ease-in ease-out ease-in-out",
                       .cubic = "ease-[cubic-bezier(%1)]",
                       .css = "ease-[%1]",
                       .adapt = inClassList}});
}

} // namespace easeline::tailwind
