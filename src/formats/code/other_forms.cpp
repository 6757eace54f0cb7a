#include "formats/code/other_forms.h"

#include "formats/code/values.h"

namespace easeline
{

bool isLiteral(const Node& value)
{
    return value.type == Node::Type::Number || value.type == Node::Type::String
           || (value.type == Node::Type::List && value.next == nullptr
               && std::ranges::all_of(value.children, [](const Node* item) { return isLiteral(*item); }));
}

std::optional<OtherForm> formInPlaceOfKeys(const Source& source, const Node& object, Words keys)
{
    std::optional<OtherForm> form;
    for (const Node* item : object.children) {
        if (item->label == "..." || !keys.contains(item->label)) {
            continue;
        }
        Span whole{source.spanOf(item->label).start, endWithCast(source, item->last().span.end)};
        whole.start -= isOneOf(source.at(whole.start - 1), "\"'") ? 1 : 0;
        if (!form) {
            form = OtherForm{.span = whole, .computed = computedValueIn(object, keys)};
            continue;
        }
        const qsizetype comma =
            source.trimmed({form->span.end, std::max(form->span.end, whole.start)}).end - 1;
        if (comma < form->span.end || source.at(comma) != ',') {
            return std::nullopt;
        }
        form->after += source.text({form->span.end, comma});
        form->span.end = whole.end;
    }
    return form;
}

Span computedValueIn(const Node& group, Words keys)
{
    Span computed;
    for (const Node* item : group.children) {
        if (keys.contains(item->label) && !isLiteral(*item)) {
            computed = {item->span.start, item->last().span.end};
        }
    }
    return computed;
}

} // namespace easeline
