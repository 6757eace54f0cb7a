#pragma once

#include "ui/stage/scene_settings.h"
#include "ui/stage/stage.h"

#include <QActionGroup>

namespace easeline
{

/// The stage between its tabs and the line that says how the motion differs from the pinned one.
class StagePanel : public QWidget
{
    Q_OBJECT

public:
    /// `pinUses` says what the pinned motion is for.
    StagePanel(Editor& editor, PictureShelf& shelf, EasingTextBar& textBar, QActionGroup* pinUses,
               QAction* fullScreen);

    Stage& stage() const { return *m_stage; }

    /// Without its tabs and its footer, the stage has the whole panel.
    void setShowsControls(bool shows);

    const QList<QAction*>& menuItems() const { return m_menuItems; }

private:
    QLayout* makeTabs(QAction* fullScreen);
    QLayout* makeFooter(QActionGroup* pinUses);
    QString footnote() const;

    Editor& m_editor;
    Stage* m_stage;
    SceneSettings* m_settings;
    QList<QAction*> m_menuItems;
};

} // namespace easeline
