#include "ui/solve/solve_workspace.h"

#include "formats/motion/easing_text.h"
#include "ui/solve/presented_steps.h"
#include "ui/solve/solve_canvas.h"
#include "ui/solve/solve_panel.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/workspace/easing_text_bar.h"
#include "ui/workspace/time_field.h"
#include "ui/workspace/transport_bar.h"

namespace easeline
{

SolveWorkspace::SolveWorkspace(EasingDocument& document, Playback& playback, Preferences& preferences,
                               QAction* presentation, QWidget* parent)
    : Workspace(document, playback, parent),
      m_model(new SolveModel(document, playback, this)),
      m_canvas(new SolveCanvas(*m_model, playback)),
      m_text(new EasingTextBar(document, preferences, *this)),
      m_steps(new PresentedSteps(*m_model)),
      m_methods(makeMethods()->actions())
{

    QAction* examples = makeExamples(document);
    auto* position = new TimeField("x", playback);
    auto* transport = new TransportBar(playback, preferences, position);
    auto* panel = new SolvePanel(*m_model, playback);

    QVBoxLayout* side = column(nullptr, 6);
    side->addWidget(m_text);
    side->addWidget(panel, 1);
    QWidget* toolbar = canvasToolbar({buttonRow(m_methods), nullptr, makeButton(examples),
                                      makeButton(presentation, ButtonLook::Outlined, Icon::Present)});
    QWidget* line = divider(Qt::Horizontal);
    QWidget* sideArea = sidePanel(side);
    m_hiddenInPresentation = {toolbar, line, transport, sideArea};
    QVBoxLayout* left = column(nullptr, 0);
    left->addWidget(toolbar);
    left->addWidget(m_canvas, 1);
    left->addWidget(line);
    left->addWidget(transport);
    QHBoxLayout* layout = row({divider(Qt::Vertical), sideArea}, 0);
    layout->insertLayout(0, left, 2);
    layout->addWidget(m_steps, 1);
    m_steps->hide();
    setLayout(layout);

    setMenuItems(
        {.file = makeFigureActions(),
         .edit = m_text->menuItems(),
         .curve = m_methods + QList<QAction*>{nullptr, examples},
         .play = transport->menuItems() + QList<QAction*>{nullptr, panel->nextStep, panel->previousStep},
         .view = {},
         .gestures = {{tr("Set the time"), tr("Drag, or Left and Right")},
                      {tr("Go through the steps"), tr("Up and Down")},
                      {tr("Show the whole search"), tr("Esc")}}});

    connect(m_model, &SolveModel::changed, this, [this] {
        if (m_model->isStandIn()) {
            showMessage(tr("This is no cubic, so the nearest is solved: %1").arg(toText(m_model->cubic())),
                        false);
        }
    });
    connect(position, &TimeField::messagePosted, this, &SolveWorkspace::showMessage);
    connect(position, &Field::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_text, &EasingTextBar::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
    preferences.follow(&Settings::reducesMotion, this, [this](bool on) { m_canvas->setReducedMotion(on); });
}

Canvas& SolveWorkspace::canvas()
{
    return *m_canvas;
}

void SolveWorkspace::showMessage(const QString& message, bool isError)
{
    m_text->message().showMessage(message, isError);
}

void SolveWorkspace::present(double magnification)
{
    for (QWidget* widget : std::as_const(m_hiddenInPresentation)) {
        widget->setVisible(magnification == 1);
    }
    m_steps->setVisible(magnification > 1);
    m_canvas->magnify(magnification, {540, 380});
}

bool SolveWorkspace::stepExplanation(int direction)
{
    const int row = m_model->focusedStep().value_or(-1) + direction;
    if (row < -1 || row >= m_model->rowCount()) {
        return false;
    }
    playback().pause();
    m_model->focusStep(row);
    return true;
}

SolveSetup SolveWorkspace::setup() const
{
    return {m_model->method(), m_model->time(), m_model->options()};
}

void SolveWorkspace::setSetup(const SolveSetup& setup)
{
    m_model->setOptions(setup.options);
    m_model->setMethod(setup.method);
    playback().seek(setup.time);
}

void SolveWorkspace::showEvent(QShowEvent* event)
{
    m_model->setActive(true);
    Workspace::showEvent(event);
}

void SolveWorkspace::hideEvent(QHideEvent* event)
{
    m_model->setActive(false);
    Workspace::hideEvent(event);
}

QActionGroup* SolveWorkspace::makeMethods()
{
    auto* group = new QActionGroup(this);
    for (const Method method : classicMethods) {
        const QString number = QString::number(static_cast<int>(method));
        QAction* action = makeAction(group, {"method" + number, methodName(method), QKeySequence(number)},
                                     [this, method] { m_model->setMethod(method); });
        action->setCheckable(true);
        action->setChecked(method == m_model->method());
        connect(m_model, &SolveModel::changed, action,
                [this, action, method] { action->setChecked(method == m_model->method()); });
        group->addAction(action);
    }
    return group;
}

QAction* SolveWorkspace::makeExamples(EasingDocument& document)
{
    constexpr double nearlyQuadraticX = 0.43333333; // NOLINT(modernize-use-std-numbers): it is not log10(e).
    const auto example = [this, &document](const QString& name, const QString& text, Point p1, Point p2,
                                           const SolveSetup& setup) {
        return makeAction(this, {name, text}, [this, &document, p1, p2, setup] {
            document.setEasing(*CubicEasing::create(p1, p2), tr("Pick Example"));
            setSetup(setup);
        });
    };
    return makeSubmenu(
        this, tr("&Hard cases"),
        {example("vertical", tr("A vertical tangent: Newton flies off"), {1, 0}, {0, 1},
                 {Method::Newton, 0.47}),
         example("closeInX", tr("A vertical tangent: x is close but y is not"), {1, 0}, {0, 1},
                 {Method::Newton, 0.499991}),
         example("flatStart", tr("A vertical start: too few samples"), {0, 1}, {0, 1},
                 {Method::Table, 0.002, {.tableSize = 5}}),
         example("nearlyQuadratic", tr("a is nearly 0: the textbook's Cardano fails"), {0.1, 0},
                 {nearlyQuadraticX, 1}, {Method::Cardano, 0.3}),
         example("threeRoots", tr("Three real roots"), {0.05, 0.6}, {0.95, 0.4}, {Method::Cardano, 0.3})});
}

} // namespace easeline
