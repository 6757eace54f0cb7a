#include "cli/match_command.h"

#include "formats/motion/easing_text.h"
#include "formats/text/files.h"
#include "formats/text/numbers.h"
#include "formats/text/text_input.h"
#include "formats/text/value_table.h"
#include "media/matching.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace easeline
{
namespace
{

struct MatchCommandText {
    Q_DECLARE_TR_FUNCTIONS(MatchCommandText)
};

void insistThat(bool holds, const QString& complaint, ExitStatus status = ExitStatus::BadInput)
{
    if (!holds) {
        throw CommandError(status, complaint);
    }
}

double timeOption(const Invocation& call, const QString& option, double otherwise)
{
    const double time = call.has(option) ? require(parseDelay(call.value(option))).count() : otherwise;
    insistThat(time >= 0,
               MatchCommandText::tr("--%1 counts from the first frame, so it cannot be below 0").arg(option));
    return time;
}

QRectF boxOption(const Invocation& call)
{
    const QStringList parts = call.value("box").split(u',');
    insistThat(parts.size() == 4, MatchCommandText::tr("--box needs four numbers: X,Y,W,H"),
               ExitStatus::WrongUsage);
    const auto number = [&](int index) {
        return require(parseNumber(parts[index], MatchCommandText::tr("Number %1 of --box").arg(index + 1)));
    };
    return {number(0), number(1), number(2), number(3)};
}

Matches matchesInRecording(const Invocation& call, const QString& path)
{
    insistThat(call.has("box") == call.has("at"), MatchCommandText::tr("--box and --at go together"),
               ExitStatus::WrongUsage);
    const double at = timeOption(call, "at", 0);
    const double end =
        timeOption(call, "to", at > longestRecording ? at + longestRecording / 2 : longestRecording);
    const double from = timeOption(call, "from", std::max(0.0, end - longestRecording));
    const Range times{from, call.has("to") ? end : from + longestRecording};
    insistThat(times.size() > 0 && times.size() <= longestRecording,
               MatchCommandText::tr("--to must be later than --from, by 60 s at most"));
    insistThat(!call.has("at") || times.including(at) == times,
               MatchCommandText::tr("--at must lie between --from and --to"));
    const std::optional<QRectF> box = call.has("box") ? std::optional(boxOption(call)) : std::nullopt;

    const auto goOn = [](double) { return true; };
    const std::shared_ptr<const Recording> recording = require(Recording::read(path, times, goOn));
    if (!call.has("to") && recording->nextTime()) {
        warn(
            MatchCommandText::tr("Only the 60 s from %1 ms are followed. Choose others with --from and --to.")
                .arg(formatNumber(times.low)));
    }
    std::optional<Element> element;
    if (box) {
        const QSize size = recording->fileSize();
        const QRectF inside = *box & QRectF({}, size);
        insistThat(
            box->isValid() && inside.width() >= 4 && inside.height() >= 4,
            MatchCommandText::tr("--box must cover 4 by 4 pixels or more of the frame, which is %1 by %2")
                .arg(size.width())
                .arg(size.height()));
        // A recording that leaves out repeated frames may rest on its last one for a while.
        constexpr double longestRest = 5000;
        const double last = recording->timeOf(recording->count() - 1);
        insistThat(recording->nextTime() || at <= last + longestRest,
                   MatchCommandText::tr("--at is past the end of the recording, whose last frame is at %1 ms")
                       .arg(fixedNumber(last, 0)));
        element = elementIn(*recording, inside, at);
    }
    return require(matchRecording(*recording, element, times, goOn));
}

Matches matchesIn(const Invocation& call, const QString& path)
{
    QFile file(path);
    const bool isText = path == u"-"
                        || QStringList{"csv", "tsv", "txt"}.contains(QFileInfo(path).suffix().toLower())
                        || (QFileInfo(path).isFile() && file.open(QIODevice::ReadOnly)
                            && looksLikeValueTable(decodeText(file.read(4096))));
    if (!isText) {
        return matchesInRecording(call, path);
    }
    insistThat(!call.has("box") && !call.has("at") && !call.has("from") && !call.has("to"),
               MatchCommandText::tr("--box, --at, --from and --to are for recordings, and this is a table"),
               ExitStatus::WrongUsage);
    return require(
        matchTable(path == u"-" ? Invocation::textFrom(path) : decodeText(require(readWholeFile(path)))));
}

void matchMotions(const Invocation& call)
{
    const Matches matches = matchesIn(call, call.operands({"FILE"}).first());
    QJsonArray entries;
    for (const MatchedMotion& motion : matches.motions) {
        const MotionFit& fit = motion.fits.best;
        const double start = std::round(fit.start * 10) / 10;
        QJsonObject entry{{"property", idOf(motion.property)},
                          {"start", start},
                          {"duration", fit.duration},
                          {"easing", toText(fit.easing)},
                          {"error", std::ceil(fit.error * 1e4) / 1e4}};
        if (const Preset* preset = presetOf(fit)) {
            entry["preset"] = preset->id;
        }
        if (!motion.doubt.isEmpty()) {
            entry["unsure"] = true;
        }
        entries.append(entry);
        const QString subject =
            MatchCommandText::tr("%1 at %2 ms").arg(idOf(motion.property), fixedNumber(start, 0));
        if (!call.has("json")) {
            print(subject + ": " + describe(fit) + "\n  " + toText(fit.easing));
        }
        if (!motion.doubt.isEmpty()) {
            warn(subject + ": " + motion.doubt);
        }
        for (const QString& note : motion.notes) {
            warn(subject + ": " + note);
        }
    }
    if (call.has("json")) {
        print(QString::fromUtf8(QJsonDocument(entries).toJson()).trimmed());
    }
}

} // namespace

Command matchCommand()
{
    return {
        "match",
        "FILE [--box X,Y,W,H --at MS] [--from MS] [--to MS] [--json]",
        MatchCommandText::tr(
            "Find the curves of the motions in a screen recording, or in a table of values."),
        "match drawer.mp4 --box 0,0,260,500 --at 800",
        {{"box",
          MatchCommandText::tr(
              "The element to follow, in the file's pixels. The largest motion unless given."),
          "X,Y,W,H"},
         {"at", MatchCommandText::tr("When the element is in that box, counted from the first frame."), "MS"},
         {"from", MatchCommandText::tr("Leave out what comes before this."), "MS"},
         {"to", MatchCommandText::tr("Leave out what comes after this."), "MS"},
         {"json", MatchCommandText::tr("Print a list of {property, start, duration, easing, error}.")}},
        matchMotions};
}

} // namespace easeline
