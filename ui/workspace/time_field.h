#pragma once

#include "model/common/playback.h"
#include "ui/widgets/field.h"

namespace easeline
{

/// The time to three places, or with all its places if it was set to a longer decimal such as 0.499991.
QString timeReadout(const Playback& playback);

/// A playback's position from 0 to 1 as a number. Entering the field pauses, so that it holds still.
class TimeField : public Field
{
    Q_OBJECT

public:
    TimeField(const QString& name, Playback& playback, QWidget* parent = nullptr);

signals:
    void messagePosted(const QString& message, bool isError);

protected:
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void refresh();
    void apply();

    Playback& m_playback;
    double m_scrubStart = 0;
};

} // namespace easeline
