#include "ui/solve/presented_steps.h"

#include "formats/motion/easing_text.h"
#include "model/teaching/cardano_working.h"
#include "render/common/drawing.h"
#include "ui/style/appearance.h"

namespace easeline
{
namespace
{

/// Newton's 9 tries and the 17 halvings that the usual tolerance can take.
constexpr int mostListedSteps = 26;

/// So many lines fit at the larger size.
constexpr int fewSteps = 14;

} // namespace

PresentedSteps::PresentedSteps(const SolveModel& model) : m_model(model)
{
    setAccessibleName(tr("Steps"));
    connect(&model, &SolveModel::changed, this, qOverload<>(&QWidget::update));
}

QStringList PresentedSteps::stepLines() const
{
    QStringList lines;
    for (int row = 0; row < m_model.rowCount() && row <= m_model.focusedStep().value_or(row); ++row) {
        const auto cell = [&](int column) { return m_model.index(row, column).data().toString(); };
        lines << cell(0).rightJustified(2) + u' ' + cell(1).leftJustified(15) + "t = " + cell(2);
    }
    return lines.size() > mostListedSteps
               ? lines.first(fewSteps) + QStringList{"   …"} + lines.last(mostListedSteps - fewSteps - 1)
               : lines;
}

void PresentedSteps::paintEvent(QPaintEvent* /*event*/)
{
    // There are two sizes only, so that the words do not swell and shrink as the time moves.
    const QStringList working =
        m_model.method() == Method::Cardano ? cardanoWorking(m_model.cubic(), m_model.time()) : stepLines();
    const bool isLong = working.size() > fewSteps;
    const double pitch = isLong ? 15 : 18;
    const QSizeF room(290, ((isLong ? mostListedSteps : fewSteps) + 5) * pitch);
    const Theme& theme = activeTheme();
    QPainter painter(this);
    const double scale = std::min(width() / room.width(), height() / room.height());
    painter.scale(scale, scale);
    painter.setFont(codeFont());
    double top = pitch;
    const auto write = [&](const QStringList& lines, const QColor& colour) {
        for (const QString& line : lines) {
            drawLabel(painter, {12, top}, Qt::AlignLeft,
                      painter.fontMetrics().elidedText(line, Qt::ElideRight,
                                                       static_cast<int>(width() / scale) - 16),
                      colour);
            top += pitch;
        }
        top += pitch / 2;
    };
    write({toText(m_model.cubic())}, theme.muted);
    write(working, theme.text);
    // While a search is stepped through, its answer comes with its last step.
    const int last = m_model.rowCount() - 1;
    if (m_model.method() == Method::Cardano || m_model.focusedStep().value_or(last) == last) {
        write(m_model.answer(), theme.accent);
    }
}

} // namespace easeline
