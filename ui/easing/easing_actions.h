#pragma once

#include "model/easing_document.h"
#include "ui/common/handle_canvas.h"

#include <QAction>
#include <QObject>

namespace easeline
{

/// The commands on the easing, shared by the menus and the panels.
class EasingActions : public QObject
{
    Q_OBJECT

public:
    EasingActions(EasingDocument& document, HandleCanvas& canvas, QObject* parent = nullptr);

    QAction* const reverse;
    QAction* const symmetric;
    QAction* const selectFirst;
    QAction* const selectSecond;
    QAction* const pin;
    QAction* const swap;
    QAction* const unpin;

private:
    void updateEnabled();

    EasingDocument& m_document;
};

} // namespace easeline
