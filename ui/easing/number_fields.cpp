#include "ui/easing/number_fields.h"

#include "formats/motion/kinds.h"
#include "formats/motion/presets.h"
#include "formats/text/numbers.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/workspace/easing_text_bar.h"

#include <QApplication>

namespace easeline
{
namespace
{

/// What the sliders reach. A field takes any valid number.
constexpr Range slidingDurations{50, 2000};
constexpr Range slidingBounces{0, 0.9};

} // namespace

NumberFields::NumberFields(Editor& editor, const HandleCanvas& canvas, const EasingActions& actions,
                           EasingTextBar& textBar)
    : setDelay(makeAction(this, {"setDelay", tr("Set &Delay")},
                          [this] {
                              m_delay->show();
                              m_delay->setFocus();
                              m_delay->selectAll();
                          })),
      physics(makeToggle(this,
                         {"physics",
                          tr("Spring Ph&ysics"),
                          {},
                          tr("Physics"),
                          tr("Set mass, stiffness, damping and velocity")},
                         editor.preferences, &Settings::showsPhysics)),
      m_document(editor.easing),
      m_canvas(canvas),
      m_actions(actions),
      m_textBar(textBar),
      m_controls(m_document, textBar),
      m_layout(column(this, 8)),
      m_timeRow(row({})),
      m_duration(m_controls.slider(durationNumber(), slidingDurations, NumberControls::Travel::Eased)),
      m_delay(m_controls.field(delayNumber()))
{
    m_delay->setFixedWidth(116);
    m_timeRow->addWidget(m_duration, 1);
    m_timeRow->addWidget(m_delay);
    m_layout->addLayout(m_timeRow);
    connect(&m_document, &AbstractDocument::changed, this, &NumberFields::refresh);
    connect(&m_document, &AbstractDocument::gestureEnded, this, &NumberFields::refresh);
    connect(physics, &QAction::toggled, this, &NumberFields::refresh);
    connect(qApp, &QApplication::focusChanged, this, [this](const QWidget* old) {
        if (old == m_delay) {
            refresh();
        }
    });
    refresh();
}

void NumberFields::refresh()
{
    const Motion& motion = m_document.motion();
    const Kind kind = motion.easing.kind();
    const bool isSpring = kindInfo(kind).hasOwnDuration;
    if (!m_pages.contains(kind)) {
        m_layout->insertWidget(0, m_pages[kind] = isSpring ? makeSpringPage() : makePage(kind));
    }
    for (const auto& [pageKind, page] : m_pages) {
        page->setVisible(pageKind == kind);
    }
    for (QWidget* control : m_feelControls + m_physicsControls) {
        control->setVisible(isSpring && m_physicsControls.contains(control) == physics->isChecked());
    }
    m_duration->setVisible(!isSpring);
    m_delay->setVisible(motion.delay.count() != 0 || m_delay->hasFocus());
    physics->setEnabled(isSpring);
    m_textBar.message().setHint(isSpring ? tr("It comes fully to rest at %1, so CSS needs that duration.")
                                               .arg(formatDuration(motion.duration()))
                                         : QString());
}

EditableNumber NumberFields::numberOf(Kind kind, const QString& id) const
{
    const std::vector<Parameter> parameters = parametersOf(kind);
    return parameterNumber(kind, *std::ranges::find(parameters, id, &Parameter::id),
                           [this] { return m_canvas.selectedHandle(); });
}

QWidget* NumberFields::makePage(Kind kind)
{
    QList<QWidget*> widgets;
    for (const Parameter& parameter : parametersOf(kind)) {
        DocumentField* field = m_controls.field(
            numberOf(kind, parameter.id), std::array{&Theme::muted, &Theme::leaving, &Theme::arriving}.at(
                                              static_cast<int>(parameter.tint)));
        connect(&m_canvas, &HandleCanvas::selectionChanged, field, &DocumentField::refresh);
        widgets << field;
    }
    const KindInfo& info = kindInfo(kind);
    if (info.isMadeOfSegments) {
        widgets << makeButton(m_actions.toggleJoint);
    }
    if (info.isMadeOfSegments || info.addedHandle == AddedHandle::Stop) {
        widgets << makeButton(m_actions.addHandle, ButtonLook::Glyph, Icon::Plus)
                << makeButton(m_actions.removeHandle, ButtonLook::Glyph, Icon::Minus);
    } else if (kind == Kind::Steps) {
        widgets << makeMenuButton(m_actions.jumps, tr("Where it jumps"));
    } else if (!info.isEditable) {
        widgets << caption(info.description);
        widgets.last()->setMinimumHeight(28);
    }
    auto* page = new QWidget;
    page->setLayout(row(widgets));
    return page;
}

QHBoxLayout* NumberFields::makeSpringChoices()
{
    auto* group = new QActionGroup(this);
    group->setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (const auto& [id, name] :
         {std::pair("spring-gentle", tr("Gentle")), std::pair("spring-snappy", tr("Snappy")),
          std::pair("spring-bouncy", tr("Bouncy"))}) {
        const Easing spring = findPreset(QString(id))->easing;
        QAction* action = group->addAction(makeAction(
            group, {id, name}, [this, spring] { m_document.setEasing(spring, tr("Pick Spring")); }));
        action->setCheckable(true);
        const auto follow = [this, action, spring] { action->setChecked(m_document.easing() == spring); };
        connect(&m_document, &AbstractDocument::changed, action, follow);
        connect(action, &QAction::triggered, action, follow);
        follow();
    }
    QHBoxLayout* choices =
        row({buttonRow(group->actions(), 6), makeButton(physics, ButtonLook::Bare, Icon::Sliders)});
    choices->setStretch(0, 1);
    return choices;
}

QWidget* NumberFields::makeSpringPage()
{
    const auto field = [this](const QString& id) { return m_controls.field(numberOf(Kind::Spring, id)); };
    EditableNumber settling = durationNumber();
    settling.id = "settling";
    settling.name = tr("rests at");
    settling.hint = tr("From then on it stays within 0.1% of its end. A change keeps the shape.");
    m_feelControls = {
        m_controls.slider(numberOf(Kind::Spring, "bounce"), slidingBounces),
        m_controls.slider(numberOf(Kind::Spring, "period"), slidingDurations, NumberControls::Travel::Eased)};
    m_physicsControls = {new QWidget, new QWidget};
    m_physicsControls[0]->setLayout(row({field("mass"), field("stiffness"), field("damping")}));
    m_physicsControls[1]->setLayout(row({field("velocity"), m_controls.field(settling)}));

    auto* page = new QWidget;
    QVBoxLayout* rows = column(page, 8);
    rows->addLayout(makeSpringChoices());
    for (const QList<QWidget*>& controls : {m_feelControls, m_physicsControls}) {
        rows->addWidget(controls[0]);
        m_timeRow->insertWidget(0, controls[1], 1);
    }
    return page;
}

} // namespace easeline
