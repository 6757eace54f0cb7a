#include "render/solve/solve_painter.h"

#include "formats/text/numbers.h"
#include "render/common/drawing.h"
#include "render/common/label_placer.h"
#include "render/common/plot.h"
#include "render/solve/error_painter.h"

#include <QCoreApplication>

namespace easeline
{
namespace
{

struct SolveText {
    Q_DECLARE_TR_FUNCTIONS(SolveText)
};

QRectF upperPlot(const QRectF& area, int column)
{
    const double width = (area.width() - 20) / 2;
    return QRectF(area.left() + column * width, area.top(), width, area.height() * 0.58)
        .adjusted(66, 42, -4, -34);
}

/// The two samples that a table interpolates between.
Range samplePair(const SolveScene& scene)
{
    if (scene.steps.empty()) {
        return {0, 1};
    }
    const SearchStep& last = scene.steps.back();
    return last.miss <= 0 ? Range{last.t, last.bracket.high} : Range{last.bracket.low, last.t};
}

/// The parameters that the step in focus, or the whole search, is about.
Range parametersOfInterest(const SolveScene& scene)
{
    Range whole;
    if (scene.method == Method::Cardano) {
        for (int i = 0; i < std::ssize(scene.roots); ++i) {
            whole = scene.focus == i || (!scene.focus && std::abs(scene.roots[i]) < 4)
                        ? whole.including(scene.roots[i])
                        : whole;
        }
        return whole;
    }
    if (!scene.focus) {
        // Steps that fly off are shown as far as leaves the curve in sight.
        for (const SearchStep& step : scene.steps) {
            whole = std::abs(step.t - 0.5) < 1.25 ? whole.including(step.t) : whole;
        }
        return whole;
    }
    if (scene.method == Method::Newton && *scene.focus == 0) {
        return whole;
    }
    if (*scene.focus >= std::ssize(scene.steps)) {
        return samplePair(scene);
    }
    const SearchStep& step = scene.steps[*scene.focus];
    if (step.kind != SearchStep::Kind::Newton) {
        return step.bracket;
    }
    return Range{step.t, step.t}.including(scene.steps[*scene.focus - 1].t).including(scene.solution.t);
}

Range padded(Range range, double share)
{
    const double margin = std::max(range.size() * share, 1e-11);
    return {range.low - margin, range.high + margin};
}

/// The curve's points over some parameters, each with its parameter.
template <typename Projection>
std::vector<Point> sampled(const CubicEasing& cubic, Range parameters, const Projection& project)
{
    constexpr int pieces = 120;
    std::vector<Point> points;
    for (int i = 0; i <= pieces; ++i) {
        const double t = std::lerp(parameters.low, parameters.high, static_cast<double>(i) / pieces);
        points.push_back(project(t, cubic.pointAt(t)));
    }
    return points;
}

Point timeOverParameter(double t, Point point)
{
    return {t, point.x};
}

Point progressOverTime(double /*t*/, Point point)
{
    return point;
}

Range visibleParameters(const SolveScene& scene)
{
    return {scene.view.toCurve(scene.searchPlot().topLeft()).x,
            scene.view.toCurve(scene.searchPlot().topRight()).x};
}

/// The easing's plot shows the stretch of the curve that the search plot does.
Viewport curveView(const SolveScene& scene)
{
    const Range visible = visibleParameters(scene);
    const Range inside{std::clamp(visible.low, 0.0, 1.0), std::clamp(visible.high, 0.0, 1.0)};
    const auto [x, y] = boundsOf(sampled(scene.cubic, inside, progressOverTime));
    return Viewport::stretching(padded(x, 0.06), padded(y, 0.06), scene.curvePlot());
}

/// The table's samples where they can be told apart, and the chord between the two around the answer.
template <typename Projection>
void tableSamples(const Plot& plot, const SolveScene& scene, const QColor& colour, const Projection& project)
{
    const int last = scene.tableSize - 1;
    const Range visible = visibleParameters(scene);
    const int from = static_cast<int>(std::clamp(visible.low, 0.0, 1.0) * last);
    const int to = static_cast<int>(std::ceil(std::clamp(visible.high, 0.0, 1.0) * last));
    const auto sample = [&](double t) { return project(t, scene.cubic.pointAt(t)); };
    for (int index = from; index <= to && to - from <= 140; ++index) {
        plot.dot(sample(static_cast<double>(index) / last), to - from > 40 ? 2 : 3.5, colour);
    }
    const Range pair = samplePair(scene);
    plot.lines({sample(pair.low), sample(pair.high)}, linePen(colour, 2.5));
}

void searchSteps(QPainter& painter, const Plot& plot, LabelPlacer& labels, const SolveScene& scene,
                 const Theme& theme)
{
    const QColor colour = methodColour(scene.method, theme);
    const int count = std::min(scene.focus.value_or(999) + 1, static_cast<int>(scene.steps.size()));
    const QRectF frame = scene.searchPlot();
    const double pitch =
        std::min(5.0, 60.0 / static_cast<double>(std::max<std::size_t>(1, scene.steps.size())));
    const Range visible = visibleParameters(scene);
    int stacked = 0;
    for (int i = 0; i < count; ++i) {
        const SearchStep& step = scene.steps[i];
        const Point tried{step.t, scene.time + step.miss};
        const QColor ink = scene.focus && scene.focus != i ? faded(colour, 0.45) : colour;
        if (step.kind == SearchStep::Kind::Newton && i > 0) {
            const Point from{scene.steps[i - 1].t, scene.time + scene.steps[i - 1].miss};
            const Point hit{step.t, scene.time};
            // Long tangents would be a thicket, so all but the one in focus end a few pixels past their
            // points.
            const double beyond =
                scene.focus == i
                    ? 1
                    : 12 / std::max(12.0, QLineF(scene.view.toPixel(from), scene.view.toPixel(hit)).length());
            plot.lines({lerp(from, hit, -beyond), lerp(from, hit, 1 + beyond)}, linePen(ink, 1.5));
            plot.lines({hit, tried}, dashedPen(ink, 1));
        }
        // The brackets stack up from the axis, each inside the one below it.
        if (step.kind != SearchStep::Kind::Newton && step.bracket.including(visible) != step.bracket) {
            const double level = scene.view.toCurve({0, frame.bottom() - 5 - pitch * stacked++}).y;
            plot.lines({{step.bracket.low, level}, {step.bracket.high, level}},
                       linePen(faded(ink, 0.7), std::min(2.5, pitch * 0.6)));
        }
        plot.dot(tried, 3.5, ink);
    }
    if (stacked > 0) {
        painter.setFont(textFont(11));
        const QRectF box = labelBox(painter.font(), frame.bottomRight() - QPointF(8, 21), Qt::AlignRight,
                                    SolveText::tr("brackets"));
        drawLabel(painter, box.center(), Qt::AlignCenter, SolveText::tr("brackets"), colour, theme.plot);
        labels.avoid(box);
    }
}

/// The step in focus has its number first. Others get theirs where there is room, and not next to the answer.
void stepNumbers(LabelPlacer& labels, const SolveScene& scene, const QColor& colour)
{
    const int count = std::min(scene.focus.value_or(999) + 1, static_cast<int>(scene.steps.size()));
    // A step whose point is out of sight is named where its tangent meets the wanted time.
    const auto pixelOf = [&](int i) {
        const QPointF pixel = scene.view.toPixel({scene.steps[i].t, scene.time + scene.steps[i].miss});
        return scene.searchPlot().contains(pixel) || scene.steps[i].kind != SearchStep::Kind::Newton
                   ? pixel
                   : scene.view.toPixel({scene.steps[i].t, scene.time});
    };
    for (int i = 0; i < count; ++i) {
        labels.avoid({pixelOf(i) - QPointF(3, 3), QSizeF(6, 6)});
    }
    std::vector<QPointF> named{scene.view.toPixel({scene.solution.t, scene.time})};
    for (int turn = 0; turn < count; ++turn) {
        const int i = scene.focus ? count - 1 - turn : turn;
        const auto isNear = [&](QPointF other) { return QLineF(other, pixelOf(i)).length() < 16; };
        if (scene.searchPlot().contains(pixelOf(i))
            && (scene.focus == i || std::ranges::none_of(named, isNear))) {
            labels.place(pixelOf(i), QString::number(i + 1), colour, {-0.3, -0.6}, scene.focus == i);
            named.push_back(pixelOf(i));
        }
    }
}

/// Names the first step that lands beyond each side of the plot, in a corner that the curve leaves free.
void stepsOutOfSight(QPainter& painter, LabelPlacer& labels, const SolveScene& scene, const Theme& theme)
{
    const Range visible = visibleParameters(scene);
    const QRectF frame = scene.searchPlot();
    painter.setFont(textFont(11, QFont::DemiBold));
    for (const bool isLeft : {true, false}) {
        const auto step = std::ranges::find_if(scene.steps, [&](const SearchStep& tried) {
            return isLeft ? tried.t < std::min(visible.low, 0.0) : tried.t > std::max(visible.high, 1.0);
        });
        if (step == scene.steps.end() || scene.focus) {
            continue;
        }
        const QString text =
            SolveText::tr("step %1: t = %2")
                .arg(step - scene.steps.begin() + 1)
                .arg(std::abs(step->t) < 1000 ? fixedNumber(step->t, 1) : scientificNumber(step->t));
        const QString marked = isLeft ? "← " + text : text + " →";
        const QRectF box = labelBox(
            painter.font(), isLeft ? frame.topLeft() + QPointF(22, 12) : frame.bottomRight() - QPointF(6, 42),
            isLeft ? Qt::AlignLeft : Qt::AlignRight, marked);
        drawLabel(painter, box.center(), Qt::AlignCenter, marked, methodColour(scene.method, theme),
                  theme.plot);
        labels.avoid(box);
    }
}

void paintSearch(QPainter& painter, const SolveScene& scene, const Theme& theme)
{
    const Plot plot(painter, scene.searchPlot(), scene.view, theme);
    plot.frame(SolveText::tr("1  Find t for the time x"), "t", "x");
    const Range visible = visibleParameters(scene);
    plot.lines(sampled(scene.cubic, visible, timeOverParameter), dashedPen(theme.muted, 1.25));
    plot.lines(sampled(scene.cubic, {std::clamp(visible.low, 0.0, 1.0), std::clamp(visible.high, 0.0, 1.0)},
                       timeOverParameter),
               linePen(theme.text, 2.25));
    plot.lines({{visible.low, scene.time}, {visible.high, scene.time}}, linePen(theme.accent, 1.25));
    const QColor colour = methodColour(scene.method, theme);
    if (scene.method == Method::Table) {
        tableSamples(plot, scene, colour, timeOverParameter);
    }
    LabelPlacer labels(painter, scene.searchPlot(), theme.plot);
    labels.avoid({scene.searchPlot().topLeft(), QSizeF(18, 20)}); // The name of the axis.
    searchSteps(painter, plot, labels, scene, theme);
    stepsOutOfSight(painter, labels, scene, theme);
    stepNumbers(labels, scene, colour);
    if (scene.method == Method::Cardano) {
        for (const double root : scene.roots) {
            plot.dot({root, scene.time}, 7.5, faded(colour, 0.4));
            plot.dot({root, scene.time}, 3.5, colour);
        }
    }
    if (!scene.focus || *scene.focus + 1 >= std::ssize(scene.steps)) {
        plot.dot({scene.solution.t, scene.time}, 4.5, theme.accent);
    }
}

void paintReading(QPainter& painter, const SolveScene& scene, const Theme& theme)
{
    const Viewport view = curveView(scene);
    const Plot plot(painter, scene.curvePlot(), view, theme);
    plot.frame(SolveText::tr("2  Read y at that t"), "x", "y");
    const Range visible = padded(visibleParameters(scene), 0.5);
    plot.lines(sampled(scene.cubic, {std::clamp(visible.low, 0.0, 1.0), std::clamp(visible.high, 0.0, 1.0)},
                       progressOverTime),
               linePen(theme.text, 2.25));
    const Point corner = view.toCurve(scene.curvePlot().bottomLeft());
    plot.lines({{scene.time, corner.y}, {scene.time, view.toCurve(scene.curvePlot().topLeft()).y}},
               linePen(theme.accent, 1.25));
    const QColor colour = methodColour(scene.method, theme);
    if (scene.method == Method::Table) {
        tableSamples(plot, scene, colour, progressOverTime);
    }
    for (int i = 0; i < std::ssize(scene.steps) && i <= scene.focus.value_or(i); ++i) {
        if (scene.steps[i].t >= 0 && scene.steps[i].t <= 1) {
            plot.dot(scene.cubic.pointAt(scene.steps[i].t), 3.5, colour);
        }
    }
    const Point answer{scene.time, scene.solution.y};
    plot.lines({answer, {corner.x, answer.y}}, dashedPen(theme.accent, 1));
    plot.dot(answer, 4.5, theme.accent);
}

} // namespace

QRectF SolveScene::searchPlot() const
{
    return upperPlot(area, 0);
}

QRectF SolveScene::curvePlot() const
{
    return upperPlot(area, 1);
}

QRectF SolveScene::errorPlot() const
{
    return area.adjusted(66, area.height() * 0.58 + 32, -24, -32);
}

Viewport fittedView(const SolveScene& scene)
{
    const Range interest = parametersOfInterest(scene);
    const double margin = interest.size() >= 1 ? 0.06 : 0.35;
    Range times = boundsOf(sampled(scene.cubic, interest, timeOverParameter)).second.including(scene.time);
    // Beyond 0..1 the cubic soon grows so large that the curve would be a flat line. Only the point that a
    // tangent in focus starts from may stretch the plot that far.
    Range most{-0.6, 1.6};
    if (const int focus = scene.focus.value_or(0); focus > 0 && focus < std::ssize(scene.steps)) {
        most = most.including(scene.time + scene.steps[focus - 1].miss);
    }
    times = {std::max(times.low, most.low), std::min(times.high, most.high)};
    return Viewport::stretching(padded(interest, margin),
                                padded(times, scene.focus ? std::max(margin, 0.25) : margin),
                                scene.searchPlot());
}

std::optional<double> solveTimeAt(const SolveScene& scene, QPointF pressedAt, QPointF position)
{
    const auto pressed = [&](const QRectF& plot) { return plot.adjusted(-8, -8, 8, 20).contains(pressedAt); };
    if (pressed(scene.searchPlot())) {
        return scene.view.toCurve(position).y;
    }
    if (pressed(scene.curvePlot())) {
        return curveView(scene).toCurve(position).x;
    }
    if (pressed(scene.errorPlot())) {
        return (position.x() - scene.errorPlot().left()) / scene.errorPlot().width();
    }
    return std::nullopt;
}

void paintSolve(QPainter& painter, const SolveScene& scene, const Theme& theme)
{
    const PainterScope scope(painter);
    painter.fillRect(scene.area, theme.canvas);
    paintSearch(painter, scene, theme);
    paintReading(painter, scene, theme);
    paintErrors(painter, scene, theme);
}

QString methodName(Method method)
{
    switch (method) {
    case Method::Newton:
        return SolveText::tr("Newton");
    case Method::Cardano:
        return SolveText::tr("Cardano");
    case Method::Table:
        return SolveText::tr("Table");
    case Method::Exact:
        break;
    }
    return SolveText::tr("Exact");
}

QString methodName(const MethodStatistics& measured)
{
    return measured.isTextbook ? SolveText::tr("Textbook") : methodName(measured.method);
}

QColor methodColour(Method method, const Theme& theme)
{
    return method == Method::Exact ? theme.text : theme.level(static_cast<int>(method));
}

} // namespace easeline
