#pragma once

#include "media/matching.h"
#include "model/motion/easing_document.h"

#include <QFutureWatcher>
#include <QObject>

#include <map>

namespace easeline
{

/// The recording or table that is being matched, and what was found in it. The work runs on another thread,
/// and its best curve becomes the document's motion.
class Matcher : public QObject
{
    Q_OBJECT

public:
    Matcher(EasingDocument& document, QObject* parent);
    ~Matcher() override;

    /// A recording, or a file with a table of values.
    static bool takesFile(const QString& path);
    /// Those files, as a file dialog lists them: "*.mp4 *.mov".
    static QString filePatterns();
    void open(const QString& path);
    void openTable(const QString& text);
    /// Follows another element, or with none, the one that changes the most.
    void follow(const std::optional<Element>& element);
    /// Looks at these times alone.
    void trim(Range times);
    /// Matches again, with the same box and times.
    void rematch();
    /// A long recording is read a minute at a time. These read the minute before, and the minute after.
    void readEarlier();
    void readLater();
    bool hasEarlier() const { return m_subject.recording && m_subject.partStarts.size() > 1; }
    bool hasLater() const { return m_subject.recording && m_subject.recording->nextTime(); }
    /// Takes effect at once, even if the work has just ended or is about to go on to its next step.
    void cancel();
    void close();

    bool isOpen() const { return !m_subject.title.isEmpty(); }
    bool isWorking() const { return m_isWorking; }
    const QString& title() const { return m_subject.title; }
    /// Null for a table, and until it has been read.
    const Recording* recording() const { return m_subject.recording.get(); }
    Range times() const { return m_times; }
    /// The box that is followed, which may be a part of the one that the user drew. With no matches, the
    /// latter.
    std::optional<Element> element() const { return m_matches ? m_matches->element : m_element; }
    bool hasDrawnBox() const { return m_element.has_value(); }
    bool wasCancelled() const { return !m_matches && !m_isWorking && m_failure.isCancellation; }
    /// Null while there are none.
    const Matches* matches() const { return m_matches.get(); }
    /// Why there are no matches.
    const QString& failure() const { return m_failure.reason; }

    /// The chosen motion, or null.
    const MatchedMotion* motion() const { return m_matches ? &m_matches->motions.at(m_chosen) : nullptr; }
    /// The fit of that motion that was last used. It says when the motion starts, and how far it goes.
    const MotionFit& fit() const { return m_fit; }
    void choose(std::size_t motion);
    void use(const MotionFit& fit);

    /// The chosen motion's points, in milliseconds from its start and in progress.
    std::vector<Point> measuredPoints() const;

signals:
    void changed();
    /// New matches have been found, and the best is in use.
    void matched();
    void progressed(int percent);
    void messagePosted(const QString& message, bool isError);

private:
    struct Outcome {
        std::shared_ptr<const Recording> recording;
        std::optional<ErrorOr<Matches>> matches; ///< Nothing if the recording has only been read.
    };

    struct Failure {
        QString reason;
        bool isCancellation = false;
    };

    /// All that a step of the document's history was taken with, so that Undo can bring it back.
    struct Choice {
        std::optional<Element> element;
        Range times;
        std::shared_ptr<const Matches> matches;
        Failure failure;
        std::size_t motion;
        MotionFit fit;
    };

    /// What is being matched.
    struct Subject {
        QString title;
        QString path = {};
        /// When each part that has been read starts, up to the one on show.
        std::vector<double> partStarts = {};
        std::shared_ptr<const Recording> recording = nullptr;
        std::map<int, Choice> choices = {}; ///< By the number in the document's state.
    };

    static Failure cancellation() { return {tr("Matching was cancelled."), true}; }
    Choice currentChoice() const { return {m_element, m_times, m_matches, m_failure, m_chosen, m_fit}; }
    void show(const Choice& choice);
    void addStep(EasingState state, const Choice& choice, const QString& name = tr("Match Motion"));
    void followHistory();
    void begin(Subject subject);
    void start(const std::function<Outcome(const Progress&)>& work);
    void readPart(const QString& file, std::vector<double> partStarts);
    void finish();
    void fail(const Failure& failure);

    EasingDocument& m_document;
    QFutureWatcher<Outcome> m_work;
    Subject m_subject;
    /// What was open before, which comes back if the new subject cannot be read.
    std::optional<std::pair<Subject, Choice>> m_former;
    /// The last other subject that was matched, which Undo can go back to. More are not kept, because a
    /// recording's frames take much room.
    Subject m_undoable;
    Failure m_failure;
    std::optional<Element> m_element;
    Range m_times;
    std::shared_ptr<const Matches> m_matches;
    std::size_t m_chosen = 0;
    MotionFit m_fit;
    int m_lastNumber = 0;
    int m_shownNumber = 0;
    bool m_isWorking = false;
};

} // namespace easeline
