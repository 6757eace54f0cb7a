#include "render/stage/scenery.h"

#include "render/stage/props.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

struct SceneryText {
    Q_DECLARE_TR_FUNCTIONS(SceneryText)
};

constexpr QSizeF movingCard{148, 148};
constexpr QSizeF largeCard{264, 216};
constexpr QSizeF invitationCard{184, 140};
constexpr QSizeF largestWindow{1240, 720};
constexpr QSizeF largestPhone{390, 844};
constexpr double phoneRadius = 24;
constexpr double pageMargin = 16;
constexpr double boardTop = props::titleBarHeight + 44;

/// A box of that size about a point, on whole pixels.
QRectF boxAbout(QPointF centre, QSizeF size)
{
    return {QPointF(std::round(centre.x() - size.width() / 2), std::round(centre.y() - size.height() / 2)),
            size};
}

QPointF middleOfWindow(QSizeF size)
{
    return {size.width() / 2, (size.height() + props::titleBarHeight) / 2};
}

Layer windowWith(QSizeF size, const QString& title, const std::function<void(QPainter&)>& paintContent)
{
    return {{{}, size}, [=](QPainter& painter, const QRectF& box) {
                painter.fillRect(box, QColor(props::page));
                paintContent(painter);
                props::titleBar(painter, box.width(), title);
            }};
}

QRectF rowBox(QSizeF size, int number)
{
    return {pageMargin, props::headerHeight + number * props::rowPitch, size.width() - 2 * pageMargin,
            props::rowHeight};
}

Scenery phoneWith(QSizeF size, bool hasRows, std::vector<Layer> layers)
{
    const auto paint = [=](QPainter& painter, const QRectF& box) {
        painter.fillRect(box, QColor(props::page));
        props::header(painter, SceneryText::tr("Trips"));
        for (int number = 0; hasRows && rowBox(size, number).top() < size.height(); ++number) {
            props::tripRow(painter, rowBox(size, number), number);
        }
    };
    return {{{{}, size}, paint}, std::move(layers), phoneRadius};
}

Layer cardLayer(const QRectF& box, const Pose& start, int trip)
{
    return {.box = box,
            .paint = [trip](QPainter& painter, const QRectF& card) { props::tripCard(painter, card, trip); },
            .poses = {start, Pose()},
            .bleed = props::shadowReach,
            .ghost = Layer::Ghost{box, 14}};
}

Layer scrimLayer(QSizeF size)
{
    return {.box = {{}, size}, .poses = {Pose{.opacity = 0}, Pose()}};
}

Scenery moveScene(QSizeF size, double distance)
{
    const QRectF end(QPointF(std::round((size.width() - movingCard.width() + distance) / 2), boardTop),
                     movingCard);
    // The card starts in one column of a board and ends in another, if the distance allows for two.
    const double columnsApart = std::floor(distance / (movingCard.width() + 26));
    const double pitch = columnsApart > 0 ? distance / columnsApart : movingCard.width() + distance + 32;
    const auto paint = [=](QPainter& painter) {
        for (int number = -4; number < 12; ++number) {
            const QRectF first = end.translated(number * pitch - distance, 0);
            const QRectF lane(first.left() - 8, boardTop - 32,
                              first.width() + 16 + (columnsApart > 0 ? 0 : distance), size.height());
            if (lane.left() < 4 || lane.right() > size.width() - 4) {
                continue;
            }
            props::boardColumn(painter, lane, number + 4);
            for (int row = 1; row <= 1 + (number + 5) % 2; ++row) {
                props::restingCard(painter, first.translated(0, row * (first.height() + 10)),
                                   1 + (2 * number + row + 13) % 7);
            }
        }
    };
    return {windowWith(size, SceneryText::tr("Planner"), paint), {cardLayer(end, {.x = -distance}, 0)}};
}

Scenery scaleScene(QSizeF size)
{
    constexpr double startScale = 0.25;
    const QRectF end = boxAbout(middleOfWindow(size) + QPointF(0, -34), largeCard);
    const QRectF start = boxAbout({end.center().x(), end.bottom() + 46}, largeCard * startScale);
    const auto paint = [=](QPainter& painter) {
        props::slot(painter, start);
        const double pitch = start.width() + 10;
        const int beside = std::min(3, static_cast<int>((start.left() - pageMargin) / pitch));
        for (int place = -beside; place <= beside; ++place) {
            if (place != 0) {
                props::photo(painter, start.translated(place * pitch, 0), 9 + place, 8);
            }
        }
    };
    return {windowWith(size, SceneryText::tr("Photos"), paint),
            {cardLayer(end, {.y = start.center().y() - end.center().y(), .scale = startScale}, 1)}};
}

