#pragma once

#include "model/teaching/construct_model.h"
#include "ui/app/preferences.h"
#include "ui/workspace/workspace.h"

namespace easeline
{

class ConstructActions;
class ConstructCanvas;
class IdeaBar;
class MessageLine;

/// De Casteljau's construction on a free curve.
class ConstructWorkspace : public Workspace
{
    Q_OBJECT

public:
    ConstructWorkspace(ConstructModel& model, Preferences& preferences, QAction* lessons,
                       QAction* presentation, QWidget* parent = nullptr);

    Canvas& canvas() override;
    void showMessage(const QString& message, bool isError) override;
    void present(double magnification) override;
    bool stepExplanation(int direction) override;
    QList<QAction*> presentedActions() const override;

private:
    QWidget* makeSidePanel(QAction* figures);
    QList<QAction*> makePanelFigureActions();
    QAction* makeAnimatedSvgAction();

    ConstructModel& m_model;
    ConstructCanvas* m_canvas;
    ConstructActions* m_actions;
    IdeaBar* m_ideas;
    MessageLine* m_message;

    QList<QWidget*> m_hiddenInPresentation;
};

} // namespace easeline
