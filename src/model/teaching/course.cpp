#include "model/teaching/course.h"

namespace easeline
{

Course::Course(QObject* parent) : QObject(parent)
{
    reset(builtInLessons());
}

void Course::reset(const Curves& lessons, const QString& path)
{
    m_index.reset();
    m_document = std::make_unique<Document<CourseState>>(CourseState{lessons});
    markSaved(lessons, path);
}

CurveEdit Course::savingTo(const QString& path) const
{
    return [ours = lessons(), saved = m_saved,
            isOwnFile = path == m_path](Curves& curves) -> ErrorOr<QStringList> {
        QStringList notes;
        for (const StoredCurve& curve : std::exchange(curves, ours)) {
            const auto isNamesake = [&](const StoredCurve& other) { return other.name == curve.name; };
            if (isOwnFile && std::ranges::none_of(saved, isNamesake)) {
                curves.push_back(curve);
                notes << tr("It also keeps %1, which was added to it meanwhile").arg(quoted(curve.name));
            }
        }
        return notes;
    };
}

void Course::markSaved(const Curves& lessons, const QString& path)
{
    m_saved = lessons;
    m_path = path;
    emit changed();
}

void Course::open(int index)
{
    if (index >= 0 && index < std::ssize(lessons())) {
        m_document->commitGesture();
        m_index = index;
        emit changed();
        emit opened(lessons()[index]);
    }
}

void Course::close()
{
    m_document->commitGesture();
    m_index.reset();
    emit changed();
}

void Course::add(StoredCurve scene)
{
    Curves next = lessons();
    const bool needsName = scene.name.trimmed().isEmpty();
    for (std::size_t number = next.size() + 1;
         needsName
         && (scene.name.trimmed().isEmpty() || std::ranges::count(next, scene.name, &StoredCurve::name) > 0);
         ++number) {
        scene.name = tr("Lesson %1").arg(number);
    }
    scene.source = {{"text", QString()}}; // This marks an easing as a lesson, even before it has words.
    const int index = m_index ? *m_index + 1 : static_cast<int>(next.size());
    next.insert(next.begin() + index, scene);
    m_document->apply({next, m_index.value_or(index), index}, tr("Add Lesson"));
    m_index = index;
    emit sceneTaken();
    emit changed();
}

void Course::replaceScene(const StoredCurve& scene)
{
    if (m_index) {
        Curves next = lessons();
        next[*m_index].content = scene.content;
        next[*m_index].solve = scene.solve;
        m_document->apply({next, *m_index, *m_index}, tr("Update Scene"));
        emit sceneTaken();
        emit changed();
    }
}

void Course::move(int offset)
{
    if (m_index && *m_index + offset >= 0 && *m_index + offset < std::ssize(lessons())) {
        Curves next = lessons();
        std::swap(next[*m_index], next[*m_index + offset]);
        *m_index += offset;
        m_document->apply({next, *m_index - offset, *m_index}, tr("Move Lesson"));
        emit changed();
    }
}

void Course::remove()
{
    if (m_index) {
        Curves next = lessons();
        next.erase(next.begin() + *m_index);
        m_document->apply({next, *m_index, *m_index}, tr("Delete Lesson"));
        showAfterEdit(*m_index, std::nullopt);
    }
}

void Course::previewWords(QString StoredCurve::* field, const QString& words)
{
    if (m_index) {
        Curves next = lessons();
        next[*m_index].*field = words;
        m_document->preview({next, *m_index, *m_index}, tr("Typing"));
        emit changed();
    }
}

void Course::undo()
{
    m_document->commitGesture();
    if (m_document->canUndo()) {
        const std::optional<StoredCurve> before = copyOfOpenLesson();
        const int edited = m_document->state().editedFrom;
        m_document->undo();
        showAfterEdit(edited, before);
    }
}

void Course::redo()
{
    if (m_document->canRedo()) {
        const std::optional<StoredCurve> before = copyOfOpenLesson();
        m_document->redo();
        showAfterEdit(m_document->state().editedTo, before);
    }
}

std::optional<StoredCurve> Course::copyOfOpenLesson() const
{
    return m_index ? std::optional(lessons().at(*m_index)) : std::nullopt;
}

void Course::showAfterEdit(int index, const std::optional<StoredCurve>& before)
{
    if (lessons().empty()) {
        close();
        return;
    }
    index = std::min(index, static_cast<int>(lessons().size()) - 1);
    if (before && before->content == lessons()[index].content && before->solve == lessons()[index].solve) {
        m_index = index;
        emit changed();
    } else {
        open(index);
    }
}

} // namespace easeline
