#include "formats/project/scanners/code_properties.h"

namespace easeline
{
namespace
{

bool isAnimatedProperty(std::string_view name)
{
    constexpr Words ofPlaces = "x y z xPercent yPercent top left right bottom width height size offset";
    constexpr Words ofLooks = "opacity alpha autoAlpha color filter clipPath pathLength boxShadow turns";
    constexpr Words families = "scale* rotat* translat* skew* background* border* stroke* transform";
    return ofPlaces.contains(name) || ofLooks.contains(name) || families.contains(name);
}

/// The keys of an object of values, as in `{ x: 100, opacity: 0, duration: 1 }`.
std::string animatedKeysOf(const Node& object)
{
    constexpr std::size_t mostKeys = 24;
    constexpr std::size_t longest = 32;
    std::string keys;
    for (const Node* item : object.children.first(std::min(mostKeys, object.children.size()))) {
        if (item->labelSign == ':' && isAnimatedProperty(item->label)) {
            if (keys.size() > longest) {
                return keys + ", …";
            }
            keys.append(keys.empty() ? "" : ", ").append(item->label);
        }
    }
    return keys;
}

/// `ScaleX` of XAML's `(UIElement.RenderTransform).(ScaleTransform.ScaleX)`.
std::string withoutOwners(std::string_view path)
{
    return std::string(
        path.ends_with(')') ? path.substr(0, path.size() - 1).substr(path.find_last_of(".(") + 1) : path);
}

std::string propertyOfElement(const SyntaxTree& tree, const Node& element)
{
    if (const Node* named = element.child("propertyName TargetProperty Property attributeName")) {
        return withoutOwners(named->text);
    }
    if (const Node* values = element.child("animate whileInView whileHover whileTap exit")) {
        return animatedKeysOf(tree.resolved(*values));
    }
    return std::string(element.is("alpha scale translate rotate") ? element.text : std::string_view());
}

/// QML names the property inside the animation, or after `on`.
std::string propertyOfQmlObject(const Node& object)
{
    const Node* named = object.block->child("property properties");
    if (named != nullptr && named->type == Node::Type::String) {
        return std::string(named->text);
    }
    return std::string(object.sibling(-1) != nullptr && object.sibling(-1)->is("on") ? object.text
                                                                                     : std::string_view());
}

/// Looks at each call of a chain, as in `ObjectAnimator.ofFloat(view, "alpha", 1f).setInterpolator(…)`.
std::string propertyOfChain(const SyntaxTree& tree, const Node& head)
{
    constexpr int mostLinks = 12;
    std::string setters;
    const Node* link = &head;
    for (int count = 0; link != nullptr && count < mostLinks; ++count, link = link->next) {
        if (link->type != Node::Type::Call || link->children.empty()) {
            continue;
        }
        const Node* second = link->children.size() > 1 ? link->children[1] : nullptr;
        if (const Node* path = link->is("CA*") ? link->child("keyPath") : nullptr) {
            return std::string(path->last().text);
        }
        if (link->is("ofFloat ofInt ofArgb QPropertyAnimation") && second != nullptr
            && second->type != Node::Type::Number) {
            return std::string(second->last().text);
        }
        if (link->is("timing spring") && link->follows("Animated")) {
            return std::string(link->children.front()->last().text);
        }
        if (link->is("animate") && second != nullptr && link->previous == nullptr) {
            return animatedKeysOf(tree.resolved(*second));
        }
        if (link->previous != nullptr && head.type == Node::Type::Name && isAnimatedProperty(link->text)
            && link->previous->type == Node::Type::Call) {
            setters.append(setters.empty() ? "" : ", ").append(link->text);
        }
    }
    return setters;
}

/// What the item is given to, as in `opacity: withTiming(…)`, `x.value = withSpring(…)`, `val alpha by
/// animateFloatAsState(…)` and `fade.timingFunction = …`.
std::string propertyOfTarget(const SyntaxTree& tree, const Node& item)
{
    if (item.isCall("animate*") && item.sibling(-2) != nullptr && item.sibling(-1)->is("by")) {
        return std::string(item.sibling(-2)->text);
    }
    if (item.labelOwner.empty()) {
        return std::string(isAnimatedProperty(item.label) ? item.label : std::string_view());
    }
    if (item.label == "value") {
        return std::string(item.labelOwner.substr(item.labelOwner.rfind('.') + 1));
    }
    const Node* made = item.labelSign == '=' ? tree.definition(item.labelOwner, item) : nullptr;
    return made != nullptr ? propertyOfChain(tree, *made) : std::string();
}

/// In SwiftUI, what the closure of `withAnimation` sets first, or the modifier before `.animation` that can
/// change.
std::string propertyOfSwiftCall(const Node& call)
{
    if (call.is("withAnimation")) {
        const Node* change =
            call.block != nullptr && !call.block->children.empty() ? call.block->children.front() : nullptr;
        if (change == nullptr || change->isDeclaration) {
            return {};
        }
        const bool isToggled = change->next != nullptr && change->last().isCall("toggle");
        return std::string(isToggled ? change->last().previous->text : change->label);
    }
    const Node* before = call.previous;
    const bool canChange = before != nullptr && before->type == Node::Type::Call
                           && isAnimatedProperty(before->text)
                           && std::ranges::any_of(before->children, [](const Node* value) {
                                  return value->type != Node::Type::Number && !value->startsWithDot;
                              });
    return std::string(canChange ? before->text : std::string_view());
}

std::string propertyOfHolder(const SyntaxTree& tree, const Node& holder)
{
    if (holder.type == Node::Type::Element) {
        return propertyOfElement(tree, holder);
    }
    if (holder.type == Node::Type::Block) {
        return holder.isTrailingBlock() || holder.parent == nullptr ? std::string() : animatedKeysOf(holder);
    }
    if (holder.isCall("withAnimation animation")) {
        return propertyOfSwiftCall(holder);
    }
    // Compose's transitions, and the widgets of Flutter that animate by themselves.
    if (holder.isCall("fadeIn fadeOut slideIn* slideOut* scaleIn scaleOut expandIn expandVertically "
                      "expandHorizontally shrinkOut shrinkVertically shrinkHorizontally")
        && holder.previous == nullptr && holder.block == nullptr) {
        return std::string(holder.text);
    }
    if (holder.isCall("Animated*") && holder.child("curve") != nullptr) {
        return animatedKeysOf(holder);
    }
    if (holder.type == Node::Type::Name && holder.block != nullptr && !holder.is("apply")) {
        return propertyOfQmlObject(holder);
    }
    // The body of a function says nothing of one animation in it.
    return holder.block != nullptr && holder.type == Node::Type::Call ? std::string()
                                                                      : propertyOfChain(tree, holder.first());
}

} // namespace

QString propertiesAround(const SyntaxTree& tree, const Node& curve)
{
    constexpr int mostLevels = 6;
    std::string found = curve.type == Node::Type::Call ? propertyOfChain(tree, curve.first()) : std::string();
    const Node* item = &curve.first();
    for (int level = 0; found.empty() && item->parent != nullptr && level < mostLevels; ++level) {
        const Node& holder = *item->parent;
        found = propertyOfTarget(tree, *item);
        found = found.empty() && !item->isDeclaration ? propertyOfHolder(tree, holder) : found;
        // The markup around a component is not what its curve animates.
        if (item->isDeclaration
            || (holder.type == Node::Type::Element && !item->label.empty()
                && holder.child("KeyTime EasingMode") == nullptr)) {
            break;
        }
        item = &holder.first();
    }
    return toQString(found).simplified().left(80);
}

} // namespace easeline
