#include "model/teaching/cardano_working.h"

#include "core/numeric/decimal.h"
#include "core/teaching/textbook_cardano.h"
#include "formats/text/numbers.h"

#include <QCoreApplication>

namespace easeline
{
namespace
{

struct CardanoText {
    Q_DECLARE_TR_FUNCTIONS(CardanoText)
};

QString workedNumber(double value)
{
    return std::abs(value) < 1e-3 || std::abs(value) >= 1e4 ? scientificNumber(value)
                                                            : formatNumber(roundedTo(value, 4));
}

} // namespace

QStringList cardanoWorking(const CubicEasing& cubic, double x)
{
    using Branch = CardanoTrace::Branch;
    CardanoTrace trace;
    solveByCardano(cubic, x, &trace);
    QStringList lines{QStringLiteral("a·t³ + b·t² + c·t − %1 = 0").arg(briefNumber(roundedToDigits(x, 10))),
                      QStringLiteral("a = %1  b = %2  c = %3")
                          .arg(workedNumber(trace.a), workedNumber(trace.b), workedNumber(trace.c))};
    if (trace.branch == Branch::Linear) {
        return lines << CardanoText::tr("a = b = 0: a straight line") << "t = x/c";
    }
    if (trace.branch == Branch::Quadratic) {
        return lines << CardanoText::tr("a = 0: a quadratic")
                     << "Δ = c² + 4·b·x = " + workedNumber(trace.discriminant) << "t = (−c ± √Δ)/2b";
    }
    const TextbookCardano book = solveByTextbook(cubic, x);
    // The trace's discriminant is the same number but for this factor, and has not lost its digits.
    const double delta = -trace.discriminant / (108 * std::pow(trace.a, 4));
    lines << "t = s − b/3a:  s³ + p·s + q = 0"
          << "p = (3ac − b²)/3a² = " + workedNumber(book.p) << "q = (2b³ − 9abc − 27a²x)/27a³"
          << "  = " + workedNumber(book.q) << "Δ = (q/2)² + (p/3)³ = " + workedNumber(delta);
    if (trace.branch == Branch::OneRealRoot) {
        return lines << CardanoText::tr("Δ > 0: one real root") << "s = ³√(−q/2 + √Δ) + ³√(−q/2 − √Δ)";
    }
    if (trace.branch == Branch::RepeatedRoot) {
        return lines << CardanoText::tr("Δ = 0: a repeated root")
                     << CardanoText::tr("s = 2·³√(−q/2), or ³√(q/2) twice");
    }
    return lines << CardanoText::tr("Δ < 0: three real roots") << "s = 2·√(−p/3)·cos((θ + 2πk)/3)"
                 << "cos θ = −q/2 / √(−p/3)³,  k = 0, 1, 2";
}

QString textbookAnswer(const CubicEasing& cubic, double x)
{
    const double t = solveByTextbook(cubic, x).t;
    if (std::isnan(t)) {
        return CardanoText::tr("The textbook divides by a = 0");
    }
    const double y = cubic.pointAt(std::clamp(t, 0.0, 1.0)).y;
    return CardanoText::tr("textbook y = %1    off by %2")
        .arg(fixedNumber(y, 4), scientificNumber(std::abs(y - cubic.valueAt(x))));
}

} // namespace easeline
