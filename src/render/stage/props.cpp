#include "render/stage/props.h"

#include "render/common/drawing.h"

#include <QCoreApplication>
#include <QPainterPath>

#include <array>

namespace easeline::props
{

namespace
{

struct PropText {
    Q_DECLARE_TR_FUNCTIONS(PropText)
};

constexpr QRgb ink = 0xff1a1c24;
constexpr QRgb softInk = 0xff6a7080;
constexpr QRgb rule = 0xffdfe2ea;
constexpr QRgb tint = 0xff6f5cf0;

struct Trip {
    const char* place;
    int nights;
    QRgb sky;
    QRgb land;
};

Trip tripAt(int number)
{
    constexpr std::array<Trip, 8> trips{{{"Lisbon", 3, 0xffffc48c, 0xffe8606b},
                                         {"Kyoto", 7, 0xffffc2dc, 0xff9a55d6},
                                         {"Bergen", 4, 0xffa5dcff, 0xff3567d9},
                                         {"Oaxaca", 5, 0xffffe08a, 0xffe07b39},
                                         {"Hoi An", 6, 0xffb8f0cf, 0xff1c9a80},
                                         {"Tromsø", 2, 0xffc3bcff, 0xff4b43c4},
                                         {"Fez", 4, 0xffffd3b0, 0xffc2543f},
                                         {"Hobart", 9, 0xffaee9ee, 0xff2583a8}}};
    return trips.at(static_cast<std::size_t>(number) % trips.size());
}

void fill(QPainter& painter, const QRectF& box, double radius, const QBrush& brush)
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(brush);
    painter.drawRoundedRect(box, radius, radius);
    painter.setBrush(Qt::NoBrush);
}

void words(QPainter& painter, const QRectF& box, const QString& text, const QFont& font, QRgb colour,
           int flags = Qt::AlignLeft | Qt::AlignVCenter)
{
    painter.setFont(font);
    painter.setPen(QColor(colour));
    painter.drawText(box, flags, text);
}

/// A white surface with a soft shadow, which is made of many faint layers.
void surface(QPainter& painter, const QRectF& box, double radius, int height)
{
    for (int spread = height; spread > 0; --spread) {
        const double drop = spread / 3.0;
        const double share = 1 - (spread - 1.0) / height;
        fill(painter, box.adjusted(-spread, drop - spread, spread, drop + spread), radius + spread,
             faded(QColor(ink), 0.15 * share * share / height + 0.002));
    }
    fill(painter, box, radius, Qt::white);
}

void tripWords(QPainter& painter, const QRectF& box, int number)
{
    const Trip trip = tripAt(number);
    const QRectF line(box.left(), box.center().y() - 20, box.width(), 20);
    words(painter, line, QString::fromUtf8(trip.place), textFont(15, QFont::DemiBold), ink);
    words(painter, line.translated(0, 20), PropText::tr("%1 nights").arg(trip.nights), textFont(13), softInk);
}

void pushButton(QPainter& painter, const QRectF& box, const QString& text, bool isPrimary)
{
    fill(painter, box, 10, QColor(isPrimary ? tint : page));
    words(painter, box, text, textFont(14, QFont::DemiBold), isPrimary ? 0xffffffff : ink, Qt::AlignCenter);
}

} // namespace

void titleBar(QPainter& painter, double width, const QString& title)
{
    const QRectF bar(0, 0, width, titleBarHeight);
    painter.fillRect(bar, Qt::white);
    painter.fillRect(QRectF(0, titleBarHeight - 1, width, 1), QColor(rule));
    for (int button = 0; button < 3; ++button) {
        fill(painter, {14.0 + 16 * button, 13, 10, 10}, 5, QColor(rule));
    }
    words(painter, bar, title, textFont(13, QFont::Medium), softInk, Qt::AlignCenter);
}

void header(QPainter& painter, const QString& title)
{
    words(painter, {20, 26, 200, 36}, title, textFont(24, QFont::Bold), ink);
}

