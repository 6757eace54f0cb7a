#include "ui/workspace/number_controls.h"

#include "core/numeric/decimal.h"
#include "ui/widgets/panels.h"
#include "ui/workspace/easing_text_bar.h"

#include <QMouseEvent>
#include <QSlider>

#include <cmath>

namespace easeline
{
namespace
{

QString stepNameOf(const EditableNumber& number)
{
    return EasingDocument::tr("Change %1").arg(number.name.left(1).toUpper() + number.name.mid(1));
}

/// One drag is one gesture. It lands on whole steps of the number.
class NumberSlider : public QSlider
{
public:
    NumberSlider(EasingDocument& document, EditableNumber number, Range range, double power)
        : QSlider(Qt::Horizontal),
          m_document(document),
          m_number(std::move(number)),
          m_range(range),
          m_power(power)
    {
        setObjectName(m_number.id + "Slider");
        setAccessibleName(m_number.name);
        setFocusPolicy(Qt::TabFocus);
        setMinimumWidth(50);
        setRange(0, positions);
        connect(this, &QSlider::actionTriggered, this, [this](int action) { act(action); });
        connect(&document, &AbstractDocument::changed, this, [this] { follow(); });
        connect(&document, &AbstractDocument::gestureEnded, this, [this] {
            m_isCancelled = m_isHeld;
            follow();
        });
        follow();
    }

protected:
    void mousePressEvent(QMouseEvent* event) override
    {
        m_document.commitGesture();
        m_isHeld = true;
        QSlider::mousePressEvent(event);
    }

    void mouseMoveEvent(QMouseEvent* event) override
    {
        if (!m_isCancelled) {
            QSlider::mouseMoveEvent(event);
        }
    }

    void mouseReleaseEvent(QMouseEvent* event) override
    {
        QSlider::mouseReleaseEvent(event);
        m_isHeld = false;
        m_isCancelled = false;
        m_document.commitGesture();
        follow();
    }

private:
    static constexpr int positions = 2000;

    void act(int action)
    {
        const bool isStep = action == SliderSingleStepAdd || action == SliderSingleStepSub
                            || action == SliderPageStepAdd || action == SliderPageStepSub;
        if (isStep && !m_isHeld) {
            const double size = action == SliderPageStepAdd || action == SliderPageStepSub ? 0.1 : 0.01;
            const double step = action == SliderSingleStepAdd || action == SliderPageStepAdd ? size : -size;
            m_document.apply(m_number.stepped(m_document.state(), step), stepNameOf(m_number));
            return;
        }
        const double grain = 0.01 * m_number.stepScale;
        const double wanted =
            std::lerp(m_range.low, m_range.high, std::pow(1.0 * sliderPosition() / positions, m_power));
        if (const auto state = m_number.set(
                m_document.settledState(),
                std::clamp(roundedTo(std::round(wanted / grain) * grain, 3), m_range.low, m_range.high))) {
            m_document.preview(*state, stepNameOf(m_number));
        }
        if (!m_isHeld) {
            m_document.commitGesture();
        }
    }

    void follow()
    {
        if (const std::optional<double> value = m_number.get(m_document.state());
            value && (!m_isHeld || m_isCancelled)) {
            setValue(qRound(
                positions
                * std::pow(std::clamp((*value - m_range.low) / m_range.size(), 0.0, 1.0), 1 / m_power)));
        }
    }

    EasingDocument& m_document;
    EditableNumber m_number;
    Range m_range;
    double m_power;
    bool m_isHeld = false;
    bool m_isCancelled = false;
};

} // namespace

DocumentField* NumberControls::plainField(const EditableNumber& number) const
{
    EasingDocument& document = m_document;
    const QString stepName = stepNameOf(number);
    const auto preview = [=, &document](const QString& text) -> std::optional<Error> {
        const ErrorOr<EasingState> state = number.withText(document.settledState(), text);
        if (!state) {
            return state.error();
        }
        document.preview(*state, stepName);
        return std::nullopt;
    };
    auto* field = new DocumentField(
        number.name, document,
        {.text = [=, &document] { return number.textIn(document.state()); },
         .preview = preview,
         .nudge =
             [=, &document](double step, Merge merge) {
                 document.apply(number.stepped(document.state(), step), stepName, EditId::NudgeNumber, merge);
             },
         .scrub =
             [=, &document](double total) {
                 document.preview(number.stepped(document.settledState(), total), stepName);
             }});
    field->setObjectName(number.id);
    field->setToolTip(number.hint);
    m_textBar.adopt(field);
    return field;
}

DocumentField* NumberControls::field(const EditableNumber& number, QColor Theme::* colour) const
{
    DocumentField* field = plainField(number);
    field->setMinimumWidth(60);
    field->setPrefix(number.name, colour);
    return field;
}

QWidget* NumberControls::slider(const EditableNumber& number, Range range, Travel travel) const
{
    DocumentField* field = plainField(number);
    field->setAlignment(Qt::AlignCenter);
    field->setFixedWidth(84);
    QLabel* name = caption(number.name);
    name->setFont(textFont(13));
    name->setWordWrap(false);
    name->setMinimumWidth(56);
    name->setToolTip(number.hint);
    field->scrubFrom(*name);
    auto* slider = new NumberSlider(m_document, number, range, travel == Travel::Eased ? 2 : 1);
    auto* line = new QWidget;
    QHBoxLayout* layout = row({name, slider, field}, 4);
    layout->setStretchFactor(slider, 1);
    line->setLayout(layout);
    return line;
}

} // namespace easeline
