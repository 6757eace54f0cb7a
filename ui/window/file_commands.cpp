#include "ui/window/file_commands.h"

#include "ui/easing/tuning_bar.h"
#include "ui/match/matcher.h"
#include "ui/teaching/course_actions.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/window/main_window.h"

#include <QDir>
#include <QFileInfo>
#include <QMenu>

namespace easeline
{

FileCommands::FileCommands(Editor& editor, MainWindow& window)
    : QObject(&window), m_editor(editor), m_window(window)
{
    const auto openPath = [this](const QString& path) { m_window.open({path}); };
    const QStringList filters{
        tr("Files with easings, and recordings (*.easeline *.css *.scss *.less *.html *.js *.jsx *.ts "
           "*.tsx *.vue *.svelte *.json *.json5 *.tokens *.lottie *.svg *.xml *.sass "
           "*.styl *.astro *.swift *.kt *.java *.dart *.qml *.cs *.xaml %1)")
            .arg(Matcher::filePatterns()),
        tr("All files (*)")};
    m_menuItems = {
        makeAction(this, {"open", tr("&Open File…"), QKeySequence::Open},
                   [=, this] { askWhatToOpen(&m_window, tr("Open File"), filters, openPath); }),
        makeAction(this, {"openFolder", tr("Open Project Fol&der…"), Qt::CTRL | Qt::SHIFT | Qt::Key_O},
                   [=, this] { askForFolder(&m_window, tr("Open Project Folder"), openPath); }),
        makeRecentMenu(),
        makeAction(this, {"saveAs", tr("Save to .easeli&ne File…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
                   [this] {
                       askWhereToSave(
                           &m_window, tr("Save Curve"), m_path.isEmpty() ? "curve" : m_path,
                           {tr("Easeline (*.easeline)")}, [this](const QString& path) { saveSceneTo(path); },
                           Existing::AddedTo);
                   })};
}

QAction* FileCommands::makeRecentMenu()
{
    QAction* recent = makeSubmenu(&m_window, tr("Open &Recent"), {});
    recent->setObjectName("recentProjects");
    m_editor.preferences.follow(&Settings::recentProjects, this, [this, recent](const QStringList& paths) {
        QMenu* menu = recent->menu();
        // The action that was just chosen may be among them, and must outlive its signal.
        for (QAction* old : menu->actions()) {
            menu->removeAction(old);
            old->deleteLater();
        }
        for (const QString& path : paths) {
            const QFileInfo info(path);
            QString folder = info.path();
            if ((folder + u'/').startsWith(QDir::homePath() + u'/')) {
                folder.replace(0, QDir::homePath().size(), u'~');
            }
            const auto fitted = [&](const QString& text) {
                return menu->fontMetrics()
                    .elidedText(printable(text), Qt::ElideMiddle, 260)
                    .replace(u'&', "&&");
            };
            menu->addAction(fitted(info.fileName()) + u'\t' + fitted(folder), this,
                            [this, path] { open({path}); });
        }
        menu->addSeparator();
        menu->addAction(tr("&Clear the List"), this,
                        [this] { m_editor.preferences.set(&Settings::recentProjects, {}); });
        recent->setEnabled(!paths.isEmpty());
    });
    return recent;
}

void FileCommands::remember(const QString& path)
{
    constexpr qsizetype mostRemembered = 8;
    QStringList paths = QStringList{QDir::cleanPath(QFileInfo(path).absoluteFilePath())}
                        + m_editor.preferences.values().recentProjects;
    paths.removeDuplicates();
    m_editor.preferences.set(&Settings::recentProjects, paths.mid(0, mostRemembered));
}

void FileCommands::open(const QStringList& paths)
{
    settleUnsavedEdit(&m_window, m_editor.tuner, [this, paths] {
        if (paths.size() == 1 && libraryFormatOf(paths.first()) == LibraryFormat::Easeline) {
            m_jobs.add([path = paths.first()] { return readCurveFile(path); },
                       [this, path = paths.first()](const ErrorOr<CurveFile>& file) {
                           if (file) {
                               openCurveFile(path, *file);
                           } else {
                               m_window.workspace().report(file.error());
                           }
                       });
        } else {
            m_window.showPage(Page::Easing);
            m_editor.project.open(paths);
            if (paths.size() == 1 && QFileInfo::exists(paths.first())) {
                remember(paths.first());
            }
        }
    });
}

void FileCommands::openCurveFile(const QString& path, const CurveFile& file)
{
    m_path = QFileInfo(path).absoluteFilePath();
    m_names.clear();
    std::ranges::transform(file.curves, std::back_inserter(m_names), &StoredCurve::name);
    m_editor.gallery.setOpenedFile(QFileInfo(path).fileName(), file.curves);
    if (file.curves.empty()) {
        m_window.workspace().showMessage(tr("%1 holds no curves").arg(QFileInfo(path).fileName()), false);
        return;
    }
    if (areLessons(file.curves)) {
        m_window.courseActions().settleUnsaved([this, curves = file.curves, opened = m_path] {
            m_editor.course.reset(curves, opened);
            m_editor.course.open(0);
        });
    } else {
        m_window.showPage(Page::Easing);
        m_editor.tuner.end();
        m_editor.easing.paste(std::get<Motion>(file.curves.front().content));
    }
    if (std::holds_alternative<Motion>(file.curves.front().content)) {
        m_editor.exported.setName(file.curves.front().name);
    }
}

/// In the lessons' own file, their edits are saved first. Else a renamed lesson would stand there twice.
void FileCommands::saveSceneTo(const QString& path)
{
    CourseActions& lessons = m_window.courseActions();
    const Course& course = m_editor.course;
    if (QFileInfo(path).absoluteFilePath() != course.path()
        || !(course.isModified() || lessons.hasSceneAtStake())) {
        saveCurveFile(path);
        return;
    }
    lessons.settleScene([this, &lessons, &course] {
        lessons.saveTo(course.path(), [this, &lessons, &course] {
            if (!lessons.isOpenScene(m_window.scene())) {
                saveCurveFile(course.path());
            }
        });
    });
}

void FileCommands::saveCurveFile(const QString& path)
{
    StoredCurve curve = m_window.scene();
    const bool isEasing = std::holds_alternative<Motion>(curve.content) && !curve.solve;
    if (const StoredCurve* lesson = m_editor.course.openLesson();
        lesson && !isEasing && lesson->content.index() == curve.content.index()) {
        curve = {lesson->name, curve.content, lesson->text, lesson->task, lesson->source, curve.solve};
    } else if (std::holds_alternative<Motion>(curve.content)) {
        curve.name = m_editor.exported.name().simplified();
    }
    // Only an easing that the user has named replaces its earlier self. All else is added to the file.
    const bool isOurs = isEasing && !curve.name.isEmpty() && QFileInfo(path).absoluteFilePath() == m_path
                        && m_names.contains(curve.name);
    curve.name = curve.name.isEmpty() ? QFileInfo(path).completeBaseName() : curve.name;
    m_jobs.add([path, edit = isOurs ? replacingCurve(curve)
                                    : mergingCurves({curve})] { return CurveStore(path).change(edit); },
               [this, path, name = curve.name](const ErrorOr<QStringList>& notes) {
                   if (!notes) {
                       m_window.workspace().report(notes.error());
                       return;
                   }
                   if (std::exchange(m_path, QFileInfo(path).absoluteFilePath())
                       != QFileInfo(path).absoluteFilePath()) {
                       m_names.clear();
                   }
                   if (notes->isEmpty()) {
                       m_names << name;
                   }
                   m_window.workspace().showMessage(
                       (QStringList{tr("Saved to %1").arg(QFileInfo(path).fileName())} + *notes).join(". "),
                       false);
               });
}

} // namespace easeline
