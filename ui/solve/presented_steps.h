#pragma once

#include "model/teaching/solve_model.h"

#include <QWidget>

namespace easeline
{

/// Stands in for the side panel in a presentation: the curve, the method's steps or working, and its answer,
/// as large as fits.
class PresentedSteps : public QWidget
{
    Q_OBJECT

public:
    explicit PresentedSteps(const SolveModel& model);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    /// Up to the step in focus. A search with a very fine tolerance shows its beginning and its end.
    QStringList stepLines() const;

    const SolveModel& m_model;
};

} // namespace easeline
