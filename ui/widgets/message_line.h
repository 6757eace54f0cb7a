#pragma once

#include "ui/widgets/panels.h"

namespace easeline
{

/// A reason or a note. It has a line or two to itself, so that no control ever moves for it. What does not
/// fit there shows on a card that floats over its workspace, until the next message, or until it is closed by
/// its button or by Escape.
class MessageLine : public ElidedLabel
{
    Q_OBJECT

public:
    /// The card floats in `host`.
    explicit MessageLine(QWidget& host);

    void showMessage(const QString& message, bool isError);
    void dismiss() { showMessage({}, false); }

    /// What the line says while it has no message.
    void setHint(const QString& hint);

    /// It has two unless this is called.
    void setLineCount(int count);

    /// Puts the card above that widget, and not over the line.
    void floatAbove(const QWidget& widget) { m_floor = &widget; }

    /// Gives the card a widget, which shows from showAttachment() until the next message.
    void attach(QWidget* attachment);
    void showAttachment();

    /// While it is on, no card shows, because something else shows what posted() says.
    void setRelayed(bool isRelayed);

signals:
    void posted(const QString& message, bool isError);

protected:
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    bool fits(const QString& words) const;
    void closeCard();
    void placeCard();

    QWidget& m_host;
    QWidget* m_card;
    QLabel* m_cardText;
    QWidget* m_attachment = nullptr;
    const QWidget* m_floor = nullptr;
    QString m_hint;
    bool m_isCardClosed = false;
    bool m_isRelayed = false;
};

} // namespace easeline
