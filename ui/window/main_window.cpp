#include "ui/window/main_window.h"

#include "model/common/background.h"
#include "ui/construct/construct_workspace.h"
#include "ui/easing/easing_workspace.h"
#include "ui/easing/tuning_bar.h"
#include "ui/solve/solve_workspace.h"
#include "ui/style/appearance.h"
#include "ui/teaching/course_actions.h"
#include "ui/teaching/lesson_card.h"
#include "ui/teaching/lesson_writer.h"
#include "ui/teaching/presenter_bar.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"
#include "ui/widgets/screen_reader.h"
#include "ui/window/file_commands.h"
#include "ui/window/menus.h"
#include "ui/window/tab_order.h"

#include <QApplication>
#include <QDropEvent>
#include <QMimeData>
#include <QScreen>
#include <QStackedLayout>

namespace easeline
{

namespace
{

Page pageOf(const StoredCurve& scene)
{
    if (std::holds_alternative<Construction>(scene.content)) {
        return Page::Construct;
    }
    return scene.solve ? Page::Solve : Page::Easing;
}

} // namespace

MainWindow::MainWindow(Editor& editor, const SystemTheme& systemTheme, QWidget* parent)
    : QWidget(parent),
      m_editor(editor),
      m_files(new FileCommands(editor, *this)),
      m_lessons(new CourseActions(editor.course, *this,
                                  [this](const StoredCurve& lesson) { return sceneIn(pageOf(lesson)); })),
      m_present(
          makeAction(this, {"present", tr("&Present"), Qt::Key_F5, {}, tr("Full screen, for a class")},
                     [this] { m_lessons->settleScene([this] { setPresenting(m_presenter->isHidden()); }); })),
      m_card(new LessonCard(editor.course, *m_lessons)),
      m_presenter(new PresenterBar(editor.course))
{
    setAccessibleRole(*this, QAccessible::Window);
    followTheme(systemTheme);
    setWindowTitle(QStringLiteral("Easeline[*]"));
    setAcceptDrops(true);
    m_pages = makePageActions();
    m_menus = new Menus(editor.preferences,
                        m_pages->actions() + QList<QAction*>{nullptr, m_lessons->menu(), m_present},
                        m_files->menuItems(), this);
    m_topBar = makeTopBar();
    m_stack = new QStackedLayout;
    QVBoxLayout* layout = column(this, 0);
    layout->addWidget(m_topBar);
    layout->addWidget(m_card);
    layout->addLayout(m_stack, 1);
    layout->addWidget(m_presenter);
    m_presenter->hide();
    addActions(m_menus->actions()); // So that shortcuts work while a presentation hides the menus.

    setMinimumSize(1024, 640);
    if (!restoreGeometry(editor.preferences.values().windowGeometry)) {
        // The frame's size is not known until the window shows, so it gets room for a tall title bar.
        resize(QSize(1280, 800).boundedTo(screen()->availableSize() - QSize(0, 56)));
    }
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, false)); // It was closed in a presentation.
    showPage(Page::Easing);
    connect(&editor.preferences, &Preferences::saveFailed, this,
            [this](const QString& message) { workspace().showMessage(message, true); });
    connect(m_lessons, &CourseActions::messagePosted, this,
            [this](const QString& message, bool isError) { workspace().showMessage(message, isError); });
    connect(m_lessons->write, &QAction::toggled, this, &MainWindow::arrangeLessons);
    connect(&editor.course, &Course::changed, this, &MainWindow::arrangeLessons);
    connect(&editor.course, &Course::opened, this, &MainWindow::showScene);
    connect(&editor.course, &Course::sceneTaken, this, [this] {
        if (page() != Page::Easing) {
            workspace().playback().pause(); // There the time is a part of the scene.
        }
    });
    connect(m_presenter, &PresenterBar::leaveWanted, this, [this] { setPresenting(false); });
}

MainWindow::~MainWindow()
{
    // A workspace that is hidden leaves full screen, and tells this window, which must still be whole then.
    hide();
}

Workspace& MainWindow::workspace() const
{
    return *static_cast<Workspace*>(m_stack->currentWidget());
}

QActionGroup* MainWindow::makePageActions()
{
    auto* pages = new QActionGroup(this);
    const std::array<ActionText, 3> texts{
        {{"easingPage", tr("Easing"), Qt::CTRL | Qt::Key_1, {}, tr("Tune a curve")},
         {"constructPage", tr("Construct"), Qt::CTRL | Qt::Key_2, {}, tr("See how a Bézier curve is drawn")},
         {"solvePage", tr("Solve"), Qt::CTRL | Qt::Key_3, {}, tr("See how y is found for a time")}}};
    for (const ActionText& text : texts) {
        const auto page = static_cast<Page>(pages->actions().size());
        pages->addAction(makeAction(pages, text, [this, page] { showPage(page); }))->setCheckable(true);
    }
    return pages;
}

