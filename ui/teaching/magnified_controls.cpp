#include "ui/teaching/magnified_controls.h"

#include "render/common/theme.h"
#include "ui/style/control_style.h"

#include <QMouseEvent>
#include <QStyleOption>
#include <QStylePainter>

namespace easeline
{

void magnifyControls(const QWidget& owner, double magnification)
{
    for (QWidget* widget : owner.findChildren<QWidget*>()) {
        if (auto* control = dynamic_cast<Magnifiable*>(widget)) {
            control->setMagnification(magnification);
        }
    }
}

MagnifiedButton::MagnifiedButton(QAction* action, Icon icon)
{
    if (icon != Icon::None) {
        action->setIcon(themedIcon(icon));
        action->setIconVisibleInMenu(false);
    }
    setDefaultAction(action);
    setObjectName(action->objectName());
    setFocusPolicy(Qt::TabFocus);
    setFont(textFont());
    setAutoRaise(icon != Icon::None);
    setToolButtonStyle(icon == Icon::None ? Qt::ToolButtonTextOnly : Qt::ToolButtonIconOnly);
}

void MagnifiedButton::setMagnification(double magnification)
{
    m_magnification = magnification;
    updateGeometry();
    update();
}

void MagnifiedButton::paintEvent(QPaintEvent* /*event*/)
{
    QStyleOptionToolButton option;
    initStyleOption(&option);
    option.rect.setSize(
        QSize(static_cast<int>(width() / m_magnification), static_cast<int>(height() / m_magnification)));
    QStylePainter painter(this);
    painter.scale(m_magnification, m_magnification);
    painter.drawComplexControl(QStyle::CC_ToolButton, option);
}

void MagnifiedButton::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        click();
    } else {
        QToolButton::keyPressEvent(event);
    }
}

MagnifiedSlider::MagnifiedSlider(const QString& accessibleName, int most,
                                 const std::function<void(int)>& moved)
    : QSlider(Qt::Horizontal)
{
    setAccessibleName(accessibleName);
    setFocusPolicy(Qt::TabFocus);
    setRange(0, most);
    setMinimumWidth(100);
    connect(this, &QSlider::actionTriggered, this, [this, moved] { moved(sliderPosition()); });
}

void MagnifiedSlider::setMagnification(double magnification)
{
    m_magnification = magnification;
    setMinimumHeight(qRound(sliderKnobSize * magnification));
    update();
}

void MagnifiedSlider::paintEvent(QPaintEvent* /*event*/)
{
    QStyleOptionSlider option;
    initStyleOption(&option);
    option.rect.setSize(size() / m_magnification);
    QPainter painter(this);
    painter.scale(m_magnification, m_magnification);
    drawSlider(painter, option);
}

void MagnifiedSlider::mousePressEvent(QMouseEvent* event)
{
    mouseMoveEvent(event);
}

void MagnifiedSlider::mouseMoveEvent(QMouseEvent* event)
{
    if (event->buttons().testFlag(Qt::LeftButton)) {
        const int knob = qRound(sliderKnobSize * m_magnification);
        setSliderPosition(
            QStyle::sliderValueFromPosition(0, maximum(), event->pos().x() - knob / 2, width() - knob));
    }
}

MagnifiedLabel::MagnifiedLabel(const QFont& font, QPalette::ColorRole colour) : m_font(font)
{
    setTextFormat(Qt::PlainText);
    setForegroundRole(colour);
    setMagnification(1);
}

void MagnifiedLabel::setMagnification(double magnification)
{
    QFont larger = m_font;
    larger.setPixelSize(qRound(m_font.pixelSize() * magnification));
    setFont(larger);
}

} // namespace easeline
