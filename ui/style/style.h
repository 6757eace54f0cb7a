#pragma once

#include <QPalette>
#include <QProxyStyle>

namespace easeline
{

inline constexpr int controlHeight = 28;
inline constexpr double controlRadius = 6;
inline constexpr int buttonPadding = 11;
inline constexpr int bareButtonPadding = 7;

/// A button with this foreground role is drawn in the colour of success.
inline constexpr QPalette::ColorRole confirmationRole = QPalette::LinkVisited;

/// Qt has no role for the colour of a warning, and our style draws no shadows.
inline constexpr QPalette::ColorRole warningRole = QPalette::Shadow;

/// Draws Qt's own menus, fields, buttons, sliders, scroll bars and tips in the active theme.
class Style : public QProxyStyle
{
    Q_OBJECT

public:
    Style();

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override;
    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override;
    void drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                            const QWidget* widget) const override;
    QRect subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                         const QWidget* widget) const override;
    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& size,
                           const QWidget* widget) const override;
    QIcon standardIcon(StandardPixmap which, const QStyleOption* option,
                       const QWidget* widget) const override;
    int pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const override;
    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override;
};

} // namespace easeline
