#include "formats/motion/stage_setup.h"

#include <QCoreApplication>

namespace easeline
{

namespace
{
struct SceneText {
    Q_DECLARE_TR_FUNCTIONS(SceneText)
};
} // namespace

const std::array<SceneInfo, sceneCount>& sceneTable()
{
    static const std::array<SceneInfo, sceneCount> table{{
        {SceneKind::Move, "move", SceneText::tr("Move"), SceneText::tr("A card slides across"),
         Range{8, 1200}},
        {SceneKind::Scale, "scale", SceneText::tr("Scale"), SceneText::tr("A card grows from a thumbnail")},
        {SceneKind::Fade, "fade", SceneText::tr("Fade"),
         SceneText::tr("A card fades in, and rises if you give it a distance"), Range{0, 120}},
        {SceneKind::Rotate, "rotate", SceneText::tr("Rotate"), SceneText::tr("A dial makes half a turn")},
        {SceneKind::Drawer, "drawer", SceneText::tr("Drawer"), SceneText::tr("A sheet rises over a list"),
         Range{80, 640}},
        {SceneKind::List, "list", SceneText::tr("List"), SceneText::tr("Rows arrive one after the other"),
         Range{0, 360}},
        {SceneKind::Dialog, "dialog", SceneText::tr("Dialog"), SceneText::tr("A dialog opens over a list"),
         Range{0, 400}},
        {SceneKind::Toggle, "toggle", SceneText::tr("Toggle"),
         SceneText::tr("A switch, at real size and magnified")},
        {SceneKind::Artwork, "artwork", SceneText::tr("Yours"), SceneText::tr("Your own picture moves")},
    }};
    return table;
}

Pose Pose::towards(const Pose& other, double progress) const
{
    return {std::lerp(x, other.x, progress), std::lerp(y, other.y, progress),
            std::lerp(scale, other.scale, progress), std::lerp(rotation, other.rotation, progress),
            std::clamp(std::lerp(opacity, other.opacity, progress), 0.0, 1.0)};
}

} // namespace easeline
