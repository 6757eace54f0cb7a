#include "ui/construct/construct_canvas.h"

#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"
#include "render/construct/construct_painter.h"
#include "render/construct/idea_painter.h"
#include "render/construct/presented_panel.h"
#include "ui/style/appearance.h"

#include <QMenu>
#include <QMouseEvent>

namespace easeline
{

ConstructCanvas::ConstructCanvas(ConstructModel& model, QWidget* parent)
    : HandleCanvas(model.document(), parent), m_model(model), m_document(model.document()), m_elevation(this)
{
    setAccessibleName(tr("Free curve"));
    setAccessibleDescription(tr("[ and ] select a point; the arrow keys move it."));
    m_elevation.setDuration(550);
    m_elevation.setStartValue(0.0);
    m_elevation.setEndValue(1.0);
    connect(&m_elevation, &QVariantAnimation::valueChanged, this, qOverload<>(&QWidget::update));
    connect(&m_document, &AbstractDocument::changed, &m_elevation, &QAbstractAnimation::stop);
    connect(&model.playback(), &Playback::timeChanged, this, qOverload<>(&QWidget::update));
    connect(&model, &ConstructModel::loaded, this, &Canvas::fit);
    connect(&model, &ConstructModel::changed, this, [this, room = QRectF()]() mutable {
        const QRectF plot = scene().plotArea();
        const QRectF taken(0, 0, width() - plot.width(), height() - plot.height());
        if (std::exchange(room, taken) != taken) {
            fit();
        }
        update();
    });
}

ConstructScene ConstructCanvas::scene() const
{
    const bool elevating = m_elevation.state() == QAbstractAnimation::Running;
    return {.curve = m_document.curve(),
            .options = m_model.options(),
            .area = rect(),
            .view = view(),
            .join = m_document.state().join,
            .ancestors = m_document.state().ancestors,
            .elevation = elevating ? Easing().valueAt(static_cast<double>(m_elevation.currentTime())
                                                      / m_elevation.duration())
                                   : 1,
            .highlighted = m_model.highlightedNode(),
            .selected =
                hasFocus() && m_sceneMagnification == 1 ? std::optional(selectedHandle()) : std::nullopt,
            .magnification = m_sceneMagnification};
}

Figure ConstructCanvas::figure() const
{
    ConstructScene still = scene();
    still.selected.reset();
    return {size(),
            [still, &theme = activeTheme()](QPainter& painter) { paintConstruct(painter, still, theme); }};
}

std::vector<Point> ConstructCanvas::handlePositions() const
{
    return m_document.state().allPoints();
}

HandleCanvas::Description ConstructCanvas::describeHandle(int index) const
{
    const Point point = handlePositions().at(index);
    const int joined = index - m_document.curve().degree() - 1;
    return {joined >= 0 ? joinedPointName(joined) : scene().nameOf({0, index}),
            shortNumber(point.x) + ", " + shortNumber(point.y)};
}

void ConstructCanvas::present(double magnification)
{
    m_sceneMagnification = magnification;
    fitAtOnce();
    update();
}

void ConstructCanvas::insertPoint(int index, Point point)
{
    const std::optional<Error> error = m_document.insertPoint(index, point);
    if (!error) {
        selectHandle(index);
    }
    emit reported(error);
}

void ConstructCanvas::removePoint(int index)
{
    m_model.highlight(std::nullopt);
    emit reported(m_document.removePoint(index));
}

void ConstructCanvas::elevate()
{
    const std::optional<Error> error = m_document.elevate();
    if (!error && !reducesMotion()) {
        m_elevation.start();
    }
    emit reported(error);
}

Viewport ConstructCanvas::fittedView() const
{
    return easeline::fittedView(scene());
}

QRectF ConstructCanvas::handleArea() const
{
    return scene().plotArea();
}

void ConstructCanvas::previewMove(int index, Point target, Mirror /*mirror*/)
{
    m_document.preview(m_document.settledState().withPointMoved(index, target), tr("Move Point"));
}

void ConstructCanvas::applyNudge(int index, Point step, Mirror /*mirror*/, Merge merge)
{
    const Point from = handlePositions()[index];
    m_document.apply(
        m_document.state().withPointMoved(index, {decimalSum(from.x, step.x), decimalSum(from.y, step.y)}),
        tr("Nudge Point"), EditId::NudgeHandle, merge);
}

std::optional<Bezier::Node> ConstructCanvas::nodeAt(QPointF position) const
{
    const ConstructScene shown = scene();
    if (shown.panelArea().contains(position)) {
        return presentedNodeAt(shown, position);
    }
    const Bezier::Levels levels = shown.curve.levelsAt(shown.options.t);
    std::optional<Bezier::Node> nearest;
    double least = 10 * shown.magnification;
    for (int level = 1; level < std::ssize(levels); ++level) {
        const bool isShown = level <= shown.shownLevels() || level == shown.curve.degree();
        for (int index = 0; isShown && index < std::ssize(levels[level]); ++index) {
            if (const double distance = QLineF(view().toPixel(levels[level][index]), position).length();
                distance <= least) {
                least = distance;
                nearest = {level, index};
            }
        }
    }
    return nearest;
}

void ConstructCanvas::hoverElsewhere(std::optional<QPointF> position)
{
    unsetCursor();
    m_model.highlight(position ? nodeAt(*position) : std::nullopt);
}

void ConstructCanvas::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    const ConstructScene shown = scene();
    ConstructScene paper;
    paper.area = shown.area;
    paper.view = shown.view;
    paper.magnification = shown.magnification;
    m_paper.drawOpaque(painter, *this, paper, paintConstructPaper);
    paintConstructOnPaper(painter, shown, activeTheme());
}

void ConstructCanvas::mouseMoveEvent(QMouseEvent* event)
{
    HandleCanvas::mouseMoveEvent(event);
    if (const std::optional<int> handle = hoveredHandle()) {
        m_model.highlight(Bezier::Node{0, *handle});
    }
}

int ConstructCanvas::indexForNewPoint(QPointF position) const
{
    const std::vector<Point>& points = m_document.curve().controlPoints();
    const Point at = view().toCurve(position);
    int index = static_cast<int>(points.size());
    double least = 10 / view().scale.x;
    for (int leg = 1; leg < std::ssize(points); ++leg) {
        const Point along = points[leg] - points[leg - 1];
        const double share =
            along == Point{} ? 0 : std::clamp(dot(at - points[leg - 1], along) / dot(along, along), 0.0, 1.0);
        if (const double distance = length(lerp(points[leg - 1], points[leg], share) - at);
            distance < least) {
            least = distance;
            index = leg;
        }
    }
    return index;
}

void ConstructCanvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || !handleArea().contains(event->position())) {
        mousePressEvent(event);
    } else if (const std::optional<int> handle = handleAt(event->position())) {
        removePoint(*handle);
    } else {
        insertPoint(indexForNewPoint(event->position()), view().toCurve(event->position()));
    }
}

void ConstructCanvas::contextMenuEvent(QContextMenuEvent* event)
{
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (const std::optional<int> handle = handleAt(event->pos())) {
        menu->addAction(tr("&Delete %1").arg(describeHandle(*handle).name), this,
                        [this, index = *handle] { removePoint(index); });
    } else {
        menu->addAction(tr("&Add Point Here"), this,
                        [this, index = indexForNewPoint(event->pos()), point = view().toCurve(event->pos())] {
                            insertPoint(index, point);
                        });
    }
    menu->popup(event->globalPos());
}

} // namespace easeline
