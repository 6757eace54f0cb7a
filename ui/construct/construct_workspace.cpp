#include "ui/construct/construct_workspace.h"

#include "formats/text/files.h"
#include "render/construct/animated_svg.h"
#include "render/construct/presented_panel.h"
#include "ui/construct/construct_actions.h"
#include "ui/construct/construct_views.h"
#include "ui/construct/idea_bar.h"
#include "ui/style/appearance.h"
#include "ui/teaching/magnified_controls.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/message_line.h"
#include "ui/widgets/panels.h"
#include "ui/workspace/time_field.h"
#include "ui/workspace/transport_bar.h"

namespace easeline
{

ConstructWorkspace::ConstructWorkspace(ConstructModel& model, Preferences& preferences, QAction* lessons,
                                       QAction* presentation, QWidget* parent)
    : Workspace(model.document(), model.playback(), parent),
      m_model(model),
      m_canvas(new ConstructCanvas(model)),
      m_actions(new ConstructActions(model, *m_canvas, this)),
      m_ideas(new IdeaBar(model)),
      m_message(new MessageLine(*this))
{
    const QList<QAction*> figures = makeFigureActions()
                                    << makeAnimatedSvgAction() << makePanelFigureActions();
    QAction* overlays = makeSubmenu(this, tr("&Overlays"), m_actions->overlays);
    QWidget* toolbar = canvasToolbar({makeButton(lessons), nullptr, makeButton(overlays),
                                      makeButton(presentation, ButtonLook::Outlined, Icon::Present)});
    auto* position = new TimeField("t", playback());
    auto* transport = new TransportBar(playback(), preferences, position);
    m_hiddenInPresentation = {toolbar, divider(Qt::Horizontal), transport, divider(Qt::Vertical),
                              makeSidePanel(makeSubmenu(this, tr("Figure"), figures))};

    QVBoxLayout* left = column(nullptr, 0);
    for (QWidget* widget :
         QList<QWidget*>{toolbar, m_canvas, m_ideas, m_hiddenInPresentation[1], transport}) {
        left->addWidget(widget, widget == m_canvas ? 1 : 0);
    }
    QHBoxLayout* layout = row(m_hiddenInPresentation.mid(3), 0);
    layout->insertLayout(0, left, 1);
    setLayout(layout);

    const ConstructActions& a = *m_actions;
    setMenuItems(
        {.file = figures,
         .edit = {a.copy, a.paste},
         .curve = {a.add, a.insert, a.remove, a.selectPrevious, a.selectNext, nullptr, a.elevate, a.split,
                   a.keepFirst, a.keepSecond},
         .play = transport->menuItems() + QList<QAction*>{nullptr, a.moreLevels, a.fewerLevels},
         .view = {overlays, a.nextPanel},
         .gestures = handleGestures() + Gestures{{tr("Add or delete a point"), tr("Double-click")}}});

    connect(m_actions, &ConstructActions::messagePosted, m_message, &MessageLine::showMessage);
    connect(position, &TimeField::messagePosted, m_message, &MessageLine::showMessage);
    connect(position, &Field::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_canvas, &ConstructCanvas::reported, this,
            [this](const std::optional<Error>& error) { report(error); });
    connect(m_ideas, &IdeaBar::reported, this, [this](const std::optional<Error>& error) { report(error); });
    connect(&document(), &AbstractDocument::changed, m_message, &MessageLine::dismiss);
    preferences.follow(&Settings::reducesMotion, this, [this](bool on) { m_canvas->setReducedMotion(on); });
}

Canvas& ConstructWorkspace::canvas()
{
    return *m_canvas;
}

void ConstructWorkspace::showMessage(const QString& message, bool isError)
{
    m_message->showMessage(message, isError);
}

QWidget* ConstructWorkspace::makeSidePanel(QAction* figures)
{
    QLabel* degree = heading({});
    degree->setObjectName("degree");
    QLabel* levels = heading({});
    const auto count = [this, degree, levels] {
        const int whole = m_model.document().curve().degree();
        degree->setText(tr("Degree %1").arg(whole));
        levels->setText(m_model.shownLevels() == whole
                            ? tr("Levels")
                            : tr("Level %1 of %2").arg(m_model.shownLevels()).arg(whole));
    };
    connect(&m_model, &ConstructModel::changed, this, count);
    count();

    QVBoxLayout* side = column(nullptr, 8);
    side->addWidget(degree);
    side->addWidget(buttonRow({m_actions->add, m_actions->elevate, m_actions->split, figures}, 6));
    side->addWidget(m_message);
    side->addSpacing(4);
    side->addLayout(
        row({levels, nullptr, makeButton(m_actions->fewerLevels), makeButton(m_actions->moreLevels)}));
    side->addWidget(new TriangleView(m_model), 1);
    side->addWidget(new InterpolationView(m_model));
    side->addSpacing(6);
    side->addWidget(heading(tr("Bernstein weights")));
    side->addWidget(new WeightsView(m_model), 1);
    side->addWidget(new FormulaView(m_model));
    return sidePanel(side);
}

QList<QAction*> ConstructWorkspace::makePanelFigureActions()
{
    return {
        makeAction(this, {"saveTriangle", tr("Save the &Triangle…")},
                   [this] { saveFigureAs(triangleFigure(m_canvas->scene(), activeTheme()), "triangle"); }),
        makeAction(this, {"saveWeights", tr("Save the &Bernstein Plot…")},
                   [this] { saveFigureAs(weightsFigure(m_canvas->scene(), activeTheme()), "weights"); })};
}

QAction* ConstructWorkspace::makeAnimatedSvgAction()
{
    const auto save = [this](const QString& path) {
        ConstructScene scene = m_canvas->scene();
        scene.selected.reset();
        scene.highlighted.reset();
        saveInBackground(path, [path, scene, duration = playback().duration() / playback().speed(),
                                &theme = activeTheme()] {
            return writeAtomically(path, toAnimatedSvg(scene, duration, theme));
        });
    };
    return makeAction(this, {"saveAnimation", tr("Save &Animated SVG…")}, [this, save] {
        askWhereToSave(this, tr("Save Animated SVG"), "construction", {tr("SVG (*.svg)")}, save);
    });
}

void ConstructWorkspace::present(double magnification)
{
    for (QWidget* widget : std::as_const(m_hiddenInPresentation)) {
        widget->setVisible(magnification == 1);
    }
    magnifyControls(*m_ideas, magnification);
    m_canvas->present(magnification);
}

bool ConstructWorkspace::stepExplanation(int direction)
{
    const int level = m_model.shownLevels() + direction;
    if (level < 0 || level > m_model.document().curve().degree()) {
        return false;
    }
    m_model.setShownLevels(level);
    return true;
}

QList<QAction*> ConstructWorkspace::presentedActions() const
{
    return {m_actions->elevate, m_actions->nextPanel};
}

} // namespace easeline
