#include "ui/solve/presented_steps.h"

#include "formats/motion/easing_text.h"
#include "model/teaching/cardano_working.h"
#include "render/common/drawing.h"
#include "ui/style/appearance.h"

namespace easeline
{

PresentedSteps::PresentedSteps(const SolveModel& model) : m_model(model)
{
    setAccessibleName(tr("Steps"));
    connect(&model, &SolveModel::changed, this, qOverload<>(&QWidget::update));
}

QStringList PresentedSteps::stepLines() const
{
    constexpr qsizetype mostLines = 13;
    QStringList lines;
    for (int row = 0; row < m_model.rowCount() && row <= m_model.focusedStep().value_or(row); ++row) {
        const auto cell = [&](int column) { return m_model.index(row, column).data().toString(); };
        lines << cell(0).rightJustified(2) + u' ' + cell(1).leftJustified(15)
                     + "t = " + (cell(2).contains(u'e') ? cell(2) : cell(2).chopped(2));
    }
    return lines.size() > mostLines ? lines.first(4) + QStringList{"   …"} + lines.last(mostLines - 5)
                                    : lines;
}

void PresentedSteps::paintEvent(QPaintEvent* /*event*/)
{
    constexpr double pitch = 18;
    constexpr QSizeF room(290, 18 * pitch);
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
    write(m_model.method() == Method::Cardano ? cardanoWorking(m_model.cubic(), m_model.time()) : stepLines(),
          theme.text);
    write(m_model.answer(), theme.accent);
}

} // namespace easeline