QWidget* MainWindow::makeTopBar()
{
    QWidget* switcher = buttonRow(m_pages->actions(), 6);
    switcher->setMinimumWidth(300);
    QHBoxLayout* top = row({switcher}, 0);
    top->setContentsMargins(7, 8, 7, 7);
    QHBoxLayout* left = row({m_menus, nullptr});
    QHBoxLayout* right = row({nullptr, makeButton(m_menus->undoAction(), ButtonLook::Glyph, Icon::Undo),
                              makeButton(m_menus->redoAction(), ButtonLook::Glyph, Icon::Redo)},
                             2);
    m_presentButton = makeButton(m_present, ButtonLook::Glyph, Icon::Present);
    right->addWidget(m_presentButton);
    right->addSpacing(5);
    m_corner = row({}, 0);
    right->addLayout(m_corner);
    right->addSpacing(5);
    top->insertLayout(0, left, 1);
    top->addLayout(right, 1);
    auto* bar = new QWidget;
    QVBoxLayout* layout = column(bar, 0);
    layout->addLayout(top);
    layout->addWidget(divider(Qt::Horizontal));
    return bar;
}

Workspace* MainWindow::makeWorkspace(Page page)
{
    Editor& editor = m_editor;
    if (page == Page::Construct) {
        return new ConstructWorkspace(editor.constructModel, editor.preferences, m_lessons->menu(),
                                      m_present);
    }
    if (page == Page::Solve) {
        return new SolveWorkspace(editor.easing, editor.solvePlayback, editor.preferences, m_present);
    }
    auto* easing = new EasingWorkspace(editor);
    connect(easing, &EasingWorkspace::constructionWanted, this, [this] {
        inBackground(
            this,
            [curve = m_editor.easing.easing(),
             time = std::clamp(m_editor.stagePlayer.curveTime(), 0.0, 1.0)] {
                return constructionOf(curve, time);
            },
            [this](const Construction& construction) {
                showPage(Page::Construct);
                m_editor.course.close();
                m_editor.constructModel.load(construction, tr("Open in Construct"));
            });
    });
    return easing;
}

void MainWindow::showPage(Page page)
{
    Workspace*& workspace = m_workspaces.at(static_cast<int>(page));
    if (!workspace) {
        workspace = makeWorkspace(page);
        m_stack->addWidget(workspace);
        connect(workspace, &Workspace::presentingChanged, this, &MainWindow::setFullScreen);
        if (QWidget* corner = workspace->cornerWidget()) {
            m_corner->addWidget(corner);
        }
    }
    m_pages->actions().at(static_cast<int>(page))->setChecked(true);
    const bool isPresenting = !m_presenter->isHidden();
    if (isPresenting && m_stack->currentWidget() != workspace) {
        this->workspace().present(1);
    }
    m_stack->setCurrentWidget(workspace);
    m_presentButton->setVisible(page == Page::Easing); // The others have room for one with a word on it.
    m_menus->setWorkspace(workspace);
    if (isPresenting) {
        magnify();
    }
    arrangeLessons();
    workspace->canvas().setFocus();
}

Page MainWindow::page() const
{
    return static_cast<Page>(std::ranges::find(m_workspaces, &workspace()) - m_workspaces.begin());
}

StoredCurve MainWindow::scene() const
{
    return sceneIn(page());
}

StoredCurve MainWindow::sceneIn(Page shown) const
{
    if (shown == Page::Construct) {
        return {{}, m_editor.constructModel.construction()};
    }
    StoredCurve scene{{}, m_editor.easing.motion()};
    if (const Workspace* solve = m_workspaces.at(static_cast<int>(Page::Solve));
        solve && shown == Page::Solve) {
        scene.solve = static_cast<const SolveWorkspace*>(solve)->setup();
    }
    return scene;
}

void MainWindow::showScene(const StoredCurve& scene)
{
    const auto show = [this, scene] {
        QWidget* focused = QApplication::focusWidget();
        showPage(pageOf(scene));
        if (m_writer && m_writer->isAncestorOf(focused)) {
            focused->setFocus();
        }
        if (const auto* construction = std::get_if<Construction>(&scene.content)) {
            m_editor.constructModel.load(*construction, tr("Open Lesson"));
        } else {
            m_editor.tuner.end(); // A lesson's curve must not be written to a project.
            m_editor.easing.paste(std::get<Motion>(scene.content));
        }
        if (pageOf(scene) == Page::Solve) {
            static_cast<SolveWorkspace&>(workspace()).setSetup(scene.solve.value_or(SolveSetup()));
        } else if (pageOf(scene) == Page::Easing) {
            m_editor.easingPlayback.seek(0);
            if (!m_editor.preferences.values().reducesMotion) {
                m_editor.easingPlayback.play();
            }
        }
        m_lessons->noteSceneShown();
    };
    if (pageOf(scene) == Page::Construct) {
        show();
    } else {
        settleUnsavedEdit(this, m_editor.tuner, show);
    }
}

