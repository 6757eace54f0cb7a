#include "ui/solve/solve_workspace.h"

#include "formats/motion/easing_text.h"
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
                               QWidget* parent)
    : Workspace(document, playback, parent),
      m_model(new SolveModel(document, playback, this)),
      m_canvas(new SolveCanvas(*m_model, playback)),
      m_text(new EasingTextBar(document, preferences, *this))
{
    const QActionGroup* methods = makeMethods();
    QAction* examples = makeExamples(document);
    auto* position = new TimeField("x", playback);
    auto* transport = new TransportBar(playback, preferences, position);
    auto* panel = new SolvePanel(*m_model, playback);

    QVBoxLayout* left = column(nullptr, 0);
    left->addWidget(canvasToolbar({buttonRow(methods->actions()), nullptr, makeButton(examples)}));
    left->addWidget(m_canvas, 1);
    left->addWidget(divider(Qt::Horizontal));
    left->addWidget(transport);
    QVBoxLayout* side = column(nullptr, 6);
    side->addWidget(m_text);
    side->addWidget(panel, 1);
    QHBoxLayout* layout = row({divider(Qt::Vertical), sidePanel(side)}, 0);
    layout->insertLayout(0, left, 1);
    setLayout(layout);

    setMenuItems(
        {.file = makeFigureActions(),
         .edit = m_text->menuItems(),
         .curve = methods->actions() + QList<QAction*>{nullptr, examples},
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
        group->addAction(action);
    }
    return group;
}

QAction* SolveWorkspace::makeExamples(EasingDocument& document)
{
    const auto example = [this, &document](const QString& name, const QString& text, Point p1, Point p2,
                                           double time) {
        return makeAction(this, {name, text}, [this, &document, p1, p2, time] {
            document.setEasing(*CubicEasing::create(p1, p2), tr("Pick Example"));
            playback().seek(time);
        });
    };
    return makeSubmenu(
        this, tr("&Hard cases"),
        {example("vertical", tr("A vertical tangent: Newton overshoots"), {1, 0}, {0, 1}, 0.47),
         example("flatStart", tr("A flat start: x is close but y is not"), {0, 1}, {0, 1}, 0.002),
         example("nearlyLinear", tr("a is nearly 0: hard for Cardano"), {0.333, 0}, {0.667, 1}, 0.3),
         example("threeRoots", tr("Three real roots"), {0.05, 0.6}, {0.95, 0.4}, 0.3)});
}

} // namespace easeline
