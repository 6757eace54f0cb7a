#include "ui/easing/gallery.h"

#include "render/drawing.h"
#include "render/thumbnail.h"
#include "ui/common/appearance.h"
#include "ui/common/panels.h"

#include <QKeyEvent>
#include <QMenu>
#include <QScrollBar>
#include <QStyledItemDelegate>

namespace easeline
{
namespace
{

constexpr int cellWidth = 72;
constexpr int tileSize = 66;
constexpr int leftMargin = 12;

class TileDelegate : public QStyledItemDelegate
{
public:
    TileDelegate(const GalleryModel& model, const EasingDocument& document, QListView& list)
        : QStyledItemDelegate(&list), m_model(model), m_document(document), m_list(list)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override
    {
        const Preset* curve = m_model.curveAt(index);
        if (!curve) {
            // As wide as a row, so that it stands alone in one.
            return {m_list.viewport()->width() / cellWidth * cellWidth, index.row() == 0 ? 24 : 32};
        }
        const bool wraps = QFontMetrics(textFont(11)).horizontalAdvance(curve->name) > cellWidth - 2;
        return {cellWidth, tileSize + (wraps ? 40 : 26)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Theme& theme = activeTheme();
        const PainterScope scope(*painter);
        const QRectF cell = option.rect;
        const Preset* curve = m_model.curveAt(index);
        if (!curve) {
            painter->setFont(headingFont());
            const QString title = painter->fontMetrics().elidedText(index.data().toString(), Qt::ElideMiddle,
                                                                    option.rect.width() - 8);
            drawLabel(*painter, cell.bottomLeft() + QPointF(4, -8), Qt::AlignLeft | Qt::AlignBottom, title,
                      theme.muted);
            return;
        }
        const bool current = curve->easing == m_document.easing();
        const bool hovered = option.state.testFlag(QStyle::State_MouseOver);
        const QRectF tile(cell.left() + 3, cell.top() + 1, tileSize, tileSize);
        const QColor outline = hovered ? faded(theme.muted, 0.7) : theme.border;
        drawBox(*painter, tile, 8, theme.canvas, current ? theme.accent : outline);
        if (current) {
            drawBox(*painter, tile, 8, faded(theme.accent, 0.1));
        }
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->setPen(QPen(theme.accent, 2));
            painter->drawRoundedRect(tile, 8, 8);
        }
        paintThumbnail(*painter, tile.adjusted(13, 13, -13, -13), curve->easing, theme.text);
        painter->setFont(textFont(11));
        painter->setPen(current || hovered ? theme.text : theme.muted);
        painter->drawText(cell.adjusted(0, tileSize + 5, 0, -4), Qt::AlignHCenter | Qt::TextWordWrap,
                          curve->name);
    }

private:
    const GalleryModel& m_model;
    const EasingDocument& m_document;
    const QListView& m_list;
};

QListView* makeList()
{
    auto* list = new QListView;
    list->setFlow(QListView::LeftToRight);
    list->setWrapping(true);
    list->setResizeMode(QListView::Adjust);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->verticalScrollBar()->setSingleStep(24);
    list->setFrameShape(QFrame::NoFrame);
    list->setContextMenuPolicy(Qt::CustomContextMenu);
    // A click leaves the arrow keys with the canvas, where the next tweak happens.
    list->setFocusPolicy(Qt::TabFocus);
    list->viewport()->setAutoFillBackground(false);
    list->viewport()->setAttribute(Qt::WA_Hover);
    return list;
}

} // namespace

Gallery::Gallery(EasingDocument& document, QWidget* parent)
    : QWidget(parent),
      m_document(document),
      m_model(new GalleryModel(this)),
      m_search(new Field(tr("Search curves"))),
      m_list(makeList())
{
    m_search->setObjectName("search");
    m_search->setPlaceholderText(tr("Search curves"));
    m_search->setGlyph(Icon::Search);
    m_search->installEventFilter(this);
    m_list->setAccessibleName(tr("Presets"));
    m_list->setModel(m_model);
    m_list->setItemDelegate(new TileDelegate(*m_model, document, *m_list));
    m_list->installEventFilter(this);
    QLabel* nothing = caption(tr("No curve matches. Try “out”, “back” or “material”."));
    nothing->setObjectName("nothingFound");
    nothing->setContentsMargins(4, 2, 12, 0);
    nothing->hide();

    QHBoxLayout* searchRow = row({m_search});
    searchRow->setContentsMargins(3, 0, 14, 0);
    QVBoxLayout* layout = column(this, 10);
    layout->setContentsMargins(leftMargin - 3, 12, 0, 0);
    layout->addLayout(searchRow);
    layout->addWidget(nothing);
    layout->addWidget(m_list, 1);
    setColumns(3);

    connect(m_search, &QLineEdit::textChanged, this, [this, nothing](const QString& text) {
        m_model->setSearch(text);
        m_list->scrollToTop();
        nothing->setVisible(m_model->rowCount() == 0);
    });
    connect(m_search, &Field::dismissed, this, [this] {
        m_search->clear();
        emit dismissed();
    });
    connect(m_list, &QListView::clicked, this, [this](const QModelIndex& index) {
        pick(index);
        emit dismissed();
    });
    connect(m_list, &QWidget::customContextMenuRequested, this, &Gallery::offerMenu);
    connect(&document, &AbstractDocument::changed, m_list->viewport(), qOverload<>(&QWidget::update));
}

void Gallery::setColumns(int columns)
{
    setFixedWidth(leftMargin - 3 + columns * cellWidth + m_list->verticalScrollBar()->sizeHint().width() + 1);
}

void Gallery::focusSearch()
{
    m_search->setFocus();
    m_search->selectAll();
}

bool Gallery::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::KeyPress) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    const bool enter = key == Qt::Key_Return || key == Qt::Key_Enter;
    if (watched == m_search && (enter || key == Qt::Key_Down) && m_model->rowCount() > 1) {
        m_list->setCurrentIndex(m_model->index(1));
        m_list->setFocus();
    } else if (watched == m_list && key == Qt::Key_Escape) {
        emit dismissed();
    } else if (watched != m_list || !enter) {
        return false;
    }
    if (enter) {
        pick(m_list->currentIndex());
    }
    return true;
}

void Gallery::pick(const QModelIndex& index)
{
    if (const Preset* curve = m_model->curveAt(index)) {
        m_document.setEasing(curve->easing, tr("Pick Preset"));
    }
}

void Gallery::offerMenu(QPoint position)
{
    if (const Preset* curve = m_model->curveAt(m_list->indexAt(position))) {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        menu->addAction(tr("&Pin to Compare"), this,
                        [this, easing = curve->easing] { m_document.pin(easing); });
        menu->popup(m_list->viewport()->mapToGlobal(position));
    }
}

} // namespace easeline