void MainWindow::setFullScreen(bool isFull)
{
    m_topBar->setVisible(!isFull);
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, isFull));
    arrangeLessons();
}

void MainWindow::setPresenting(bool presenting)
{
    workspace().document().commitGesture();
    m_presenter->setVisible(presenting);
    magnify();
    setFullScreen(presenting);
    if (m_lessons->write->isChecked()) {
        m_lessons->noteSceneShown(); // What was moved for a class is no edit of the lesson.
    }
    workspace().canvas().setFocus();
}

void MainWindow::magnify()
{
    const bool isPresenting = !m_presenter->isHidden();
    const double magnification =
        isPresenting ? std::clamp(std::min(height() / 540.0, width() / 700.0), 1.4, 3.0) : 1;
    workspace().present(magnification);
    m_card->setMagnification(magnification);
    if (isPresenting) {
        const QStringList timeNames{tr("time"), "t", "x"};
        m_presenter->drive(workspace(), timeNames[static_cast<int>(page())], magnification);
    } else {
        m_presenter->release();
    }
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/)
{
    if (!m_presenter->isHidden()) {
        magnify();
    }
}

/// A lesson shows in its own workspace alone. The writer stays in all, because any may give the next scene.
void MainWindow::arrangeLessons()
{
    const bool isPresenting = !m_presenter->isHidden();
    const bool isWriting = m_lessons->write->isChecked() && !m_topBar->isHidden();
    if (isWriting && !m_writer) {
        m_writer = new LessonWriter(m_editor.course, *m_lessons, [this] { return scene(); });
        static_cast<QVBoxLayout*>(layout())->insertWidget(1, m_writer);
    }
    if (m_writer) {
        m_writer->setVisible(isWriting);
    }
    const StoredCurve* lesson = m_editor.course.openLesson();
    const bool isHere = lesson != nullptr && pageOf(*lesson) == page();
    m_card->setVisible(isHere && !isWriting && (isPresenting || !m_topBar->isHidden()));
    m_lessons->setTurnsPages(isHere || isPresenting || page() == Page::Construct);
}

void MainWindow::followTheme(const SystemTheme& systemTheme)
{
    const auto apply = [this, &systemTheme] {
        const ThemeChoice choice = m_editor.preferences.values().theme;
        const bool dark = choice == ThemeChoice::System ? systemTheme.isDark() : choice == ThemeChoice::Dark;
        applyTheme(dark ? Theme::dark() : Theme::light());
    };
    connect(&systemTheme, &SystemTheme::changed, this, apply);
    m_editor.preferences.follow(&Settings::theme, this, [apply](ThemeChoice) { apply(); });
}

/// Panels appear and disappear, so the tab order is rebuilt each time.
bool MainWindow::focusNextPrevChild(bool next)
{
    setTabOrderFromLayouts(*this);
    return QWidget::focusNextPrevChild(next);
}

void MainWindow::open(const QStringList& paths)
{
    if (EasingWorkspace::takesFiles(paths)) {
        showPage(Page::Easing);
        static_cast<EasingWorkspace&>(workspace()).takeFiles(paths);
    } else {
        m_files->open(paths);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event)
{
    const QList<QUrl> urls = event->mimeData()->urls();
    if (!urls.isEmpty() && std::ranges::all_of(urls, &QUrl::isLocalFile)) {
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void MainWindow::dropEvent(QDropEvent* event)
{
    QStringList paths;
    std::ranges::transform(event->mimeData()->urls(), std::back_inserter(paths), &QUrl::toLocalFile);
    event->setDropAction(Qt::CopyAction);
    event->accept();
    open(paths);
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    workspace().document().commitGesture();
    if (!m_mayDropLessons && (m_editor.course.isModified() || m_lessons->hasSceneAtStake())) {
        event->ignore();
        m_lessons->settleUnsaved([this] {
            m_mayDropLessons = true;
            close();
        });
        return;
    }
    if (!m_mayClose && m_editor.tuner.hasWorkAtStake()) {
        event->ignore();
        showPage(Page::Easing);
        settleUnsavedEdit(this, m_editor.tuner, [this] {
            m_mayClose = true;
            close();
        });
        return;
    }
    m_editor.preferences.set(&Settings::windowGeometry, saveGeometry());
    m_editor.preferences.save();
    QWidget::closeEvent(event);
}

} // namespace easeline