Scenery fadeScene(QSizeF size, double distance)
{
    const auto paint = [=](QPainter& painter) {
        props::paragraph(painter, QRectF({}, size).adjusted(28, props::titleBarHeight + 28, -28, -20));
    };
    Layer card = cardLayer(boxAbout(middleOfWindow(size), largeCard), {.y = distance, .opacity = 0}, 2);
    if (distance == 0) {
        card.ghost.reset();
    }
    return {windowWith(size, SceneryText::tr("Guide"), paint), {card}};
}

Scenery rotateScene(QSizeF size)
{
    const QRectF dial = boxAbout(middleOfWindow(size) + QPointF(0, 12), {176, 176});
    return {windowWith(size, SceneryText::tr("Volume"),
                       [=](QPainter& painter) { props::dialScale(painter, dial); }),
            {{.box = dial,
              .paint = props::dialBody,
              .poses = {Pose{.rotation = -90}, Pose{.rotation = 90}},
              .ghost = Layer::Ghost{boxAbout({dial.center().x(), dial.top() - 11}, {6, 6}), 3}}}};
}

Scenery drawerScene(QSizeF size, double distance)
{
    // The sheet goes on below the screen, so that an overshoot shows no gap.
    const QRectF sheet(0, size.height() - distance, size.width(), size.height() + 20);
    const Layer drawer{.box = sheet,
                       .paint = props::filterSheet,
                       .poses = {Pose{.y = distance}, Pose()},
                       .ghost = Layer::Ghost{{size.width() - 11, sheet.top(), 7, 0}, 0}};
    return phoneWith(size, true, {scrimLayer(size), drawer});
}

Scenery listScene(QSizeF size, double distance, Milliseconds stagger)
{
    std::vector<Layer> rows;
    rows.reserve(listRowCount);
    for (int number = 0; number < listRowCount; ++number) {
        rows.push_back({.box = rowBox(size, number),
                        .paint = [number](QPainter& painter,
                                          const QRectF& box) { props::tripRow(painter, box, number); },
                        .poses = {Pose{.y = distance, .opacity = 0}, Pose()},
                        .lag = number * stagger});
    }
    rows.front().ghost = {{size.width() - 11, props::headerHeight, 7, 0}, 0};
    return phoneWith(size, false, std::move(rows));
}

Scenery dialogScene(QSizeF size, double distance)
{
    const QRectF box = boxAbout(QRectF({}, size).center(), {std::min(300.0, size.width() - 40), 156});
    const Layer dialog{.box = box,
                       .paint = props::confirmation,
                       .poses = {Pose{.y = distance, .scale = 0.85, .opacity = 0}, Pose()},
                       .bleed = props::shadowReach};
    return phoneWith(size, true, {scrimLayer(size), dialog});
}

Scenery toggleScene(QSizeF size)
{
    constexpr double magnification = 4;
    const QPointF middle = middleOfWindow(size);
    const QRectF row =
        boxAbout(middle - QPointF(0, 76), {std::min(340.0, size.width() - 2 * pageMargin), 56});
    const std::array tracks{boxAbout({row.right() - 42, row.center().y()}, props::switchSize),
                            boxAbout(middle + QPointF(0, 42), props::switchSize * magnification)};
    Scenery scenery{windowWith(size, SceneryText::tr("Settings"), [=](QPainter& painter) {
        props::settingRow(painter, row, SceneryText::tr("Price alerts"));
        for (const QRectF& track : tracks) {
            props::switchTrack(painter, track, false);
        }
    })};
    for (const QRectF& track : tracks) {
        const double gap = 2 * track.height() / props::switchSize.height();
        const double travel = track.width() - track.height();
        const QRectF knob = track.adjusted(gap, gap, -gap - travel, -gap);
        scenery.layers.push_back(
            {.box = track,
             .paint = [](QPainter& painter, const QRectF& box) { props::switchTrack(painter, box, true); },
             .poses = {Pose{.opacity = 0}, Pose()}});
        scenery.layers.push_back({.box = knob,
                                  .paint = props::switchKnob,
                                  .poses = {Pose(), Pose{.x = travel}},
                                  .bleed = props::shadowReach});
    }
    scenery.layers.back().ghost = {
        boxAbout({scenery.layers.back().box.center().x(), tracks[1].bottom() + 16}, {6, 6}), 3};
    return scenery;
}

