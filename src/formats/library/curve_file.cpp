#include "formats/library/curve_file.h"

#include "formats/css/css_parser.h"
#include "formats/motion/easing_text.h"
#include "formats/text/files.h"
#include "formats/text/json_file.h"
#include "formats/text/numbers.h"
#include "formats/text/point_list.h"

#include <QCoreApplication>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>

namespace easeline
{
namespace
{

struct CurveFileText {
    Q_DECLARE_TR_FUNCTIONS(CurveFileText)
};

constexpr int formatVersion = 1;

constexpr std::array<std::pair<Overlay, QStringView>, 10> overlayNames{
    {{Overlay::Hull, u"hull"},
     {Overlay::Tangent, u"tangent"},
     {Overlay::Derivative, u"derivative"},
     {Overlay::Comb, u"comb"},
     {Overlay::Graphs, u"graphs"},
     {Overlay::Weights, u"weights"},
     {Overlay::Split, u"split"},
     {Overlay::Axes, u"axes"},
     {Overlay::Spacing, u"spacing"},
     {Overlay::Subdivision, u"subdivision"}}};

// These are in the order of their enumerations.
constexpr std::array<QStringView, 3> spacingNames{u"t", u"distance", u"x"};
constexpr std::array<QStringView, 5> panelNames{u"triangle", u"interpolation", u"weights", u"formula",
                                                u"none"};
constexpr std::array<QStringView, 4> solverNames{u"exact", u"newton", u"cardano", u"table"};

/// Version 1 kept these fields as it kept any unknown one, so a value that we cannot use is passed over.
template <typename Enum>
Enum namedIn(std::span<const QStringView> names, const QJsonValue& value, Enum otherwise)
{
    const QString name = value.toString();
    const auto found = std::ranges::find(names, QStringView(name));
    return found == names.end() ? otherwise : static_cast<Enum>(found - names.begin());
}

template <typename Enum>
void writeName(QJsonObject& object, QStringView key, std::span<const QStringView> names, Enum value,
               Enum otherwise)
{
    if (namedIn(names, object.value(key), otherwise) != value) {
        object[key] = names[static_cast<std::size_t>(value)].toString();
    }
}

double numberIn(Range range, const QJsonValue& value, double otherwise)
{
    const double number = value.toDouble(otherwise);
    return number >= range.low && number <= range.high ? number : otherwise;
}

double readFlatness(const QJsonObject& object)
{
    return numberIn({1e-9, numberLimit}, object[u"flatness"], ConstructOptions().flatness);
}

std::optional<SolveSetup> readSolveSetup(const QJsonObject& object)
{
    const Method method = namedIn(solverNames, object[u"solve"], Method::Exact);
    if (method == Method::Exact || object.contains(u"points")) {
        return std::nullopt;
    }
    return SolveSetup{method,
                      numberIn({0, 1}, object[u"x"], SolveSetup().time),
                      {numberIn({1e-12, 0.1}, object[u"tolerance"], defaultNewtonTolerance),
                       static_cast<int>(numberIn({2, 10'000}, object[u"samples"], defaultTableSize))}};
}

ErrorOr<Motion> readMotion(const QJsonObject& object)
{
    const ErrorOr<Easing> easing = parseEasing(object[u"easing"].toString(), Grammar::Lenient);
    if (!easing) {
        return easing.error();
    }
    // Version 1 kept a "delay" as it kept any unknown field, so one that is no time is passed over.
    const double delay = object[u"delay"].toDouble();
    Motion motion{*easing, defaultDuration, Milliseconds(std::abs(delay) <= numberLimit ? delay : 0)};
    if (!object.contains(u"duration")) {
        return motion;
    }
    if (!object[u"duration"].isDouble()) {
        return Error{CurveFileText::tr("\"duration\" must be a number of milliseconds")};
    }
    const ErrorOr<Milliseconds> duration = checkDuration(Milliseconds(object[u"duration"].toDouble()));
    if (!duration) {
        return duration.error();
    }
    motion.givenDuration = *duration;
    return motion;
}

ErrorOr<Bezier> readPoints(const QJsonObject& object)
{
    std::vector<Point> points;
    const QJsonArray pairs = object[u"points"].toArray();
    for (const QJsonValue pair : pairs) {
        if (pair.toArray().size() != 2 || !pair[0].isDouble() || !pair[1].isDouble()) {
            return Error{CurveFileText::tr("P%1 must be two numbers, as in [0.5, 1]").arg(points.size())};
        }
        points.push_back({pair[0].toDouble(), pair[1].toDouble()});
    }
    return checkFreeCurve(points);
}

std::optional<Join> readJoin(const QJsonObject& object)
{
    const QJsonObject join = object[u"join"].toObject();
    const ErrorOr<Bezier> second = readPoints(join);
    return second ? std::optional(Join{*second, numberIn({1e-3, 1 - 1e-3}, join[u"at"], 0.5)}) : std::nullopt;
}

ErrorOr<Construction> readConstruction(const QJsonObject& object)
{
    const ErrorOr<Bezier> curve = readPoints(object);
    if (!curve) {
        return curve.error();
    }
    ConstructOptions options;
    options.t = std::clamp(object[u"t"].toDouble(options.t), 0.0, 1.0);
    if (object[u"levels"].isDouble()) {
        options.levels = std::clamp(object[u"levels"].toInt(), 0, degreeLimit);
    }
    for (const auto& [overlay, name] : overlayNames) {
        options.overlays.setFlag(overlay, object[u"overlays"].toArray().contains(name.toString()));
    }
    options.spacing = namedIn(spacingNames, object[u"spacing"], options.spacing);
    options.flatness = readFlatness(object);
    options.panel = namedIn(panelNames, object[u"panel"], options.panel);
    return Construction{*curve, options, readJoin(object)};
}

ErrorOr<StoredCurve> readStoredCurve(const QJsonObject& object)
{
    if (!object[u"name"].isString()) {
        return Error{CurveFileText::tr("It has no \"name\"")};
    }
    const auto stored = [&](const auto& content) -> ErrorOr<StoredCurve> {
        if (!content) {
            return content.error();
        }
        return StoredCurve{object[u"name"].toString(), *content, object[u"text"].toString(),
                           object[u"try"].toString(),  object,   readSolveSetup(object)};
    };
    if (object.contains(u"points")) {
        return stored(readConstruction(object));
    }
    if (object[u"easing"].isString()) {
        return stored(readMotion(object));
    }
    return Error{CurveFileText::tr(R"(It has neither "easing" nor "points")")};
}

void writeContent(QJsonObject& object, const Motion& motion)
{
    object[u"easing"] = toText(motion.easing);
    object[u"duration"] = motion.duration().count();
    if (motion.delay.count() != 0 || object.value(u"delay").isDouble()) {
        object[u"delay"] = motion.delay.count();
    }
}

QJsonArray pointArray(const Bezier& curve)
{
    QJsonArray points;
    for (const Point point : curve.controlPoints()) {
        points.append(QJsonArray{point.x, point.y});
    }
    return points;
}

void writeContent(QJsonObject& object, const Construction& construction)
{
    const ConstructOptions usual;
    writeName(object, u"spacing", spacingNames, construction.options.spacing, usual.spacing);
    writeName(object, u"panel", panelNames, construction.options.panel, usual.panel);
    if (readFlatness(object) != construction.options.flatness) {
        object[u"flatness"] = construction.options.flatness;
    }
    if (const std::optional<Join>& join = construction.join; readJoin(object) != join) {
        object.insert(
            u"join", join ? QJsonValue(QJsonObject{{"points", pointArray(join->second)}, {"at", join->share}})
                          : QJsonValue(QJsonValue::Undefined));
    }
    object[u"points"] = pointArray(construction.curve);
    object[u"t"] = construction.options.t;
    object.insert(u"levels", construction.options.levels ? QJsonValue(*construction.options.levels)
                                                         : QJsonValue(QJsonValue::Undefined));
    QJsonArray overlays = object.value(u"overlays").toArray();
    for (const auto& [overlay, name] : overlayNames) {
        for (qsizetype index = overlays.size() - 1; index >= 0; --index) {
            if (overlays.at(index).toString() == name) {
                overlays.removeAt(index);
            }
        }
        if (construction.options.overlays.testFlag(overlay)) {
            overlays.append(name.toString());
        }
    }
    object[u"overlays"] = overlays;
}

} // namespace

ErrorOr<CurveFile> parseCurveFile(const QByteArray& bytes)
{
    const ErrorOr<QJsonDocument> document = parseJsonFile(bytes);
    if (!document) {
        return document.error();
    }
    const QJsonObject root = document->object();
    const double version =
        root[u"version"].toDouble(root[u"version"].toString().toDouble()); // It may be in quotes.
    if (root[u"format"].toString() != u"easeline" || !(version >= 1)) {
        return Error{
            CurveFileText::tr(R"(It is not an Easeline file: "format": "easeline" or "version" is missing)")};
    }
    if (version > formatVersion) {
        return Error{
            CurveFileText::tr("It has format version %1, from a newer Easeline; this one reads version %2")
                .arg(briefNumber(version))
                .arg(formatVersion)};
    }
    if (!root[u"curves"].isArray()) {
        return Error{CurveFileText::tr("It is damaged: the list of \"curves\" is missing")};
    }
    CurveFile file{{}, root};
    const QJsonArray curves = root[u"curves"].toArray();
    for (const QJsonValue value : curves) {
        const ErrorOr<StoredCurve> curve = readStoredCurve(value.toObject());
        if (!curve) {
            return Error{CurveFileText::tr("Curve %1, %2, is damaged. %3")
                             .arg(QString::number(file.curves.size() + 1), quoted(value[u"name"].toString()),
                                  curve.error().message)};
        }
        file.curves.push_back(*curve);
    }
    return file;
}

QJsonObject toJsonObject(const StoredCurve& curve)
{
    QJsonObject object = curve.source;
    object[u"name"] = curve.name;
    // A lesson's scene may have been replaced by one of the other sort.
    if (std::holds_alternative<Motion>(curve.content)) {
        object.remove(u"points");
    }
    std::visit([&](const auto& content) { writeContent(object, content); }, curve.content);
    if (object.value(u"text").toString() != curve.text) {
        object[u"text"] = curve.text;
    }
    if (object.value(u"try").toString() != curve.task) {
        object[u"try"] = curve.task;
    }
    if (curve.solve) {
        writeName(object, u"solve", solverNames, curve.solve->method, Method::Exact);
        object[u"x"] = curve.solve->time;
        object[u"tolerance"] = curve.solve->options.tolerance;
        object[u"samples"] = curve.solve->options.tableSize;
    } else if (readSolveSetup(object)) {
        object.remove(u"solve");
    }
    return object;
}

bool areLessons(const std::vector<StoredCurve>& curves)
{
    return std::ranges::any_of(curves, [](const StoredCurve& curve) {
        return std::holds_alternative<Construction>(curve.content) || curve.solve
               || curve.source[u"text"].isString() || curve.source[u"try"].isString();
    });
}

QByteArray toBytes(const CurveFile& file)
{
    QJsonArray curves;
    for (const StoredCurve& curve : file.curves) {
        curves.append(toJsonObject(curve));
    }
    QJsonObject root = file.source;
    root[u"format"] = "easeline";
    root[u"version"] = formatVersion;
    root[u"curves"] = curves;
    return QJsonDocument(root).toJson();
}

ErrorOr<CurveFile> readCurveFile(const QString& path)
{
    const ErrorOr<QByteArray> bytes = readWholeFile(path);
    if (!bytes) {
        return bytes.error();
    }
    ErrorOr<CurveFile> file = parseCurveFile(*bytes);
    if (!file) {
        return Error{CurveFileText::tr("Could not read %1. %2")
                         .arg(QDir::toNativeSeparators(path), file.error().message)};
    }
    return file;
}

const std::vector<StoredCurve>& builtInLessons()
{
    static const std::vector<StoredCurve> lessons = readCurveFile(":/lessons.easeline")->curves;
    return lessons;
}

} // namespace easeline
