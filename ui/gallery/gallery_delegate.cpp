#include "ui/gallery/gallery_delegate.h"

#include "render/common/drawing.h"
#include "render/easing/thumbnail.h"
#include "ui/style/appearance.h"

namespace easeline
{
namespace
{

constexpr int tileSize = 66;

bool isNarrow(int rowWidth)
{
    return rowWidth < 3 * galleryCellWidth;
}

/// The end that tells such names apart is kept.
Qt::TextElideMode elisionFor(const QString& title)
{
    return title.count(u'.') > 1 ? Qt::ElideLeft : Qt::ElideRight;
}

} // namespace

GalleryDelegate::GalleryDelegate(const GalleryModel& model, const EasingDocument& document,
                                 const Tuner& tuner, QListView& list)
    : QStyledItemDelegate(&list),
      m_model(model),
      m_document(document),
      m_tuner(tuner),
      m_list(list),
      m_metrics(textFont(11))
{
}

QSize GalleryDelegate::sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const
{
    const GalleryItem& item = m_model.itemAt(index);
    if (item.isTile()) {
        // Measuring thousands of names would take longer than a frame, so the user's own are judged by
        // length.
        const bool wraps = item.title.size() > 10
                           && (item.type != GalleryItem::Type::Preset
                               || m_metrics.horizontalAdvance(item.title) > galleryCellWidth - 2);
        return {galleryCellWidth, tileSize + (wraps ? 40 : 26)};
    }
    const int width = m_list.viewport()->width() / galleryCellWidth * galleryCellWidth;
    if (item.type == GalleryItem::Type::Heading) {
        return {width, index.row() == 0 ? 24 : 32};
    }
    if (item.type == GalleryItem::Type::ScanError) {
        return {width, 82};
    }
    return {width, isNarrow(width) ? 84 : 64};
}

void GalleryDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                            const QModelIndex& index) const
{
    const PainterScope scope(*painter);
    const GalleryItem& item = m_model.itemAt(index);
    if (item.type == GalleryItem::Type::Heading) {
        painter->setFont(headingFont());
        const QString title =
            painter->fontMetrics().elidedText(item.title, Qt::ElideMiddle, option.rect.width() - 8);
        drawLabel(*painter, QRectF(option.rect).bottomLeft() + QPointF(4, -8),
                  Qt::AlignLeft | Qt::AlignBottom, title, activeTheme().muted);
    } else if (item.isTile()) {
        paintTile(*painter, option, item);
    } else {
        paintRow(*painter, option, item);
    }
}

void GalleryDelegate::paintFrame(QPainter& painter, const QStyleOptionViewItem& option, const QRectF& frame,
                                 const GalleryItem& item) const
{
    const Theme& theme = activeTheme();
    const Places& tuned = m_tuner.places();
    const bool isTuned = std::ranges::count(tuned, item.place, &Place::key) > 0
                         && (item.type != GalleryItem::Type::NearDuplicates
                             || tuned.front().motion.easing == item.motion.easing);
    const bool current = item.isTile() ? item.motion.easing == m_document.easing() : isTuned;
    const QColor outline =
        option.state.testFlag(QStyle::State_MouseOver) && item.type != GalleryItem::Type::ScanError
            ? faded(theme.muted, 0.7)
            : theme.border;
    drawBox(painter, frame, 8, current ? mixed(theme.canvas, theme.accent, 0.1) : theme.canvas,
            current ? theme.accent : outline);
    if (option.state.testFlag(QStyle::State_HasFocus)) {
        painter.setPen(QPen(theme.accent, 2));
        painter.drawRoundedRect(frame, 8, 8);
    }
}

