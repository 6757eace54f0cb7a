#include "formats/platforms/web/value_settings.h"

namespace easeline
{

bool warnOfValueSettings(Reader& reader, const Node& animation, Words keys)
{
    constexpr std::size_t mostItems = 64; // The bound keeps a long file linear.
    const auto firstItems = [&](const Node& group) {
        return group.children.first(std::min(mostItems, group.children.size()));
    };
    const auto hasKey = [&](const Node* item) {
        return item->type == Node::Type::Block && item->children.size() <= mostItems
               && item->child(keys) != nullptr;
    };
    for (const Node* value : firstItems(animation)) {
        if (!Words("... defaults").contains(value->label) && !value->label.empty()
            && (hasKey(value)
                || (value->type == Node::Type::List && std::ranges::any_of(firstItems(*value), hasKey)))) {
            reader.openings().warning =
                Reader::tr(
                    "%1 has settings of its own in this animation, so it does not follow what is saved here")
                    .arg(quoted(toQString(value->label)));
            return true;
        }
    }
    return false;
}

} // namespace easeline
