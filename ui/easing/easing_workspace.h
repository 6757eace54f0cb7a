#pragma once

#include "model/easing_document.h"
#include "ui/common/preferences.h"
#include "ui/common/workspace.h"

namespace easeline
{

class DocumentField;
class EasingActions;
class EasingCanvas;
class EasingTextBar;
class ExportModel;
class Gallery;

/// The main job: presets on the left, the curve in the middle, its text and preview on the right.
class EasingWorkspace : public Workspace
{
    Q_OBJECT

public:
    EasingWorkspace(EasingDocument& document, Playback& playback, Preferences& preferences,
                    QWidget* parent = nullptr);

    Canvas& canvas() override;
    void say(const QString& message, bool isError) override;

signals:
    void constructionWanted();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    DocumentField* makeDurationField();

    EasingDocument& m_document;
    ExportModel* m_export;
    Gallery* m_gallery;
    EasingCanvas* m_canvas;
    EasingActions* m_actions;
    EasingTextBar* m_text;
};

} // namespace easeline