void GalleryDelegate::paintTile(QPainter& painter, const QStyleOptionViewItem& option,
                                const GalleryItem& item) const
{
    const Theme& theme = activeTheme();
    const QRectF cell = option.rect;
    const QRectF tile(cell.left() + 3, cell.top() + 1, tileSize, tileSize);
    paintFrame(painter, option, tile, item);
    paintThumbnail(painter, tile.adjusted(13, 13, -13, -13), item.motion.easing, theme.text);

    // Two lines at most: the first ends at a space or a dash if it can.
    const int room = galleryCellWidth - 2;
    const QString title = item.title.simplified();
    QStringList lines{title};
    if (option.rect.height() > tileSize + 30 && m_metrics.horizontalAdvance(title) > room) {
        const qsizetype fits = m_metrics.elidedText(title, Qt::ElideRight, room + 8).size() - 1;
        const qsizetype gap = std::max(title.lastIndexOf(u' ', fits), title.lastIndexOf(u'-', fits - 1)) + 1;
        lines = {title.left(gap > 2 ? gap : fits - 1).trimmed(), title.mid(gap > 2 ? gap : fits - 1)};
    }
    painter.setFont(textFont(11));
    const bool isHighlighted =
        item.motion.easing == m_document.easing() || option.state.testFlag(QStyle::State_MouseOver);
    for (int line = 0; line < lines.size(); ++line) {
        drawLabel(painter, {cell.center().x(), tile.bottom() + 11 + 14 * line}, Qt::AlignCenter,
                  m_metrics.elidedText(lines[line], Qt::ElideRight, room),
                  isHighlighted ? theme.text : theme.muted);
    }
}

void GalleryDelegate::paintRow(QPainter& painter, const QStyleOptionViewItem& option,
                               const GalleryItem& item) const
{
    const Theme& theme = activeTheme();
    const QRectF frame = QRectF(option.rect).adjusted(3, 1, -3, -5);
    paintFrame(painter, option, frame, item);
    const bool isError = item.type == GalleryItem::Type::ScanError;
    // In a narrow row the name and the place have the whole width, and the thumbnail stands below them.
    const bool stacks = isNarrow(option.rect.width());
    const QRectF text = frame.adjusted(isError || stacks ? 10 : 54, 0, -8, 0);
    const QRectF thumbnail = stacks ? QRectF(text.left() + 1, frame.bottom() - 36, 27, 27)
                                    : QRectF(frame.left() + 10, frame.center().y() - 17, 34, 34);
    const auto line = [&](int number, const QString& words, const QColor& colour, Qt::TextElideMode mode,
                          double reserved = 0) {
        drawLabel(painter, {text.left(), text.top() + 14 + 15 * number}, Qt::AlignLeft,
                  painter.fontMetrics().elidedText(words, mode, static_cast<int>(text.width() - reserved)),
                  colour);
    };
    painter.setFont(textFont(11));
    if (isError) {
        painter.setPen(theme.muted);
        painter.drawText(
            text.adjusted(0, 23, 0, -8), Qt::TextWordWrap,
            m_metrics.elidedText(item.detail, Qt::ElideRight, static_cast<int>(2.5 * text.width())));
    } else {
        paintThumbnail(painter, thumbnail, item.motion.easing, theme.text);
        drawLabel(painter, {text.right(), text.top() + 14}, Qt::AlignRight, item.id, theme.accent);
        line(1, item.detail, theme.muted,
             item.type == GalleryItem::Type::Found ? Qt::ElideMiddle : Qt::ElideRight);
        const QColor colour = item.type == GalleryItem::Type::Found ? theme.muted : theme.accent;
        if (stacks) {
            const QRectF room(QPointF(thumbnail.right() + 9, thumbnail.top() - 2),
                              QPointF(text.right() + 4, thumbnail.bottom() + 2));
            painter.setPen(colour);
            painter.drawText(
                room, m_metrics.elidedText(item.note, Qt::ElideRight, static_cast<int>(1.7 * room.width())),
                QTextOption(Qt::AlignVCenter));
        } else {
            line(2, item.note, colour, Qt::ElideMiddle);
        }
    }
    painter.setFont(textFont(12, QFont::Medium));
    line(0, item.title, isError ? theme.bad : theme.text, elisionFor(item.title),
         item.id.isEmpty() ? 0 : m_metrics.horizontalAdvance(item.id) + 4);
}

} // namespace easeline
