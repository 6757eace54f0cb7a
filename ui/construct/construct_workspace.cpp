#include "ui/construct/construct_workspace.h"

#include "formats/text/files.h"
#include "render/construct/animated_svg.h"
#include "ui/construct/construct_actions.h"
#include "ui/construct/construct_views.h"
#include "ui/construct/lesson_card.h"
#include "ui/style/appearance.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/message_line.h"
#include "ui/widgets/panels.h"
#include "ui/workspace/time_field.h"
#include "ui/workspace/transport_bar.h"

#include <QKeyEvent>

namespace easeline
{

ConstructWorkspace::ConstructWorkspace(ConstructModel& model, Preferences& preferences, QWidget* parent)
    : Workspace(model.document(), model.playback(), parent),
      m_model(model),
      m_canvas(new ConstructCanvas(model)),
      m_actions(new ConstructActions(model, *m_canvas, this)),
      m_lesson(new LessonCard(model, m_actions->previousLesson, m_actions->nextLesson, this)),
      m_message(new MessageLine(*this)),
      m_present(makeAction(this, {"present", tr("&Present"), Qt::Key_F5, {}, tr("Full screen, for a class")},
                           [this] { setPresenting(m_keysHint->isHidden()); }))
{
    const QList<QAction*> figures = makeFigureActions() << makeAnimatedSvgAction();
    QAction* lessons = makeLessonsMenu();
    QAction* overlays = makeSubmenu(this, tr("&Overlays"), m_actions->overlays);
    QWidget* toolbar = canvasToolbar({makeButton(lessons), nullptr, makeButton(overlays),
                                      makeButton(m_present, ButtonLook::Outlined, Icon::Fit)});
    auto* position = new TimeField("t", playback());
    auto* transport = new TransportBar(playback(), preferences, position);
    QLabel* keys = caption(tr("← →  levels and lessons        ↑ ↓  t        Space  play        Esc  leave"));
    keys->setWordWrap(false);
    m_keysHint = canvasToolbar({nullptr, keys, nullptr});
    m_keysHint->layout()->setContentsMargins(0, 10, 0, 14);
    m_keysHint->hide();
    m_hiddenInPresentation = {toolbar, divider(Qt::Horizontal), transport, divider(Qt::Vertical),
                              makeSidePanel(makeSubmenu(this, tr("Figure"), figures))};

    QVBoxLayout* left = column(nullptr, 0);
    for (QWidget* widget :
         QList<QWidget*>{toolbar, m_lesson, m_canvas, m_hiddenInPresentation[1], transport, m_keysHint}) {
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
         .view = {lessons, overlays, m_present},
         .gestures = handleGestures() + Gestures{{tr("Add or delete a point"), tr("Double-click")}}});

    connect(m_actions, &ConstructActions::messagePosted, m_message, &MessageLine::showMessage);
    connect(position, &TimeField::messagePosted, m_message, &MessageLine::showMessage);
    connect(position, &Field::dismissed, m_canvas, qOverload<>(&QWidget::setFocus));
    connect(m_canvas, &ConstructCanvas::reported, this,
            [this](const std::optional<Error>& error) { report(error); });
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

QAction* ConstructWorkspace::makeLessonsMenu()
{
    auto* menu = new QMenu(tr("&Lessons"), this);
    menu->menuAction()->setObjectName("lessons");
    const auto fill = [this, menu] {
        menu->clear();
        for (int index = 0; index < std::ssize(m_model.lessons()); ++index) {
            const QString name = QString(m_model.lessons()[index].name).simplified().replace(u'&', "&&");
            QAction* action = menu->addAction(QStringLiteral("%1  %2").arg(index + 1).arg(name), this,
                                              [this, index] { m_model.openLesson(index); });
            action->setCheckable(true);
            action->setChecked(m_model.lessonIndex() == index);
        }
        if (m_model.lessons() != builtInLessons()) {
            menu->addAction(tr("Back to the &Built-in Lessons"), this,
                            [this] { m_model.setLessons(builtInLessons()); });
        }
        addItems(menu, {nullptr, m_actions->previousLesson, m_actions->nextLesson});
    };
    connect(menu, &QMenu::aboutToShow, this, fill);
    fill();
    return menu->menuAction();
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

void ConstructWorkspace::setPresenting(bool presenting)
{
    for (QWidget* widget : std::as_const(m_hiddenInPresentation)) {
        widget->setVisible(!presenting);
    }
    m_keysHint->setVisible(presenting);
    m_canvas->setPresenting(presenting);
    m_canvas->setFocus();
    magnifyText();
    emit presentingChanged(presenting);
}

void ConstructWorkspace::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && !m_keysHint->isHidden()) {
        setPresenting(false);
    } else {
        Workspace::keyPressEvent(event);
    }
}

void ConstructWorkspace::resizeEvent(QResizeEvent* /*event*/)
{
    magnifyText();
}

void ConstructWorkspace::magnifyText()
{
    const double magnification = m_canvas->scene().magnification;
    m_lesson->setMagnification(magnification);
    m_keysHint->findChild<QLabel*>()->setFont(textFont(qRound(9 * magnification)));
}

void ConstructWorkspace::hideEvent(QHideEvent* event)
{
    if (isHidden() && !m_keysHint->isHidden()) {
        setPresenting(false); // Another workspace has come to the front.
    }
    Workspace::hideEvent(event);
}

} // namespace easeline
