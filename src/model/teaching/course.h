#pragma once

#include "formats/library/curve_store.h"
#include "model/common/document.h"

#include <memory>

namespace easeline
{

struct CourseState {
    Curves lessons;

    /// Where the edited lesson was before and after this state's edit, so that undo and redo can show it.
    int editedFrom = 0;
    int editedTo = 0;

    friend bool operator==(const CourseState& a, const CourseState& b) { return a.lessons == b.lessons; }
};

/// The lessons in use, the file that they belong to, and the one that is open. Each edit is one undo step.
class Course : public QObject
{
    Q_OBJECT

public:
    explicit Course(QObject* parent = nullptr);

    const Curves& lessons() const { return m_document->state().lessons; }
    AbstractDocument& document() const { return *m_document; }

    /// Starts on other lessons, with a new history. `path` is their file, if they have one.
    void reset(const Curves& lessons, const QString& path = {});
    const QString& path() const { return m_path; }
    bool isModified() const { return lessons() != m_saved; }

    /// What writes the lessons into that file. Curves that were added to their own file since it was read
    /// stay in it.
    CurveEdit savingTo(const QString& path) const;
    void markSaved(const Curves& lessons, const QString& path);

    std::optional<int> index() const { return m_index; }
    const StoredCurve* openLesson() const { return m_index ? &lessons().at(*m_index) : nullptr; }

    /// Does nothing if there is no such lesson.
    void open(int index);
    void close();

    /// Makes a scene a lesson after the open one, and opens it. If it has no name, it gets a number.
    void add(StoredCurve scene);

    // These act on the open lesson.
    void replaceScene(const StoredCurve& scene);
    void move(int offset);
    void remove();

    /// Shows new words as a gesture, so that a spell of typing is one undo step.
    void previewWords(QString StoredCurve::* field, const QString& words);

    void undo();
    void redo();

signals:
    void changed();

    /// The lesson's scene should be put on the screen.
    void opened(const easeline::StoredCurve& lesson);

    /// The open lesson has been given the scene that is on the screen.
    void sceneTaken();

private:
    /// `before` is the lesson that was open. If its scene is still the one to show, the screen is left alone.
    void showAfterEdit(int index, const std::optional<StoredCurve>& before);
    std::optional<StoredCurve> copyOfOpenLesson() const;

    std::unique_ptr<Document<CourseState>> m_document;
    Curves m_saved;
    QString m_path;
    std::optional<int> m_index;
};

} // namespace easeline
