#include "ui/easing/easing_workspace.h"

#include "core/numeric/decimal.h"
#include "formats/text/value_table.h"
#include "ui/easing/curve_panel.h"
#include "ui/easing/easing_actions.h"
#include "ui/easing/easing_canvas.h"
#include "ui/easing/export_panel.h"
#include "ui/easing/tuning_bar.h"
#include "ui/gallery/gallery.h"
#include "ui/gallery/library_actions.h"
#include "ui/match/match_bar.h"
#include "ui/match/recording_view.h"
#include "ui/stage/share_button.h"
#include "ui/stage/stage_panel.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panels.h"
#include "ui/widgets/splitter.h"
#include "ui/workspace/easing_text_bar.h"
#include "ui/workspace/transport_bar.h"

#include <QKeyEvent>
#include <QUrl>

namespace easeline
{
namespace
{

/// In a narrower window the gallery folds away, and in a lower one the transport leaves the curve its height.
constexpr int roomyWidth = 1200;
constexpr int roomyHeight = 700;

/// A class is there for the curve, so it gets more of the width than the stage does.
constexpr double presentedCurveShare = 0.58;

} // namespace

EasingWorkspace::EasingWorkspace(Editor& editor, QWidget* parent)
    : Workspace(editor.easing, editor.easingPlayback, parent),
      m_editor(editor),
      m_document(editor.easing),
      m_library(new LibraryActions(editor.library, m_document, editor.exported, this)),
      m_closeProject(makeAction(
          this, {"closeProject", {}},
          [this] { settleUnsavedEdit(this, m_editor.tuner, [this] { m_editor.project.close(); }); })),
      m_showGallery(makeAction(
          this, {"showGallery", tr("&Gallery"), Qt::CTRL | Qt::Key_G, {}, tr("Show or hide the gallery")},
          [] {})),
      m_fullScreen(makeAction(
          this,
          {"fullScreen", tr("Full-&Screen Stage"), Qt::Key_F11, {}, tr("Give the stage the whole screen")},
          [] {})),
      m_gallery(
          new Gallery(editor.gallery, m_document, editor.project, editor.tuner, *m_library, m_closeProject)),
      m_pictures(new PictureShelf(editor, this)),
      m_matcher(new Matcher(m_document, this)),
      m_curve(new CurvePanel(editor, m_showGallery, *this)),
      m_stage(new StagePanel(editor, *m_pictures, *m_curve->text, m_curve->commands->pinUses, m_fullScreen)),
      m_share(new ShareButton(editor, m_stage->stage(), this))
{
    auto* tuning = new TuningBar(editor.tuner, m_document, this);
    auto* exporting = new ExportPanel(m_document, editor.exported, editor.preferences);
    auto* transport = new TransportBar(playback(), editor.preferences, nullptr);
    m_transport = new QWidget;
    column(m_transport, 0)->addWidget(divider(Qt::Horizontal));
    m_transport->layout()->addWidget(transport);
    m_share->hide(); // It shows with this workspace, which may not be the first one in front.
    m_showGallery->setCheckable(true);
    m_fullScreen->setCheckable(true);
    layOut(tuning, exporting);

    const QList<QAction*> separator{nullptr};
    QAction* search = makeAction(this, {"find", tr("&Search Curves"), QKeySequence::Find}, [this] {
        m_showGallery->setChecked(true);
        m_gallery->focusSearch();
    });
    setMenuItems(
        {.file = QList<QAction*>{addMatching(), nullptr, tuning->save, tuning->live, m_closeProject, nullptr,
                                 m_library->save, m_library->importFile, m_library->exportFile, nullptr}
                 + exporting->menuItems() + QList<QAction*>{nullptr, m_share->menuItem()}
                 + makeFigureActions(),
         .edit = m_curve->text->menuItems() + QList<QAction*>{search},
         .curve = m_curve->menuItems()
                  + QList<QAction*>{nullptr, makeAction(this, {"openInConstruct", tr("Open in &Construct")},
                                                        [this] { emit constructionWanted(); })},
         .play = transport->menuItems() + separator + m_stage->menuItems(),
         .view = {m_showGallery, m_curve->construction, m_fullScreen},
         .gestures = handleGestures()
                     + Gestures{{tr("Mirror the other handle"), keyName(Qt::ControlModifier)},
                                {tr("Bend the curve"), tr("Drag it")},
                                {tr("Add a joint or a stop"), tr("Double-click")},
                                {tr("Scrub"), tr("Drag the time axis")},
                                {tr("Change a number"), tr("Drag its name")}}});

    EasingCanvas* curve = m_curve->canvas;
    connectGallery();
    m_curve->text->setPasteFilter([this](const QMimeData& content) { return takePasted(content); });
    connect(m_fullScreen, &QAction::toggled, this, &EasingWorkspace::setFullScreen);
    connect(&editor.tuner, &Tuner::messagePosted, this, &EasingWorkspace::showMessage);
    connect(&editor.library, &Library::messagePosted, this, &EasingWorkspace::showMessage);
    connect(m_curve->commands, &EasingActions::messagePosted, this, &EasingWorkspace::showMessage);
    connect(curve, &EasingCanvas::messagePosted, this, &EasingWorkspace::showMessage);
    connect(m_pictures, &PictureShelf::messagePosted, this, &EasingWorkspace::showMessage);
    connect(m_share, &ShareButton::messagePosted, this, &EasingWorkspace::showMessage);
    connect(exporting, &ExportPanel::messagePosted, this, &EasingWorkspace::showMessage);
    connect(exporting, &ExportPanel::toleranceUseChanged, curve, &EasingCanvas::setShowsApproximation);
    connect(exporting, &ExportPanel::dismissed, curve, qOverload<>(&QWidget::setFocus));
    connect(m_curve->text, &EasingTextBar::dismissed, this,
            [this, curve] { (curve->isVisible() ? static_cast<QWidget*>(curve) : this)->setFocus(); });
}

void EasingWorkspace::layOut(QWidget* tuning, QWidget* exporting)
{
    auto* stageSide = new QWidget;
    QWidget* line = divider(Qt::Horizontal);
    m_stageSide = column(stageSide, 0);
    m_stageSide->addWidget(m_stage, 1);
    m_stageSide->addWidget(line);
    m_stageSide->addWidget(exporting);
    stageSide->setMinimumWidth(380);

    m_gallerySide = new QWidget;
    m_gallerySide->setLayout(row({m_gallery, divider(Qt::Vertical)}, 0));
    auto* work = new QWidget;
    QVBoxLayout* workLayout = column(work, 0);
    auto* tuningSide = new QWidget;
    column(tuningSide, 0)->addWidget(tuning);
    workLayout->addWidget(tuningSide);
    m_splitter = makeSplitter(stageSide);
    workLayout->addWidget(m_splitter, 1);
    QHBoxLayout* top = row({m_gallerySide, work}, 0);
    top->setStretchFactor(work, 1);
    QVBoxLayout* layout = column(this, 0);
    layout->addLayout(top, 1);
    layout->addWidget(m_transport);
    m_hiddenInFullScreen = {m_curve, line, exporting, tuningSide};
}

Splitter* EasingWorkspace::makeSplitter(QWidget* stageSide)
{
    Preferences& preferences = m_editor.preferences;
    auto* splitter = new Splitter(m_curve, stageSide, [this, &preferences](int both) {
        const double share = m_isPresenting ? presentedCurveShare : preferences.values().curveShare;
        return share > 0 ? qRound(share * both) : std::clamp(qRound(0.41 * both), 412, 640);
    });
    connect(splitter, &QSplitter::splitterMoved, this, [this, splitter, &preferences](int position) {
        if (!m_isPresenting) {
            preferences.set(&Settings::curveShare, roundedTo(1.0 * position / splitter->width(), 4));
        }
    });
    connect(splitter, &Splitter::resetWanted, this, [splitter, &preferences] {
        preferences.set(&Settings::curveShare, 0);
        splitter->applyRule();
    });
    return splitter;
}

void EasingWorkspace::connectGallery()
{
    connect(m_showGallery, &QAction::toggled, this, &EasingWorkspace::arrange);
    connect(m_gallery, &Gallery::picked, this, &EasingWorkspace::pick);
    connect(m_gallery, &Gallery::dismissed, m_curve->canvas, qOverload<>(&QWidget::setFocus));
    connect(m_gallery, &Gallery::pointedAt, this,
            [this](const std::optional<Motion>& motion, const QString& title) {
                m_editor.stagePlayer.tryOut(
                    m_editor.preferences.values().reducesMotion ? std::nullopt : motion, title);
            });
    // A project that opens must be seen.
    connect(&m_editor.project, &Project::changed, this, [this, wasOpen = false]() mutable {
        if (!std::exchange(wasOpen, m_editor.project.isOpen()) && wasOpen) {
            m_showGallery->setChecked(true);
        }
    });
}

/// A recording takes the stage's place, and a table stands above it.
QAction* EasingWorkspace::addMatching()
{
    auto* view = new RecordingView(*m_matcher, m_document, playback());
    m_stageSide->insertWidget(0, new MatchBar(*m_matcher, m_document, this));
    m_stageSide->insertWidget(1, view, 1);
    view->hide();
    connect(m_matcher, &Matcher::messagePosted, this, &EasingWorkspace::showMessage);
    // Drawing a box or trimming has paused it, and only a match that plays can be checked by eye.
    connect(m_matcher, &Matcher::matched, this, [this] {
        if (!m_editor.preferences.values().reducesMotion) {
            playback().play();
        }
    });
    connect(m_matcher, &Matcher::changed, this, [this, view] {
        view->setVisible(m_matcher->recording() != nullptr || m_matcher->isWorking());
        m_stage->setVisible(view->isHidden());
        m_curve->canvas->setMeasuredPoints(m_matcher->measuredPoints());
    });
    return makeAction(this, {"matchRecording", tr("&Match a Recording…"), Qt::CTRL | Qt::Key_M}, [this] {
        askWhatToOpen(this, tr("Match a Recording"),
                      {tr("Recordings and tables (%1)").arg(Matcher::filePatterns())},
                      [this](const QString& path) { m_matcher->open(path); });
    });
}

bool EasingWorkspace::takesFiles(const QStringList& paths)
{
    // An SVG is a file of a project, unless it is dropped on the stage.
    const auto isPicture = [](const QString& path) {
        return isPictureFile(path) && !path.endsWith(".svg", Qt::CaseInsensitive);
    };
    return !paths.isEmpty()
           && ((paths.size() == 1 && Matcher::takesFile(paths.first()))
               || std::ranges::all_of(paths, isPicture));
}

void EasingWorkspace::takeFiles(const QStringList& paths)
{
    if (Matcher::takesFile(paths.first())) {
        m_matcher->open(paths.first());
    } else {
        m_matcher->close();
        m_pictures->takeFiles(paths, PictureRole::Artwork);
    }
}

/// Text that reads as an easing is one, unless it is a table or the user's own picture is on the stage.
bool EasingWorkspace::takePasted(const QMimeData& content)
{
    const QString text = content.text();
    if (content.urls().size() == 1 && Matcher::takesFile(content.urls().first().toLocalFile())) {
        m_matcher->open(content.urls().first().toLocalFile());
        return true;
    }
    if (looksLikeValueTable(text)) {
        m_matcher->openTable(text);
        return true;
    }
    if (!PictureShelf::holdsPicture(content)) {
        return false;
    }
    if (m_editor.stagePlayer.scene() != SceneKind::Artwork && !content.hasUrls() && text.size() <= longText
        && parsePasted(text)) {
        return false;
    }
    m_pictures->take(content, PictureRole::Artwork);
    return true;
}

Canvas& EasingWorkspace::canvas()
{
    return *m_curve->canvas;
}

QWidget* EasingWorkspace::cornerWidget()
{
    return m_share;
}

void EasingWorkspace::showMessage(const QString& message, bool isError)
{
    m_curve->text->message().showMessage(message, isError);
}

void EasingWorkspace::showReading(const Pasted& pasted)
{
    m_curve->text->showReading(pasted);
}

void EasingWorkspace::pick(const GalleryItem& item)
{
    if (item.isTile()) {
        m_document.apply(m_document.state().withMotion(item.motion), tr("Pick Curve"));
        takeNameOf(item);
        return;
    }
    const ScanSummary& summary = m_editor.project.summary();
    Places places;
    for (const int group : item.type == GalleryItem::Type::Found ? std::vector{item.index}
                                                                 : summary.nearDuplicates[item.index]) {
        // Assigning shares the group's memory, and appending would copy it.
        places = places.isEmpty() ? summary.groups[group].places : places + summary.groups[group].places;
    }
    settleUnsavedEdit(this, m_editor.tuner, [this, places, item] {
        m_editor.tuner.begin(places);
        takeNameOf(item);
    });
}

/// A name that came with a curve goes with it; one that was typed stays.
void EasingWorkspace::takeNameOf(const GalleryItem& item)
{
    const bool isNamed = item.type == GalleryItem::Type::Mine || item.type == GalleryItem::Type::Opened;
    if (isNamed || m_editor.exported.name() == m_pickedName) {
        m_pickedName = isNamed ? item.title : QString();
        m_editor.exported.setName(m_pickedName);
    }
}

void EasingWorkspace::setFullScreen(bool isFull)
{
    m_document.commitGesture();
    showMessage({}, false);
    for (QWidget* widget : std::as_const(m_hiddenInFullScreen)) {
        widget->setVisible(!isFull);
    }
    m_stage->stage().setMayMagnify(isFull);
    arrange();
    (isFull ? static_cast<QWidget*>(this) : m_curve->canvas)->setFocus();
    emit presentingChanged(isFull);
}

void EasingWorkspace::present(double magnification)
{
    m_fullScreen->setChecked(false);
    m_isPresenting = magnification > 1;
    m_fullScreen->setEnabled(!m_isPresenting);
    for (QWidget* widget : std::as_const(m_hiddenInFullScreen)) {
        widget->setVisible(!m_isPresenting || widget == m_curve);
    }
    m_transport->setVisible(!m_isPresenting);
    m_curve->present(magnification);
    m_stage->setShowsControls(!m_isPresenting);
    m_stage->stage().setMayMagnify(m_isPresenting);
    arrange();
    m_splitter->applyRule();
}

void EasingWorkspace::arrange()
{
    m_gallerySide->setVisible(m_showGallery->isChecked() && !m_fullScreen->isChecked() && !m_isPresenting);
    m_gallery->setColumns(width() < 1700 ? 2 : 3);
    QLayout* home = height() < roomyHeight ? m_stageSide : layout();
    if (home->indexOf(m_transport) < 0) {
        m_transport->parentWidget()->layout()->removeWidget(m_transport);
        home->addWidget(m_transport);
        m_transport->setVisible(!m_isPresenting);
    }
}

void EasingWorkspace::resizeEvent(QResizeEvent* /*event*/)
{
    const bool isNarrow = width() < roomyWidth;
    if (!m_fullScreen->isChecked() && !m_isPresenting && std::exchange(m_wasNarrow, isNarrow) != isNarrow) {
        m_showGallery->setChecked(!isNarrow || m_editor.project.isOpen());
    }
    arrange();
}

void EasingWorkspace::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && m_fullScreen->isChecked() && !m_document.inGesture()) {
        m_fullScreen->setChecked(false);
    } else {
        Workspace::keyPressEvent(event);
    }
}

void EasingWorkspace::showEvent(QShowEvent* event)
{
    m_share->show();
    Workspace::showEvent(event);
}

void EasingWorkspace::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        // Solve edits the same curve with no sign of the project, so nothing may be written from there.
        m_editor.tuner.setLive(false);
        m_fullScreen->setChecked(false);
        m_share->hide();
    }
    Workspace::hideEvent(event);
}

} // namespace easeline
