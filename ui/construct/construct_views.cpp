#include "ui/construct/construct_views.h"

#include "render/construct/triangle_painter.h"
#include "render/construct/weights_painter.h"
#include "ui/style/appearance.h"
#include "ui/widgets/screen_reader.h"

#include <QMouseEvent>

namespace easeline
{
namespace
{

ConstructScene sceneOf(const ConstructModel& model)
{
    ConstructScene scene;
    scene.curve = model.document().curve();
    scene.options = model.options();
    scene.ancestors = model.document().state().ancestors;
    scene.highlighted = model.highlightedNode();
    return scene;
}

} // namespace

ConstructView::ConstructView(ConstructModel& model, const QString& accessibleName, QWidget* parent)
    : QWidget(parent), m_model(model)
{
    setAccessibleRole(*this, QAccessible::Chart);
    setAccessibleName(accessibleName);
    setMouseTracking(true);
    connect(&model, &ConstructModel::changed, this, &ConstructView::follow);
    connect(&model.playback(), &Playback::timeChanged, this, qOverload<>(&QWidget::update));
}

ConstructScene ConstructView::scene() const
{
    ConstructScene shown = sceneOf(m_model);
    shown.area = rect();
    return shown;
}

ConstructScene ConstructView::stillScene() const
{
    ConstructScene shown = scene();
    shown.curve = Bezier(std::vector<Point>(shown.curve.controlPoints().size()));
    shown.options.t = 0;
    shown.ancestors.clear();
    shown.options.overlays &= Overlay::Split;
    return shown;
}

void ConstructView::follow()
{
    update();
}

void ConstructView::leaveEvent(QEvent* /*event*/)
{
    m_model.highlight(std::nullopt);
}

void ConstructView::focusOutEvent(QFocusEvent* /*event*/)
{
    m_model.highlight(std::nullopt);
}

TriangleView::TriangleView(ConstructModel& model, QWidget* parent)
    : ConstructView(model, tr("Triangle of points"), parent)
{
    setFocusPolicy(Qt::TabFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumHeight(140);
    disconnect(&model.playback(), nullptr, this, nullptr); // Nothing in it moves with t.
}

QSize TriangleView::sizeHint() const
{
    return {300, minimumHeight()};
}

void TriangleView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    still.draw(painter, *this, stillScene(),
               [](QPainter& layer, const ConstructScene& shown, const Theme& theme) {
                   paintTriangle(layer, shown, shown.area, theme);
               });
}

void TriangleView::follow()
{
    if (!still.holds(stillScene())) {
        update();
    }
}

void TriangleView::mouseMoveEvent(QMouseEvent* event)
{
    model().highlight(TriangleLayout(model().document().curve().degree(), rect()).nodeAt(event->position()));
}

void TriangleView::focusInEvent(QFocusEvent* /*event*/)
{
    model().highlight(Bezier::Node{1, 0});
}

void TriangleView::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    const int down = static_cast<int>(key == Qt::Key_Down) - static_cast<int>(key == Qt::Key_Up);
    const int right = static_cast<int>(key == Qt::Key_Right) - static_cast<int>(key == Qt::Key_Left);
    if (down == 0 && right == 0) {
        ConstructView::keyPressEvent(event);
        return;
    }
    const int degree = model().document().curve().degree();
    const Bezier::Node from = model().highlightedNode().value_or(Bezier::Node{0, 0});
    const int level = std::clamp(from.level + down, 0, degree);
    model().highlight(Bezier::Node{level, std::clamp(from.index + right, 0, degree - level)});
}

InterpolationView::InterpolationView(ConstructModel& model, QWidget* parent)
    : ConstructView(model, tr("Interpolation"), parent)
{
    setFixedHeight(interpolationHeight);
}

QStringList InterpolationView::lines() const
{
    return explainNode(scene(), explainedNode(scene()));
}

void InterpolationView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    paintInterpolation(painter, scene(), rect(), activeTheme());
}

WeightsView::WeightsView(ConstructModel& model, QWidget* parent)
    : ConstructView(model, tr("Bernstein weights"), parent)
{
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumHeight(136);
}

QSize WeightsView::sizeHint() const
{
    return {300, minimumHeight()};
}

void WeightsView::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    still.draw(painter, *this, stillScene(), paintWeightCurves);
    paintWeightValues(painter, scene(), activeTheme());
}

void WeightsView::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void WeightsView::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton)) {
        model().playback().seek(weightParameterAt(rect(), event->position()));
    } else {
        const std::optional<int> index = weightAt(scene(), rect(), event->position());
        model().highlight(index ? std::optional(Bezier::Node{0, *index}) : std::nullopt);
    }
}

FormulaView::FormulaView(ConstructModel& model, QWidget* parent) : QLabel(parent), m_model(model)
{
    setAccessibleName(tr("Formula"));
    setTextFormat(Qt::RichText);
    setWordWrap(true);
    setFont(textFont(14));
    connect(&model, &ConstructModel::changed, this, &FormulaView::refresh);
    refresh();
}

void FormulaView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
    QLabel::changeEvent(event);
}

void FormulaView::refresh()
{
    setText(formulaMarkup(sceneOf(m_model), activeTheme()));
}

} // namespace easeline
