#pragma once

#include "formats/library/curve_file.h"
#include "model/teaching/solve_model.h"
#include "ui/app/preferences.h"
#include "ui/workspace/workspace.h"

class QActionGroup;

namespace easeline
{

class EasingTextBar;
class SolveCanvas;

/// How y is found for a time on the current cubic, by three classic methods.
class SolveWorkspace : public Workspace
{
    Q_OBJECT

public:
    SolveWorkspace(EasingDocument& document, Playback& playback, Preferences& preferences,
                   QAction* presentation, QWidget* parent = nullptr);

    Canvas& canvas() override;
    void showMessage(const QString& message, bool isError) override;
    void present(double magnification) override;
    bool stepExplanation(int direction) override;
    QList<QAction*> presentedActions() const override { return m_methods; }

    SolveSetup setup() const;
    void setSetup(const SolveSetup& setup);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QActionGroup* makeMethods();
    QAction* makeExamples(EasingDocument& document);

    SolveModel* m_model;
    SolveCanvas* m_canvas;
    EasingTextBar* m_text;
    QWidget* m_steps;
    QList<QAction*> m_methods;
    QList<QWidget*> m_hiddenInPresentation;
};

} // namespace easeline
