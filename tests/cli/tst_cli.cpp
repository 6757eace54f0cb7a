#include "formats/motion/presets.h"
#include "render/common/theme.h"
#include "tests/support/text_support.h"

#include <QImage>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>

namespace easeline::test::cli_test
{

class CliTest : public QObject
{
    Q_OBJECT

private slots:
    void init() { forbidWarnings(); }

    void evalPrintsEveryDigit()
    {
        const Finished run = cli({"eval", "ease", "--at=0,0.5,1,-0.25"});
        QCOMPARE(run.status, 0);
        const QStringList lines = run.out.split(u'\n');
        QCOMPARE(lines.size(), 5);
        QCOMPARE(lines[0], "0\t0");
        COMPARE_WITHIN(lines[1].section(u'\t', 1).toDouble(), 0.802403387584857, 1e-15);
        QCOMPARE(lines[2], "1\t1");
        QCOMPARE(lines[3], "-0.25\t-0.1");
        QCOMPARE(cli({"eval", "linear", "--samples", "3"}).out, "0\t0\n0.5\t0.5\n1\t1\n");
        QCOMPARE(cli({"eval", "linear", "--at", "-1"}).out, "-1\t-1\n");
    }

    void convertWritesTheSnippetAlone()
    {
        const QString css = "cubic-bezier(0.42, 0, 1, 1)\n";
        QCOMPARE(cli({"convert", "-webkit-transition: top 1s ease-in", "--to", "css"}).out, css);
        QCOMPARE(cli({"convert", "-", "--strict"}, "\xef\xbb\xbf"
                                                   "ease-in\r\n")
                     .out,
                 css);
        const Finished two = cli({"convert", "transition: top 1s ease-in, left 1s ease"});
        QCOMPARE(two.out, css);
        VERIFY_CONTAINS(two.err, "It could also mean CSS's left transition");
    }

    void compareRacesOnOneClock()
    {
        const QJsonObject springs =
            QJsonDocument::fromJson(
                cli({"compare", "spring(1 1600 40 0)", "spring(1 100 10 0)", "--json"}).out.toUtf8())
                .object();
        COMPARE_WITHIN(springs["difference"].toDouble(), 0.91, 0.005);
        COMPARE_WITHIN(springs["at"].toDouble(), 76, 1);
        QCOMPARE(cli({"compare", "linear", "linear", "--duration", "200", "--versus-duration", "800"}).out,
                 "Furthest apart at 200 ms, by 75.0% of the way\n");
        QCOMPARE(cli({"compare", "ease", "ease", "--duration", "200"}).out, "The two motions are the same\n");
        QCOMPARE(cli({"compare", "ease"}).status, 2);
    }

    void matchReadsWhatPreviewFilmedAndATable()
    {
        const QTemporaryDir folder;
        QCOMPARE(cli({"preview", "ease-out", "--duration", "400", "-o", folder.filePath("a.gif")}).status, 0);
        const QJsonObject motion =
            QJsonDocument::fromJson(cli({"match", folder.filePath("a.gif"), "--json"}).out.toUtf8())[0]
                .toObject();
        QCOMPARE(motion["property"].toString() + u' ' + motion["preset"].toString(), "move ease-out");
        QCOMPARE(motion["duration"].toDouble(), 400.0);
        COMPARE_WITHIN(motion["start"].toDouble(), 200, 2);
        QCOMPARE(cli({"match", folder.filePath("a.gif"), "--box", "1,2,30,40"}).status, 2);
        VERIFY_CONTAINS(cli({"match", "-"}, "ms,x\n0,0\n20,1\n40,2\n60,3\n80,4\n100,5\n120,5\n").out,
                        "move at 0 ms: linear, about 100 ms");
    }

    void previewWritesAFileOrSaysWhatToInstall()
    {
        const QTemporaryDir folder;
        const Finished page = cli({"preview", "ease", "--versus", "wobble", "--scene", "dialog", "--duration",
                                   "250", "-o", folder.filePath("a.html")});
        QCOMPARE(page.err, "");
        VERIFY_CONTAINS(readFile(folder.filePath("a.html")),
                        "transition: all 250ms cubic-bezier(0.25, 0.1, 0.25, 1);");
        QCOMPARE(cli({"preview", "ease", "--scene", "moon", "-o", folder.filePath("a.html")}).status, 2);
        VERIFY_CONTAINS(cli({"preview", "ease", "--art", "gone.png", "-o", folder.filePath("a.html")}).err,
                        "no file “gone.png”");

        QProcessEnvironment bare = QProcessEnvironment::systemEnvironment();
        bare.insert("PATH", folder.path());
        const Finished video =
            runProgram("easeline-cli", {"preview", "ease", "-o", folder.filePath("a.mp4")}, {}, bare);
        QCOMPARE(video.status, 1);
        VERIFY_CONTAINS(video.err, "apt install ffmpeg");
    }

