#pragma once

#include <QColor>
#include <QFont>

#include <array>

namespace easeline
{

/// Every colour in the product. Those used for text reach WCAG AA on `panel`, `canvas` and `plot`.
struct Theme {
    bool isDark;
    QColor panel;
    QColor canvas; ///< Also fields and cards.
    QColor stage;  ///< What the scenes stand on.
    QColor plot;
    QColor grid;
    QColor border;
    QColor hover;
    QColor raised; ///< A chosen button.
    QColor text;
    QColor muted;
    QColor accent;
    QColor onAccent;
    QColor leaving;  ///< P1.
    QColor arriving; ///< P2.
    QColor good;
    QColor warning;
    QColor bad;
    QColor approximation; ///< A line that must show both on the curve and beside it.

    std::array<QColor, 4> levels;

    /// The colour of a level of de Casteljau's construction, from 1. The colours repeat.
    QColor level(int number) const { return levels[(number - 1) % levels.size()]; }

    static const Theme& dark();
    static const Theme& light();
};

/// Inter, or the system's font. Sizes are in logical pixels.
QFont textFont(int size = 13, QFont::Weight weight = QFont::Normal);

/// JetBrains Mono, or the system's fixed font, without ligatures.
QFont codeFont(int size = 12, QFont::Weight weight = QFont::Normal);

/// Small capitals over a section.
QFont headingFont();

QColor faded(QColor colour, double opacity);

/// The opaque colour that `over` at that opacity gives on `under`.
QColor mixed(const QColor& under, const QColor& over, double opacity);

} // namespace easeline
