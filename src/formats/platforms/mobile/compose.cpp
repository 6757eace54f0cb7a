#include "formats/code/other_forms.h"
#include "formats/code/reader.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/motion/presets.h"
#include "formats/platforms/mobile/drawn_path.h"
#include "formats/platforms/platforms.h"

#include <QRegularExpression>

namespace easeline::compose
{
namespace
{

std::optional<Shape> namedCurve(std::string_view name)
{
    static const NamedCurves curves{{"FastOutSlowInEasing", "cubic-bezier(0.4, 0, 0.2, 1)"},
                                    {"LinearOutSlowInEasing", "cubic-bezier(0, 0, 0.2, 1)"},
                                    {"FastOutLinearInEasing", "cubic-bezier(0.4, 0, 1, 1)"},
                                    {"LinearEasing", "linear"},
                                    {"Ease", "ease"},
                                    {"EaseIn", "ease-in"},
                                    {"EaseOut", "ease-out"},
                                    {"EaseInOut", "ease-in-out"}};
    const std::optional<DirectedName> parts =
        name.starts_with("Ease") ? splitLeadingDirection(name, "Ease") : std::nullopt;
    if (!parts || parts->family.empty() || parts->direction == Direction::OutIn) {
        return findNamed(curves, name);
    }
    // Where easings.net has a cubic for one of Penner's formulas, Compose plays that cubic.
    const Preset* cubic =
        findPreset(QString("penner-" + toQString(parts->family)
                           + std::array{"-in", "-out", "-in-out"}.at(static_cast<int>(parts->direction))));
    return cubic != nullptr ? Shape(cubic->easing) : pennerFamily(parts->family, parts->direction);
}

Shape readTween(Reader& reader, const Node& call)
{
    const Node* duration = reader.argument(call, 0, "durationMillis");
    reader.setDuration(duration != nullptr ? reader.time(duration) : Milliseconds(300));
    const Node* delay = reader.argument(call, 1, "delayMillis delay");
    reader.setDelay(reader.time(delay).value_or(Milliseconds(0)));
    if (delay == nullptr && !call.children.empty()) {
        const Node& last = call.children.back()->last();
        reader.openings().delay = {(last.block != nullptr ? last.block : &last)->span.end,
                                   call.is("tween") ? ", delayMillis = %1" : ", delay = %1"};
    }
    const Node* easing = reader.argument(call, 2, "easing");
    reader.describeAs(easing != nullptr && easing->type == Node::Type::Name
                          ? shortened(reader.tree().textFrom(*easing))
                          : "tween");
    return reader.curve(easing, knownShape("cubic-bezier(0.4, 0, 0.2, 1)"));
}

/// `keyframes { durationMillis = 500; 0f at 0 using EaseIn; 1f at 500 }`.
Shape readKeyframes(Reader& reader, const Node& block)
{
    reader.scope().addLabelled(block);
    reader.setDefaultDuration(300);
    const double length = reader.duration().value_or(Milliseconds(300)).count();
    std::vector<Key> keys;
    for (const Node* item : block.children) {
        if (item->is("at atFraction") && item->sibling(-1) != nullptr) {
            const Node& value = *item->sibling(-1);
            keys.push_back({{reader.number(item->sibling(1)) * (item->is("at") ? 1 : length),
                             value.type == Node::Type::Number ? value.number : reader.number(&value)}});
        } else if (item->is("using with") && !keys.empty()) {
            keys.back().easing = reader.curve(item->sibling(1)).exact;
        }
    }
    if (keys.empty() || keys.front().at.x != 0 || keys.back().at.x != length) {
        return reader.fail(Reader::tr("These keyframes start or end on a value that only the running program "
                                      "knows; add a key at 0 and one at the end"));
    }
    reader.describeAs(Reader::tr("keyframes"));
    return reader.shapeOf(easingFromKeys(keys));
}

Shape readSpring(Reader& reader, const Node& call)
{
    const Node* ratio = reader.argument(call, 0, "dampingRatio");
    const Node* stiffness = reader.argument(call, 1, "stiffness");
    reader.argument(call, 2, "visibilityThreshold");
    const Node* velocity =
        reader.tree().definition(std::string(reader.scope().variable()) + "InitialVelocity");
    return reader.spring(ratioSpring(reader.number(stiffness, 1500), reader.number(ratio, 1),
                                     reader.velocityShare(reader.number(velocity, 0), std::nullopt)));
}

/// The path is drawn, or made by `PathParser().parsePathString("…").toPath()`.
Shape readPathEasing(Reader& reader, const Node& path)
{
    const Node* parsing = reader.tree().resolved(path).last().previous;
    return parsing != nullptr && parsing->isCall("parsePathString") && parsing->children.size() == 1
               ? reader.pathData(reader.word(parsing->children.front()))
               : readDrawnPath(reader, path);
}

bool isKotlinSpring(const Reader& reader, const Node& call)
{
    // Other platforms have a `spring` too, but give it an object, colons or numbers with no f.
    const auto isKotlin = [](const Node* item) {
        return item->labelSign == '=' || item->text == "f" || item->text == "F" || item->is("Spring");
    };
    const bool isBare = call.children.empty()
                        && (reader.tree().isAlone(call) || Words("*Spec animate*").containsKey(call.key())
                            || reader.mentions("val fun"));
    return call.is("SpringSpec") || isBare || std::ranges::any_of(call.children, isKotlin);
}

/// Whether any finite animation is taken there. A repeated one must be a tween, and a variable with no stated
/// type may be given to one.
bool takesAnySpec(const Reader& reader, const Node& spec)
{
    static const QRegularExpression generalType(R"(:\s*+(?:Finite)?AnimationSpec<[^=]*+=\s*+\z)");
    const Node* holder = spec.first().parent;
    const qsizetype start = spec.first().span.start;
    return holder != nullptr
           && ((holder->type == Node::Type::Block && holder->label == "transitionSpec")
               || holder->isCall("animate* fade* slide* expand* shrink* scale* Crossfade")
               || reader.tree()
                      .source()
                      .text({std::max<qsizetype>(0, start - 60), start})
                      .contains(generalType));
}

/// A tween and a spring can stand for each other.
void offerOtherSpec(Reader& reader, const Node& call)
{
    const bool isTween = call.is("tween TweenSpec");
    const Node* delay = isTween ? reader.argument(call, 1, "delayMillis delay") : nullptr;
    const bool hasMore = isTween
                             ? delay != nullptr && (delay->type != Node::Type::Number || delay->number != 0)
                             : call.children.size() > 2;
    if (!reader.isScan() || !reader.isStart(call) || !takesAnySpec(reader, call) || hasMore) {
        return;
    }
    const Source& source = reader.tree().source();
    const QString opening =
        source.text({call.span.start + std::ssize(call.text), source.find("(", call.span) + 1});
    const Node* time = isTween ? reader.argument(call, 0, "durationMillis") : nullptr;
    reader.openings().form = {
        .span = call.span,
        .cubic = isTween ? nullptr : "durationMillis = %5, easing = CubicBezierEasing(%1f, %2f, %3f, %4f)",
        .spring = isTween ? "dampingRatio = %2f, stiffness = %3f" : nullptr,
        .before = (isTween ? "spring" : "tween") + opening,
        .after = commentsIn(source, call.span) + u')',
        .computed =
            time != nullptr && !isLiteral(*time) ? Span{time->span.start, time->last().span.end} : Span(),
        .imports = isTween ? Words("spring") : Words("tween CubicBezierEasing"),
        .importLine = reader.platform().spellings.importLine};
}

/// The stiffness and the damping ratio of one of Material 3's springs, in each of its schemes.
struct SchemeSpring {
    std::string_view name;
    std::pair<double, double> standard;
    std::pair<double, double> expressive = standard;
};

constexpr std::array<SchemeSpring, 6> schemeSprings{{{"fastSpatialSpec", {1400, 0.9}, {800, 0.6}},
                                                     {"defaultSpatialSpec", {700, 0.9}, {380, 0.8}},
                                                     {"slowSpatialSpec", {300, 0.9}, {200, 0.8}},
                                                     {"fastEffectsSpec", {3800, 1}},
                                                     {"defaultEffectsSpec", {1600, 1}},
                                                     {"slowEffectsSpec", {800, 1}}}};

/// Material 3's `motionScheme.fastSpatialSpec()` and its like. Its two schemes share the springs for effects.
std::optional<Shape> readSchemeSpec(Reader& reader, const Node& call)
{
    const auto* numbers = std::ranges::find(schemeSprings, call.text, &SchemeSpring::name);
    if (numbers == schemeSprings.end()) {
        return std::nullopt;
    }
    const Node* scheme = call.previous;
    if (scheme->previous == nullptr) {
        scheme = &reader.tree().resolved(*scheme).last();
    }
    const bool isNamed = scheme->isCall("standard expressive") && scheme->follows("MotionScheme");
    if (!isNamed && numbers->standard != numbers->expressive) {
        return reader.fail(Reader::tr("This spring depends on the theme's motion scheme; put "
                                      "MotionScheme.standard() or MotionScheme.expressive() before it"));
    }
    const Source& source = reader.tree().source();
    const Span whole{call.first().span.start, call.span.end};
    const QString types = source.text({call.span.start + std::ssize(call.text), source.find("(", call.span)});
    reader.describeAs(toQString(call.text));
    reader.setSpan(whole);
    reader.openings().form = {.span = whole,
                              .spring = "dampingRatio = %2f, stiffness = %3f",
                              .isRequired = true,
                              .before = "spring" + types + u'(',
                              .after = ")",
                              .note = Reader::tr("It no longer follows the theme's motion scheme"),
                              .imports = "spring",
                              .importLine = reader.platform().spellings.importLine};
    const auto [stiffness, ratio] = scheme->is("expressive") ? numbers->expressive : numbers->standard;
    return reader.spring(ratioSpring(stiffness, ratio, 0));
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.isCall("*SpatialSpec *EffectsSpec") && node.previous != nullptr) {
        return readSchemeSpec(reader, node);
    }
    if (!node.isNamed() || node.type == Node::Type::Element || node.startsWithDot
        || (node.previous != nullptr && !node.follows("core"))) {
        return std::nullopt;
    }
    if (node.isCall("tween TweenSpec")) {
        Shape shape = readTween(reader, node);
        offerOtherSpec(reader, node);
        return shape;
    }
    if (node.isCall("spring SpringSpec") && isKotlinSpring(reader, node)) {
        offerOtherSpec(reader, node);
        return readSpring(reader, node);
    }
    if (node.isCall("CubicBezierEasing")) {
        const auto number = [&](int position, Words label) {
            return reader.number(reader.argument(node, position, label));
        };
        reader.describeAs("CubicBezierEasing");
        return reader.cubic({number(0, "a"), number(1, "b"), number(2, "c"), number(3, "d")});
    }
    if (node.isCall("PathEasing") && node.children.size() == 1) {
        return readPathEasing(reader, reader.argumentAt(node, 0));
    }
    if (node.is("Easing") && node.block != nullptr) {
        return reader.formula(node);
    }
    if (node.is("keyframes") && node.block != nullptr && !reader.isScan()) {
        return readKeyframes(reader, *node.block);
    }
    const bool isName = node.type == Node::Type::Name && node.next == nullptr && node.previous == nullptr
                        && reader.tree().definition(node.text, node) == nullptr;
    const bool isOfKeyframe = node.sibling(-1) != nullptr && node.sibling(-1)->is("using with");
    const bool isArgument =
        node.parent != nullptr && node.parent->type == Node::Type::Call && reader.isScan();
    // A short name such as `EaseIn` may also be a case of an enumeration.
    return isName && (node.text.size() > 8 || isOfKeyframe || isArgument || reader.isCurvePlace(node))
               ? namedCurve(node.text)
               : std::nullopt;
}

Export write(const ExportRequest& request)
{
    const QString name = codeName(request.name);
    const auto imports = [](const QStringList& names) {
        return "import androidx.compose.animation.core."
               + names.join("\nimport androidx.compose.animation.core.") + "\n\n";
    };
    const auto tween = [&](const QString& type, const QString& easing) {
        const QString delay =
            request.motion.delay.count() > 0
                ? QStringLiteral("\n    delayMillis = %1,").arg(qRound(request.motion.delay.count()))
                : QString();
        return imports({type, "tween"})
               + QStringLiteral("val %1 = tween<Float>(\n    durationMillis = %2,%3\n    easing = %4,\n)")
                     .arg(name, wholeMillisecondsOf(request), delay, easing);
    };
    const auto delayed = [&](Export form) {
        form.holdsDelay = request.motion.delay.count() > 0;
        return form;
    };
    Digits digits;
    if (const std::optional<Export> cubic = exactCubicForm(request)) {
        return delayed(digits.finish(
            *cubic,
            tween("CubicBezierEasing",
                  "CubicBezierEasing(" + digits.list(handlesAsNumbers(*cubic->played.as<CubicEasing>()), "f")
                      + u')')));
    }
    if (const std::string named = "Ease" + pennerNameOf(request.motion.easing);
        namedCurve(named).value_or(Shape()).exact == request.motion.easing) {
        return delayed(withCode(nativeForm(request), tween(toQString(named), toQString(named))));
    }
    if (const auto* spring = request.motion.easing.as<SpringEasing>()) {
        const QString velocity = spring->velocity() == 0
                                     ? QString()
                                     : QStringLiteral("\nval %1InitialVelocity = %2f // for animateTo()")
                                           .arg(name, digits(spring->velocity()));
        return digits.finish(
            nativeForm(request, springNote(*spring, true)),
            imports({"spring"})
                + QStringLiteral(
                      "val %1 = spring<Float>(\n    dampingRatio = %2f,\n    stiffness = %3f,\n)%4")
                      .arg(name, digits(spring->motion().ratio), digits(spring->stiffness() / spring->mass()),
                           velocity));
    }
    const Export form = stopsForm(request);
    return delayed(
        digits.finish(form, tween("Easing", QStringLiteral(R"(run {
        val xs = floatArrayOf(%1)
        val ys = floatArrayOf(%2)
        Easing { t ->
            val i = xs.indexOfFirst { it > t }
            if (i < 0) ys.last()
            else if (i == 0) ys.first()
            else ys[i - 1] + (ys[i] - ys[i - 1]) * (t - xs[i - 1]) / (xs[i] - xs[i - 1])
        }
    })")
                                                .arg(digits.list(coordinatesOf(form, &Point::x), "f"),
                                                     digits.list(coordinatesOf(form, &Point::y), "f")))));
}

