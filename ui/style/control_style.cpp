#include "ui/style/control_style.h"

#include "render/common/drawing.h"
#include "ui/style/appearance.h"
#include "ui/style/icons.h"
#include "ui/style/style.h"

#include <QAction>
#include <QToolButton>

namespace easeline
{
namespace
{

constexpr int iconWidth = 19;
constexpr int arrowWidth = 14;
constexpr int roundButtonSize = 32;

struct ButtonColours {
    QColor fill;
    QColor outline;
    QColor ink;
};

bool isFilled(const QWidget* widget)
{
    return widget != nullptr && widget->backgroundRole() == QPalette::Highlight;
}

bool isOneOfMany(const QWidget* widget)
{
    const auto* button = qobject_cast<const QToolButton*>(widget);
    return button != nullptr && button->defaultAction() != nullptr
           && button->defaultAction()->actionGroup() != nullptr;
}

bool showsText(const QStyleOptionToolButton& button)
{
    return button.toolButtonStyle != Qt::ToolButtonIconOnly;
}

int menuArrowWidth(const QStyleOptionToolButton& button)
{
    return button.features.testFlag(QStyleOptionToolButton::HasMenu) ? arrowWidth : 0;
}

/// For a button that switches something on by itself, and is not one of several choices.
ButtonColours coloursWhenOn(bool isBare, bool isHovered)
{
    const Theme& theme = activeTheme();
    if (isBare) {
        return {isHovered ? theme.hover : QColor(Qt::transparent), Qt::transparent, theme.accent};
    }
    return {faded(theme.accent, isHovered ? 0.2 : 0.12), theme.accent, theme.accent};
}

ButtonColours coloursOf(const QStyleOptionToolButton& button, const QWidget* widget)
{
    const Theme& theme = activeTheme();
    const bool isBare = button.state.testFlag(QStyle::State_AutoRaise);
    const bool isHovered = button.state.testFlag(QStyle::State_MouseOver);
    const bool isDown = button.state.testFlag(QStyle::State_Sunken);
    const bool isChecked = button.state.testFlag(QStyle::State_On);
    const bool confirms = widget != nullptr && widget->foregroundRole() == confirmationRole;
    const QColor outline = isBare || isFilled(widget) ? QColor(Qt::transparent) : theme.border;
    if (!button.state.testFlag(QStyle::State_Enabled)) {
        return {Qt::transparent, isBare ? outline : theme.border, faded(theme.muted, 0.45)};
    }
    if (isFilled(widget)) {
        const int lightness = isHovered && !confirms ? 110 : 100;
        return {(confirms ? theme.good : theme.accent).lighter(isDown ? 90 : lightness), outline,
                theme.onAccent};
    }
    if (isChecked && !isOneOfMany(widget)) {
        return coloursWhenOn(isBare, isHovered);
    }
    if (isChecked || isDown) {
        return {theme.raised, Qt::transparent, theme.text};
    }
    if (confirms) {
        return {Qt::transparent, theme.good, theme.good};
    }
    if (isHovered) {
        return {theme.hover, outline, theme.text};
    }
    return {Qt::transparent, outline, isOneOfMany(widget) || isBare ? theme.muted : theme.text};
}

} // namespace

void drawToolButton(QPainter& painter, const QStyleOptionToolButton& button, const QWidget* widget)
{
    const PainterScope scope(painter);
    const auto [fill, outline, ink] = coloursOf(button, widget);
    const QRectF frame = button.rect;
    const bool filled = isFilled(widget);
    const bool isArrow = button.text.isEmpty() && button.icon.isNull();
    const double radius = filled && !showsText(button) && !isArrow ? frame.height() / 2 : controlRadius;
    drawBox(painter, frame, radius, fill, outline);
    if (button.state.testFlag(QStyle::State_HasFocus)) {
        const double inset = filled ? 3 : 1;
        painter.setPen(QPen(filled ? ink : activeTheme().accent, filled ? 1.5 : 2));
        painter.drawRoundedRect(frame.adjusted(inset, inset, -inset, -inset), radius - inset, radius - inset);
    }

    const QPointF centre = frame.center();
    if (!showsText(button) || isArrow) {
        paintIcon(painter, isArrow ? themedIcon(Icon::Down) : button.icon, centre, ink);
        return;
    }

    const int before = button.icon.isNull() ? 0 : iconWidth;
    const int after = menuArrowWidth(button);
    const QString label = button.fontMetrics.elidedText(
        QString(button.text).replace("&&", "&"), Qt::ElideRight, button.rect.width() - before - after - 4);
    const QRectF box =
        labelBox(button.font, centre + QPointF((before - after) / 2.0, 0), Qt::AlignCenter, label);
    paintIcon(painter, button.icon, {box.left() - before + 6.5, centre.y()}, ink);
    painter.setFont(button.font);
    drawLabel(painter, box.center(), Qt::AlignCenter, label, ink);
    if (after > 0) {
        paintIcon(painter, Icon::Down, {box.right() + 10, centre.y()}, activeTheme().muted);
    }
}

QSize toolButtonSize(const QStyleOptionToolButton& button, const QWidget* widget)
{
    if (!showsText(button)) {
        const int side = isFilled(widget) ? roundButtonSize : controlHeight;
        return {side, side};
    }
    const int padding = button.state.testFlag(QStyle::State_AutoRaise) && !isOneOfMany(widget)
                            ? bareButtonPadding
                            : buttonPadding;
    return {button.fontMetrics.size(Qt::TextShowMnemonic, button.text).width() + 2 * padding
                + (button.icon.isNull() ? 0 : iconWidth) + menuArrowWidth(button),
            controlHeight};
}

void drawSlider(QPainter& painter, const QStyleOptionSlider& slider)
{
    const PainterScope scope(painter);
    const Theme& theme = activeTheme();
    const bool isEnabled = slider.state.testFlag(QStyle::State_Enabled);
    const bool hasFocus = slider.state.testFlag(QStyle::State_HasFocus);
    QRectF track(sliderKnobSize / 2.0, slider.rect.height() / 2.0 - 2, slider.rect.width() - sliderKnobSize,
                 4);
    drawBox(painter, track, 2, theme.raised);
    track.setWidth(track.width() * (slider.sliderPosition - slider.minimum)
                   / std::max(1, slider.maximum - slider.minimum));
    drawBox(painter, track, 2, isEnabled ? theme.accent : theme.raised);

    const QPointF knob(track.right(), track.center().y());
    if (hasFocus || (isEnabled && slider.state.testFlag(QStyle::State_MouseOver))) {
        drawDot(painter, knob, 10.5, faded(theme.accent, hasFocus ? 0.55 : 0.25));
    }
    const QColor colour = theme.isDark ? theme.text : theme.accent;
    drawDot(painter, knob, 6.5, isEnabled ? colour : theme.raised);
}

QRect sliderPart(const QStyleOptionSlider& slider, QStyle::SubControl part)
{
    if (part != QStyle::SC_SliderHandle) {
        return part == QStyle::SC_SliderGroove ? slider.rect : QRect();
    }
    const int left = QStyle::sliderPositionFromValue(slider.minimum, slider.maximum, slider.sliderPosition,
                                                     slider.rect.width() - sliderKnobSize);
    return {left, 0, sliderKnobSize, slider.rect.height()};
}

} // namespace easeline
