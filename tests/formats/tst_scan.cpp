#include "core/path_fit.h"
#include "formats/project/project_scan.h"
#include "formats/project/rewrite.h"
#include "formats/project/scan_summary.h"
#include "formats/project/scanners/scanners.h"
#include "formats/project/spelling/spelling.h"
#include "formats/text/numbers.h"
#include "tests/support/text_support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStringEncoder>
#include <QTemporaryDir>

namespace easeline::test::scan_test
{

namespace
{

ScannedFile scanned(const QByteArray& bytes, const QString& path)
{
    std::vector<ScannedFile> files{scanSource(Source(bytes), path)};
    resolveAliases(files);
    return files.front();
}

/// A line for each entry and error. A cubic is known by its x1, which the samples keep distinct.
QString listing(const ScannedFile& file)
{
    QStringList lines;
    for (const Entry& entry : file.entries) {
        const auto* curve = entry.motion.easing.as<CubicEasing>();
        lines << QStringLiteral("%1 %2 = %3")
                         .arg(entry.line)
                         .arg(entry.title(),
                              curve ? formatNumber(curve->p1().x) : toText(entry.motion.easing))
                     + (entry.motion.givenDuration ? " @" + formatNumber(entry.motion.givenDuration->count())
                                                   : QString())
                     + (entry.uses() > 1 ? " x" + QString::number(entry.uses()) : QString());
    }
    for (const ScanError& error : file.errors) {
        lines << QStringLiteral("%1 ! %2").arg(error.line).arg(error.cause);
    }
    return lines.join(u'\n') + u'\n';
}

QStringList samples()
{
    return QDir(dataPath("project"))
        .entryList(QDir::Files, QDir::Name)
        .filter(QRegularExpression(R"((?<!\.expected)$)"));
}

/// Empty if setting each entry changes that entry's curve and no byte outside its spans.
QString checkRewrites(const QByteArray& bytes, const QString& path, Random& random)
{
    const Source source(bytes);
    const ScannedFile before = scanSource(source, path);
    for (std::size_t index = 0; index < before.entries.size(); index += 1 + before.entries.size() / 25) {
        const Entry& entry = before.entries[index];
        // A spring would bring its duration along, which is outside the entry's spans.
        Easing wanted = random.easing(
            std::array{Kind::Bezier, Kind::Path, Kind::Bounce, Kind::Steps, Kind::Points, Kind::Formula}.at(
                random.whole(0, 5)));
        if (const std::optional<UnsupportedEasing> unsupported =
                findUnsupported(entry.syntax, wanted, entry.code.get())) {
            wanted = unsupported->nearest.value_or(Easing());
        }
        const QString where = path + u' ' + entry.name + u' ' + toText(wanted);
        const ErrorOr<Rewritten> changed = rewritten(source, before, index, {wanted});
        if (findUnsupported(entry.syntax, wanted, entry.code.get()) || !changed) {
            return "refused: " + where;
        }

        wanted = fittingForm(entry.syntax, wanted, entry.code.get());
        if (const auto* drawn = wanted.as<PathEasing>(); drawn != nullptr && drawn->points().size() == 4) {
            wanted = *CubicEasing::create(drawn->points()[1],
                                          drawn->points()[2]); // One segment is read back as a cubic.
        }
        const Source newSource(changed->bytes);
        const ScannedFile after = scanSource(newSource, path);
        if (after.entries.size() != before.entries.size()
            || denseDifference(after.entries[index].motion.easing, wanted, 50) != 0) {
            return "not found again: " + where;
        }
        for (std::size_t other = 0; other < before.entries.size(); ++other) {
            if (after.entries[other].name != before.entries[other].name
                || (other != index
                    && after.entries[other].motion.easing != before.entries[other].motion.easing)) {
                return "another entry changed: " + where;
            }
        }
        const auto without = [](const Source& text, Spans spans) {
            std::ranges::sort(spans, std::greater(), &Span::start);
            spans.erase(std::ranges::unique(spans).begin(), spans.end());
            QByteArray rest = text.bytes();
            for (const Span span : spans) {
                rest.remove(text.byteOffset(span.start),
                            text.byteOffset(span.end) - text.byteOffset(span.start));
            }
            return rest;
        };
        if (without(source, entry.spans) != without(newSource, after.entries[index].spans)) {
            return "other bytes changed: " + where;
        }
    }
    return {};
}

} // namespace

class ScanTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void samplesGiveTheirListingsHoweverTheyAreSaved()
    {
        using enum QStringConverter::Encoding;
        QVERIFY(samples().size() >= 9);
        Random random(60);
        for (const QString& name : samples()) {
            const QString text = readFile(dataPath("project/" + name));
            const auto encoded = [&](QStringConverter::Encoding encoding) {
                return QByteArray(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text));
            };
            for (const QByteArray& bytes :
                 {text.toUtf8(), encoded(Utf8), encoded(Utf16LE), encoded(Utf16BE), text.toLatin1(),
                  text.toUtf8().replace("\n", "\r\n"), text.toUtf8().replace('\n', '\r')}) {
                const QString found = listing(scanned(bytes, name));
                QVERIFY2(found == readFile(dataPath("project/" + name + ".expected")),
                         qUtf8Printable(name + u'\n' + found));
                QCOMPARE(checkRewrites(bytes, name, random), QString());
            }
        }
    }

    void realFiles()
    {
        if (sharedPath({}).isEmpty()) {
            QSKIP("EASELINE_SHARED_DIR is not set");
        }
        // Counted with grep and a JSON reader.
        const QMap<QString, std::size_t> counts{{"animate.min.css", 146},
                                                {"bouncing-ball.svg", 7},
                                                {"carbon-motion.tokens.json", 6},
                                                {"carbon-surfaces.tokens.json", 0},
                                                {"fast_out_extra_slow_in.xml", 1},
                                                {"material-web_md-sys-motion.scss", 9},
                                                {"open-props.easing.css", 71},
                                                {"primer-easing.json5", 5},
                                                {"style-dictionary-object-values.json", 2},
                                                {"time_stretch.json", 8}};
        std::vector<ScannedFile> files = scanPaths({sharedPath("real")}).files;
        resolveAliases(files);
        QCOMPARE(std::ssize(files), counts.size());
        Random random(61);
        for (const ScannedFile& file : files) {
            QCOMPARE(file.entries.size(), counts[QFileInfo(file.path).fileName()]);
            QVERIFY(file.errors.empty());
            QCOMPARE(checkRewrites(readFile(file.path), file.path, random), QString());
        }
    }

    void aFolderSkipsWhatItShouldAndSurvivesBadFiles()
    {
        const QTemporaryDir folder;
        for (const char* name : {"a b/дом.CSS", "node_modules/x.css", ".git/x.css", "notes.txt"}) {
            writeFile(folder.filePath(name), "A{TRANSITION:TOP 1S EASE-IN}");
        }
        writeFile(folder.filePath("binary.css"), QByteArray("\1\2\0\0ease", 8));
        writeFile(folder.filePath("broken.json"), "{\n\"a\": [1 2]}");
        writeFile(folder.filePath("deep.json"), QByteArray(300, '['));
        writeFile(folder.filePath("base.tokens"),
                  R"({"e": {"$type": "cubicBezier", "$value": [0, 0, 1, 1]}})");
        writeFile(folder.filePath("theme.tokens"), R"({"f": {"$value": "{e}"}})");
        QVERIFY(QFile::link(folder.path(), folder.filePath("a b/loop")));
        QFile huge(folder.filePath("huge.css"));
        QVERIFY(huge.open(QIODevice::WriteOnly) && huge.resize((64 << 20) + 1));

        const Finished run = cli({"scan", folder.path(), "--json"});
        const QJsonArray found = QJsonDocument::fromJson(run.out.toUtf8()).array();
        QCOMPARE(run.status, 0);
        QCOMPARE(found.size(), 2);
        QCOMPARE(found[0]["uses"].toInt(), 2);
        QCOMPARE(found[1].toObject(), (QJsonObject{{"file", folder.filePath("a b/дом.CSS")},
                                                   {"index", 0},
                                                   {"line", 1},
                                                   {"name", "A"},
                                                   {"easing", "cubic-bezier(0.42, 0, 1, 1)"},
                                                   {"uses", 1},
                                                   {"duration", 1000},
                                                   {"platform", "CSS"},
                                                   {"property", "TOP"}}));
        for (const char* cause : {"broken.json:2: Not JSON", "256", "64 MiB"}) {
            VERIFY_CONTAINS(run.err, cause);
        }
        QCOMPARE(cli({"scan", folder.filePath("missing.css")}).status, 1);
        QCOMPARE(cli({"scan", folder.filePath("deep.json"), "--json"}).out, "[]\n");
    }

    void cancellingEndsTheWalk()
    {
        const QTemporaryDir folder;
        for (const char* name : {"a", "b", "c"}) {
            QVERIFY(QDir(folder.path()).mkdir(name));
            writeFile(folder.filePath(name) + "/a.css", "a { transition: top 1s ease }");
        }
        int heard = 0;
        QCOMPARE(scanPaths({folder.path()},
                           [&](int files) {
                               heard = files;
                               return true;
                           })
                     .files.size(),
                 3);
        QCOMPARE(heard, 3);
        const Scan scan = scanPaths({folder.path()}, [](int) { return false; });
        QVERIFY(scan.wasCancelled);
        QCOMPARE(scan.folders, QStringList({folder.path(), folder.filePath("a")}));
    }

    void setKeepsLinksAndPermissionsAndRefusesMisfits()
    {
        const QTemporaryDir folder;
        const QString real = folder.filePath("real.svg");
        const QString link = folder.filePath("link.svg");
        writeFile(real, "<animate calcMode='spline' keySplines='.50 0,1 1'/>");
        const QFile::Permissions permissions =
            QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner | QFile::ReadGroup;
        QVERIFY(QFile::setPermissions(real, permissions) && QFile::link(real, link));
        const QFile::Permissions before = QFile::permissions(real);
        const Finished refused = cli({"set", link, "--index", "0", "wind-up"});
        QCOMPARE(refused.status, 1);
        VERIFY_CONTAINS(refused.err, "no overshoot");
        QCOMPARE(cli({"set", link, "--index", "0", refused.err.section("can hold: ", 1)}).status, 0);
        writeFile(real, "<animate calcMode='spline' keySplines='.50 0,1 1'/>");
        QCOMPARE(cli({"set", link, "--index", "0", "0.5,0.2,0.3,1"}).status, 0);
        QCOMPARE(readFile(real), "<animate calcMode='spline' keySplines='.50 .2,.3 1'/>");
        QVERIFY(QFileInfo(link).isSymLink() && QFile::permissions(real) == before);
        VERIFY_CONTAINS(cli({"set", link, "--index", "1", "ease"}).err, "no entry 1");
    }

    void aValueThatWouldBreakOutOfAnUnquotedAttributeIsRefused()
    {
        const Source source("<p data-ease=steps(4)>");
        const ScannedFile file = scanSource(source, "a.html");
        QCOMPARE(file.entries.size(), 1U);
        const auto set = [&](const char* text) { return rewritten(source, file, 0, {easing(text)}); };
        QCOMPARE(set("steps(5)")->bytes, "<p data-ease=steps(5)>");
        const ErrorOr<Rewritten> spaced = set("ease");
        QVERIFY(!spaced);
        VERIFY_CONTAINS(spaced.error().message, "no quotes");
    }

    void lottieNumbersInQuotesAreNumbers()
    {
        const QByteArray plain = readFile(dataPath("project/ball.json"));
        const QByteArray quoted =
            QString::fromUtf8(plain)
                .replace(QRegularExpression(R"((?<=[:,\[ ])(-?[\d.]+)(?=[,\]}\s]))"), R"("\1")")
                .toUtf8();
        QVERIFY(quoted.contains(R"("0.01")"));
        const ScannedFile expected = scanSource(Source(plain), "ball.json");
        const ScannedFile found = scanSource(Source(quoted), "ball.json");
        QVERIFY(std::ranges::equal(
            found.entries, expected.entries, {}, [](const Entry& entry) { return entry.motion.easing; },
            [](const Entry& entry) { return entry.motion.easing; }));
    }

    void aSharedNumberIsNotChangedBehindAnotherCurvesBack()
    {
        const Source source(
            R"({"k": [{"t": 0, "o": {"x": 0.5, "y": [0, 1]}, "i": {"x": 0.5, "y": 1}}, {"t": 9}]})");
        const ScannedFile file = scanSource(source, "a.json");
        VERIFY_CONTAINS(errorOf(rewritten(source, file, 0, {Easing()})), "shares a number");
    }

    void theSurveyGroupsNamesAndFindsNearDuplicates()
    {
        const ScanSummary summary = summarizeScan(
            {scanned(":root{--a:cubic-bezier(.25,.1,.255,1);--b:ease;--c:cubic-bezier(.25,.1,.25,1);"
                     "--d:cubic-bezier(.25,.11,.25,1);--e:cubic-bezier(.25,.1,.29,1)}",
                     "a.css")});
        QCOMPARE(summary.groups.size(), 4U);
        QVERIFY(summary.groups[1].uses == 2 && summary.groups[1].presetDistance == 0);
        QVERIFY(summary.groups[0].nearestPreset->id == "ease" && summary.groups[0].presetDistance > 0);
        QCOMPARE(summary.nearDuplicates, (std::vector<std::vector<int>>{{1, 0, 2}}));
    }

    void mangledFilesStillRewriteCleanly()
    {
        const QByteArrayList pieces{"\"", "'", "`", "${", "}", "{", "(", ")",  "/*",      "//",
                                    "\\", "<", ">", "/",  "[", ":", ";", "\n", "linear(", "\xff"};
        Random random(62);
        for (int i = 0; i < 3000; ++i) {
            const QString name = samples().at(i % samples().size());
            QByteArray bytes = readFile(dataPath("project/" + name));
            for (int edits = 0; edits < 3; ++edits) {
                const int place = random.whole(0, static_cast<int>(bytes.size()));
                bytes.insert(place, pieces[random.whole(0, static_cast<int>(pieces.size()) - 1)]);
            }
            bytes.truncate(random.oneIn(2) ? bytes.size() : random.whole(0, static_cast<int>(bytes.size())));
            for (const Entry& entry : scanned(bytes, name).entries) {
                QVERIFY(std::ranges::all_of(entry.spans, [&](Span span) {
                    return span.start >= 0 && span.size() > 0 && span.end <= bytes.size();
                }));
            }
        }
    }
};

const Registration<ScanTest> registration("formats/scan");

} // namespace easeline::test::scan_test

#include "tst_scan.moc"
