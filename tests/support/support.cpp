#include "tests/support/support.h"

#include "formats/css_parser.h"

#include <QFile>
#include <QProcess>

namespace easeline::test
{

std::map<std::string, std::unique_ptr<QObject> (*)()>& registry()
{
    static std::map<std::string, std::unique_ptr<QObject> (*)()> tests;
    return tests;
}

QString unlessWithin(double actual, double expected, double tolerance)
{
    const bool within = actual == expected || std::abs(actual - expected) <= tolerance;
    return within ? QString() : QString::asprintf("got %.17g, expected %.17g", actual, expected);
}

QString unlessContains(const QString& text, const QString& part)
{
    return text.contains(part) ? QString() : QStringLiteral("no [%1] in [%2]").arg(part, text.left(2000));
}

void forbidWarnings()
{
    // The offscreen platform remarks on each window feature that it lacks.
    QTest::failOnWarning(QRegularExpression("^(?!This plugin does not support)"));
}

Easing easing(const QString& text)
{
    const Outcome<Easing> parsed = parseEasing(text, Grammar::Lenient);
    if (!parsed) {
        qFatal("%s: %s", qUtf8Printable(text), qUtf8Printable(parsed.error().message));
    }
    return *parsed;
}

CubicEasing cubic(double x1, double y1, double x2, double y2)
{
    return *CubicEasing::create(x1, y1, x2, y2);
}

QString dataPath(const QString& name)
{
    return QStringLiteral(EASELINE_TEST_DATA "/") + name;
}

QString sharedPath(const QString& name)
{
    const QString folder = qEnvironmentVariable("EASELINE_SHARED_DIR");
    return folder.isEmpty() ? QString() : folder + u'/' + name;
}

QByteArray readFile(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        qFatal("Cannot read %s", qUtf8Printable(path));
    }
    return file.readAll();
}

void writeFile(const QString& path, const QByteArray& bytes)
{
    QFile file(path);
    if (!QFileInfo(path).dir().mkpath(".") || !file.open(QIODevice::WriteOnly)
        || file.write(bytes) != bytes.size()) {
        qFatal("Cannot write %s", qUtf8Printable(path));
    }
}

QList<QStringList> readTable(const QString& path)
{
    QList<QStringList> rows;
    for (const QString& line : QString::fromUtf8(readFile(path)).split(u'\n', Qt::SkipEmptyParts).mid(1)) {
        rows << line.split(u'\t');
    }
    return rows;
}

QString programPath(const QString& name)
{
    return QStringLiteral(EASELINE_PROGRAMS "/") + name;
}

Finished runProgram(const QString& name, const QStringList& arguments, const QByteArray& input,
                    const QProcessEnvironment& environment)
{
    QProcess process;
    process.setProcessEnvironment(environment);
    process.start(programPath(name), arguments);
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

CubicEasing Random::cubic()
{
    const auto x = [this] { return oneIn(4) ? whole(0, 1) : real(0, 1); };
    const auto y = [this] { return oneIn(4) ? whole(0, 1) : real(-1, 2); };
    const Point p1{x(), y()};
    const Point p2{x(), y()};
    return *CubicEasing::create(p1, p2);
}

Bezier Random::bezier(int degree)
{
    std::vector<Point> points(degree + 1);
    std::ranges::generate(points, [this] { return Point{real(-1, 1), real(-1, 1)}; });
    return Bezier(points);
}

double bisectedValue(const CubicEasing& cubic, double x)
{
    const auto at = [](long double a, long double b, long double t) {
        return 3 * (1 - t) * (1 - t) * t * a + 3 * (1 - t) * t * t * b + t * t * t;
    };
    long double low = 0;
    long double high = 1;
    for (int step = 0; step < 70; ++step) {
        const long double middle = (low + high) / 2;
        (at(cubic.p1().x, cubic.p2().x, middle) < x ? low : high) = middle;
    }
    return static_cast<double>(at(cubic.p1().y, cubic.p2().y, low));
}

} // namespace easeline::test
