#include "render/construct/animated_svg.h"

#include "formats/text/numbers.h"
#include "render/common/drawing.h"
#include "render/common/figure.h"
#include "render/construct/construct_painter.h"

#include <QRegularExpression>
#include <QXmlStreamWriter>

namespace easeline
{
namespace
{

constexpr int svgFrames = 60;

QString svgPoints(const QPolygonF& pixels)
{
    QStringList pairs;
    for (const QPointF pixel : pixels) {
        pairs << fixedNumber(pixel.x(), 1) + u',' + fixedNumber(pixel.y(), 1);
    }
    return pairs.join(u' ');
}

class MovingParts
{
public:
    MovingParts(const ConstructScene& scene, Milliseconds duration)
        : m_scene(scene), m_duration(duration), m_xml(&m_bytes)
    {
        m_xml.setAutoFormatting(true);
        for (int frame = 0; frame <= svgFrames; ++frame) {
            m_frames.push_back(scene.curve.levelsAt(static_cast<double>(frame) / svgFrames));
        }
    }

    /// One dash that grows to the length that the curve has covered.
    void trace(const QColor& colour)
    {
        constexpr int piecesPerFrame = 4;
        QPolygonF pixels{m_scene.view.toPixel(m_scene.curve.pointAt(0))};
        QStringList dashes{"0 100000"};
        double covered = 0;
        for (int piece = 1; piece <= svgFrames * piecesPerFrame; ++piece) {
            pixels << m_scene.view.toPixel(
                m_scene.curve.pointAt(static_cast<double>(piece) / (svgFrames * piecesPerFrame)));
            covered += QLineF(pixels[piece - 1], pixels[piece]).length();
            if (piece % piecesPerFrame == 0) {
                dashes << fixedNumber(covered, 1) + " 100000";
            }
        }
        startPolyline("trace", pixels, colour, 3);
        animate("stroke-dasharray", dashes);
        m_xml.writeEndElement();
    }

    /// One polyline, with a marker on each of its points.
    void level(int number, const QColor& colour, double radius)
    {
        const QString id = "level" + QString::number(number);
        element("marker", {{"id", id + "-dot"}, {"markerUnits", "userSpaceOnUse"}, {"overflow", "visible"}});
        element("circle", {{"r", formatNumber(radius)}, {"fill", colour.name()}, {"stroke", "none"}});
        m_xml.writeEndElement();
        m_xml.writeEndElement();

        QStringList values;
        for (const Bezier::Levels& frame : m_frames) {
            QPolygonF pixels = toPixels(frame[number], m_scene.view);
            values << svgPoints(pixels
                                << QPointF(pixels.last())); // A line of one point would have no marker.
        }
        startPolyline(id, toPixels(m_frames.front()[number], m_scene.view), colour, 1.5);
        for (const char* place : {"marker-start", "marker-mid"}) {
            m_xml.writeAttribute(place, "url(#" + id + "-dot)");
        }
        animate("points", values);
        m_xml.writeEndElement();
    }

    const QByteArray& bytes() const { return m_bytes; }

private:
    void element(const QString& name, const std::vector<std::pair<QString, QString>>& attributes)
    {
        m_xml.writeStartElement(name);
        for (const auto& [attribute, value] : attributes) {
            m_xml.writeAttribute(attribute, value);
        }
    }

    void startPolyline(const QString& id, const QPolygonF& pixels, const QColor& colour, double width)
    {
        element("polyline", {{"id", id},
                             {"points", svgPoints(pixels)},
                             {"fill", "none"},
                             {"stroke", colour.name()},
                             {"stroke-width", formatNumber(width)},
                             {"stroke-linejoin", "round"},
                             {"stroke-linecap", "round"}});
    }

    void animate(const QString& attribute, const QStringList& values)
    {
        element("animate", {{"attributeName", attribute},
                            {"dur", formatNumber(m_duration.count()) + "ms"},
                            {"repeatCount", "indefinite"},
                            {"values", values.join(u';')}});
        m_xml.writeEndElement();
    }

    const ConstructScene& m_scene;
    Milliseconds m_duration;
    std::vector<Bezier::Levels> m_frames;
    QByteArray m_bytes;
    QXmlStreamWriter m_xml;
};

/// A picture of the labels and overlays for each short stretch of t, shown only during that stretch.
QByteArray annotationFrames(ConstructScene scene, Milliseconds duration, const Theme& theme)
{
    constexpr int count = 100;
    // Qt opens a group at every change of pen, and most of them stay empty.
    const QRegularExpression emptyGroup(R"(<g [^>]*>\s*</g>\s*)");
    QString frames;
    for (int frame = 0; frame < count; ++frame) {
        scene.options.t = static_cast<double>(frame) / count;
        const QString svg = QString::fromUtf8(toSvg({scene.area.size().toSize(), [&](QPainter& painter) {
                                                         paintConstructAnnotations(painter, scene, theme);
                                                     }}));
        const qsizetype start = svg.indexOf("<g ");
        const QString drawing = svg.mid(start, svg.lastIndexOf("</svg>") - start).remove(emptyGroup);
        frames += QStringLiteral(
                      R"(<g display="%1"><animate attributeName="display" calcMode="discrete" dur="%2ms" )"
                      R"(repeatCount="indefinite" values="none;inline;none" keyTimes="0;%3;%4"/>)")
                      .arg(frame == 0 ? "inline" : "none", formatNumber(duration.count()),
                           fixedNumber(std::max(frame - 0.5, 0.0) / count, 3),
                           fixedNumber(frame + 1 == count ? 1 : (frame + 0.5) / count, 3))
                  + drawing + "</g>\n";
    }
    return frames.toUtf8();
}

} // namespace

QByteArray toAnimatedSvg(const ConstructScene& scene, Milliseconds duration, const Theme& theme)
{

    QByteArray svg = toSvg({scene.area.size().toSize(),
                            [&](QPainter& painter) { paintConstructBackdrop(painter, scene, theme); }});
    const int degree = scene.curve.degree();
    MovingParts parts(scene, duration);
    if (scene.tracesCurve()) {
        parts.trace(theme.text);
    }
    for (int level = 1; level < degree && level <= scene.shownLevels(); ++level) {
        parts.level(level, theme.level(level), degree > 12 ? 1.5 : 4);
    }
    parts.level(degree, theme.accent, 6);
    return svg.insert(svg.lastIndexOf("</svg>"),
                      parts.bytes() + '\n' + annotationFrames(scene, duration, theme));
}

} // namespace easeline
