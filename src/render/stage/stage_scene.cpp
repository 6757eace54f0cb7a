#include "render/stage/stage_scene.h"

#include <algorithm>
#include <cmath>

namespace easeline
{
namespace
{

constexpr double laneGap = 28;

StageLayout arranged(const StageScene& scene, const SceneSizes& sizes, bool isStacked)
{
    const auto count = static_cast<double>(std::max<std::size_t>(1, scene.lanes.size()));
    const double columns = isStacked ? 1 : count;
    const double rows = isStacked ? count : 1;
    constexpr double trimmings = StageLayout::titleHeight + StageLayout::chartHeight;
    const QSizeF room =
        QSizeF((scene.area.width() - 2 * StageLayout::margin - (columns - 1) * laneGap) / columns,
               scene.area.height() / rows - trimmings)
            .expandedTo({24, 24});
    const auto fit = [&](QSizeF size) {
        return std::min(room.width() / size.width(), room.height() / size.height());
    };

    StageLayout layout;
    layout.zoom = std::min(1.0, fit(sizes.least));
    if (const double halves = std::floor(2 * fit(sizes.least * 1.4)); scene.mayMagnify && halves > 2) {
        layout.zoom = std::min(halves / 2, 2.0);
    }
    QSizeF size = (room / layout.zoom).boundedTo(sizes.most);
    if (sizes.most.height() > sizes.most.width()) {
        size.setWidth(std::min(size.width(), size.height() * 0.56)); // A phone stays slim.
    } else {
        size.setHeight(std::min(size.height(), size.width() * 0.8));
    }
    layout.sceneSize = QSizeF(std::floor(size.width()), std::floor(size.height())).expandedTo(sizes.least);

    const QSizeF frame = (layout.sceneSize * layout.zoom).toSize().expandedTo({1, 1});
    const QPointF pitch =
        isStacked ? QPointF(0, frame.height() + trimmings) : QPointF(frame.width() + laneGap, 0);
    const QPointF first =
        scene.area.center() - pitch * (count - 1) / 2
        - QPointF(frame.width(), frame.height() + StageLayout::chartHeight - StageLayout::titleHeight) / 2;
    for (int lane = 0; lane < count; ++lane) {
        layout.frames.emplace_back((first + pitch * lane).toPoint(), frame);
    }
    return layout;
}

/// Things that travel sideways are easier to compare one above the other.
bool prefersStack(const StageScene& scene)
{
    return scene.kind == SceneKind::Move
           || (scene.kind == SceneKind::Artwork && scene.pictures.background.isNull());
}

} // namespace

QTransform StageLayout::transformOf(std::size_t lane) const
{
    return QTransform::fromTranslate(frames.at(lane).left(), frames.at(lane).top()).scale(zoom, zoom);
}

StageLayout layoutOf(const StageScene& scene)
{
    // The layout does not depend on the curve, so that the scene holds still while that is tuned.
    const SceneSizes sizes = sizesOf(scene.kind, scene.setup, scene.pictures, {});
    const StageLayout preferred = arranged(scene, sizes, prefersStack(scene));
    const StageLayout other = arranged(scene, sizes, !prefersStack(scene));
    return std::min(other.zoom, 1.0) > preferred.zoom * 1.1 ? other : preferred;
}

QSize snugSize(const StageScene& scene)
{
    const SceneSizes sizes = sizesOf(scene.kind, scene.setup, scene.pictures, rangeOf(scene.lanes));
    const bool isPhone = sizes.most.height() > sizes.most.width();
    const QSizeF frame = (isPhone ? QSizeF(320, 572) : sizes.least + QSizeF(80, 24))
                             .expandedTo(sizes.least)
                             .boundedTo(sizes.most);
    const QSizeF largest(scene.lanes.size() > 1 ? 900 : 1400, 900);
    const QSizeF shown = frame.boundedTo(frame.scaled(largest, Qt::KeepAspectRatio)).expandedTo({240, 0});
    const auto count = static_cast<double>(scene.lanes.size());
    const QSizeF cell = shown + QSizeF(laneGap, StageLayout::titleHeight + StageLayout::chartHeight);
    return QSizeF(cell.width() * (prefersStack(scene) ? 1 : count) - laneGap + 2 * StageLayout::margin,
                  cell.height() * (prefersStack(scene) ? count : 1))
        .toSize();
}

} // namespace easeline
