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
    connect(&document, &AbstractDocument::changed, this, &Matcher::followHistory);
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

QString Matcher::filePatterns()
{
    return "*.mp4 *.m4v *.mov *.webm *.mkv *.gif *.webp *.csv *.tsv";
}

void Matcher::begin(Subject subject)
{
    m_work.cancel();
    if (m_subject.recording || m_matches) {
        m_former = {m_subject, currentChoice()};
        m_former->second.failure = m_isWorking ? cancellation() : m_failure;
    }
    m_subject = std::move(subject);
    m_element.reset();
    m_matches.reset();
    m_isWorking = false;
}

void Matcher::close()
{
    Subject closed = m_subject;
    begin({});
    m_former.reset();
    if (closed.choices.empty()) {
        emit changed();
        return;
    }
    m_undoable = std::move(closed);
    addStep(m_document.state(), currentChoice(), tr("Close Match"));
}

void Matcher::open(const QString& path)
{
    readPart(path, {0});
}

void Matcher::readEarlier()
{
    if (hasEarlier()) {
        readPart(m_subject.path, {m_subject.partStarts.begin(), m_subject.partStarts.end() - 1});
    }
}

void Matcher::readLater()
{
    // The parts overlap, so that a motion at the end of one is whole in the next.
    constexpr double overlap = 10'000;
    if (const std::optional<double> next =
            m_subject.recording ? m_subject.recording->nextTime() : std::nullopt) {
        std::vector<double> starts = m_subject.partStarts;
        starts.push_back(*next - overlap);
        readPart(m_subject.path, std::move(starts));
    }
}

void Matcher::readPart(const QString& file, std::vector<double> partStarts)
{
    begin({printable(QFileInfo(file).fileName()), file, std::move(partStarts)});
    m_times = {m_subject.partStarts.back(), m_subject.partStarts.back() + longestRecording};
    start([path = m_subject.path, times = m_times](const Progress& progress) -> Outcome {
        if (!Recording::isRecordingFile(path) && takesFile(path)) {
            const ErrorOr<QByteArray> bytes = readWholeFile(path);
            return {nullptr, bytes ? matchTable(decodeText(*bytes)) : bytes.error()};
        }
        const auto recording = Recording::read(path, times, progress);
        return recording ? Outcome{*recording, std::nullopt} : Outcome{nullptr, recording.error()};
    });
}

void Matcher::openTable(const QString& text)
{
    begin({tr("Pasted values")});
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
    if (m_subject.recording) {
        start([recording = m_subject.recording, element = m_element,
               times = m_times](const Progress& progress) {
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
    emit messagePosted({}, false);
}

void Matcher::cancel()
{
    if (std::exchange(m_isWorking, false)) {
        m_work.cancel();
        fail(cancellation());
    }
}

void Matcher::finish()
{
    if (!std::exchange(m_isWorking, false)) {
        return;
    }
    const Outcome outcome = m_work.result();
    m_subject.recording = outcome.recording;
    if (m_former && (outcome.recording || (outcome.matches && *outcome.matches))) {
        m_undoable = std::move(m_former->first);
        m_former.reset();
    }
    if (!outcome.matches) {
        rematch();
        return;
    }
    const ErrorOr<Matches>& matches = *outcome.matches;
    if (matches) {
        m_matches = std::make_shared<const Matches>(*matches);
        choose(0);
        emit matched();
    } else {
        fail({matches.error().message});
    }
}

void Matcher::fail(const Failure& failure)
{
    m_failure = failure;
    if (m_subject.recording) {
        // With a recording to look at, the user can go on by drawing a box, or undo what failed.
        if (m_subject.choices.empty() && m_undoable.choices.empty()) {
            emit changed();
        } else {
            addStep(m_document.state(), currentChoice());
        }
        return;
    }
    const auto [subject, choice] =
        std::exchange(m_former, std::nullopt).value_or(std::pair(Subject(), currentChoice()));
    m_subject = subject;
    show(choice);
    emit messagePosted(failure.reason, !failure.isCancellation);
}

void Matcher::choose(std::size_t motion)
{
    if (!m_matches) {
        return;
    }
    m_chosen = motion;
    use(m_matches->motions.at(motion).fits.best);
}

void Matcher::use(const MotionFit& fit)
{
    const EasingState state = m_document.state().withMotion(motionOf(fit));
    const auto last = m_subject.choices.find(state.match);
    if (last != m_subject.choices.end() && state == m_document.state() && last->second.matches == m_matches
        && last->second.motion == m_chosen && fit.preset == m_fit.preset) {
        emit changed(); // It is in use already, and needs no step of its own.
        return;
    }
    addStep(state, {m_element, m_times, m_matches, {}, m_chosen, fit});
}

void Matcher::addStep(EasingState state, const Choice& choice, const QString& name)
{
    state.match = ++m_lastNumber;
    m_subject.choices.emplace(state.match, choice);
    m_document.apply(state, name);
}

void Matcher::followHistory()
{
    const int number = m_document.state().match;
    if (std::exchange(m_shownNumber, number) == number) {
        return;
    }
    if (m_undoable.choices.contains(number)) {
        std::swap(m_subject, m_undoable);
    }
    const auto found = m_subject.choices.find(number);
    if (found == m_subject.choices.end()) {
        return;
    }
    m_work.cancel();
    m_isWorking = false;
    show(found->second);
}

void Matcher::show(const Choice& choice)
{
    m_element = choice.element;
    m_times = choice.times;
    m_matches = choice.matches;
    m_failure = choice.failure;
    m_chosen = choice.motion;
    m_fit = choice.fit;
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
