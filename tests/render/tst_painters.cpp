#include "core/editing/handles.h"
#include "render/common/curve_shape.h"
#include "render/common/line_pixels.h"
#include "render/easing/easing_painter.h"
#include "render/easing/speed_painter.h"
#include "tests/support/text_support.h"

namespace easeline::test::painters_test
{

namespace
{

std::array<double, 3> linearLight(const QColor& colour)
{
    const auto linear = [](double c) {
        return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
    };
    return {linear(colour.redF()), linear(colour.greenF()), linear(colour.blueF())};
}

std::array<double, 3> labSeenWith(const std::array<double, 9>& vision, const QColor& colour)
{
    const auto light = linearLight(colour);
    const auto seen = [&](std::ptrdiff_t row) {
        return std::clamp(std::inner_product(light.begin(), light.end(), vision.begin() + 3 * row, 0.0), 0.0,
                          1.0);
    };
    const auto f = [](double v) { return v > 0.008856 ? std::cbrt(v) : 7.787 * v + 16.0 / 116; };
    const double x = f((0.4124 * seen(0) + 0.3576 * seen(1) + 0.1805 * seen(2)) / 0.95047);
    const double y = f(0.2126 * seen(0) + 0.7152 * seen(1) + 0.0722 * seen(2));
    const double z = f((0.0193 * seen(0) + 0.1192 * seen(1) + 0.9505 * seen(2)) / 1.08883);
    return {116 * y - 16, 500 * (x - y), 200 * (y - z)};
}

double contrast(const QColor& a, const QColor& b)
{
    const auto luminance = [](const QColor& colour) {
        const auto [red, green, blue] = linearLight(colour);
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
    };
    return std::max(luminance(a) / luminance(b), luminance(b) / luminance(a));
}

/// White, with whatever `paint` draws inside a clip. It is drawn `fineness` times as large, and then
/// averaged.
QImage pictureOfLines(double ratio, int fineness, const std::function<void(QPainter&)>& paint)
{
    const QSize size = QSize(80, 60) * ratio;
    QImage image(size * fineness, QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(ratio * fineness, ratio * fineness);
    painter.setClipRect(4, 4, 72, 52);
    paint(painter);
    painter.end();
    return image.scaled(size, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace

class PaintersTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    /// The truth is Qt's own stroke with no smoothing, sixteen times as fine.
    void wideLinesCoverWhatQtCovers()
    {
        Random random(5);
        for (int round = 0; round < 60; ++round) {
            const auto anyPoint = [&] { return QPointF(random.real(-20, 100), random.real(-20, 80)); };
            const bool isRound = round % 2 == 0;
            QPolygonF points{anyPoint(), anyPoint()};
            points.insert(1, (points[0] + points[1]) / 2); // The joint must show no seam.
            const QPen pen(QColor(0, 0, 0, round % 4 < 2 ? 255 : 128), random.real(1.25, 7), Qt::SolidLine,
                           isRound ? Qt::RoundCap : Qt::FlatCap, Qt::RoundJoin);
            const double ratio = std::array{1.0, 1.5, 2.0}.at(round % 3);
            const QImage truth = pictureOfLines(ratio, 16, [&](QPainter& painter) {
                painter.setPen(pen);
                painter.drawPolyline(points);
            });
            const QImage ours = pictureOfLines(ratio, 1, [&](QPainter& painter) {
                const std::array lines{QLineF(points[0], points[1]), QLineF(points[1], points[2])};
                QVERIFY(putWideLines(painter, lines, pen));
            });
            int worst = 0;
            for (int pixel = 0; pixel < ours.width() * ours.height(); ++pixel) {
                const QPoint at(pixel % ours.width(), pixel / ours.width());
                worst = std::max(worst, std::abs(qGreen(ours.pixel(at)) - qGreen(truth.pixel(at))));
            }
            QVERIFY2(worst <= 20, qPrintable(QString("round %1: %2").arg(round).arg(worst)));
        }
    }

    void aLineFarOutOfSightChangesOnlyWhatItCrosses()
    {
        const QImage image = pictureOfLines(1, 1, [](QPainter& painter) {
            const std::array lines{QLineF(-1e12, 30, 1e12, 30), QLineF(5, 5, NAN, 9),
                                   QLineF(9, 1e300, 9, HUGE_VAL)};
            QVERIFY(putWideLines(painter, lines, QPen(Qt::black, 2, Qt::SolidLine, Qt::RoundCap)));
        });
        for (int pixel = 0; pixel < 80 * 60; ++pixel) {
            const QPoint at(pixel % 80, pixel / 80);
            QCOMPARE(qGreen(image.pixel(at)), QRect(4, 29, 72, 2).contains(at) ? 0 : 255);
        }
    }

    void theOutlineOfThousandsOfStopsIsShortAndKeepsEverySpike()
    {
        QStringList stops;
        for (int index = 0; index <= 8000; ++index) {
            stops << QString::number(index / 8000.0 + (index == 1234 ? 2 : 0) - (index == 1235 ? 3 : 0), 'f',
                                     6);
        }
        const Easing spiky = easing("linear(" + stops.join(", ") + ")");
        for (const Range shown : {Range{-1, 2}, Range{0.15, 0.16}}) {
            const QPainterPath outline = outlineOf(spiky, shown);
            QVERIFY(outline.elementCount() < 2000);
            COMPARE_WITHIN(outline.boundingRect().bottom(), 2.15425, 1e-9);
            COMPARE_WITHIN(outline.boundingRect().top(), -2.845625, 1e-9);
            COMPARE_WITHIN(outline.boundingRect().right(), std::min(1.0, shown.high), 1e-9);
        }
    }

    void aDotCoversWhatACircleCovers()
    {
        // Truth is the area of each pixel that lies inside the circle, counted on a fine grid.
        Random random(11);
        for (int round = 0; round < 60; ++round) {
            const double ratio = 1 + 0.5 * (round % 3);
            const QPointF centre(random.real(14, 16), random.real(14, 16));
            const double radius = random.real(1, 12);
            QImage image(60, 60, QImage::Format_RGB32);
            image.setDevicePixelRatio(ratio);
            image.fill(Qt::black);
            QPainter painter(&image);
            const PainterScope scope(painter);
            drawDot(painter, centre, radius, Qt::white);
            for (int pixel = 0; pixel < 60 * 60; ++pixel) {
                const QPoint corner(pixel % 60, pixel / 60);
                int inside = 0;
                for (int cell = 0; cell < 64; ++cell) {
                    const QPoint part(cell % 8, cell / 8);
                    const QPointF sample = corner + (part + QPointF(0.5, 0.5)) / 8;
                    inside += static_cast<int>(QLineF(sample / ratio, centre).length() < radius);
                }
                COMPARE_WITHIN(image.pixelColor(corner).redF(), inside / 64.0, 0.45);
            }
        }
    }

    void viewportMapsBothWays()
    {
        const Viewport view = Viewport::stretching({0, 1}, {-1, 3}, {10, 20, 200, 400});
        QCOMPARE(view.toPixel({0.5, 0}), QPointF(110, 320));
        QCOMPARE(view.transform().map(QPointF(0.5, 0)), QPointF(110, 320));
        QCOMPARE(view.toCurve({210, 20}), (Point{1, 3}));
        const Viewport closer = view.zoomed(10, {110, 320}, {1, 400});
        QCOMPARE(closer.toPixel({0.5, 0}), QPointF(110, 320));
        QCOMPARE(closer.scale, (Point{400, 200}));
    }

    void theFittedViewHoldsEveryHandle()
    {
        for (const char* text : {"linear", "cubic-bezier(0.56, -0.48, 0.46, 1.5)", "cubic-bezier(0, 5, 1, 1)",
                                 "cubic-bezier(0, 1e6, 1, -1e6)"}) {
            EasingScene scene;
            scene.easing = easing(text);
            scene.area = {0, 0, 460, 490};
            for (const Handle& handle : handlesOf(scene.easing)) {
                QVERIFY2(scene.plotArea()
                             .adjusted(20, 20, -20, -20)
                             .contains(fittedView(scene).toPixel(handle.position)),
                         text);
            }
        }
    }

    void speedIsSaidSensibly()
    {
        QCOMPARE(speedSummary(cubic(0.56, -0.48, 0.46, 1.5)), "peak 3.3× · 8.2% overshoot · 7.6% wind-up");
        QCOMPARE(speedSummary(cubic(1, 0, 0, 1)), "vertical at 50% of the time · no overshoot");
    }

    void theAxesHaveMillisecondsAndPercentAlsoWhenZoomed()
    {
        EasingScene scene{.easing = easing("linear"),
                          .pinned = Track{easing("ease"), Milliseconds(800)},
                          .duration = Milliseconds(400),
                          .area = {0, 0, 520, 560}};
        scene.view = fittedView(scene);
        const QString whole = toSvg(easingFigure(scene, 0.5, Theme::light()));
        for (const char* text : {">800 ms<", ">200<", ">100%<", ">50%<", "200 ms ·  50%"}) {
            VERIFY_CONTAINS(whole, text);
        }
        scene.view = scene.view.zoomed(20, scene.view.toPixel({0.5, 0.5}), {1, 1e9});
        const QString zoomed = toSvg(easingFigure(scene, 0.5, Theme::light()));
        for (const char* text : {">205<", ">51.0%<", " ms<"}) {
            VERIFY_CONTAINS(zoomed, text);
        }
        QCOMPARE(pointerText(scene, 0.25), "25.0% at 100.0 ms");
    }

    void levelColoursStayApartForColourBlindViewers()
    {
        // Protanopia, deuteranopia and tritanopia, after Machado, Oliveira and Fernandes (2009).
        const std::array<std::array<double, 9>, 3> visions{
            {{0.152286, 1.052583, -0.204868, 0.114503, 0.786281, 0.099216, -0.003882, -0.048116, 1.051998},
             {0.367322, 0.860646, -0.227968, 0.280085, 0.672501, 0.047413, -0.011820, 0.042940, 0.968881},
             {1.255528, -0.076749, -0.178779, -0.078411, 0.930809, 0.147602, 0.004733, 0.691367, 0.303900}}};
        for (const Theme& theme : {Theme::dark(), Theme::light()}) {
            const QList<QColor> colours = QList<QColor>(theme.levels.begin(), theme.levels.end())
                                          << theme.accent;
            for (const auto& vision : visions) {
                for (int i = 0; i < colours.size() * colours.size(); ++i) {
                    const auto a = labSeenWith(vision, colours[i / colours.size()]);
                    const auto b = labSeenWith(vision, colours[i % colours.size()]);
                    QVERIFY(i / colours.size() == i % colours.size()
                            || std::hypot(a[0] - b[0], a[1] - b[1], a[2] - b[2]) > 20);
                }
            }
        }
    }

    void textColoursMeetWcagAa()
    {
        for (const Theme& theme : {Theme::dark(), Theme::light()}) {
            QList<QColor> inks{theme.text,     theme.muted, theme.accent,  theme.leaving,
                               theme.arriving, theme.good,  theme.warning, theme.bad};
            inks += QList<QColor>(theme.levels.begin(), theme.levels.end());
            for (const QColor& ink : inks) {
                for (const QColor& ground : {theme.panel, theme.canvas, theme.plot}) {
                    QVERIFY2(contrast(ink, ground) >= 4.5, qPrintable(ink.name() + " on " + ground.name()));
                }
            }
            QVERIFY(contrast(theme.onAccent, theme.accent) >= 4.5
                    && contrast(theme.onAccent, theme.good) >= 4.5);
            QVERIFY(contrast(theme.muted, theme.stage) >= 4.5 && contrast(theme.accent, theme.stage) >= 4.5);
            QVERIFY(contrast(theme.text, theme.raised) >= 4.5 && contrast(theme.muted, theme.hover) >= 4.5);
        }
    }
};

const Registration<PaintersTest> registration("render/painters");

} // namespace easeline::test::painters_test

#include "tst_painters.moc"