/// A tween that names no easing gets one more argument.
QString asEasingArgument(const QString& wanted, const QString& old)
{
    static const QRegularExpression curve(R"((?s)\A(?:[\w.]++|PathEasing\(.*\))\z)");
    static const QRegularExpression tween(R"((?s)\A[\w.]*?(?:tween|TweenSpec)(?:<[^(]*+)?\((.*?),?\s*+\)\z)");
    if (old.contains(curve)) {
        return wanted;
    }
    const QRegularExpressionMatch parts = tween.match(old);
    const QString arguments = parts.captured(1);
    static const QRegularExpression third(R"(\A[^,(]++,[^,(]++,\s*+([\w.]++)\z)");
    if (const QRegularExpressionMatch given = third.match(arguments); given.hasMatch()) {
        return QString(old).replace(parts.capturedStart(1) + given.capturedStart(1), given.capturedLength(1),
                                    wanted);
    }
    // A comment would swallow an argument after it, but named arguments may come in any order.
    if (const QString rest = arguments.trimmed();
        rest.startsWith(u"durationMillis =") && rest.contains(u"//") && !rest.contains(u"easing")) {
        return QString(old).insert(old.indexOf(u"durationMillis"), "easing = " + wanted + ", ");
    }
    if (!parts.hasMatch() || arguments.count(u',') > 1 || arguments.contains(u"easing")
        || arguments.contains(u"//")) {
        return {};
    }
    return QString(old).insert(parts.capturedEnd(1),
                               (arguments.isEmpty() ? "easing = " : ", easing = ") + wanted);
}

