#pragma once

#include "core/numeric/solver_statistics.h"
#include "model/common/playback.h"
#include "model/motion/easing_document.h"

#include <QAbstractTableModel>

namespace easeline
{

/// One method at work on the document's cubic, at the playback's time. Its rows are the method's steps.
class SolveModel : public QAbstractTableModel
{
    Q_OBJECT

public:
    SolveModel(const EasingDocument& document, const Playback& playback, QObject* parent = nullptr);

    /// While inactive, it does not follow the document.
    void setActive(bool active);

    /// The easing if it is a cubic, else the nearest one.
    const CubicEasing& cubic() const { return m_cubic; }
    bool isStandIn() const { return m_document.easing() != m_cubic; }
    double time() const { return m_playback.time(); }

    Method method() const { return m_method; }
    void setMethod(Method method);

    SolverOptions options() const { return m_options; }
    void setOptions(SolverOptions options);

    const Solution& solution() const { return m_solution; }

    /// The y that was found and how far off it is, and then the true y. For Cardano, a third line gives the
    /// textbook's.
    QStringList answer() const;

    const SearchTrace& steps() const { return m_steps; }
    const CardanoTrace& cardano() const { return m_cardano; }
    const std::vector<MethodStatistics>& statistics() const { return m_statistics; }

    /// The row being looked at closely; none shows the whole.
    std::optional<int> focusedStep() const { return m_focus; }
    void focusStep(std::optional<int> row);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

signals:
    void changed();

private:
    void prepare();
    void solve();
    QStringList cellsOf(int row) const;

    const EasingDocument& m_document;
    const Playback& m_playback;
    CubicEasing m_cubic;
    Method m_method = Method::Newton;
    SolverOptions m_options;
    Solvers m_solvers{m_cubic};
    std::vector<MethodStatistics> m_statistics;
    Solution m_solution;
    SearchTrace m_steps;
    CardanoTrace m_cardano;
    std::optional<int> m_focus;
    bool m_isActive = true;
};

} // namespace easeline
