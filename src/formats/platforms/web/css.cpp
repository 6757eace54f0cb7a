#include "formats/code/reader.h"
#include "formats/css/css_declarations.h"
#include "formats/css/css_parser.h"
#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/motion/easing_text.h"
#include "formats/platforms/platforms.h"

namespace easeline::css
{
namespace
{

constexpr Words styleKeys = "*transition *animation *TimingFunction *timing-function";

/// CSS in a string of a script or in an attribute.
std::optional<Shape> readString(Reader& reader, const Node& node)
{
    const auto holds = [&](std::string_view part) { return node.text.find(part) != std::string_view::npos; };
    const bool isValue = styleKeys.containsKey(node.key()) && !holds("duration-");
    if (!isValue && !Words("cubic-bezier( transition: animation: timing-function:").any(holds)) {
        return std::nullopt;
    }
    const bool isAnimation = isValue && Words("*animation").containsKey(node.key());
    const ErrorOr<std::vector<Reading>> readings =
        parseDeclarations((isAnimation ? "animation: " : "") + toQString(node.text));
    if (!readings) {
        return holds("cubic-bezier(") && !holds("[")
                   ? std::optional(reader.fail(readings.error().message.isEmpty()
                                                   ? Reader::tr("%1 holds no easing that can be read")
                                                         .arg(quoted(toQString(node.text)))
                                                   : readings.error().message))
                   : std::nullopt;
    }
    reader.addEvidence(isValue ? 0 : -1);
    const Reading& first = readings->front();
    if (first.motion.givenDuration) {
        reader.setDuration(first.motion.givenDuration);
    }
    reader.setDelay(first.motion.delay);
    reader.describeAs(first.subject);
    std::ranges::for_each(first.notes, [&](const QString& note) { reader.note(note); });
    for (const Reading& other : std::span(*readings).subspan(1)) {
        reader.offerToo(other.subject, other.motion);
    }
    // In a style, only the other properties of the transition or animation can affect it.
    for (const Setting& setting : reader.scope().settings()) {
        if (isValue && !Words("transition* animation*").containsKey(setting.key)) {
            reader.use(*setting.node);
        }
    }
    return first.motion.easing;
}

std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (node.type == Node::Type::String) {
        // A scan has read the string as CSS already, and only wants a time that stands beside it.
        return reader.isScan() && !Words("*TimingFunction *timing-function").containsKey(node.key())
                   ? std::nullopt
                   : readString(reader, node);
    }
    const bool isFunction =
        node.isCall("cubic-bezier") || (node.isCall("linear steps") && node.first().label.empty());
    if (node.previous != nullptr || node.startsWithDot
        || !(isFunction || node.is("ease-in ease-out ease-in-out step-start step-end"))) {
        return std::nullopt;
    }
    std::ranges::for_each(node.children, [&](const Node* item) { reader.use(*item); });
    return reader.shapeOf(parseEasing(reader.tree().source().text(node.span), Grammar::Lenient));
}

/// The value alone; with a name, custom properties.
Export cssValue(const ExportRequest& request, Export form)
{
    form.code = toText(form.played);
    if (!request.name.isEmpty()) {
        form.code = QStringLiteral("--%1: %2;\n--%1-duration: %3ms;")
                        .arg(dashedName(request.name), form.code, millisecondsOf(request));
    } else if (request.motion.easing.kind() == Kind::Spring) {
        form.addNote(ExportText::tr("Play it over %1").arg(formatDuration(request.motion.duration())));
    }
    return form;
}

Export writeCss(const ExportRequest& request)
{
    return cssValue(request, cssForm(request));
}

Export writeCssLinear(const ExportRequest& request)
{
    return cssValue(request,
                    request.motion.easing.kind() == Kind::Points ? nativeForm(request) : stopsForm(request));
}

Export writeCssCubic(const ExportRequest& request)
{
    return cssValue(request, cubicForm(request));
}

Export writeCssFallback(const ExportRequest& request)
{
    Export form = cssForm(request);
    QStringList lines{"transition-duration: " + millisecondsOf(request) + "ms;",
                      "transition-timing-function: " + form.code + u';'};
    if (form.played.kind() == Kind::Points) {
        const Export fallback = cubicForm(request);
        lines.insert(1, "transition-timing-function: " + toText(fallback.played) + u';');
        form.note = ExportText::tr("Browsers without linear() play the cubic, which is within %1")
                        .arg(formatError(fallback.error));
    }
    if (request.motion.delay.count() != 0) {
        lines << delayCode(request, "transition-delay: %1ms;");
    }
    return withDelayedCode(form, request.name.isEmpty() ? lines.join(u'\n')
                                                        : u'.' + dashedName(request.name) + " {\n  "
                                                              + lines.join("\n  ") + "\n}");
}

QString inRule(const ExportRequest& request, const QString& declaration)
{
    return u'.' + dashedName(request.name) + " {\n  " + declaration + "\n}";
}

Export writeTransition(const ExportRequest& request)
{
    const Export form = cssForm(request);
    const QString declaration = QStringLiteral("transition: all %1ms %2%3;")
                                    .arg(millisecondsOf(request), form.code, delayCode(request, " %1ms"));
    return withDelayedCode(form, request.name.isEmpty() ? declaration : inRule(request, declaration));
}

Export writeKeyframes(const ExportRequest& request)
{
    const Easing& easing = request.motion.easing;
    const std::optional<Export> whole =
        easing.as<StepsEasing>() != nullptr ? nativeForm(request) : exactCubicForm(request);
    // Keyframes at one percentage merge, so they stay a thousandth of a percent apart.
    const auto [form, keys] =
        whole ? KeysForm{*whole, {{{0, 0}}, {{1, 1}}}} : keysForm(request, {.leastGap = 1e-5});
    Digits digits;
    QStringList frames;
    for (const Key& key : keys) {
        QString timing = key.holds ? "step-end" : "";
        if (key.easing) {
            timing = "cubic-bezier(" + digits.list(handlesAsNumbers(*key.easing->as<CubicEasing>())) + u')';
        }
        frames << QStringLiteral("%1% { transform: scale(%2);%3 }")
                      .arg(digits(100 * key.at.x), digits(key.at.y),
                           timing.isEmpty() ? QString() : " animation-timing-function: " + timing + u';');
    }
    // A name such as "none" or "both" would be taken for one of the shorthand's keywords.
    const QString name = dashedName(request.name) + "-frames";
    const QString animation = QStringLiteral("animation: %1 %2ms %3%4 both;")
                                  .arg(name, millisecondsOf(request),
                                       whole ? toText(whole->played) : "linear", delayCode(request, " %1ms"));
    Export result = digits.finish(form, QStringLiteral("@keyframes %1 {\n  %2\n}\n%3")
                                            .arg(name, frames.join("\n  "), inRule(request, animation)));
    result.holdsDelay = true;
    return result;
}

Export writeScss(const ExportRequest& request)
{
    const Export form = cssForm(request);
    return withCode(form, QStringLiteral("$%1: %2;\n$%1-duration: %3ms;")
                              .arg(dashedName(request.name), form.code, millisecondsOf(request)));
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back(
        {.name = "CSS",
         .curveKeys = styleKeys,
         .durationKeys = "transitionDuration animationDuration",
         .delayKeys = "transitionDelay animationDelay",
         .harmless = "transitionProperty animationName animationFillMode css",
         .readCurve = read,
         .playsCss = true,
         .targets = {{"css", "CSS", Target::Family::Web,
                      ExportText::tr("CSS: its own function where it has one, else linear()"), writeCss},
                     {"css-linear", "CSS linear()", Target::Family::Web,
                      ExportText::tr("CSS: always linear()"), writeCssLinear},
                     {"css-cubic", ExportText::tr("CSS, nearest cubic"), Target::Family::Web,
                      ExportText::tr("CSS: always the nearest cubic-bezier()"), writeCssCubic},
                     {"css-fallback", ExportText::tr("CSS with fallback"), Target::Family::Web,
                      ExportText::tr(
                          "CSS declarations, with a cubic-bezier() for browsers that lack linear()"),
                      writeCssFallback},
                     {"css-transition", ExportText::tr("CSS transition"), Target::Family::Web,
                      ExportText::tr("A whole transition declaration"), writeTransition},
                     {"css-keyframes", ExportText::tr("CSS keyframes"), Target::Family::Web,
                      ExportText::tr("An animation whose keyframes follow the curve, with no linear()"),
                      writeKeyframes},
                     {"scss", "SCSS", Target::Family::Web, ExportText::tr("Sass variables"), writeScss}},
         .fileEndings = scriptEndings});
}

} // namespace easeline::css
