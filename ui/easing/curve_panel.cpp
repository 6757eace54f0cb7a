#include "ui/easing/curve_panel.h"

#include "core/decimal.h"
#include "formats/easing_text.h"
#include "formats/numbers.h"
#include "ui/common/button.h"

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

CurvePanel::CurvePanel(EasingDocument& document, const EasingActions& actions, QWidget* parent)
    : QWidget(parent), m_document(document), m_message(new MessageLine), m_text(makeTextField())
{
    auto* copy = new Button(actions.copy, Button::Look::Primary);
    copy->setFixedSize(80, 34);
    m_text->setFixedHeight(34);

    QVBoxLayout* layout = column(this, 8);
    layout->addLayout(row({m_text, copy}));
    layout->addLayout(row({makeNumberField(0), makeNumberField(1), makeNumberField(2), makeNumberField(3)}));
    layout->addWidget(m_message);

    connect(&document, &AbstractDocument::changed, m_message, &MessageLine::dismiss);
    connect(&actions, &EasingActions::said, m_message, &MessageLine::say);
    connect(&actions, &EasingActions::copied, this, [this, copy] {
        m_text->refresh(); // What is shown is what was copied.
        copy->confirm(tr("Copied"));
    });
}

void CurvePanel::focusText()
{
    m_text->setFocus();
    m_text->selectAll();
}

void CurvePanel::adopt(DocumentField* field)
{
    connect(field, &DocumentField::refused, m_message, &MessageLine::say);
    connect(field, &DocumentField::refusalWithdrawn, m_message, &MessageLine::dismiss);
    connect(field, &Field::dismissed, this, &CurvePanel::dismissed);
}

DocumentField* CurvePanel::makeTextField()
{
    const auto preview = [this](const QString& text) -> std::optional<Problem> {
        const Outcome<Pasted> pasted = parsePasted(text);
        if (!pasted) {
            return pasted.error();
        }
        m_document.preview(m_document.settledState().withPasted(*pasted), tr("Type Easing"));
        m_message->say(pasted->note, false);
        return std::nullopt;
    };
    auto* field = new DocumentField(tr("Easing as text"), m_document,
                                    {[this] { return toText(m_document.easing()); }, preview});
    field->setObjectName("text");
    adopt(field);
    return field;
}

DocumentField* CurvePanel::makeNumberField(int index)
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
    adopt(field);
    return field;
}

} // namespace easeline
