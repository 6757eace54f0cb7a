#pragma once

#include "model/teaching/construct_model.h"

#include <QWidget>

namespace easeline
{

/// The controls and the findings of the dots, the subdivision and the join, under the canvas. Each has a row
/// while it is on.
class IdeaBar : public QWidget
{
    Q_OBJECT

public:
    explicit IdeaBar(ConstructModel& model);

signals:
    /// An edit was made, or refused for that reason.
    void reported(const std::optional<easeline::Error>& error);

private:
    QWidget* makeSpacingRow();
    QWidget* makeSubdivisionRow();
    QWidget* makeJoinRow();

    ConstructModel& m_model;
};

} // namespace easeline
