#pragma once

#include "model/easing_document.h"
#include "model/gallery_model.h"
#include "ui/common/field.h"

#include <QListView>

namespace easeline
{

/// Presets as thumbnails under a search field. Picking one makes it the easing.
class Gallery : public QWidget
{
    Q_OBJECT

public:
    explicit Gallery(EasingDocument& document, QWidget* parent = nullptr);

    void setColumns(int columns);
    void focusSearch();

signals:
    void dismissed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void pick(const QModelIndex& index);
    void offerMenu(QPoint position);

    EasingDocument& m_document;
    GalleryModel* m_model;
    Field* m_search;
    QListView* m_list;
};

} // namespace easeline
