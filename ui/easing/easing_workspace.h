#pragma once

#include "ui/app/editor.h"
#include "ui/workspace/workspace.h"

#include <QBoxLayout>
#include <QMimeData>

namespace easeline
{

class CurvePanel;
class Gallery;
class LibraryActions;
class Matcher;
class PictureShelf;
class ShareButton;
class Splitter;
class StagePanel;

/// The main job: presets on the left, the curve in the middle, and the stage in all the rest.
class EasingWorkspace : public Workspace
{
    Q_OBJECT

public:
    explicit EasingWorkspace(Editor& editor, QWidget* parent = nullptr);

    Canvas& canvas() override;
    void showMessage(const QString& message, bool isError) override;
    void showReading(const Pasted& pasted) override;

    void present(double magnification) override;
    QWidget* cornerWidget() override;

    /// Whether the files are pictures for the stage, or a recording or a table to match.
    static bool takesFiles(const QStringList& paths);
    void takeFiles(const QStringList& paths);

signals:
    void constructionWanted();

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void layOut(QWidget* tuning, QWidget* exporting);
    Splitter* makeSplitter(QWidget* stageSide);
    void connectGallery();
    void arrange();
    void setFullScreen(bool isFull);
    QAction* addMatching();
    bool takePasted(const QMimeData& content);
    void pick(const GalleryItem& item);
    void takeNameOf(const GalleryItem& item);

    Editor& m_editor;
    EasingDocument& m_document;
    LibraryActions* m_library;
    QAction* m_closeProject;
    QAction* m_showGallery;
    QAction* m_fullScreen;
    Gallery* m_gallery;
    PictureShelf* m_pictures;
    Matcher* m_matcher;
    CurvePanel* m_curve;
    StagePanel* m_stage;
    ShareButton* m_share;
    Splitter* m_splitter = nullptr;
    QWidget* m_transport = nullptr;
    QWidget* m_gallerySide = nullptr;
    QVBoxLayout* m_stageSide = nullptr;
    QList<QWidget*> m_hiddenInFullScreen;
    std::optional<bool> m_wasNarrow;
    QString m_pickedName;
    bool m_isPresenting = false;
};

} // namespace easeline