    void presetsListsIdsThatWorkAsEasings()
    {
        const QStringList lines = cli({"presets"}).out.split(u'\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), std::ssize(presets()));
        QVERIFY(lines.contains("tailwind-out\tcubic-bezier(0, 0, 0.2, 1)"));
        QCOMPARE(cli({"convert", "tailwind-out"}).out, "cubic-bezier(0, 0, 0.2, 1)\n");
    }

    void evalTakesASolver()
    {
        const auto errorOf = [](const QString& solver) {
            return std::abs(
                cli({"eval", "ease", "--at=0.1", "--solver", solver}).out.section(u'\t', 1).toDouble()
                - 0.09479630571604325);
        };
        QVERIFY(errorOf("cardano") < 1e-14);
        for (const char* solver : {"newton", "table"}) {
            QVERIFY(errorOf(solver) > 1e-13 && errorOf(solver) < 1e-4);
        }
    }

    void constructPrintsJson()
    {
        QCOMPARE(
            cli({"construct", "-8,0 4,8 8,0", "--t", "0.25"}).out,
            R"({"levels":[[[-8,0],[4,8],[8,0]],[[-5,2],[5,6]],[[-2.5,3]]],"point":[-2.5,3],"weights":[0.5625,0.375,0.0625]})"
            "\n");
        VERIFY_CONTAINS(cli({"construct", "0,0 2,4", "--t=0.5", "--elevate", "1"}).out,
                        "[[0,0],[1,2],[2,4]]");
    }

    void renderWritesEachFormat()
    {
        const QTemporaryDir folder;
        for (const auto& [name, start] :
             {std::pair("a b.svg", "<?xml"), std::pair("b.PNG", "\x89PNG"), std::pair("c.pdf", "%PDF")}) {
            const Finished run =
                cli({"render", "--points", "0,0 1,2 3,0", "-o", folder.filePath(name), "--theme", "dark"});
            QCOMPARE(run.err, "");
            QVERIFY(readFile(folder.filePath(name)).startsWith(start));
        }
        QCOMPARE(QImage(folder.filePath("b.PNG")).pixelColor(1, 1), Theme::dark().canvas);
        QCOMPARE(cli({"render", "ease", "-o", folder.filePath("d.svg"), "--t", "0.5"}).status, 0);
        VERIFY_CONTAINS(readFile(folder.filePath("d.svg")),
                        ">188 ms · "); // At t = 0.5, x is 0.3125 of 600 ms.
    }

    void failures_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("reason");
        const auto row = [](const QStringList& arguments, int status, const QString& reason) {
            QTest::newRow(qUtf8Printable(reason)) << arguments << status << reason;
        };
        row({"construct", "0,0 1,1"}, 2, "--t is missing");
        row({"construct", "0,0", "--t=0"}, 1, "at least 2 points");
        row({"construct", "0,0 1 1", "--t=0"}, 1, "comma between x and y");
        row({"construct", "0,0 1,1", "--t=2"}, 1, "--t is 2");
        row({"construct", "0,0 1,1", "--t=0", "--elevate=32"}, 1, "degree is 32");
        row({"render", "ease", "-o", "figure.gif"}, 1, ".svg, .png or .pdf");
        row({"render", "ease", "-o", "no/such/folder/figure.svg"}, 1, "Could not write");
        row({}, 2, "A command is missing");
        row({"evaluate"}, 2, "no command “evaluate”");
        row({"eval", "ease"}, 2, "--at or --samples");
        row({"eval", "--samples", "2"}, 2, "EASING is missing");
        row({"eval", "ease", "--samples", "1"}, 2, "whole number from 2");
        row({"eval", "ease", "--at=0,x"}, 1, "Value 2 of --at is “x”");
        row({"convert", "ease", "--too", "css"}, 2, "too");
        row({"convert", "ease", "--to", "flash"}, 2, "no target “flash”");
        row({"convert", "0", "0", "1", "1"}, 2, "quotes");
        row({"convert", "-0.2,0,1,1"}, 1, "x1 is -0.2");
        row({"convert", "0,0,1,1", "--strict"}, 1, "The text starts with “0”");
    }

    void failures()
    {
        QFETCH(const QStringList, arguments);
        QFETCH(const QString, reason);
        const Finished run = cli(arguments);
        QTEST(run.status, "status");
        QCOMPARE(run.out, "");
        VERIFY_CONTAINS(run.err, reason);
    }

    void oversizedInputIsRefused()
    {
        VERIFY_CONTAINS(cli({"convert", "-"}, "ease" + QByteArray(2 << 20, ' ')).err, "1 MiB");
    }

    void everyCommandHasHelpWithAnExample()
    {
        const QStringList overview = cli({"--help"}).out.split("\n\n")[1].split(u'\n');
        QVERIFY(overview.size() >= 3);
        for (const QString& line : overview) {
            const QString name = line.trimmed().section(u' ', 0, 0);
            const Finished help = cli({name, "--help"});
            QCOMPARE(help.status, 0);
            VERIFY_CONTAINS(help.out, "Example:\n  easeline-cli " + name);
        }
    }
};

const Registration<CliTest> registration("cli/cli");

} // namespace easeline::test::cli_test

#include "tst_cli.moc"
