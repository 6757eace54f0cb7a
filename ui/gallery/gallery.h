#pragma once

#include "model/library/gallery_model.h"
#include "model/motion/easing_document.h"
#include "model/project/tuner.h"
#include "ui/widgets/field.h"

#include <QListView>

namespace easeline
{

class LibraryActions;

/// Curves as thumbnails under a search field, and the state of the open project.
class Gallery : public QWidget
{
    Q_OBJECT

public:
    Gallery(GalleryModel& model, EasingDocument& document, const Project& project, const Tuner& tuner,
            LibraryActions& library, QAction* closeProject, QWidget* parent = nullptr);

    /// While a project is open there are at least three, because its rows have more to say.
    void setColumns(int columns);
    void focusSearch();

signals:
    void picked(const easeline::GalleryItem& item);
    void dismissed();

    /// The pointer has come onto a curve, or has left it if there is no motion.
    void pointedAt(const std::optional<easeline::Motion>& motion, const QString& title);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeProjectStrip(const Project& project, QAction* closeProject);
    void keepPlaceOverResets();
    bool handleListKey(const QKeyEvent& event);
    void point(const QModelIndex& index);
    void pick(const QModelIndex& index);
    void openItemInEditor(const PlaceKey& place, int line);
    void offerMenu(QPoint position);

    EasingDocument& m_document;
    GalleryModel& m_model;
    LibraryActions& m_library;
    const Project& m_project;
    Field* m_search;
    QListView* m_list;
    QModelIndex m_pointed;
    QString m_keptTitle;
    int m_keptScroll = 0;
    int m_columns = 3;
};

} // namespace easeline
