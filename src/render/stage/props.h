#pragma once

#include <QColor>
#include <QPainter>
#include <QRectF>

namespace easeline::props
{

// The pieces of the made-up travel app that the scenes show. Sizes are those of a real interface, in logical
// pixels. The app is light in both of our themes, as a design on a canvas would be.

inline constexpr QRgb page = 0xfff3f4f8;
inline constexpr QRgb scrim = 0x66141622;

inline constexpr double titleBarHeight = 36;
inline constexpr double headerHeight = 76;
inline constexpr double rowHeight = 68;
inline constexpr double rowPitch = 78;
/// How far a shadow reaches past its box.
inline constexpr double shadowReach = 24;
inline constexpr QSizeF switchSize{51, 31};

/// The bar at the top of a desktop window.
void titleBar(QPainter& painter, double width, const QString& title);
/// The large title at the top of a phone's page.
void header(QPainter& painter, const QString& title);
/// An outline that marks where something comes to rest.
void slot(QPainter& painter, const QRectF& box);
/// A made-up landscape. Each number gives other colours.
void photo(QPainter& painter, const QRectF& box, int number, double radius);
/// Grey lines that stand for text, as many as fit.
void paragraph(QPainter& painter, const QRectF& box);

void tripRow(QPainter& painter, const QRectF& box, int number);
void tripCard(QPainter& painter, const QRectF& box, int number);
/// The same card, with no shadow.
void restingCard(QPainter& painter, const QRectF& box, int number);
void boardColumn(QPainter& painter, const QRectF& box, int number);
void filterSheet(QPainter& painter, const QRectF& box);
void confirmation(QPainter& painter, const QRectF& box);
void settingRow(QPainter& painter, const QRectF& box, const QString& name);
void switchTrack(QPainter& painter, const QRectF& box, bool isOn);
void switchKnob(QPainter& painter, const QRectF& box);
void dialScale(QPainter& painter, const QRectF& dial);
void dialBody(QPainter& painter, const QRectF& dial);
/// What stands in for the user's picture until there is one.
void invitation(QPainter& painter, const QRectF& box);

} // namespace easeline::props
