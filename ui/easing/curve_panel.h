#pragma once

#include "model/easing_document.h"
#include "ui/common/field.h"
#include "ui/common/panels.h"
#include "ui/easing/easing_actions.h"

namespace easeline
{

/// The easing as text and as numbers, with Copy and the reason when text is refused.
class CurvePanel : public QWidget
{
    Q_OBJECT

public:
    CurvePanel(EasingDocument& document, const EasingActions& actions, QWidget* parent = nullptr);

    MessageLine& message() { return *m_message; }
    void focusText();

    /// Shows a field's refusals here, and passes its Escape on.
    void adopt(DocumentField* field);

signals:
    void dismissed();

private:
    DocumentField* makeTextField();
    DocumentField* makeNumberField(int index);

    EasingDocument& m_document;
    MessageLine* m_message;
    DocumentField* m_text;
};

} // namespace easeline
