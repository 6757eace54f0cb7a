#include "ui/construct/idea_bar.h"

#include "core/teaching/subdivision.h"
#include "formats/text/numbers.h"
#include "ui/teaching/magnified_controls.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/panels.h"

#include <numbers>

namespace easeline
{
namespace
{

constexpr std::array flatnesses{0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002, 0.001};

QLabel* ideaLabel(const QString& text)
{
    auto* label = new MagnifiedLabel(textFont(), QPalette::PlaceholderText);
    label->setText(text);
    return label;
}

QWidget* ideaRow(const QList<QWidget*>& widgets)
{
    QWidget* strip = canvasToolbar(widgets);
    strip->layout()->setContentsMargins(panelMargin, 4, panelMargin, 10);
    return strip;
}

/// What a continuity compares, on the two sides of the join.
QString joinMeasure(const JoinSides& sides, Continuity continuity)
{
    const auto both = [](double before, double after) {
        return fixedNumber(before, 2) + " → " + fixedNumber(after, 2);
    };
    switch (continuity) {
    case Continuity::Position:
        return IdeaBar::tr("gap %1").arg(fixedNumber(sides.gap(), 3));
    case Continuity::Tangent:
        return IdeaBar::tr("turn %1°").arg(fixedNumber(sides.turn() * 180 / std::numbers::pi, 1));
    case Continuity::Velocity:
        return IdeaBar::tr("speed %1")
            .arg(both(length(sides.arriving.velocity), length(sides.leaving.velocity)));
    case Continuity::Curvature:
        break;
    }
    return both(sides.arriving.curvature, sides.leaving.curvature);
}

} // namespace

IdeaBar::IdeaBar(ConstructModel& model) : m_model(model)
{
    QVBoxLayout* layout = column(this, 0);
    const std::array rows{makeSpacingRow(), makeSubdivisionRow(), makeJoinRow()};
    for (QWidget* strip : rows) {
        layout->addWidget(strip);
    }
    connect(&model, &ConstructModel::changed, this, [this, rows] {
        rows[0]->setVisible(m_model.options().overlays.testFlag(Overlay::Spacing));
        rows[1]->setVisible(m_model.options().overlays.testFlag(Overlay::Subdivision));
        rows[2]->setVisible(m_model.document().state().join.has_value());
    });
    emit model.changed();
}

QWidget* IdeaBar::makeSpacingRow()
{
    const QStringList names{tr("Equal t"), tr("Equal distance"), tr("Equal x")};
    QList<QWidget*> widgets{nullptr, ideaLabel(tr("Dots at"))};
    for (int index = 0; index < names.size(); ++index) {
        const auto spacing = static_cast<Spacing>(index);
        const QString number = QString::number(index + 1);
        QAction* action = makeAction(this, {"spacing" + number, names[index], QKeySequence(number)},
                                     [this, spacing] { m_model.set(&ConstructOptions::spacing, spacing); });
        action->setCheckable(true);
        connect(&m_model, &ConstructModel::changed, action,
                [this, action, spacing] { action->setChecked(m_model.options().spacing == spacing); });
        widgets << new MagnifiedButton(action);
    }
    return ideaRow(widgets << nullptr);
}

QWidget* IdeaBar::makeSubdivisionRow()
{
    auto* slider = new MagnifiedSlider(tr("Tolerance"), flatnesses.size() - 1, [this](int index) {
        m_model.set(&ConstructOptions::flatness, flatnesses.at(index));
    });
    slider->setObjectName("flatness");
    slider->setPageStep(1);
    auto* count = new MagnifiedLabel(codeFont(13));
    count->setObjectName("lineCount");
    connect(&m_model, &ConstructModel::changed, this, [this, slider, count] {
        const ConstructOptions options = m_model.options();
        if (options.overlays.testFlag(Overlay::Subdivision)) {
            slider->setValue(static_cast<int>(
                std::ranges::lower_bound(flatnesses, options.flatness, std::greater()) - flatnesses.begin()));
            const std::size_t lines = flattened(m_model.document().curve(), options.flatness).size() - 1;
            const QString counted = lines == 1 ? tr("1 line") : tr("%1 lines").arg(lines);
            // One width for all, so that the slider does not move under the pointer.
            count->setText(briefNumber(options.flatness).leftJustified(6)
                           + (lines == 1U << mostHalvings ? tr("%1, the most").arg(counted) : counted)
                                 .rightJustified(10));
        }
    });
    return ideaRow({ideaLabel(tr("Tolerance")), slider, count});
}

QWidget* IdeaBar::makeJoinRow()
{
    const QStringList names{tr("Position"), tr("Tangent"), tr("Velocity"), tr("Curvature")};
    QList<QWidget*> cells;
    for (const Continuity continuity : continuities) {
        const int index = static_cast<int>(continuity);
        QAction* action =
            makeAction(this,
                       {"continuity" + QString::number(index),
                        names[index],
                        {},
                        {},
                        tr("Move the second half so that this holds")},
                       [this, continuity] {
                           emit reported(m_model.document().mendJoin(continuity));
                           emit m_model.changed(); // The click has toggled the button, whatever holds now.
                       });
        action->setCheckable(true);
        auto* button = new MagnifiedButton(action);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        auto* measure = new MagnifiedLabel(textFont(12));
        measure->setAlignment(Qt::AlignCenter);
        measure->setSizePolicy(button->sizePolicy());
        connect(&m_model, &ConstructModel::changed, this,
                [this, action, measure, continuity, name = names[index]] {
                    if (const ConstructState& state = m_model.document().state(); state.join) {
                        const JoinSides sides(state.curve, *state.join);
                        const bool holds = sides.holds(continuity);
                        action->setChecked(holds);
                        action->setText((holds ? tr("%1 holds") : tr("%1 breaks")).arg(name));
                        measure->setText(joinMeasure(sides, continuity));
                        measure->setForegroundRole(holds ? QPalette::PlaceholderText : QPalette::BrightText);
                    }
                });
        cells << new QWidget;
        column(cells.last(), 3)->addWidget(button);
        cells.last()->layout()->addWidget(measure);
    }
    return ideaRow(cells);
}

} // namespace easeline
