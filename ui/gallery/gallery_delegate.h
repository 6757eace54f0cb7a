#pragma once

#include "model/library/gallery_model.h"
#include "model/motion/easing_document.h"
#include "model/project/tuner.h"

#include <QListView>
#include <QStyledItemDelegate>

namespace easeline
{

inline constexpr int galleryCellWidth = 72;

/// Draws curves as tiles, and whatever has more to say as rows as wide as the gallery.
class GalleryDelegate : public QStyledItemDelegate
{
    Q_OBJECT

public:
    GalleryDelegate(const GalleryModel& model, const EasingDocument& document, const Tuner& tuner,
                    QListView& list);

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override;
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

private:
    void paintFrame(QPainter& painter, const QStyleOptionViewItem& option, const QRectF& frame,
                    const GalleryItem& item) const;
    void paintHeading(QPainter& painter, const QStyleOptionViewItem& option, const GalleryItem& item) const;
    void paintRemark(QPainter& painter, const QStyleOptionViewItem& option, const GalleryItem& item) const;
    bool isTuned(const GalleryItem& item) const;
    void paintTile(QPainter& painter, const QStyleOptionViewItem& option, const GalleryItem& item) const;
    void paintRow(QPainter& painter, const QStyleOptionViewItem& option, const GalleryItem& item) const;

    const GalleryModel& m_model;
    const EasingDocument& m_document;
    const Tuner& m_tuner;
    const QListView& m_list;
    QFontMetrics m_metrics;
};

} // namespace easeline