void paintPicture(QPainter& painter, const QRectF& box, const Picture& picture)
{
    // A painter would skip pixels when it shrinks a picture by more than half.
    const QSize pixels = painter.deviceTransform().mapRect(box).size().toSize().expandedTo({1, 1});
    painter.drawImage(box, picture.image.scaled(pixels, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
}

QSizeF artworkSize(const Pictures& pictures)
{
    return pictures.artwork.isNull() ? invitationCard : pictures.artwork.size;
}

Scenery artworkScene(QSizeF size, const StageSetup& setup, const Pictures& pictures)
{
    const auto paintStill = [background = pictures.background](QPainter& painter, const QRectF& box) {
        painter.fillRect(box, QColor(props::page));
        if (!background.isNull()) {
            paintPicture(painter, box, background);
        }
    };
    const QRectF box = boxAbout(QRectF({}, size).center(), artworkSize(pictures));
    Layer layer{.box = box,
                .paint = props::invitation,
                .poses = setup.poses,
                .bleed = props::shadowReach,
                .ghost = Layer::Ghost{box, 14}};
    if (!pictures.artwork.isNull()) {
        layer.paint = [artwork = pictures.artwork](QPainter& painter, const QRectF& place) {
            paintPicture(painter, place, artwork);
        };
        layer.bleed = 0;
        layer.ghost = {box, 0};
    }
    return {{{{}, size}, paintStill}, {layer}};
}

} // namespace

QTransform Layer::transformIn(const Pose& pose) const
{
    const QPointF centre = box.center();
    return QTransform()
        .translate(centre.x() + pose.x, centre.y() + pose.y)
        .rotate(pose.rotation)
        .scale(pose.scale, pose.scale)
        .translate(-centre.x(), -centre.y());
}

double Layer::detail() const
{
    return std::clamp(std::ceil(std::max(poses[0].scale, poses[1].scale)), 1.0, 4.0);
}

QImage Layer::sprite(double pixelRatio) const
{
    constexpr double longestSide = 6000;
    const QRectF painted = paintedBox();
    const double ratio =
        std::min(pixelRatio * detail(), longestSide / std::max(painted.width(), painted.height()));
    return spriteOfSize((painted.size() * ratio).toSize());
}

QImage Layer::spriteOfSize(QSize size) const
{
    const QRectF painted = paintedBox();
    QImage image(size.expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
    image.fill(paint ? QColor(Qt::transparent) : QColor::fromRgba(props::scrim));
    if (paint) {
        QPainter painter(&image);
        painter.setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter.scale(image.width() / painted.width(), image.height() / painted.height());
        painter.translate(-painted.topLeft());
        paint(painter, box);
    }
    return image;
}

SceneSizes sizesOf(SceneKind kind, const StageSetup& setup, const Pictures& pictures, Range reach)
{
    const double distance = setup.distanceIn(kind);
    const auto window = [](QSizeF least) { return SceneSizes{least, largestWindow.expandedTo(least)}; };
    const auto phone = [](double leastHeight) {
        return SceneSizes{{250, leastHeight}, largestPhone.expandedTo({0, leastHeight})};
    };
    switch (kind) {
    case SceneKind::Move: {
        const double beyond = distance * std::clamp(std::max(reach.high - 1, -reach.low), 0.0, 1.0);
        return window(movingCard
                      + QSizeF(distance + 2 * (std::ceil(beyond) + 2 * pageMargin), boardTop + 12));
    }
    case SceneKind::Scale:
        return window({288, 364});
    case SceneKind::Fade:
    case SceneKind::Rotate:
    case SceneKind::Toggle:
        return window({280, 300});
    case SceneKind::Drawer:
        return phone(distance + 10);
    case SceneKind::List:
    case SceneKind::Dialog:
        return phone(300);
    case SceneKind::Artwork:
        break;
    }
    if (!pictures.background.isNull()) {
        return {pictures.background.size, pictures.background.size};
    }
    const std::array<Pose, 2> usual = StageSetup().poses;
    return window(artworkSize(pictures) + QSizeF(usual[1].x - usual[0].x + 64, 64));
}

Scenery sceneryOf(SceneKind kind, const StageSetup& setup, const Pictures& pictures, QSizeF size)
{
    const double distance = setup.distanceIn(kind);
    switch (kind) {
    case SceneKind::Move:
        return moveScene(size, distance);
    case SceneKind::Scale:
        return scaleScene(size);
    case SceneKind::Fade:
        return fadeScene(size, distance);
    case SceneKind::Rotate:
        return rotateScene(size);
    case SceneKind::Drawer:
        return drawerScene(size, distance);
    case SceneKind::List:
        return listScene(size, distance, Milliseconds(setup.stagger));
    case SceneKind::Dialog:
        return dialogScene(size, distance);
    case SceneKind::Toggle:
        return toggleScene(size);
    case SceneKind::Artwork:
        break;
    }
    return artworkScene(size, setup, pictures);
}

} // namespace easeline
