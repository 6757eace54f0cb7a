#include "ui/easing/number_fields.h"

#include "core/decimal.h"
#include "formats/numbers.h"

namespace easeline
{
namespace
{

std::array<double, 4> numbersOf(const Easing& easing)
{
    const CubicEasing& cubic = *easing.as<CubicEasing>();
    return {cubic.p1().x, cubic.p1().y, cubic.p2().x, cubic.p2().y};
}

Outcome<Easing> withNumber(const Easing& easing, int index, double value)
{
    std::array<double, 4> n = numbersOf(easing);
    n[index] = value;
    return described(asEasing(CubicEasing::create(n[0], n[1], n[2], n[3])));
}

} // namespace

NumberFields::NumberFields(EasingDocument& document, EasingTextBar& textBar, QWidget* parent)
    : QWidget(parent), m_document(document), m_textBar(textBar)
{
    setLayout(row({makeNumberField(0), makeNumberField(1), makeNumberField(2), makeNumberField(3)}));
}

DocumentField* NumberFields::makeNumberField(int index)
{
    const QString name = QStringList{"x1", "y1", "x2", "y2"}[index];
    const auto preview = [this, index, name](const QString& text) -> std::optional<Problem> {
        const EasingState& start = m_document.settledState();
        const Outcome<double> number = parseNumber(text, name);
        const Outcome<Easing> easing = number ? withNumber(start.easing, index, *number) : number.error();
        if (!easing) {
            return easing.error();
        }
        m_document.preview(start.withEasing(*easing), tr("Change %1").arg(name));
        return std::nullopt;
    };
    const auto nudge = [this, index, name](double step, Merge merge) {
        const double value = decimalSum(numbersOf(m_document.easing())[index], step);
        if (const auto easing = withNumber(m_document.easing(), index,
                                           index % 2 == 0 ? std::clamp(value, 0.0, 1.0) : value)) {
            m_document.setEasing(*easing, tr("Change %1").arg(name), merge);
        }
    };
    auto* field = new DocumentField(
        name, m_document,
        {[this, index] { return formatNumber(numbersOf(m_document.easing())[index]); }, preview, nudge});
    field->setObjectName(name);
    field->setPrefix(name, index < 2 ? &Theme::leaving : &Theme::arriving);
    m_textBar.adopt(field);
    return field;
}

} // namespace easeline
