#include "media/lessons_page.h"

#include "core/cubic_fit.h"
#include "formats/motion/easing_text.h"
#include "formats/text/files.h"
#include "media/page_resources.h"
#include "render/common/theme.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QRegularExpression>

namespace easeline
{
namespace
{

struct LessonsPageText {
    Q_DECLARE_TR_FUNCTIONS(LessonsPageText)
};

QJsonArray pagePoints(const std::vector<Point>& points)
{
    QJsonArray pairs;
    for (const Point point : points) {
        pairs.append(QJsonArray{point.x, point.y});
    }
    return pairs;
}

/// An easing that is no cubic has no points to drag, and plays from samples.
QJsonObject pageEasing(const Motion& motion, const std::optional<SolveSetup>& solve)
{
    constexpr int pieces = 600;
    QJsonObject lesson{{"duration", motion.duration().count()}, {"t", solve ? solve->time : 0.3}};
    if (solve) {
        lesson[u"method"] =
            QStringList{"exact", "newton", "cardano", "table"}.at(static_cast<int>(solve->method));
        lesson[u"tolerance"] = solve->options.tolerance;
        lesson[u"tableSize"] = solve->options.tableSize;
    }
    if (const auto* cubic = motion.easing.as<CubicEasing>(); cubic || solve) {
        lesson[u"points"] =
            pagePoints((cubic ? *cubic : nearestCubic(motion.easing)).bezier().controlPoints());
        return lesson;
    }
    std::vector<Point> samples;
    for (int piece = 0; piece <= pieces; ++piece) {
        const double x = static_cast<double>(piece) / pieces;
        samples.push_back({x, motion.easing.valueAt(x)});
    }
    lesson[u"samples"] = pagePoints(samples);
    lesson[u"easing"] = shortened(toText(motion.easing));
    return lesson;
}

/// The `Lesson` of resources/pages/lessons_drawing.js. A file's unknown fields are not handed out.
QJsonObject pageLesson(const StoredCurve& curve)
{
    const auto* motion = std::get_if<Motion>(&curve.content);
    QJsonObject lesson = motion ? pageEasing(*motion, curve.solve) : toJsonObject({{}, curve.content});
    lesson[u"name"] = curve.name;
    lesson[u"text"] = curve.text;
    lesson[u"task"] = curve.task;
    return lesson;
}

QString pageColours(const Theme& theme)
{
    const std::vector<std::pair<QString, QColor>> colours{
        {"panel", theme.panel},     {"canvas", theme.canvas},   {"border", theme.border},
        {"raised", theme.raised},   {"text", theme.text},       {"muted", theme.muted},
        {"accent", theme.accent},   {"leaving", theme.leaving}, {"arriving", theme.arriving},
        {"bad", theme.bad},         {"level1", theme.level(1)}, {"level2", theme.level(2)},
        {"level3", theme.level(3)}, {"level4", theme.level(4)}};
    QString rule = ":root {";
    for (const auto& [name, colour] : colours) {
        rule += QStringLiteral(" --%1: %2;").arg(name, colour.name());
    }
    return rule + " }";
}

} // namespace

std::optional<Error> writeLessonsPage(const Curves& lessons, const QString& title, const QString& path)
{
    if (const QString ending = QFileInfo(path).suffix().toLower(); ending != u"html" && ending != u"htm") {
        return Error{
            LessonsPageText::tr("The name %1 must end in .html").arg(quoted(QFileInfo(path).fileName()))};
    }
    if (lessons.empty()) {
        return Error{LessonsPageText::tr("There are no lessons to hand out")};
    }
    QJsonArray list;
    std::ranges::transform(lessons, std::back_inserter(list), pageLesson);
    // With no "<" in it, nothing that a teacher wrote can end the element that holds it.
    const QString data =
        QString::fromUtf8(QJsonDocument(list).toJson(QJsonDocument::Compact)).replace(u'<', "\\u003c");
    const QString style = pageColours(Theme::light()) + "\n@media (prefers-color-scheme: dark) { "
                          + pageColours(Theme::dark()) + " }\n" + pageResource("lessons.css");
    // The three modules become one, in which they need not import each other.
    const QString script =
        QString(pageResource("lessons_math.js") + pageResource("lessons_drawing.js")
                + pageResource("lessons.js"))
            .remove(QRegularExpression("^import [^;]*;\n", QRegularExpression::MultilineOption));
    const QString heading = title.isEmpty() ? LessonsPageText::tr("Bézier curves and easing") : title;
    return writeAtomically(
        path, pageResource("lessons.html").arg(heading.toHtmlEscaped(), style, data, script).toUtf8());
}

} // namespace easeline
