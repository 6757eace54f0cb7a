#pragma once

#include "model/teaching/solve_model.h"

#include <QLabel>

class QTreeView;

namespace easeline
{

/// The method's setting, its steps with their numbers, its answer, and how the three methods compare.
class SolvePanel : public QWidget
{
    Q_OBJECT

public:
    SolvePanel(SolveModel& model, Playback& playback, QWidget* parent = nullptr);

    QAction* const previousStep;
    QAction* const nextStep;

private:
    QWidget* makeToleranceRow();
    QWidget* makeSizeRow();
    QTreeView* makeStepList();
    QLayout* makeComparison();
    QString explanation() const;

    void focus(int row);

    SolveModel& m_model;
    Playback& m_playback;
};

} // namespace easeline
