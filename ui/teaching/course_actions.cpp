#include "ui/teaching/course_actions.h"

#include "formats/text/files.h"
#include "media/lessons_page.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/file_dialogs.h"

#include <QFileInfo>

namespace easeline
{

CourseActions::CourseActions(Course& course, QWidget& window, SceneSource sceneFor)
    : QObject(&window),
      previous(makeAction(this, {"previousLesson", tr("Previous Lesson"), Qt::Key_PageUp},
                          [this] { open(m_course.index().value_or(0) - 1); })),
      next(makeAction(this, {"nextLesson", tr("Next Lesson"), Qt::Key_PageDown},
                      [this] { open(m_course.index().value_or(-1) + 1); })),
      close(makeAction(this, {"closeLesson", tr("Close the lesson")}, [&course] { course.close(); })),
      write(makeAction(this, {"writeLessons", tr("&Edit These Lessons")}, [] {})),
      save(makeAction(this, {"saveLessons", tr("&Save Lessons"), {}, tr("Save")},
                      [this] { settleScene([this] { saveThen(m_course.path().isEmpty(), [] {}); }); })),
      m_course(course),
      m_window(window),
      m_sceneFor(std::move(sceneFor)),
      m_menu(new QMenu(tr("&Lessons"), &window))
{
    const auto startAfresh = [this] {
        m_course.reset({});
        write->setChecked(true);
    };
    const auto handOut = [this](const QString& path) {
        m_jobs.add(
            [path, lessons = m_course.lessons(), title = QFileInfo(m_course.path()).completeBaseName()] {
                return writeLessonsPage(lessons, title, path);
            },
            [this, path](const std::optional<Error>& error) {
                emit messagePosted(error ? error->message : tr("Saved %1").arg(QFileInfo(path).fileName()),
                                   error.has_value());
            });
    };
    write->setCheckable(true);
    m_commands = {makeAction(this, {"newLessons", tr("Write &New Lessons")},
                             [this, startAfresh] { settleUnsaved(startAfresh); }),
                  write,
                  save,
                  makeAction(this, {"saveLessonsAs", tr("Save Lessons &As…")},
                             [this] { settleScene([this] { saveThen(true, [] {}); }); }),
                  makeAction(this, {"handOut", tr("&Hand Out as a Web Page…")},
                             [this, handOut] {
                                 settleScene([this, handOut] {
                                     askWhereToSave(&m_window, tr("Hand Out Lessons"), "lessons",
                                                    {tr("Web page (*.html)")}, handOut);
                                 });
                             }),
                  makeAction(this, {"builtInLessons", tr("Back to the &Built-in Lessons")},
                             [this] { settleUnsaved([this] { m_course.reset(builtInLessons()); }); })};
    menu()->setObjectName("lessons");
    connect(m_menu, &QMenu::aboutToShow, this, &CourseActions::fillMenu);
    connect(&course, &Course::changed, this, &CourseActions::updateEnabled);
    connect(&course, &Course::sceneTaken, this, &CourseActions::noteSceneShown);
    connect(write, &QAction::toggled, this, &CourseActions::updateEnabled);
    fillMenu();
}

void CourseActions::fillMenu()
{
    m_menu->clear();
    for (int index = 0; index < std::ssize(m_course.lessons()); ++index) {
        const QString name = shortened(m_course.lessons()[index].name).replace(u'&', "&&");
        QAction* action = m_menu->addAction(QStringLiteral("%1  %2").arg(index + 1).arg(name), this,
                                            [this, index] { open(index); });
        action->setCheckable(true);
        action->setChecked(m_course.index() == index);
    }
    m_commands.last()->setVisible(m_course.lessons() != builtInLessons());
    addItems(m_menu, QList<QAction*>{nullptr, previous, next, nullptr} + m_commands);
}

void CourseActions::setTurnsPages(bool turns)
{
    m_turnsPages = turns;
    updateEnabled();
}

void CourseActions::updateEnabled()
{
    const int index = m_course.index().value_or(-1);
    previous->setEnabled(m_turnsPages && index > 0);
    next->setEnabled(m_turnsPages && index + 1 < std::ssize(m_course.lessons()));
    save->setEnabled(m_course.isModified() || (write->isChecked() && index >= 0));
}

void CourseActions::open(int index)
{
    settleScene([this, index] { m_course.open(index); });
}

void CourseActions::noteSceneShown()
{
    const StoredCurve* lesson = m_course.openLesson();
    m_shownScene = lesson ? std::optional(m_sceneFor(*lesson)) : std::nullopt;
}

bool CourseActions::hasSceneAtStake() const
{
    const StoredCurve* lesson = m_course.openLesson();
    return write->isChecked() && !m_window.isFullScreen() && lesson != nullptr && m_shownScene
           && m_sceneFor(*lesson) != *m_shownScene;
}

void CourseActions::settleScene(const std::function<void()>& proceed)
{
    const StoredCurve* lesson = m_course.openLesson();
    if (lesson == nullptr || !hasSceneAtStake()) {
        proceed();
        return;
    }
    auto* dialog =
        new Dialog(&m_window, tr("Changed Scene"),
                   question(tr("Give %1 the changed scene?").arg(quoted(lesson->name.simplified())),
                            tr("The lesson still has the scene as it was before.")));
    dialog->addChoice("discardScene", tr("Drop the change"), [this, proceed] {
        m_course.open(m_course.index().value_or(0));
        proceed();
    });
    dialog->addChoice("stayInScene", tr("Cancel"));
    dialog->addChoice(
        "keepScene", tr("Update scene"),
        [this, proceed, scene = m_sceneFor(*lesson)] {
            m_course.replaceScene(scene);
            proceed();
        },
        true);
    dialog->open();
}

void CourseActions::settleUnsaved(const std::function<void()>& proceed)
{
    settleScene([this, proceed] { askToSave(proceed); });
}

void CourseActions::askToSave(const std::function<void()>& proceed)
{
    if (!m_course.isModified()) {
        proceed();
        return;
    }
    auto* dialog =
        new Dialog(&m_window, tr("Unsaved Lessons"),
                   question(tr("Save your lessons?"), tr("Your latest edits are not in a file yet.")));
    dialog->addChoice("discardLessons", tr("Don't save"), proceed);
    dialog->addChoice("keepLessons", tr("Cancel"));
    dialog->addChoice(
        "saveLessonsFirst", tr("Save"), [this, proceed] { saveThen(m_course.path().isEmpty(), proceed); },
        true);
    dialog->open();
}

void CourseActions::saveThen(bool asksWhere, const std::function<void()>& proceed)
{
    if (!asksWhere) {
        saveTo(m_course.path(), proceed);
        return;
    }
    askWhereToSave(&m_window, tr("Save Lessons"), m_course.path().isEmpty() ? "lessons" : m_course.path(),
                   {tr("Easeline (*.easeline)")}, [this, proceed](const QString& path) {
                       saveTo(QFileInfo(path).absoluteFilePath(), proceed);
                   });
}

void CourseActions::saveTo(const QString& path, const std::function<void()>& proceed)
{
    m_course.document().commitGesture();
    m_jobs.add([path, edit = m_course.savingTo(path)] { return CurveStore(path).change(edit); },
               [this, path, proceed, lessons = m_course.lessons()](const ErrorOr<QStringList>& notes) {
                   if (!notes) {
                       emit messagePosted(notes.error().message, true);
                       return;
                   }
                   m_course.markSaved(lessons, path);
                   emit messagePosted(
                       (QStringList{tr("Saved to %1").arg(QFileInfo(path).fileName())} + *notes).join(". "),
                       false);
                   proceed();
               });
}

} // namespace easeline
