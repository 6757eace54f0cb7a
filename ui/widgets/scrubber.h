#pragma once

#include <QObject>
#include <QWidget>

#include <functional>
#include <optional>

namespace easeline
{

/// Turns a sideways drag on a label into steps of its number: 0.01 for every few pixels, with Shift ten times
/// as much, and with Alt a tenth.
class Scrubber : public QObject
{
    Q_OBJECT

public:
    /// Only the part of the widget that is left of `labelEnd` is its label.
    Scrubber(QWidget& widget, std::function<int()> labelEnd);

    /// Ignores the rest of the drag that is under way.
    void abandon() { m_isAbandoned = m_lastX.has_value(); }

signals:
    void started();
    /// The sum of the steps since the press.
    void moved(double total);
    /// After a press with no move, `hasMoved` is false.
    void finished(bool hasMoved);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool follow(const QMouseEvent& event);

    QWidget& m_widget;
    std::function<int()> m_labelEnd;
    QCursor m_usualCursor;
    std::optional<double> m_lastX;
    double m_total = 0;
    bool m_hasMoved = false;
    bool m_isAbandoned = false;
};

/// The step of an arrow key: 0.01, with Shift 0.1, with Alt 0.001.
double arrowStep(Qt::KeyboardModifiers modifiers);

} // namespace easeline
