#include "formats/platforms/mobile/react_native_easing.h"

#include <numbers>

namespace easeline::react_native
{

namespace
{

/// A spring takes no notice of an `easing` among its settings.
bool isSettingOfSpring(const Node& curve)
{
    const Node* item = &curve.first();
    while (item->label.empty() && item->parent != nullptr && item->parent->follows("Easing")) {
        item = &item->parent->first();
    }
    const Node* call = item->parent != nullptr ? item->parent->parent : nullptr;
    return call != nullptr
           && (call->isCall("withSpring") || (call->isCall("spring") && call->follows("Animated")));
}

} // namespace

std::optional<Shape> readEasing(Reader& reader, const Node& node)
{
    static const NamedCurves curves{
        {"linear", "linear"},  {"ease", "ease-in"},      {"quad", "easeInQuad"}, {"cubic", "easeInCubic"},
        {"sin", "easeInSine"}, {"circle", "easeInCirc"}, {"exp", "easeInExpo"},  {"bounce", "easeOutBounce"},
        {"step1", "step-end"}, {"step0", "step-start"}};
    if (!node.follows("*Easing") || !node.isNamed()) {
        return std::nullopt;
    }
    if (reader.isScan() && isSettingOfSpring(node)) {
        return std::nullopt;
    }
    // As in `Easing[way](Easing.quad)`. A wrapper that can be read has taken the curve already.
    if (const Node* call = node.first().parent; reader.isStart(node) && call != nullptr
                                                && call->type == Node::Type::Call && call->text.empty()
                                                && call->first().is("Easing")) {
        return reader.fail(Reader::tr("Only the running program knows which way this curve is turned"));
    }
    if (node.isCall("bezier bezierFn")) {
        return reader.cubic(reader.numbers(&node));
    }
    if (node.isCall("in out inOut")) {
        return directed(reader.curve(reader.argument(node, 0)),
                        splitLeadingDirection(node.text).value_or(DirectedName()).direction);
    }
    if (node.isCall("poly")) {
        return powerShape(reader.number(reader.argument(node, 0)));
    }
    if (node.isCall("back")) {
        return backShape(reader.number(reader.argument(node, 0), 1.70158));
    }
    if (node.isCall("elastic")) {
        const double rate = std::numbers::pi * reader.number(reader.argument(node, 0), 1);
        return Shape([rate](double t) {
            return 1 - std::pow(std::cos(t * std::numbers::pi / 2), 3) * std::cos(t * rate);
        });
    }
    if (node.isCall("steps")) {
        const Node* roundsUp = reader.argument(node, 1);
        return reader.steps(reader.number(reader.argument(node, 0), 10),
                            roundsUp == nullptr || reader.isTrue(roundsUp) ? Jump::Start : Jump::End);
    }
    if (node.is("ease") && reader.isStart(node)) {
        reader.note(Reader::tr("Easing.ease is what CSS calls ease-in, and not CSS's ease"));
    }
    return node.type == Node::Type::Name ? findNamed(curves, node.text) : std::nullopt;
}

void noteClamping(Reader& reader)
{
    if (reader.isTrue(reader.setting("overshootClamping"))) {
        reader.noteClamping("overshootClamping");
    }
}

} // namespace easeline::react_native
