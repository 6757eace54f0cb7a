#include "model/teaching/solve_model.h"

#include "core/cubic_fit.h"
#include "formats/text/numbers.h"
#include "model/common/background.h"
#include "model/teaching/cardano_working.h"

namespace easeline
{

SolveModel::SolveModel(const EasingDocument& document, const Playback& playback, QObject* parent)
    : QAbstractTableModel(parent), m_document(document), m_playback(playback)
{
    connect(&document, &AbstractDocument::changed, this, [this] { setActive(m_isActive); });
    connect(&playback, &Playback::timeChanged, this, &SolveModel::solve);
    prepare();
    setActive(true);
}

void SolveModel::setActive(bool active)
{
    m_isActive = active;
    const Easing easing = m_document.easing();
    const auto adopt = [this, easing](const CubicEasing& cubic) {
        if (easing == m_document.easing()) {
            m_cubic = cubic;
            prepare();
        }
    };
    if (const auto* cubic = easing.as<CubicEasing>(); cubic && active) {
        adopt(*cubic);
    } else if (active) {
        inBackground(this, [easing] { return nearestCubic(easing); }, adopt);
    }
}

void SolveModel::setMethod(Method method)
{
    m_method = method;
    solve();
}

void SolveModel::setOptions(SolverOptions options)
{
    m_options = options;
    prepare();
}

void SolveModel::focusStep(std::optional<int> row)
{
    row = row && *row >= 0 && rowCount() > 0 ? std::optional(std::min(*row, rowCount() - 1)) : std::nullopt;
    if (std::exchange(m_focus, row) != row) {
        emit changed();
    }
}

void SolveModel::prepare()
{
    m_solvers = Solvers(m_cubic, m_options);
    m_statistics = measureMethods(m_cubic, m_options);
    solve();
}

void SolveModel::solve()
{
    beginResetModel();
    m_steps.clear();
    m_focus.reset();
    m_solution = m_solvers.solve(m_method, time(), &m_steps);
    solveByCardano(m_cubic, time(), &m_cardano);
    endResetModel();
    emit changed();
}

QStringList SolveModel::answer() const
{
    const double exact = m_cubic.valueAt(time());
    QStringList lines{
        tr("found y = %1  off by %2")
            .arg(fixedNumber(m_solution.y, 9), scientificNumber(std::abs(m_solution.y - exact))),
        tr("true  y = %1").arg(fixedNumber(exact, 9))};
    if (m_method == Method::Cardano && time() > 0 && time() < 1) {
        lines << textbookAnswer(m_cubic, time());
    }
    return lines;
}

int SolveModel::rowCount(const QModelIndex& parent) const
{
    if (parent.isValid()) {
        return 0;
    }
    if (m_method == Method::Cardano) {
        return static_cast<int>(m_cardano.roots.size());
    }
    const bool interpolates = m_method == Method::Table && time() > 0 && time() < 1;
    return static_cast<int>(m_steps.size()) + (interpolates ? 1 : 0);
}

int SolveModel::columnCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : 4;
}

QStringList SolveModel::cellsOf(int row) const
{
    const auto cells = [row](const QString& how, double t, double miss) {
        return QStringList{QString::number(row + 1), how,
                           std::abs(t) < 1000 ? fixedNumber(t, 9) : scientificNumber(t),
                           scientificNumber(miss)};
    };
    if (m_method == Method::Cardano) {
        const double root = m_cardano.roots[row];
        if (std::abs(root) >= 1000) {
            // So far out, x(t) − x would show nothing but the rounding of huge terms.
            return {QString::number(row + 1), tr("far outside 0..1"), scientificNumber(root), QString()};
        }
        return cells(std::abs(root - m_solution.t) < 1e-9 ? tr("the root in 0..1") : tr("outside 0..1"), root,
                     m_cubic.pointAt(root).x - time());
    }
    if (row == std::ssize(m_steps)) {
        return cells(tr("interpolate"), m_solution.t, m_cubic.pointAt(m_solution.t).x - time());
    }
    const SearchStep& step = m_steps[row];
    switch (step.kind) {
    case SearchStep::Kind::Newton:
        if (step.t < 0 || step.t > 1) {
            return cells(tr("fly off 0..1"), step.t, step.miss);
        }
        return cells(row == 0 ? tr("guess t = x") : tr("follow tangent"), step.t, step.miss);
    case SearchStep::Kind::Bisection:
        return cells(step.bracket == Range() ? tr("bisect afresh") : tr("halve bracket"), step.t, step.miss);
    case SearchStep::Kind::Lookup:
        break;
    }
    return cells(tr("sample %1").arg(qRound(step.t * (m_options.tableSize - 1))), step.t, step.miss);
}

QVariant SolveModel::data(const QModelIndex& index, int role) const
{
    if (index.isValid() && role == Qt::DisplayRole) {
        return cellsOf(index.row()).at(index.column());
    }
    return {};
}

QVariant SolveModel::headerData(int section, Qt::Orientation orientation, int role) const
{
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return QStringList{{}, tr("how"), "t", "x(t) − x"}.value(section);
    }
    return {};
}

} // namespace easeline
