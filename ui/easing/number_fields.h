#pragma once

#include "ui/easing/easing_actions.h"
#include "ui/workspace/number_controls.h"

#include <QBoxLayout>
#include <QWidget>

#include <map>

namespace easeline
{

/// The numbers and choices of the current kind of easing, over its duration and delay.
class NumberFields : public QWidget
{
    Q_OBJECT

public:
    NumberFields(Editor& editor, const HandleCanvas& canvas, const EasingActions& actions,
                 EasingTextBar& textBar);

    /// Shows the field for a delay, which most motions do not need.
    QAction* const setDelay;
    /// Shows a spring's mass, stiffness and damping in place of its two sliders.
    QAction* const physics;

private:
    void refresh();
    QWidget* makePage(Kind kind);
    QWidget* makeSpringPage();
    QHBoxLayout* makeSpringChoices();
    EditableNumber numberOf(Kind kind, const QString& id) const;

    EasingDocument& m_document;
    const HandleCanvas& m_canvas;
    const EasingActions& m_actions;
    EasingTextBar& m_textBar;
    NumberControls m_controls;
    QVBoxLayout* m_layout;
    QHBoxLayout* m_timeRow;
    QWidget* m_duration;
    DocumentField* m_delay;
    std::map<Kind, QWidget*> m_pages;
    QList<QWidget*> m_feelControls;
    QList<QWidget*> m_physicsControls;
};

} // namespace easeline
