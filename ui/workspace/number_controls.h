#pragma once

#include "model/motion/editable_number.h"
#include "ui/widgets/field.h"

namespace easeline
{

class EasingTextBar;

/// Makes the controls for a document's numbers. Their refusals show in a text bar.
class NumberControls
{
public:
    NumberControls(EasingDocument& document, EasingTextBar& textBar)
        : m_document(document), m_textBar(textBar)
    {
    }

    /// A field with the number's name inside it. A drag on the name scrubs.
    DocumentField* field(const EditableNumber& number, QColor Theme::* colour = &Theme::muted) const;

    /// A slider over `range` gives more of its length to small values if it is `Eased`.
    enum class Travel { Even, Eased };

    /// A name that scrubs, a slider and a field, in a row.
    QWidget* slider(const EditableNumber& number, Range range, Travel travel = Travel::Even) const;

private:
    DocumentField* plainField(const EditableNumber& number) const;

    EasingDocument& m_document;
    EasingTextBar& m_textBar;
};

} // namespace easeline
