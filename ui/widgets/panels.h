#pragma once

#include "render/common/theme.h"

#include <QBoxLayout>
#include <QLabel>

namespace easeline
{

inline constexpr int sidePanelWidth = 392;
inline constexpr int panelMargin = 14;

/// A section's title.
QLabel* heading(const QString& text);

/// Quiet plain text that wraps.
QLabel* caption(const QString& text = {});

/// Sets a caption's text. With `keepsSize` it only grows, so a drag neither lays the panel out nor shakes it.
void setCaptionText(QLabel& label, const QString& text, bool keepsSize);

/// The line between two panels.
QWidget* divider(Qt::Orientation orientation);

/// A row of widgets, with stretch for each null.
QHBoxLayout* row(const QList<QWidget*>& widgets, int spacing = 6);

/// A column with no margins, as the layout of `owner`.
QVBoxLayout* column(QWidget* owner, int spacing);

/// A row of controls over a canvas, on the canvas's colour.
QWidget* canvasToolbar(const QList<QWidget*>& widgets);

/// Paints the widget as a card that lies on the canvas.
void paintCanvasCard(QWidget& widget);

/// The panel on the right of a workspace; it scrolls if the window is too low for it.
QWidget* sidePanel(QVBoxLayout* content);

/// One line of quiet plain text. It ends in an ellipsis where it has no room, and so never widens its panel.
class ElidedLabel : public QLabel
{
public:
    explicit ElidedLabel(QWidget* parent = nullptr);

    /// It takes what room there is, so a new text need not be measured.
    QSize sizeHint() const override { return minimumSize(); }
    QSize minimumSizeHint() const override { return minimumSize(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void paintWords(const QString& words, QPalette::ColorRole role);
};

/// A widget with that layout, on the colour that the stage has.
QWidget* stageStrip(QLayout* content);

} // namespace easeline
