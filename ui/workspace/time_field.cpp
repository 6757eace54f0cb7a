#include "ui/workspace/time_field.h"

#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"

#include <QKeyEvent>

namespace easeline
{

QString timeReadout(const Playback& playback)
{
    constexpr int usualPlaces = 3;
    constexpr int mostPlaces = 10;
    const double time = playback.time();
    for (int places = usualPlaces; places <= mostPlaces && !playback.isPlaying(); ++places) {
        if (std::abs(roundedTo(time, places) - time) < 1e-15) {
            return fixedNumber(time, places);
        }
    }
    return fixedNumber(time, usualPlaces);
}

TimeField::TimeField(const QString& name, Playback& playback, QWidget* parent)
    : Field(name, parent), m_playback(playback)
{
    setObjectName("position");
    setPrefix(name, &Theme::accent);
    setFont(codeFont());
    connect(&playback, &Playback::timeChanged, this, &TimeField::refresh);
    connect(this, &QLineEdit::editingFinished, this, &TimeField::apply);
    connect(this, &Field::dismissed, this, [this] {
        refresh();
        emit messagePosted({}, false);
    });
    const Scrubber* scrubber = makeScrubber();
    connect(scrubber, &Scrubber::started, this, [this] { m_scrubStart = roundedTo(m_playback.time(), 3); });
    // A step is a whole percent, so half steps keep a drag across the range from being too short.
    connect(scrubber, &Scrubber::moved, this,
            [this](double total) { m_playback.seek(roundedTo(m_scrubStart + total / 2, 3)); });
    connect(scrubber, &Scrubber::finished, this, &Field::dismissed);
    refresh();
}

void TimeField::refresh()
{
    setRefused(false);
    setText(timeReadout(m_playback));
    setFixedWidth(78 + fontMetrics().horizontalAdvance(text().mid(QStringView(u"0.000").size())));
}

void TimeField::apply()
{
    if (!isModified()) {
        return;
    }
    const ErrorOr<double> time = parseNumber(text(), accessibleName());
    if (time && *time >= 0 && *time <= 1) {
        m_playback.seek(*time);
        emit messagePosted({}, false);
        return;
    }
    setRefused(true);
    emit messagePosted(
        time ? tr("%1 is %2, but must be between 0 and 1").arg(accessibleName(), briefNumber(*time))
             : time.error().message,
        true);
}

void TimeField::focusInEvent(QFocusEvent* event)
{
    if (event->reason() == Qt::MouseFocusReason || event->reason() == Qt::TabFocusReason
        || event->reason() == Qt::BacktabFocusReason) {
        m_playback.pause();
    }
    Field::focusInEvent(event);
}

void TimeField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Up || event->key() == Qt::Key_Down) {
        m_playback.seek(roundedTo(
            m_playback.time() + (event->key() == Qt::Key_Up ? 1 : -1) * arrowStep(event->modifiers()), 3));
    } else {
        Field::keyPressEvent(event);
        if ((event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) && !isRefused()) {
            emit dismissed();
        }
    }
}

} // namespace easeline
