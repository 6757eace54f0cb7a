#include "formats/platforms/mobile/android_sets.h"

namespace easeline::android
{
namespace
{

void warnOfOverride(Reader& reader)
{
    reader.warn(
        Reader::tr("The set that this animation is in has an interpolator, which plays in its place"));
}

void takeDurationOfSet(Reader& reader, const Node* duration)
{
    if (duration != nullptr) {
        reader.setting("duration");
        reader.setDuration(reader.time(duration));
    }
}

bool sharesInterpolator(const Node& set)
{
    const Node* shares = set.child("shareInterpolator");
    return shares == nullptr || shares->text != "false";
}

/// For the interpolator of a `<set>` itself.
void checkOwnInterpolator(Reader& reader, const Node& set)
{
    const auto isAnimator = [](const Node* item) { return item->is("objectAnimator animator"); };
    if (set.block != nullptr && std::ranges::any_of(set.block->children, isAnimator)) {
        reader.warn(
            Reader::tr("Android ignores the interpolator of a set of animators; give each of them its own"));
    } else if (!sharesInterpolator(set)) {
        reader.warn(
            Reader::tr("This set has shareInterpolator=\"false\", so its interpolator does not play"));
    }
}

void applySetInXml(Reader& reader, const Node& member)
{
    if (member.is("set")) {
        checkOwnInterpolator(reader, member);
    }
    const Node* set =
        member.parent != nullptr && member.parent->isTrailingBlock() ? member.parent->parent : nullptr;
    const bool isOfViews = set != nullptr && set->is("set") && member.is("alpha scale translate rotate");
    if (!isOfViews && (set == nullptr || !set->is("transitionSet"))) {
        return;
    }
    takeDurationOfSet(reader, set->child("duration"));
    if (isOfViews && sharesInterpolator(*set)) {
        reader.warn(
            Reader::tr("Its set plays one interpolator for all its members, and not this one; give the "
                       "set android:shareInterpolator=\"false\""));
    } else if (!isOfViews && set->child("interpolator") != nullptr) {
        warnOfOverride(reader);
    }
}

/// The element whose attribute the curve is, or whose `<aapt:attr>` holds it. Null in a program.
const Node* elementOf(const Node& curve)
{
    const Node* holder = curve.first().parent;
    for (int level = 0; level < 4 && holder != nullptr; ++level, holder = holder->parent) {
        if (holder->type == Node::Type::Element && !holder->is("attr")) {
            return holder;
        }
    }
    return nullptr;
}

/// The call that puts the curve's animation into a set, as `set.playTogether(fade, move)` does. It may be
/// null.
const Node* callThatAdds(const Reader& reader)
{
    const Node& curve = reader.start().first();
    const Node* setter =
        curve.parent != nullptr && curve.parent->type == Node::Type::Call ? curve.parent : nullptr;
    const std::string_view name = setter != nullptr ? setter->first().text : curve.labelOwner;
    const std::vector<const Node*>& calls = reader.tree().callsNamed(
        "playTogether playSequentially play with before after addAnimation addTransition");
    constexpr std::ptrdiff_t most = 8; // The bound keeps a long file linear.
    const auto next = std::ranges::lower_bound(calls, &curve);
    for (const Node* call : std::span(next, std::min(most, calls.end() - next))) {
        const bool isInSameBlock = call->first().parent != nullptr && call->first().parent->holds(curve);
        if (!name.empty() && isInSameBlock && std::ranges::any_of(call->children, [&](const Node* item) {
                return item->type == Node::Type::Name && item->text == name && item->next == nullptr;
            })) {
            return call;
        }
    }
    return nullptr;
}

void applySetInCode(Reader& reader, const Node& call)
{
    Scope set(reader.tree(), reader.platform(), call);
    set.addStatementsOf(call);
    const auto valueOf = [&](Words key) -> const Node* {
        const auto found = std::ranges::find_if(
            set.settings(), [&](const Setting& each) { return key.containsKey(each.key); });
        return found != set.settings().end() ? found->value : nullptr;
    };
    takeDurationOfSet(reader, valueOf("duration"));
    if (!call.is("addAnimation")) {
        if (valueOf("interpolator") != nullptr) {
            warnOfOverride(reader);
        }
    } else if (const Node* made = reader.tree().definition(call.first().text, call);
               made != nullptr && made->isCall("AnimationSet") && !made->children.empty()
               && made->children.front()->is("true")) {
        reader.warn(Reader::tr(
            "Its AnimationSet(true) plays one interpolator for all its members, and not this one"));
    }
}

} // namespace

void applySetAround(Reader& reader)
{
    if (const Node* member = elementOf(reader.start())) {
        applySetInXml(reader, *member);
    } else if (const Node* call = callThatAdds(reader)) {
        applySetInCode(reader, *call);
    }
}

} // namespace easeline::android
