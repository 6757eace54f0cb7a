#pragma once

#include "ui/common/easing_text_bar.h"

namespace easeline
{

/// The easing's numbers, each in a field of its own. Refusals show in the text bar.
class NumberFields : public QWidget
{
    Q_OBJECT

public:
    NumberFields(EasingDocument& document, EasingTextBar& textBar, QWidget* parent = nullptr);

private:
    DocumentField* makeNumberField(int index);

    EasingDocument& m_document;
    EasingTextBar& m_textBar;
};

} // namespace easeline
