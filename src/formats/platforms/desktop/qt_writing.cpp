#include "formats/platforms/desktop/qt_writing.h"

#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/platforms/desktop/qt_spline.h"
#include "formats/platforms/desktop/qt_types.h"
#include "formats/shapes/shape_fit.h"

#include <QRegularExpression>

namespace easeline::qt
{
namespace
{

/// The type that plays one of Penner's formulas, if Qt's is the very same. Else empty.
QString typeOf(const Easing& easing)
{
    const std::string name = pennerNameOf(easing);
    const std::optional<Shape> shape = typeCurve(name, [](Words, double absent) { return absent; });
    return shape && isSameShape(*shape, easing) ? toQString(name) : QString();
}

} // namespace

Export writeQt(const ExportRequest& request)
{
    const QString name = codeName(request.name);
    if (const QString type = typeOf(request.motion.easing); !type.isEmpty()) {
        return withCode(
            nativeForm(request),
            QStringLiteral(
                "#include <QEasingCurve>\n\nQEasingCurve %1(QEasingCurve::%2);\nconst int %1Duration = %3;")
                .arg(name, type, wholeMillisecondsOf(request)));
    }
    const Export form = qtForm(request);
    if (form.played.kind() != Kind::Path) {
        return withCode(form, QStringLiteral(R"(#include <QEasingCurve>
#include <QList>

#include <algorithm>

QEasingCurve %1;
%1.setCustomType([](qreal t) {
    static const QList<qreal> xs = {%2};
    static const QList<qreal> ys = {%3};
    const auto i = std::upper_bound(xs.begin(), xs.end(), t) - xs.begin();
    if (i == xs.size()) return ys.last();
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (t - xs[i - 1]) / (xs[i] - xs[i - 1]);
});
const int %1Duration = %4;)")
                                  .arg(name, timesOf(form), valuesOf(form), wholeMillisecondsOf(request)));
    }
    return withCode(
        form,
        QStringLiteral("#include <QEasingCurve>\n#include <QPointF>\n\nQEasingCurve "
                       "%1(QEasingCurve::BezierSpline);\n%2\nconst int %1Duration = %3;")
            .arg(name,
                 qtSegments(form, name + ".addCubicBezierSegment(QPointF(%1), QPointF(%2), QPointF(%3));",
                            "\n"),
                 wholeMillisecondsOf(request)));
}

Export writeQml(const ExportRequest& request)
{
    if (const QString type = typeOf(request.motion.easing); !type.isEmpty()) {
        return withCode(
            nativeForm(request),
            QStringLiteral("NumberAnimation {\n    id: %1\n    duration: %2\n    easing.type: Easing.%3\n}")
                .arg(codeName(request.name), wholeMillisecondsOf(request), type));
    }
    const Export form = qtForm(request);
    if (form.played.kind() != Kind::Path) {
        return withCode(form, QStringLiteral(R"(QtObject { // Bind to %1.progress.
    id: %1
    property real time
    readonly property real progress: {
        const xs = [%2];
        const ys = [%3];
        const i = xs.findIndex((x) => x > time);
        if (i < 1) return ys[i < 0 ? ys.length - 1 : 0];
        return ys[i - 1] + (ys[i] - ys[i - 1]) * (time - xs[i - 1]) / (xs[i] - xs[i - 1]);
    }
    NumberAnimation on time { from: 0; to: 1; duration: %4 }
})")
                                  .arg(codeName(request.name), timesOf(form), valuesOf(form),
                                       wholeMillisecondsOf(request)));
    }
    return withCode(form, QStringLiteral("NumberAnimation {\n    id: %1\n    duration: %2\n    easing.type: "
                                         "Easing.BezierSpline\n    easing.bezierCurve: [%3]\n}")
                              .arg(codeName(request.name), wholeMillisecondsOf(request),
                                   qtSegments(form, "%1, %2, %3", ",\n        ")));
}

QString withSameQualifier(const QString& wanted, const QString& old)
{
    if (wanted.contains(u',')) {
        return old.startsWith(u'[') || old.startsWith(u'{') ? old.front() + wanted + ", 1, 1" + old.back()
                                                            : QString();
    }
    static const QRegularExpression qualifier(R"(\A(?:\w++(?:\.|::))*+)");
    const QString name = wanted.section(u'.', 1);
    if (old.startsWith(u'"') || old.startsWith(u'\'')) {
        return old.front() + name + old.front();
    }
    return old.contains(u"Easing") && !old.contains(u'(') ? qualifier.match(old).captured() + name
                                                          : QString();
}

} // namespace easeline::qt
