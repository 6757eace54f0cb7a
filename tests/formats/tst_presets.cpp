#include "core/cubic_fit.h"
#include "formats/motion/presets.h"
#include "tests/support/text_support.h"

namespace easeline::test::presets_test
{

class PresetsTest : public QObject
{
    Q_OBJECT

private slots:
    void theNearestCubicBeatsThePublishedOnes()
    {
        double logs = 0;
        double least = HUGE_VAL;
        int count = 0;
        for (const Preset& exact : presets()) {
            const Preset* published = findPreset("penner-" + QString(exact.name).replace(u' ', u'-'));
            if (exact.easing.kind() == Kind::Formula && published) {
                const Easing ours = nearestCubic(exact.easing);
                const double gain =
                    denseDifference(exact.easing, published->easing) / denseDifference(exact.easing, ours);
                QVERIFY2(gain >= 1, qUtf8Printable(exact.id));
                QVERIFY(!toText(ours).contains(QRegularExpression(R"(\.\d{4})")));
                logs += std::log(gain);
                least = std::min(least, gain);
                ++count;
            }
        }
        QCOMPARE(count, 24);
        qInfo("closer by: least %.2f, geometric mean %.2f", least, std::exp(logs / count));
        QVERIFY(std::exp(logs / count) >= 8 && least >= 1.04);
    }
};

const Registration<PresetsTest> registration("formats/presets");

} // namespace easeline::test::presets_test

#include "tst_presets.moc"
