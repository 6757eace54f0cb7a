#include "ui/teaching/lesson_writer.h"

#include "render/common/drawing.h"
#include "ui/style/appearance.h"
#include "ui/teaching/course_actions.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"

#include <QKeyEvent>

namespace easeline
{

namespace
{

/// Gives a list or a text the outline that a line edit has.
class FieldFrame : public QWidget
{
public:
    explicit FieldFrame(QFrame* content)
    {
        content->setFrameShape(QFrame::NoFrame);
        column(this, 0)->addWidget(content);
        layout()->setContentsMargins(5, 3, 5, 3);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        drawBox(painter, rect(), 6, activeTheme().canvas, activeTheme().border);
    }
};

} // namespace

LessonWriter::LessonWriter(Course& course, CourseActions& actions, std::function<StoredCurve()> scene)
    : m_course(course),
      m_scene(std::move(scene)),
      m_list(new QListWidget),
      m_name(new QLineEdit),
      m_text(new QPlainTextEdit),
      m_task(new QLineEdit),
      m_save(actions.save)
{
    m_list->setObjectName("lessonList");
    m_list->setAccessibleName(tr("Lessons"));
    m_list->setFixedWidth(232);

    m_list->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(m_list, &QListWidget::currentRowChanged, this, [this, &actions](int row) {
        // A question must not open while the list still handles the press of the mouse.
        QMetaObject::invokeMethod(
            this,
            [this, &actions, row] {
                actions.open(row);
                refresh();
            },
            actions.hasSceneAtStake() ? Qt::QueuedConnection : Qt::DirectConnection);
    });

    QHBoxLayout* body = row({new FieldFrame(m_list)}, 8);
    body->addLayout(makeFields(), 1);
    QVBoxLayout* content = column(nullptr, 8);
    content->setContentsMargins(panelMargin, 8, panelMargin, 10);
    content->addLayout(makeToolbar(actions));
    content->addLayout(body);
    QVBoxLayout* layout = column(this, 0);
    layout->addLayout(content);
    layout->addWidget(divider(Qt::Horizontal));
    for (QWidget* widget : QList<QWidget*>{m_list, m_name, m_text, m_task}) {
        widget->installEventFilter(this);
    }
    connect(&course, &Course::changed, this, &LessonWriter::refresh);
    refresh();
}

QLayout* LessonWriter::makeToolbar(CourseActions& actions)
{
    const auto command = [this](const ActionText& text, const std::function<void()>& run) {
        return makeAction(this, text, [this, run] {
            // A list with no current row takes its first one with the focus, which must not open that lesson.
            const bool wasBlocked = m_list->blockSignals(true);
            m_list->setFocus();
            m_list->blockSignals(wasBlocked);
            run();
            refresh();
        });
    };
    QAction* add =
        command({"addLesson", tr("Add this scene"), {}, {}, tr("Make a new lesson of what the window shows")},
                [this] { addScene(); });
    QAction* update = command(
        {"updateLesson", tr("Update scene"), {}, {}, tr("Give this lesson what the window shows now")},
        [this] { m_course.replaceScene(m_scene()); });
    QAction* up = command({"lessonUp", tr("Move up")}, [this] { m_course.move(-1); });
    QAction* down = command({"lessonDown", tr("Move down")}, [this] { m_course.move(1); });
    m_delete = command({"deleteLesson", tr("Delete"), {}, {}, tr("Delete the lesson")},
                       [this] { m_course.remove(); });
    m_undo = command({"undoLesson", tr("Undo an edit of the lessons")}, [this] { m_course.undo(); });
    m_redo = command({"redoLesson", tr("Redo an edit of the lessons")}, [this] { m_course.redo(); });
    QAction* done = makeAction(this, {"doneWriting", tr("Done")}, [&actions] {
        actions.settleScene([&actions] { actions.write->setChecked(false); });
    });
    m_needLesson = {update, up, down, m_delete};
    return row({makeButton(add, ButtonLook::Outlined, Icon::Plus), makeButton(update), makeButton(up),
                makeButton(down), makeButton(m_delete), nullptr,
                makeButton(m_undo, ButtonLook::Glyph, Icon::Undo),
                makeButton(m_redo, ButtonLook::Glyph, Icon::Redo), makeButton(m_save, ButtonLook::Primary),
                makeButton(done)});
}

QLayout* LessonWriter::makeFields()
{
    const auto describe = [](auto* field, const QString& id, const QString& purpose) {
        field->setObjectName(id);
        field->setAccessibleName(purpose);
        field->setPlaceholderText(purpose);
    };
    describe(m_name, "lessonName", tr("Name"));
    describe(m_text, "lessonText", tr("What the scene shows, in a few sentences"));
    describe(m_task, "lessonTask", tr("One thing to try"));
    m_text->setFixedHeight(42);
    m_name->setTextMargins(5, 0, 5, 0);
    m_task->setTextMargins(5, 0, 5, 0);
    m_text->setTabChangesFocus(true);
    m_text->setUndoRedoEnabled(false);
    connect(m_name, &QLineEdit::textEdited, this,
            [this](const QString& words) { takeWords(&StoredCurve::name, words); });
    connect(m_task, &QLineEdit::textEdited, this,
            [this](const QString& words) { takeWords(&StoredCurve::task, words); });
    connect(m_text, &QPlainTextEdit::textChanged, this,
            [this] { takeWords(&StoredCurve::text, m_text->toPlainText()); });
    QVBoxLayout* fields = column(nullptr, 6);
    for (QWidget* field : QList<QWidget*>{m_name, new FieldFrame(m_text), m_task}) {
        fields->addWidget(field);
    }
    return fields;
}

void LessonWriter::takeWords(QString StoredCurve::* field, const QString& words)
{
    if (m_course.openLesson()) {
        m_course.previewWords(field, words);
    } else {
        m_draft.*field = words;
    }
}

void LessonWriter::addScene()
{
    StoredCurve lesson = std::exchange(m_draft, {});
    const StoredCurve scene = m_scene();
    lesson.content = scene.content;
    lesson.solve = scene.solve;
    m_course.add(lesson);
    if (lesson.name.trimmed().isEmpty()) {
        m_name->setFocus();
        m_name->selectAll();
    }
}

void LessonWriter::refresh()
{
    const QSignalBlocker listBlocker(m_list);
    const QSignalBlocker textBlocker(m_text);
    const Curves& lessons = m_course.lessons();
    while (m_list->count() > std::ssize(lessons)) {
        delete m_list->takeItem(m_list->count() - 1);
    }
    for (int index = 0; index < std::ssize(lessons); ++index) {
        QListWidgetItem* item = index < m_list->count() ? m_list->item(index) : new QListWidgetItem(m_list);
        item->setText(QStringLiteral("%1  %2").arg(index + 1).arg(lessons[index].name.simplified()));
        item->setSizeHint({0, 23});
    }
    m_list->setCurrentRow(m_course.index().value_or(-1));

    const StoredCurve* open = m_course.openLesson();
    const StoredCurve lesson = open ? *open : m_draft;
    // Setting the same words again would move the cursor.
    for (const auto& [field, words] : {std::pair(m_name, lesson.name), std::pair(m_task, lesson.task)}) {
        if (field->text() != words) {
            field->setText(words);
            field->setCursorPosition(0);
        }
    }
    if (m_text->toPlainText() != lesson.text) {
        m_text->setPlainText(lesson.text);
    }
    for (QAction* action : std::as_const(m_needLesson)) {
        action->setEnabled(open != nullptr);
    }
    m_undo->setEnabled(m_course.document().canUndo());
    m_redo->setEnabled(m_course.document().canRedo());
}

QAction* LessonWriter::actionFor(const QObject* watched, const QKeyEvent& key) const
{
    const QKeyCombination keys = key.keyCombination();
    if (keys == (Qt::CTRL | Qt::Key_Z)) {
        return m_undo;
    }
    if (keys == (Qt::CTRL | Qt::SHIFT | Qt::Key_Z) || keys == (Qt::CTRL | Qt::Key_Y)) {
        return m_redo;
    }
    if (keys == (Qt::CTRL | Qt::Key_S)) {
        return m_save;
    }
    return watched == m_list && (key.key() == Qt::Key_Delete || key.key() == Qt::Key_Backspace) ? m_delete
                                                                                                : nullptr;
}

bool LessonWriter::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::FocusOut) {
        m_course.document().commitGesture();
    }
    const bool isKey = event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress;
    QAction* action = isKey ? actionFor(watched, *static_cast<QKeyEvent*>(event)) : nullptr;
    if (!action) {
        return false;
    }
    event->accept();
    if (event->type() == QEvent::KeyPress) {
        action->trigger();
    }
    return true;
}

} // namespace easeline
