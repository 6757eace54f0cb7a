#include "ui/style/appearance.h"

#include "ui/style/style.h"

#include <QApplication>
#include <QToolTip>

namespace easeline
{

void installAppearance()
{
    QApplication::setStyle(new Style);

    QApplication::setFont(textFont());
    QToolTip::setFont(textFont(12));
}

void applyTheme(const Theme& theme)
{
    QPalette palette(theme.hover, theme.panel);
    for (const auto role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, faded(theme.muted, 0.55));
    }
    palette.setColor(QPalette::Base, theme.canvas);
    palette.setColor(QPalette::AlternateBase, theme.plot);
    palette.setColor(QPalette::ToolTipBase, theme.isDark ? theme.raised : theme.canvas);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, theme.onAccent);
    palette.setColor(QPalette::Link, theme.accent);
    palette.setColor(QPalette::LinkVisited, theme.accent);
    palette.setColor(QPalette::BrightText, theme.bad);
    palette.setColor(warningRole, theme.warning);
    QApplication::setPalette(palette);
    QToolTip::setPalette(palette);
}

const Theme& activeTheme()
{
    return QApplication::palette().color(QPalette::Window).lightness() < 128 ? Theme::dark() : Theme::light();
}

} // namespace easeline
