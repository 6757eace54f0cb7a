#include "ui/widgets/message_line.h"

#include "render/common/drawing.h"
#include "ui/style/appearance.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/screen_reader.h"

#include <QKeyEvent>
#include <QPainter>

namespace easeline
{
namespace
{

class MessageCard : public QWidget
{
public:
    using QWidget::QWidget;

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const Theme& theme = activeTheme();
        drawBox(painter, rect(), 10, theme.isDark ? theme.hover : theme.panel, theme.raised);
    }
};

} // namespace

MessageLine::MessageLine(QWidget& host) : m_host(host), m_card(new MessageCard(&host)), m_cardText(caption())
{
    setObjectName("message");
    m_card->setObjectName("messageCard");
    m_card->hide();
    setAlignment(Qt::AlignTop);
    setLineCount(2);
    // A long word of the user's must not widen the card.
    m_cardText->setMinimumWidth(1);
    m_cardText->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_cardText->setFocusPolicy(Qt::NoFocus);
    QToolButton* close =
        makeButton(makeAction(m_card, {"closeMessage", tr("Close the message")}, [this] { closeCard(); }),
                   ButtonLook::Glyph, Icon::Close);
    QHBoxLayout* top = row({m_cardText, close}, 4);
    top->setStretchFactor(m_cardText, 1);
    top->setAlignment(close, Qt::AlignTop);
    QVBoxLayout* layout = column(m_card, 4);
    layout->setContentsMargins(12, 8, 8, 10);
    layout->addLayout(top);
    host.installEventFilter(this);
}

void MessageLine::showMessage(const QString& message, bool isError)
{
    if (message.isEmpty() && text().isEmpty() && m_card->isHidden()) {
        return;
    }
    setForegroundRole(isError ? QPalette::BrightText : QPalette::PlaceholderText);
    setText(message);
    announce(m_host, message);
    m_cardText->setForegroundRole(isError ? QPalette::BrightText : QPalette::WindowText);
    m_cardText->setText(message);
    m_isCardClosed = false;
    if (m_attachment != nullptr) {
        m_attachment->hide();
    }
    placeCard();
    emit posted(message, isError);
}

void MessageLine::setRelayed(bool isRelayed)
{
    if (std::exchange(m_isRelayed, isRelayed) != isRelayed) {
        dismiss();
    }
}

void MessageLine::setLineCount(int count)
{
    setFixedHeight(count * fontMetrics().lineSpacing() + 2);
}

bool MessageLine::fits(const QString& words) const
{
    return rect().contains(fontMetrics().boundingRect(rect(), Qt::TextWordWrap, words));
}

void MessageLine::closeCard()
{
    m_isCardClosed = true;
    placeCard();
}

void MessageLine::setHint(const QString& hint)
{
    if (std::exchange(m_hint, hint) != hint) {
        setAccessibleDescription(hint);
        update();
    }
}

void MessageLine::attach(QWidget* attachment)
{
    m_attachment = attachment;
    m_card->layout()->addWidget(attachment);
    attachment->hide();
}

void MessageLine::showAttachment()
{
    m_attachment->show();
    m_isCardClosed = false;
    placeCard();
}

void MessageLine::placeCard()
{
    const bool hasAttachment = m_attachment != nullptr && !m_attachment->isHidden();
    const bool isInSight = isVisibleTo(&m_host);
    const bool isNeeded = hasAttachment || (!text().isEmpty() && (!fits(text()) || !isInSight));
    m_card->setVisible(isNeeded && !m_isCardClosed && !m_isRelayed && m_host.isAncestorOf(this));
    update();
    if (m_card->isHidden()) {
        return;
    }
    const int cardWidth = isInSight ? width() + 8 : 480;
    m_card->layout()->invalidate();
    m_card->resize(cardWidth, m_card->layout()->totalHeightForWidth(cardWidth));
    QPoint corner = mapTo(&m_host, QPoint(-4, -2));
    if (!isInSight) {
        corner = {(m_host.width() - cardWidth) / 2, 56};
    } else if (m_floor != nullptr) {
        corner.setY(m_floor->mapTo(&m_host, QPoint()).y() - m_card->height() - 8);
    }
    m_card->move(corner.x(), std::max(0, std::min(corner.y(), m_host.height() - m_card->height())));
    m_card->raise();
}

bool MessageLine::event(QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Resize || type == QEvent::Move || type == QEvent::Show) {
        QMetaObject::invokeMethod(this, &MessageLine::placeCard, Qt::QueuedConnection);
    }
    return ElidedLabel::event(event);
}

bool MessageLine::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (event->type() == QEvent::Resize) {
        QMetaObject::invokeMethod(this, &MessageLine::placeCard, Qt::QueuedConnection);
    } else if (event->type() == QEvent::KeyPress && static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        closeCard();
    }
    return false;
}

void MessageLine::paintEvent(QPaintEvent* /*event*/)
{
    const bool showsMessage = !text().isEmpty() && m_card->isHidden();
    if (showsMessage && fits(text())) {
        QPainter painter(this);
        painter.setPen(palette().color(foregroundRole()));
        painter.drawText(rect(), Qt::TextWordWrap, text());
    } else {
        paintWords(showsMessage ? text() : m_hint,
                   showsMessage ? foregroundRole() : QPalette::PlaceholderText);
    }
}

} // namespace easeline
