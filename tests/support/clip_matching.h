#pragma once

#include "media/matching.h"
#include "tests/support/clips.h"
#include "tests/support/text_support.h"

#include <QProcess>
#include <QTemporaryDir>

namespace easeline::test
{

inline bool goOn(double /*share*/)
{
    return true;
}

inline ErrorOr<Matches> matchFile(const QString& path, std::optional<QRectF> box = std::nullopt,
                                  double at = 1e9)
{
    const auto recording = Recording::read(path, {0, longestRecording}, goOn);
    if (!recording) {
        return recording.error();
    }
    return matchRecording(**recording, box ? std::optional(elementIn(**recording, *box, at)) : std::nullopt,
                          {0, longestRecording}, goOn);
}

/// The distance of the nearest match of that property, or infinity.
inline double distanceOf(const ErrorOr<Matches>& matches, const QString& property, const Track& truth)
{
    double least = HUGE_VAL;
    for (const MatchedMotion& motion : matches ? matches->motions : std::vector<MatchedMotion>()) {
        least = idOf(motion.property) == property ? std::min(least, distanceFrom(truth, motion.fits.best))
                                                  : least;
    }
    return least;
}

/// Saves a clip, and matches it by the box of its card at a time.
inline ErrorOr<Matches> matchClip(const Clip& clip, double at = 1e9)
{
    const QTemporaryDir folder;
    if (const std::optional<Error> error = clip.save(folder.filePath("a.mp4"))) {
        return *error;
    }
    return matchFile(folder.filePath("a.mp4"), clip.card, at);
}

/// Such as "scale fade?", where a question mark stands for a doubt.
inline QString summaryOf(const ErrorOr<Matches>& matches)
{
    QStringList words;
    for (const MatchedMotion& motion : matches ? matches->motions : std::vector<MatchedMotion>()) {
        words << idOf(motion.property) + (motion.doubt.isEmpty() ? "" : "?");
    }
    return words.join(u' ');
}

/// A curve with no wind-up and no overshoot, either of which may leave no trace in the picture.
inline Track seededEntrance(Random& random)
{
    return {cubic(random.real(0.1, 0.5), random.real(0, 0.7), random.real(0.2, 0.7), 1),
            Milliseconds(random.whole(350, 600)), Milliseconds(random.real(200, 250))};
}

inline Track seededTrack(Random& random)
{
    const Easing curve = random.oneIn(3) ? spring(1, random.whole(150, 450), random.whole(16, 26), 0)
                                         : Easing(cubic(random.real(0.1, 0.7), random.real(-0.1, 0.7),
                                                        random.real(0.1, 0.8), random.real(0.8, 1.3)));
    return Track::of({curve, Milliseconds(random.whole(350, 600)), Milliseconds(random.real(130, 200))});
}

inline bool convert(const QString& from, const QStringList& arguments, const QString& to)
{
    return QProcess::execute("ffmpeg", QStringList{"-v", "error", "-i", from} + arguments + QStringList{to})
           == 0;
}

} // namespace easeline::test
