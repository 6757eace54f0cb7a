#include "formats/code/pauses.h"

#include "core/numeric/decimal.h"

namespace easeline
{

void readTimelinePosition(Reader& reader, const Node& position)
{
    if (!position.label.empty()) {
        return;
    }
    const Node& value = reader.tree().resolved(position);
    const bool isPause = value.type == Node::Type::String && value.text.starts_with("+=");
    bool isNumber = false;
    if (const double count = isPause ? toQString(value.text.substr(2)).toDouble(&isNumber) : 0; isNumber) {
        reader.setDelay(reader.delay() + Milliseconds(roundedTo(count * reader.platform().timeUnit, 6)));
    } else if (reader.numberIfKnown(&value)) {
        reader.addDelay(&position);
    } else if (!Words("< > <<").contains(value.text)) {
        reader.leaveOut(Reader::tr("its position %1").arg(quoted(reader.tree().textFrom(position))));
    }
    reader.use(position);
}

void readPausesBefore(Reader& reader, const Node& step, const Node* (*lengthOf)(const Node& item))
{
    constexpr int mostPauses = 8;
    for (int offset = 1; offset <= mostPauses && step.sibling(-offset) != nullptr; ++offset) {
        const Node* length = lengthOf(*step.sibling(-offset));
        if (length == nullptr) {
            break;
        }
        reader.addDelay(length);
    }
}

} // namespace easeline
