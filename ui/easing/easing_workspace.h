#pragma once

#include "model/easing_document.h"
#include "ui/common/preferences.h"
#include "ui/common/workspace.h"

namespace easeline
{

class CurvePanel;
class DocumentField;
class EasingActions;
class EasingCanvas;
class Gallery;

/// The main job: presets on the left, the curve in the middle, its text and preview on the right.
class EasingWorkspace : public Workspace
{
    Q_OBJECT

public:
    EasingWorkspace(EasingDocument& document, Playback& playback, Preferences& preferences,
                    QWidget* parent = nullptr);

    AbstractDocument& document() override { return m_document; }
    Playback& playback() override { return m_playback; }
    Canvas& canvas() override;
    MenuItems menuItems() const override { return m_menuItems; }
    void say(const QString& message, bool isError) override;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    DocumentField* makeDurationField();

    EasingDocument& m_document;
    Playback& m_playback;
    Gallery* m_gallery;
    EasingCanvas* m_canvas;
    EasingActions* m_actions;
    CurvePanel* m_curvePanel;
    MenuItems m_menuItems;
};

} // namespace easeline
