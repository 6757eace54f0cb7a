#include "ui/window/tab_order.h"

#include <QLayout>
#include <QScrollArea>
#include <QSplitter>

namespace easeline
{
namespace
{

void collectTabStops(QWidget* widget, QList<QWidget*>& stops);

void collectTabStops(const QLayout* layout, QList<QWidget*>& stops)
{
    for (int index = 0; layout != nullptr && index < layout->count(); ++index) {
        collectTabStops(layout->itemAt(index)->widget(), stops);
        collectTabStops(layout->itemAt(index)->layout(), stops);
    }
}

void collectTabStops(QWidget* widget, QList<QWidget*>& stops)
{
    if (widget == nullptr || !widget->isVisible()) {
        return;
    }
    if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
        stops << widget;
    } else if (const auto* splitter = qobject_cast<QSplitter*>(widget)) {
        for (int index = 0; index < splitter->count(); ++index) {
            collectTabStops(splitter->widget(index), stops);
        }
    } else if (const auto* area = qobject_cast<QScrollArea*>(widget)) {
        collectTabStops(area->widget(), stops);
    } else {
        collectTabStops(widget->layout(), stops);
    }
}

} // namespace

void setTabOrderFromLayouts(QWidget& window)
{
    QList<QWidget*> order;
    collectTabStops(&window, order);
    for (qsizetype index = 1; index < order.size(); ++index) {
        QWidget::setTabOrder(order[index - 1], order[index]);
    }
}

} // namespace easeline