void slot(QPainter& painter, const QRectF& box)
{
    fill(painter, box, 14, mixed(QColor(page), QColor(rule), 0.6));
}

void photo(QPainter& painter, const QRectF& box, int number, double radius)
{
    const Trip trip = tripAt(number);
    QPainterPath frame;
    frame.addRoundedRect(box, radius, radius);
    painter.fillPath(frame, QColor(trip.sky));
    const auto at = [&](double x, double y) {
        return box.topLeft() + QPointF((number % 2 == 0 ? x : 1 - x) * box.width(), y * box.height());
    };
    const double sun = 0.11 * std::min(box.width(), box.height());
    fill(painter, {at(0.72, 0.3) - QPointF(sun, sun), QSizeF(2 * sun, 2 * sun)}, sun,
         mixed(QColor(trip.sky), Qt::white, 0.8));
    for (const bool isNear : {false, true}) {
        QPolygonF hill;
        for (int step = -1; step <= 41; ++step) {
            const double x = step / 40.0;
            hill << at(x, isNear ? 0.76 + 0.09 * std::sin(5 * x + 0.2) : 0.6 - 0.15 * std::sin(5.5 * x));
        }
        QPainterPath path;
        path.addPolygon(hill << at(1.1, 1.1) << at(-0.1, 1.1));
        painter.fillPath(path.intersected(frame),
                         mixed(QColor(trip.sky), QColor(trip.land), isNear ? 1 : 0.5));
    }
}

void paragraph(QPainter& painter, const QRectF& box)
{
    constexpr std::array lengths{0.42, 0.0, 1.0, 0.93, 0.97, 0.6, 0.0};
    for (int line = 0; 20 * line + 8 <= box.height(); ++line) {
        const double share = lengths.at(static_cast<std::size_t>(line) % lengths.size());
        fill(painter, {box.left(), box.top() + 20 * line, box.width() * share, 8}, 4, QColor(rule));
    }
}

void tripRow(QPainter& painter, const QRectF& box, int number)
{
    fill(painter, box, 14, Qt::white);
    photo(painter, {box.left() + 10, box.top() + 10, 48, 48}, number, 10);
    tripWords(painter, box.adjusted(70, 0, 0, 0), number);
    const QPointF tip(box.right() - 16, box.center().y());
    drawLines(painter, {tip + QPointF(-5, -5), tip, tip + QPointF(-5, 5)},
              linePen(QColor(rule).darker(115), 1.75));
}

void tripCard(QPainter& painter, const QRectF& box, int number)
{
    surface(painter, box, 14, 16);
    restingCard(painter, box, number);
}

void boardColumn(QPainter& painter, const QRectF& box, int number)
{
    const QStringList names{PropText::tr("Ideas"), PropText::tr("Planned"), PropText::tr("Booked"),
                            PropText::tr("Past"), PropText::tr("One day")};
    fill(painter, box, 16, mixed(QColor(page), QColor(rule), 0.5));
    words(painter, {box.left() + 16, box.top() + 2, box.width(), 30}, names.at((number + 1) % names.size()),
          textFont(12, QFont::DemiBold), softInk);
}

void restingCard(QPainter& painter, const QRectF& box, int number)
{
    fill(painter, box, 14, Qt::white);
    photo(painter, box.adjusted(6, 6, -6, -56), number, 9);
    tripWords(painter, {box.left() + 14, box.bottom() - 56, box.width() - 28, 54}, number);
}