constexpr std::array springForms{
    SpringForm{"spring SpringSpec", SpringForm::Style::NamedArguments, "dampingRatio stiffness"}};

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "Compose",
         .signs = "animationSpec",
         .libraries = "androidx.compose",
         .curveKeys = "easing",
         .durationKeys = "durationMillis",
         .delayKeys = "delayMillis",
         .harmless = "animate* fade* slide* expand* shrink* Crossfade initial* target* *Spec "
                     "finishedListener modifier visibilityThreshold typeConverter",
         .players = {{"tween TweenSpec spring SpringSpec"}},
         .constants = {{"StiffnessHigh", 10000},
                       {"StiffnessMedium", 1500},
                       {"StiffnessMediumLow", 400},
                       {"StiffnessLow", 200},
                       {"StiffnessVeryLow", 50},
                       {"DampingRatioHighBouncy", 0.2},
                       {"DampingRatioMediumBouncy", 0.5},
                       {"DampingRatioLowBouncy", 0.75},
                       {"DampingRatioNoBouncy", 1},
                       {"DefaultDurationMillis", 300}},
         .readCurve = read,
         .takesFunctions = true,
         .targets = {{"compose", "Jetpack Compose", Target::Family::Mobile,
                      ExportText::tr("An AnimationSpec"), write}},
         .fileEndings = "kt",
         .spellings = {
             .names = "LinearEasing FastOutSlowInEasing FastOutLinearInEasing "
                      "LinearOutSlowInEasing Ease Ease%1 Ease%1%2",
             .cubic = "CubicBezierEasing(%1)",
             .floatSuffix = "f",
             .path =
                 R"x(PathEasing(androidx.compose.ui.graphics.vector.PathParser().parsePathString("%1").toPath()))x",
             .pathNeeds = "Compose 1.6",
             .importLine = "import androidx.compose.animation.core.%1",
             .addedDuration = ", durationMillis = %1",
             .adapt = asEasingArgument,
             .springs = springForms}});
}

} // namespace easeline::compose
