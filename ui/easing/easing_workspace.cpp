#include "ui/easing/easing_workspace.h"

#include "core/decimal.h"
#include "formats/numbers.h"
#include "ui/common/actions.h"
#include "ui/common/button.h"
#include "ui/common/transport_bar.h"
#include "ui/easing/compare_panel.h"
#include "ui/easing/easing_canvas.h"
#include "ui/easing/gallery.h"
#include "ui/easing/number_fields.h"
#include "ui/easing/preview_panel.h"

namespace easeline
{

EasingWorkspace::EasingWorkspace(EasingDocument& document, Playback& playback, Preferences& preferences,
                                 QWidget* parent)
    : Workspace(document, playback, parent),
      m_document(document),
      m_gallery(new Gallery(document)),
      m_canvas(new EasingCanvas(document, playback, preferences)),
      m_actions(new EasingActions(document, *m_canvas, this)),
      m_text(new EasingTextBar(document))
{
    m_text->addFields(new NumberFields(document, *m_text));
    QAction* construction = makeToggle(this,
                                       {"construction",
                                        tr("&Construction"),
                                        Qt::Key_C,
                                        {},
                                        tr("Show how de Casteljau's construction finds the point")},
                                       preferences, &Settings::showsConstruction);
    auto* transport = new TransportBar(playback, preferences, makeDurationField());
    auto* preview = new PreviewPanel(document, playback, preferences);

    QVBoxLayout* middle = column(nullptr, 0);
    middle->addWidget(
        canvasToolbar({new Button(m_actions->reverse, Button::Look::Outlined, Icon::Reverse),
                       new Button(m_actions->symmetric, Button::Look::Outlined, Icon::Symmetric), nullptr,
                       new Button(construction)}));
    middle->addWidget(m_canvas, 1);
    middle->addWidget(divider(Qt::Horizontal));
    middle->addWidget(transport);

    QVBoxLayout* side = column(nullptr, 20);
    side->addWidget(m_text);
    side->addWidget(preview, 100);
    side->addWidget(new ComparePanel(document, *m_actions));
    side->addStretch(1);

    QHBoxLayout* layout = row({m_gallery, divider(Qt::Vertical), divider(Qt::Vertical), sidePanel(side)}, 0);
    layout->insertLayout(2, middle, 1);
    setLayout(layout);

    const EasingActions& a = *m_actions;
    setMenuItems(
        {.file = makeFigureActions(),
         .edit = m_text->menuItems()
                 + QList<QAction*>{makeAction(this, {"find", tr("&Search Curves"), QKeySequence::Find},
                                              [this] { m_gallery->focusSearch(); })},
         .curve = {a.reverse, a.symmetric, nullptr, a.selectFirst, a.selectSecond, nullptr, a.pin, a.swap,
                   a.unpin, nullptr,
                   makeAction(this, {"openInConstruct", tr("Open in &Construct")},
                              [this] { openInConstruct(); })},
         .play = transport->menuItems() + QList<QAction*>{nullptr} + preview->menuItems(),
         .view = {construction}});

    connect(m_gallery, &Gallery::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_text, &EasingTextBar::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
}

Canvas& EasingWorkspace::canvas()
{
    return *m_canvas;
}

void EasingWorkspace::say(const QString& message, bool isError)
{
    m_text->message().say(message, isError);
}

void EasingWorkspace::openInConstruct()
{
    const CubicEasing& cubic = *m_document.easing().as<CubicEasing>();
    // At an end there is no construction to see.
    const double time = playback().time();
    emit constructionWanted(cubic.bezier(), time > 0 && time < 1 ? cubic.parameterAt(time) : 0.5);
}

void EasingWorkspace::resizeEvent(QResizeEvent* /*event*/)
{
    m_gallery->setColumns(width() < 1200 ? 2 : 3);
}

DocumentField* EasingWorkspace::makeDurationField()
{
    const auto preview = [this](const QString& text) -> std::optional<Problem> {
        const Outcome<Milliseconds> duration = parseDuration(text);
        if (!duration) {
            return duration.error();
        }
        EasingState state = m_document.settledState();
        state.duration = *duration;
        m_document.preview(state, tr("Change Duration"));
        return std::nullopt;
    };
    const auto nudge = [this](double step, Merge merge) {
        const double wanted = decimalSum(m_document.state().duration.count(), decimalShift(step, 3));
        m_document.setDuration(Milliseconds(std::clamp(wanted, 1.0, numberLimit)), merge);
    };
    auto* field =
        new DocumentField(tr("Duration"), m_document,
                          {[this] { return formatDuration(m_document.state().duration); }, preview, nudge});
    field->setObjectName("duration");
    field->setToolTip(tr("Duration. Up and Down change it by 10 ms."));
    field->setAlignment(Qt::AlignCenter);
    field->setFixedWidth(78);
    m_text->adopt(field);
    return field;
}

} // namespace easeline
