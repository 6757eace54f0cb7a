#pragma once

#include "ui/stage/picture_shelf.h"
#include "ui/workspace/number_controls.h"

#include <QWidget>

#include <map>

namespace easeline
{

/// What can be set about the current scene: its distance, a list's stagger, or the artwork and its poses.
class SceneSettings : public QWidget
{
    Q_OBJECT

public:
    SceneSettings(Editor& editor, PictureShelf& shelf, EasingTextBar& textBar);

    static bool existFor(SceneKind scene)
    {
        return sceneInfo(scene).distances || scene == SceneKind::Artwork;
    }
    void showScene(SceneKind scene);

    /// The commands that choose, paste and remove pictures.
    const QList<QAction*>& pictureActions() const { return m_pictureActions; }

private:
    QWidget* makePage(SceneKind scene);

    NumberControls m_controls;
    QList<QAction*> m_pictureActions;
    std::map<SceneKind, QWidget*> m_pages;
};

} // namespace easeline
