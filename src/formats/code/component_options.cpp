#include "formats/code/component_options.h"

namespace easeline
{

bool isOptionDefault(const Node& item)
{
    const Node* object = item.parent;
    if (object == nullptr || object->type != Node::Type::Block || object->isTrailingBlock()
        || object->parent == nullptr || item.isDeclaration || !item.labelOwner.empty()) {
        return false;
    }
    if (object->parent->follows("hl")) {
        return false; // It is a table of Hyprland's Lua.
    }
    // Only a pattern that takes an object apart has both braces of its own and equals signs.
    return item.labelSign == '=' ? object->operation.empty()
                                 : object->label == "defaultProps" || object->parent->isCall("withDefaults");
}

bool isOptionOrState(const Node& value)
{
    return isOptionDefault(value)
           || (value.parent != nullptr && value.parent->isCall("ref shallowRef useState $state"));
}

} // namespace easeline
