#include "ui/match/matcher.h"

#include "formats/text/files.h"
#include "formats/text/text_input.h"
#include "model/common/background.h"

#include <QFileInfo>
#include <QPromise>

namespace easeline
{

Matcher::Matcher(EasingDocument& document, QObject* parent) : QObject(parent), m_document(document)
{
    connect(&m_work, &QFutureWatcherBase::progressValueChanged, this, &Matcher::progressed);
    connect(&m_work, &QFutureWatcherBase::finished, this, &Matcher::finish);
}

Matcher::~Matcher()
{
    m_work.cancel();
    m_work.waitForFinished();
}

bool Matcher::takesFile(const QString& path)
{
    return Recording::isRecordingFile(path)
           || QStringList{"csv", "tsv"}.contains(QFileInfo(path).suffix().toLower());
}

void Matcher::begin(const QString& title)
{
    m_work.cancel();
    m_title = printable(title);
    m_recording.reset();
    m_element.reset();
    m_matches.reset();
    m_times = {0, longestRecording};
    m_isWorking = false;
}

void Matcher::close()
{
    begin({});
    emit changed();
}

void Matcher::open(const QString& path)
{
    begin(QFileInfo(path).fileName());
    start([path, times = m_times](const Progress& progress) -> Outcome {
        if (!Recording::isRecordingFile(path) && takesFile(path)) {
            const ErrorOr<QByteArray> bytes = readWholeFile(path);
            return {nullptr, bytes ? matchTable(decodeText(*bytes)) : bytes.error()};
        }
        const auto recording =
            Recording::read(path, times, [&](double share) { return progress(0.3 * share); });
        if (!recording) {
            return {nullptr, recording.error()};
        }
        return {*recording, matchRecording(**recording, std::nullopt, times,
                                           [&](double share) { return progress(0.3 + 0.7 * share); })};
    });
}

void Matcher::openTable(const QString& text)
{
    begin(tr("Pasted values"));
    start([text](const Progress&) { return Outcome{nullptr, matchTable(text)}; });
}

void Matcher::follow(const std::optional<Element>& element)
{
    m_element = element;
    rematch();
}

void Matcher::trim(Range times)
{
    m_times = times;
    rematch();
}

void Matcher::rematch()
{
    if (m_recording) {
        start([recording = m_recording, element = m_element, times = m_times](const Progress& progress) {
            return Outcome{recording, matchRecording(*recording, element, times, progress)};
        });
    }
}

void Matcher::start(const std::function<Outcome(const Progress&)>& work)
{
    m_work.cancel();
    m_matches.reset();
    m_isWorking = true;
    m_work.setFuture(QtConcurrent::run(&workPool(), [work](QPromise<Outcome>& promise) {
        promise.setProgressRange(0, 100);
        promise.addResult(work([&promise](double share) {
            promise.setProgressValue(qRound(100 * share));
            return !promise.isCanceled();
        }));
    }));
    emit changed();
}

void Matcher::finish()
{
    if (!std::exchange(m_isWorking, false)) {
        return;
    }
    const bool wasCancelled = m_work.future().resultCount() == 0;
    const Outcome outcome =
        wasCancelled ? Outcome{m_recording, Error{tr("Matching was cancelled.")}} : m_work.result();
    m_recording = outcome.recording;
    if (outcome.matches) {
        m_matches = *outcome.matches;
        choose(0);
        return;
    }
    // With a recording to look at, the user can go on by drawing a box.
    m_failure = outcome.matches.error().message;
    m_title = m_recording ? m_title : QString();
    emit changed();
    if (!m_recording) {
        emit messagePosted(m_failure, !wasCancelled);
    }
}

void Matcher::choose(std::size_t motion)
{
    if (!m_matches) {
        return;
    }
    m_chosen = motion;
    const MatchedMotion& chosen = m_matches->motions.at(motion);
    use(chosen.fits.best);
    QStringList sentences = QStringList{describe(m_fit)} + chosen.notes;
    if (m_recording && m_recording->timeOf(m_recording->count() - 1) > longestRecording - 100) {
        sentences << tr("Only the first 60 s were read");
    }
    emit messagePosted(sentences.join(". "), false);
}

void Matcher::use(const MotionFit& fit)
{
    m_fit = fit;
    m_document.apply(m_document.state().withMotion(motionOf(fit)), tr("Match Motion"));
    emit changed();
}

std::vector<Point> Matcher::measuredPoints() const
{
    std::vector<Point> points = motion() != nullptr ? motion()->fits.points : std::vector<Point>();
    for (Point& point : points) {
        point = {point.x - m_fit.start, m_fit.progressOf(point.y)};
    }
    return points;
}

} // namespace easeline