void filterSheet(QPainter& painter, const QRectF& box)
{
    fill(painter, box, 20, Qt::white);
    fill(painter, {box.center().x() - 18, box.top() + 8, 36, 5}, 2.5, QColor(rule).darker(108));
    words(painter, {box.left() + 20, box.top() + 28, 200, 28}, PropText::tr("Filter"),
          textFont(18, QFont::Bold), ink);
    QRectF line(box.left() + 20, box.top() + 66, box.width() - 40, 48);
    for (bool isOn = true;
         const QString& name : {PropText::tr("Direct flights"), PropText::tr("By the sea"),
                                PropText::tr("Free to cancel"), PropText::tr("Pets welcome")}) {
        words(painter, line, name, textFont(15), ink);
        const QRectF track(QPointF(line.right() - 44, line.center().y() - 13), QSizeF(44, 26));
        switchTrack(painter, track, isOn);
        switchKnob(painter, {track.left() + (isOn ? 20 : 2), track.top() + 2, 22, 22});
        line.translate(0, line.height());
        isOn = !isOn;
    }
    pushButton(painter, line.adjusted(0, 12, 0, 8), PropText::tr("Show 12 trips"), true);
}

void confirmation(QPainter& painter, const QRectF& box)
{
    surface(painter, box, 18, 16);
    const QRectF inside = box.adjusted(18, 20, -18, -16);
    words(painter, inside, PropText::tr("Book Lisbon?"), textFont(17, QFont::Bold), ink, Qt::AlignTop);
    words(painter, inside.adjusted(0, 30, 0, 0),
          PropText::tr("Three nights in May. You can cancel for free."), textFont(13), softInk,
          Qt::AlignTop | Qt::TextWordWrap);
    const QRectF left(inside.left(), inside.bottom() - 40, inside.width() / 2 - 4, 40);
    pushButton(painter, left, PropText::tr("Not now"), false);
    pushButton(painter, left.translated(left.width() + 8, 0), PropText::tr("Book"), true);
}

void settingRow(QPainter& painter, const QRectF& box, const QString& name)
{
    fill(painter, box, 14, Qt::white);
    words(painter, box.adjusted(16, 0, 0, 0), name, textFont(15), ink);
}

void switchTrack(QPainter& painter, const QRectF& box, bool isOn)
{
    fill(painter, box, box.height() / 2, isOn ? QColor(tint) : QColor(rule).darker(104));
}

void switchKnob(QPainter& painter, const QRectF& box)
{
    surface(painter, box, box.height() / 2, qRound(box.height() / 8));
}

void dialScale(QPainter& painter, const QRectF& dial)
{
    const double radius = dial.width() / 2;
    for (int angle = 0; angle <= 180; angle += 15) {
        const QPointF outward = QLineF::fromPolar(1, angle).p2();
        drawLines(painter,
                  {dial.center() + outward * (radius + 22),
                   dial.center() + outward * (radius + (angle % 90 == 0 ? 33 : 28))},
                  linePen(angle % 90 == 0 ? QColor(softInk) : QColor(rule).darker(112), 2));
    }
    surface(painter, dial, radius, 16);
}

void dialBody(QPainter& painter, const QRectF& dial)
{
    const double radius = dial.width() / 2;
    for (int angle = 0; angle < 360; angle += 10) {
        const QPointF outward = QLineF::fromPolar(1, angle).p2();
        drawLines(painter, {dial.center() + outward * (radius - 11), dial.center() + outward * (radius - 6)},
                  linePen(QColor(rule), 1.5));
    }
    fill(painter, dial.adjusted(18, 18, -18, -18), radius - 18, QColor(page));
    fill(painter, {dial.center().x() - 4, dial.top() + 5, 8, radius * 0.55}, 4, QColor(tint));
}

void invitation(QPainter& painter, const QRectF& box)
{
    surface(painter, box, 14, 16);
    photo(painter, {box.center().x() - 24, box.top() + 22, 48, 48}, 5, 10);
    words(painter, box.adjusted(0, 82, 0, 0), PropText::tr("Drop or paste a picture"),
          textFont(13, QFont::DemiBold), ink, Qt::AlignHCenter | Qt::AlignTop);
    words(painter, box.adjusted(0, 103, 0, 0), PropText::tr("PNG, JPEG, WebP or SVG"), textFont(12), softInk,
          Qt::AlignHCenter | Qt::AlignTop);
}

} // namespace easeline::props
