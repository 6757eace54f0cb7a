#include "ui/easing/easing_workspace.h"

#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"
#include "ui/easing/compare_panel.h"
#include "ui/easing/easing_canvas.h"
#include "ui/easing/export_panel.h"
#include "ui/easing/number_fields.h"
#include "ui/easing/preview_panel.h"
#include "ui/easing/tuning_bar.h"
#include "ui/gallery/gallery.h"
#include "ui/gallery/library_actions.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/workspace/transport_bar.h"

#include <QApplication>
#include <QHideEvent>

namespace easeline
{

EasingWorkspace::EasingWorkspace(Editor& editor, QWidget* parent)
    : Workspace(editor.easing, editor.easingPlayback, parent),
      m_editor(editor),
      m_document(editor.easing),
      m_library(new LibraryActions(editor.library, m_document, editor.exported, this)),
      m_closeProject(makeAction(
          this, {"closeProject", {}},
          [this] { settleUnsavedEdit(this, m_editor.tuner, [this] { m_editor.project.close(); }); })),
      m_gallery(
          new Gallery(editor.gallery, m_document, editor.project, editor.tuner, *m_library, m_closeProject)),
      m_canvas(
          new EasingCanvas(m_document, playback(), editor.comparison, editor.exported, editor.preferences)),
      m_actions(new EasingActions(m_document, *m_canvas, playback(), this)),
      m_text(new EasingTextBar(m_document, editor.preferences))
{
    EasingDocument& document = m_document;
    Preferences& preferences = editor.preferences;
    auto* tuning = new TuningBar(editor.tuner, document, this);
    const EasingActions& a = *m_actions;
    m_text->addFields(new NumberFields(document, *m_canvas, a, *m_text));
    QAction* setDelay = addDelayField();
    auto* tools = new QWidget;
    tools->setLayout(row({makeButton(a.reverse, ButtonLook::Outlined, Icon::Reverse),
                          makeButton(a.symmetric, ButtonLook::Outlined, Icon::Symmetric),
                          makeButton(a.sketch, ButtonLook::Outlined, Icon::Pencil)}));
    auto* exporting = new ExportPanel(document, editor.exported, preferences);
    QAction* construction = makeToggle(this,
                                       {"construction",
                                        tr("&Construction"),
                                        Qt::Key_C,
                                        {},
                                        tr("Show how de Casteljau's construction finds the point")},
                                       preferences, &Settings::showsConstruction);
    auto* transport = new TransportBar(playback(), preferences, makeDurationField());
    auto* preview = new PreviewPanel(document, playback(), preferences);

    QVBoxLayout* middle = column(nullptr, 0);
    auto* constructionButton = makeButton(construction, ButtonLook::Bare);
    const auto tick = [construction](bool on) {
        construction->setIcon(themedIcon(on ? Icon::Check : Icon::Plus));
    };
    connect(construction, &QAction::toggled, constructionButton, tick);
    tick(construction->isChecked());
    const auto offerConstruction = [&document, construction, constructionButton] {
        construction->setEnabled(document.easing().segmentAt(0).has_value());
        constructionButton->setVisible(construction->isEnabled());
    };
    middle->addWidget(canvasToolbar({buttonRow(a.kinds->actions()), nullptr, constructionButton}));
    connect(&document, &AbstractDocument::changed, this, offerConstruction);
    offerConstruction();
    middle->addWidget(tuning);
    middle->addWidget(m_canvas, 1);
    middle->addWidget(divider(Qt::Horizontal));
    middle->addWidget(transport);

    QVBoxLayout* side = column(nullptr, 0);
    side->addWidget(m_text);
    side->addSpacing(8);
    side->addWidget(tools);
    side->addSpacing(18);
    side->addWidget(preview, 100);
    side->addSpacing(10);
    side->addWidget(new ComparePanel(document, editor.comparison, a));
    side->addSpacing(16);
    side->addWidget(exporting, 50);
    side->addStretch(1);

    QHBoxLayout* layout = row({m_gallery, divider(Qt::Vertical), divider(Qt::Vertical), sidePanel(side)}, 0);
    layout->insertLayout(2, middle, 1);
    setLayout(layout);

    setMenuItems(
        {.file = QList<QAction*>{tuning->save, tuning->live, m_closeProject, nullptr, m_library->save,
                                 m_library->importFile, m_library->exportFile, nullptr}
                 + exporting->menuItems() + QList<QAction*>{nullptr} + makeFigureActions(),
         .edit = m_text->menuItems()
                 + QList<QAction*>{makeAction(this, {"find", tr("&Search Curves"), QKeySequence::Find},
                                              [this] { m_gallery->focusSearch(); })},
         .curve = {makeSubmenu(this, tr("K&ind"),
                               a.kinds->actions() + QList<QAction*>{nullptr} + a.jumps->actions()),
                   a.reverse, a.symmetric, a.sketch, setDelay, nullptr,
                   makeSubmenu(this, tr("Se&lect"), a.selection), a.addHandle, a.removeHandle, a.toggleJoint,
                   nullptr, a.pin, a.swap, a.unpin, nullptr,
                   makeAction(this, {"openInConstruct", tr("Open in &Construct")},
                              [this] { emit constructionWanted(); })},
         .play = transport->menuItems() + QList<QAction*>{nullptr} + preview->menuItems(),
         .view = {construction},
         .gestures = handleGestures()
                     + Gestures{{tr("Mirror the other handle"), tr("Ctrl")},
                                {tr("Add a joint or a stop"), tr("Double-click")},
                                {tr("Scrub"), tr("Drag the time axis")}}});

    connect(m_gallery, &Gallery::picked, this, &EasingWorkspace::pick);
    connect(&editor.library, &Library::messagePosted, this, &EasingWorkspace::showMessage);
    connect(m_actions, &EasingActions::messagePosted, this, &EasingWorkspace::showMessage);
    connect(m_canvas, &EasingCanvas::messagePosted, this, &EasingWorkspace::showMessage);
    connect(exporting, &ExportPanel::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_gallery, &Gallery::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_text, &EasingTextBar::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
}

Canvas& EasingWorkspace::canvas()
{
    return *m_canvas;
}

void EasingWorkspace::showMessage(const QString& message, bool isError)
{
    m_text->message().showMessage(message, isError);
}

void EasingWorkspace::showReading(const Pasted& pasted)
{
    m_text->showReading(pasted);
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
        places += summary.groups[group].places;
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

/// Solve edits the same curve with no sign of the project, so nothing may be written from there.
void EasingWorkspace::hideEvent(QHideEvent* event)
{
    if (!event->spontaneous()) {
        m_editor.tuner.setLive(false);
    }
    Workspace::hideEvent(event);
}

void EasingWorkspace::resizeEvent(QResizeEvent* /*event*/)
{
    m_gallery->setColumns(width() < 1200 ? 2 : 3);
}

/// Most motions have no delay, so its field shows only when there is one or the menu asks for it.
QAction* EasingWorkspace::addDelayField()
{
    const auto preview = [this](const QString& text) -> std::optional<Error> {
        const ErrorOr<Milliseconds> delay = parseDelay(text);
        if (!delay) {
            return delay.error();
        }
        EasingState state = m_document.settledState();
        state.motion.delay = *delay;
        m_document.preview(state, tr("Change Delay"));
        return std::nullopt;
    };
    auto* field = new DocumentField(tr("Delay"), m_document,
                                    {[this] { return formatDuration(m_document.motion().delay); }, preview});
    field->setObjectName("delay");
    field->setPrefix(tr("delay"));
    field->setToolTip(tr("The wait before the motion starts. Exports carry it."));
    m_text->adopt(field);
    m_text->addFields(field);
    const auto showIfNeeded = [this, field] {
        field->setVisible(m_document.motion().delay.count() != 0 || field->hasFocus());
    };
    connect(&m_document, &AbstractDocument::changed, field, showIfNeeded);
    connect(qApp, &QApplication::focusChanged, field, showIfNeeded);
    showIfNeeded();
    return makeAction(this, {"setDelay", tr("Set &Delay")}, [field] {
        field->show();
        field->setFocus();
        field->selectAll();
    });
}

DocumentField* EasingWorkspace::makeDurationField()
{
    const auto preview = [this](const QString& text) -> std::optional<Error> {
        const ErrorOr<Milliseconds> duration = parseDuration(text);
        const ErrorOr<EasingState> state =
            duration ? m_document.settledState().withDuration(*duration) : duration.error();
        if (!state) {
            return state.error();
        }
        m_document.preview(*state, tr("Change Duration"));
        return std::nullopt;
    };
    const auto nudge = [this](double step, Merge merge) {
        const double wanted = decimalSum(m_document.motion().duration().count(), decimalShift(step, 3));
        m_document.setDuration(Milliseconds(std::clamp(wanted, 1.0, numberLimit)), merge);
    };
    auto* field = new DocumentField(
        tr("Duration"), m_document,
        {[this] { return formatDuration(m_document.motion().duration()); }, preview, nudge});
    field->setObjectName("duration");
    field->setToolTip(tr("Duration. Up and Down change it by 10 ms."));
    field->setAlignment(Qt::AlignCenter);
    field->setFixedWidth(78);
    m_text->adopt(field);
    return field;
}

} // namespace easeline
