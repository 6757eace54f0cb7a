#include "cli/commands.h"
#include "cli/terminal.h"
#include "formats/motion/easing_text.h"
#include "formats/motion/lanes.h"
#include "formats/text/numbers.h"

#include <QElapsedTimer>
#include <QThread>

#include <cstdio>

namespace easeline
{
namespace
{

struct PlayText {
    Q_DECLARE_TR_FUNCTIONS(PlayText)
};

/// A line of the terminal that has room for every value of every easing in the race.
class Rail
{
public:
    explicit Rail(const std::vector<Track>& tracks) : m_width(std::max(4, terminalWidth() - 1))
    {
        for (const Track& track : tracks) {
            m_range = m_range.including(track.easing.range());
        }
    }

    /// Where a block two cells wide starts.
    int columnOf(double progress) const
    {
        return qRound(std::clamp((progress - m_range.low) / m_range.size(), 0.0, 1.0) * (m_width - 2));
    }

    QString line(QChar between) const
    {
        return QString(m_width, u' ')
            .replace(columnOf(0), columnOf(1) + 2 - columnOf(0),
                     QString(columnOf(1) + 2 - columnOf(0), between));
    }

    QString fitted(const QString& text) const
    {
        return text.size() <= m_width ? text : text.left(m_width - 1) + u'…';
    }

private:
    int m_width;
    Range m_range;
};

void printSpacingChart(const std::vector<Track>& tracks)
{
    constexpr Milliseconds frame(1000.0 / 60);
    const Rail rail(tracks);
    int mostFrames = 0;
    for (const Track& track : tracks) {
        QString ticks = rail.line(u' ');
        Animator animator(0, 1, track.duration, track.easing, [&](double progress) {
            QChar& cell = ticks[rail.columnOf(progress)];
            cell = cell == u' ' ? u'|' : u'#';
        });
        animator.reset();
        int frames = 0;
        for (; !animator.isComplete(); ++frames) {
            animator.step(frame);
        }
        mostFrames = std::max(mostFrames, frames);
        print(rail.fitted(toText(track.easing)));
        print(ticks);
    }
    print(rail.line(u' ').replace(rail.columnOf(0), 1, u'0').replace(rail.columnOf(1), 1, u'1'));
    print(rail.fitted(PlayText::tr("%1 frames at 60 fps: | is one frame, # is several").arg(mostFrames)));
}

void animate(const std::vector<Track>& tracks, int loops)
{
    const Milliseconds duration = std::ranges::max(tracks, {}, &Track::duration).duration;
    const HiddenCursor cursor;
    QElapsedTimer clock;
    clock.start();
    QString rewind;
    for (bool done = false; !done && !cursor.isInterrupted(); QThread::msleep(14)) {
        const Milliseconds now = std::chrono::nanoseconds(clock.nsecsElapsed());
        done = loops > 0 && now >= (duration + endRest) * loops - endRest;
        const Rail rail(tracks); // The window may have been resized.
        QStringList lines;
        const Milliseconds time =
            done ? duration : Milliseconds(std::fmod(now.count(), (duration + endRest).count()));
        for (std::size_t lane = 0; lane < tracks.size(); ++lane) {
            const QString block = QStringLiteral("\x1b[0;%1m██\x1b[0;2m").arg(lane == 0 ? 35 : 36);
            lines << rail.fitted(toText(tracks[lane].easing)) + "\x1b[K"
                  << "\x1b[2m"
                         + rail.line(u'·').replace(rail.columnOf(tracks[lane].progressAt(time)), 2, block)
                         + "\x1b[0m\x1b[K";
        }
        print(rewind + lines.join(u'\n'));
        finishOutput();
        rewind = QStringLiteral("\r\x1b[%1A").arg(lines.size());
    }
}

void play(const Invocation& call)
{
    const QString text = call.operands({"EASING"}).first();
    const int loops = call.count("loops", 0, static_cast<int>(numberLimit));
    const Motion first = Invocation::motionFrom(text);
    const Milliseconds duration = call.has("duration") ? require(parseDuration(call.value("duration")))
                                                       : first.knownDuration().value_or(Milliseconds(1000));
    std::vector<Track> tracks{{first.easing, duration}};
    if (call.has("versus")) {
        const Motion second = Invocation::motionFrom(call.value("versus"));
        tracks.push_back(
            {second.easing, call.has("duration") ? duration : second.knownDuration().value_or(duration)});
    }
    if (isTerminal()) {
        animate(tracks, loops);
    } else {
        printSpacingChart(tracks);
    }
}

} // namespace

Command playCommand()
{
    return {"play",
            "EASING [--versus EASING] [--duration MS] [--loops N]",
            PlayText::tr("Animate a block in the terminal; into a pipe, print a spacing chart."),
            "play wind-up --versus ease --duration 800",
            {{"versus", PlayText::tr("A second easing to race."), "EASING"},
             {"duration", PlayText::tr("Each easing's own, or else 1000, unless given."), "MS"},
             {"loops", PlayText::tr("3 unless given; 0 goes on until Ctrl+C."), "N", "3"}},
            play};
}

} // namespace easeline
