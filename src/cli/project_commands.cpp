#include "cli/commands.h"
#include "formats/code/platform.h"
#include "formats/library/curve_file.h"
#include "formats/motion/easing_text.h"
#include "formats/project/lottie_archive.h"
#include "formats/project/project_scan.h"
#include "formats/project/rewrite.h"
#include "formats/project/scan_summary.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/spelling/spelling.h"
#include "formats/text/files.h"
#include "formats/text/numbers.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>

namespace easeline
{
namespace
{

struct ProjectCommandText {
    Q_DECLARE_TR_FUNCTIONS(ProjectCommandText)
};

QString platformOf(const ScannedFile& file, const Entry& entry)
{
    if (entry.code) {
        return entry.code->platform->name;
    }
    if (entry.syntax == Syntax::ClassName || entry.syntax == Syntax::KeySpline) {
        return entry.syntax == Syntax::ClassName ? "Tailwind" : "SVG";
    }
    if (!file.tokens.empty()) {
        return "Design tokens";
    }
    if (entry.syntax == Syntax::Css) {
        return "CSS";
    }
    return entry.frame ? "Lottie" : "Android"; // All that is left is a keyframe or a pathInterpolator.
}

QString entryAsJson(const ScannedFile& file, const Entry& entry, qsizetype index)
{
    QJsonObject object{{"file", file.path},
                       {"index", index},
                       {"line", entry.line},
                       {"name", entry.title()},
                       {"easing", toText(entry.motion.easing)},
                       {"uses", entry.uses()}};
    if (entry.motion.givenDuration) {
        object[u"duration"] = entry.motion.givenDuration->count();
    }
    if (entry.motion.delay.count() != 0) {
        object[u"delay"] = entry.motion.delay.count();
    }
    if (!entry.property.isEmpty()) {
        object[u"property"] = entry.property;
    }
    if (file.isGenerated) {
        object[u"generated"] = true;
    }
    object[u"platform"] = platformOf(file, entry);
    if (!entry.aliases.isEmpty()) {
        QJsonArray names;
        std::ranges::transform(entry.aliases, std::back_inserter(names), &Alias::name);
        object[u"aliases"] = names;
    }
    return QString::fromUtf8(QJsonDocument(object).toJson(QJsonDocument::Compact));
}

std::vector<ScannedFile> scanOperands(const Invocation& call, bool takesGenerated)
{
    std::vector<ScannedFile> files =
        scanPaths(call.allOperands().isEmpty() ? call.operands({"PATH"}) : call.allOperands()).files;
    resolveAliases(files);
    std::erase_if(files, [&](const ScannedFile& file) { return file.isGenerated && !takesGenerated; });
    return files;
}

/// Ends the command if a path that was named could not be read.
void reportErrors(const Invocation& call, const std::vector<ScannedFile>& files)
{
    int unread = 0;
    for (const ScannedFile& file : files) {
        for (const ScanError& error : file.errors) {
            if (!error.isComputed) {
                warn(printable(file.path + (error.line > 0 ? u':' + QString::number(error.line) : QString())
                               + ": " + error.cause));
            }
        }
        unread += file.isUnread && call.allOperands().contains(file.path) ? 1 : 0;
    }
    if (unread > 0) {
        throw CommandError(ExitStatus::BadInput,
                           ProjectCommandText::tr("%1 of the paths given could not be read").arg(unread));
    }
}

/// They have no easing and no index, so they are a list of their own.
void listComputed(const std::vector<ScannedFile>& files, bool asJson)
{
    QJsonArray list;
    for (const ScannedFile& file : files) {
        for (const ScanError& error : file.errors) {
            if (error.isComputed && asJson) {
                list << QJsonObject{{"file", file.path}, {"line", error.line}, {"reason", error.cause}};
            } else if (error.isComputed) {
                print(QStringLiteral("%1:%2\t%3")
                          .arg(printable(file.path), QString::number(error.line), printable(error.cause)));
            }
        }
    }
    if (asJson) {
        print(QString::fromUtf8(QJsonDocument(list).toJson(QJsonDocument::Compact)));
    }
}

void scan(const Invocation& call)
{
    const std::vector<ScannedFile> files = scanOperands(call, !call.has("sources"));
    if (call.has("computed")) {
        listComputed(files, call.has("json"));
        reportErrors(call, files);
        return;
    }
    const bool asJson = call.has("json");
    QString pending = asJson ? "[" : QString(); // A line of JSON gets its comma only once another follows.
    for (const ScannedFile& file : files) {
        for (qsizetype index = 0; index < std::ssize(file.entries); ++index) {
            const Entry& entry = file.entries[index];
            if (asJson) {
                print(pending + (pending.size() > 1 ? "," : ""));
                pending = entryAsJson(file, entry, index);
            } else {
                print(QStringLiteral("%1:%2\t%3\t%4\t%5")
                          .arg(printable(file.path), QString::number(entry.line), QString::number(index),
                               printable(entry.title()), toText(entry.motion.easing)));
            }
        }
    }
    if (asJson) {
        print(pending + (pending.size() > 1 ? "\n]" : "]"));
    }
    reportErrors(call, files);
    const bool isEmpty =
        std::ranges::all_of(files, [](const ScannedFile& file) { return file.entries.empty(); });
    if (isEmpty && call.has("sources")) {
        warn(ProjectCommandText::tr("No easings were found in the project's own sources"));
    } else if (isEmpty && std::ranges::any_of(call.allOperands(), [](const QString& path) {
                   return QFileInfo(path).isDir();
               })) {
        warn(ProjectCommandText::tr("No easings were found. %1. Easeline reads style sheets, markup, "
                                    "programs, design tokens and Lottie")
                 .arg(describeFilesRead(summarizeScan(files))));
    }
}

/// A spring brings a duration of its own, which may not be the one that the user expects.
QStringList notesOnDuration(const Motion& before, const WantedMotion& wanted, const Motion& after)
{
    const bool wantsSpring = wanted.easing.kind() == Kind::Spring;
    if (after.easing.kind() == Kind::Spring) {
        const QString note =
            wantsSpring ? ProjectCommandText::tr("A spring has its own duration, so --duration was left out")
                        : ProjectCommandText::tr("The spring that stands for that curve settles in %1")
                              .arg(formatDuration(after.duration()));
        return wanted.duration ? QStringList{note} : QStringList();
    }
    const bool isFromSpring =
        before.easing.kind() == Kind::Spring || (wantsSpring && after.givenDuration != before.givenDuration);
    if (wanted.duration || !after.givenDuration || !isFromSpring) {
        return {};
    }
    const bool isSpringsOwn = wantsSpring || std::abs((after.duration() - before.duration()).count()) <= 1;
    return {(isSpringsOwn ? ProjectCommandText::tr("It now lasts %1, the time that the spring takes to "
                                                   "settle. --duration sets another")
                          : ProjectCommandText::tr("It now lasts %1. --duration sets another"))
                .arg(formatDuration(after.duration()))};
}

ErrorOr<Rewritten> withExactOrNearest(const Source& source, ScannedFile file, std::size_t index,
                                      WantedMotion wanted, bool takesNearest)
{
    const Entry& entry = file.entries[index];
    const std::optional<UnsupportedEasing> unsupported =
        wanted.easing == entry.motion.easing
            ? std::nullopt
            : findUnsupported(entry.syntax, wanted.easing, entry.code.get(), entry.motion, wanted.duration);
    if (!unsupported) {
        return rewritten(source, std::move(file), index, wanted);
    }
    const QString refusal =
        QStringLiteral("%1:%2: %3").arg(file.path, QString::number(entry.line), unsupported->reason);
    if (!unsupported->nearest) {
        return Error{refusal};
    }
    const Easing nearest = *unsupported->nearest;
    const QString error = formatError(distanceBetween(nearest, wanted.easing));
    if (const auto* spring = wanted.easing.as<SpringEasing>(); spring != nullptr && !wanted.duration) {
        wanted.duration = spring->duration();
    }
    wanted.easing = nearest;
    const Easing held = entry.motion.easing;
    const ErrorOr<Rewritten> exact = rewritten(source, std::move(file), index, wanted);
    if (!exact) {
        return Error{refusal + ". " + exact.error().message};
    }
    if (!takesNearest) {
        return Error{ProjectCommandText::tr(
                         "%1. With --nearest it is off by up to %2. The nearest that it can hold: %3")
                         .arg(refusal, error, toText(nearest))};
    }
    Rewritten result = *exact;
    result.fileNotes
        << (nearest == held
                ? ProjectCommandText::tr(
                      "The place already has the nearest curve that it can hold, which is off by up to %1")
                : ProjectCommandText::tr(
                      "The nearest curve that the place can hold was written, which is off by up to %1"))
               .arg(error);
    return result;
}

ErrorOr<Rewritten> withEntrySet(const QString& path, const QByteArray& text, std::size_t index,
                                const WantedMotion& wanted, bool takesNearest)
{
    const Source source(text);
    ScannedFile file = scanSource(source, path);
    if (index >= file.entries.size()) {
        return Error{file.isUnread
                         ? path + ": " + file.errors.front().cause
                         : ProjectCommandText::tr("There is no entry %1 in %2, which has %3, counted from 0")
                               .arg(QString::number(index), path, QString::number(file.entries.size()))};
    }
    const Motion before = file.entries[index].motion;
    const ErrorOr<Rewritten> written =
        withExactOrNearest(source, std::move(file), index, wanted, takesNearest);
    if (!written) {
        return written.error();
    }
    Rewritten result = *written;
    result.fileNotes << notesOnDuration(before, wanted, result.file.entries[index].motion);
    return result;
}

void set(const Invocation& call)
{
    const QStringList operands = call.operands({"FILE", "EASING"});
    call.insistOn("index");
    const auto index = static_cast<std::size_t>(call.count("index", 0, std::numeric_limits<int>::max()));
    WantedMotion wanted{Invocation::motionFrom(operands[1]).easing};
    if (call.has("duration")) {
        wanted.duration = require(parseDuration(call.value("duration")));
    }
    if (call.has("delay")) {
        wanted.delay = require(parseDelay(call.value("delay")));
    }
    QStringList notes;
    require(changeFile(operands[0], [&](const QByteArray& bytes) -> ErrorOr<QByteArray> {
        const ErrorOr<QByteArray> text = textOf(operands[0], bytes);
        const ErrorOr<Rewritten> result =
            text ? withEntrySet(operands[0], *text, index, wanted, call.has("nearest"))
                 : Error{operands[0] + ": " + text.error().message};
        notes = result ? result->notes() : QStringList();
        return result ? withText(operands[0], bytes, result->bytes) : result.error();
    }));
    std::ranges::for_each(notes, warn);
}

struct NamedEasing {
    QString name;
    Easing easing;
};

std::vector<NamedEasing> easingsIn(const QString& path)
{
    std::vector<NamedEasing> all;
    if (path.endsWith(u".easeline", Qt::CaseInsensitive)) {
        for (const StoredCurve& curve : require(readCurveFile(path)).curves) {
            if (const auto* motion = std::get_if<Motion>(&curve.content)) {
                all.push_back({curve.name, motion->easing});
            }
        }
    } else {
        const ScannedFile file = scanFile(path);
        if (file.isUnread) {
            throw CommandError(ExitStatus::BadInput, path + ": " + file.errors.front().cause);
        }
        std::ranges::transform(file.entries, std::back_inserter(all), [](const Entry& entry) {
            return NamedEasing{entry.title(), entry.motion.easing};
        });
    }
    if (all.empty()) {
        throw CommandError(ExitStatus::BadInput,
                           ProjectCommandText::tr("%1 holds no easings to check against").arg(path));
    }
    return all;
}

/// The name of the nearest of them, and how far off it is.
std::pair<QString, double> nearestOf(const std::vector<NamedEasing>& allowed, const Easing& easing)
{
    std::pair nearest{QString(), HUGE_VAL};
    for (const NamedEasing& each : allowed) {
        const double distance = each.easing == easing ? 0 : distanceBetween(each.easing, easing);
        nearest = distance < nearest.second ? std::pair(each.name, distance) : nearest;
    }
    return nearest;
}

void check(const Invocation& call)
{
    constexpr double noise = 1e-9; // Two spellings of one curve differ by no more.
    call.insistOn("against");
    const double within = call.has("within") ? require(parseNumber(call.value("within"), "--within")) : 0;
    const std::vector<NamedEasing> allowed = easingsIn(call.value("against"));
    const std::vector<ScannedFile> files = scanOperands(call, false);
    QHash<QString, std::pair<QString, double>> nearestByText;
    int strays = 0;
    for (const ScannedFile& file : files) {
        for (const Entry& entry : file.entries) {
            const QString text = toText(entry.motion.easing);
            if (!nearestByText.contains(text)) {
                nearestByText.insert(text, nearestOf(allowed, entry.motion.easing));
            }
            if (const auto& [name, distance] = nearestByText[text]; distance > std::max(within, noise)) {
                print(QStringLiteral("%1:%2\t%3\t%4\t%5\t%6")
                          .arg(printable(file.path), QString::number(entry.line), printable(entry.title()),
                               text, printable(name), formatError(distance)));
                ++strays;
            }
        }
    }
    reportErrors(call, files);
    if (strays > 0) {
        throw CommandError(ExitStatus::BadInput, ProjectCommandText::tr("Easings that %1 does not hold: %2")
                                                     .arg(call.value("against"), QString::number(strays)));
    }
}

} // namespace

Command scanCommand()
{
    return {
        "scan",
        "PATH… [--json] [--sources] [--computed]",
        ProjectCommandText::tr("List every easing in files and folders: place, index, name and easing."),
        "scan src --json",
        {{"json", ProjectCommandText::tr("As a list of {file, index, line, name, easing, uses, platform}.")},
         {"sources", ProjectCommandText::tr("Leave out ignored, minified, vendored and built files.")},
         {"computed",
          ProjectCommandText::tr("List instead the easings that only the running program knows.")}},
        scan};
}

Command setCommand()
{
    return {"set",
            "FILE --index N EASING [--duration MS] [--delay MS] [--nearest]",
            ProjectCommandText::tr("Rewrite one easing in a file, and no other byte."),
            "set buttons.css --index 0 material-standard",
            {{"index", ProjectCommandText::tr("The entry's index in that file, as scan prints it."), "N"},
             {"duration", ProjectCommandText::tr("Also write this duration."), "MS"},
             {"delay", ProjectCommandText::tr("Also write this delay."), "MS"},
             {"nearest",
              ProjectCommandText::tr("If the place cannot hold the curve, write the nearest that it can.")}},
            set};
}

Command checkCommand()
{
    return {
        "check",
        "PATH… --against FILE [--within E]",
        ProjectCommandText::tr("List each easing that FILE does not hold, with the nearest that it does."),
        "check src --against tokens.json --within 0.001",
        {{"against", ProjectCommandText::tr("Design tokens, a style sheet or an .easeline library."), "FILE"},
         {"within",
          ProjectCommandText::tr(
              "The largest difference in y that still counts as the same; 0 unless given."),
          "E"}},
        check};
}

} // namespace easeline
