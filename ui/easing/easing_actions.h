#pragma once

#include "model/motion/easing_document.h"
#include "ui/easing/easing_canvas.h"

#include <QActionGroup>

#include <map>

namespace easeline
{

/// The commands on the easing, shared by the menus and the panels.
class EasingActions : public QObject
{
    Q_OBJECT

public:
    EasingActions(Editor& editor, EasingCanvas& canvas, QObject* parent = nullptr);

    QActionGroup* kinds = nullptr;
    QActionGroup* jumps = nullptr;
    QActionGroup* pinUses = nullptr; ///< In the order of PinUse.
    QAction* reverse = nullptr;
    QAction* symmetric = nullptr;
    QAction* sketch = nullptr;
    QList<QAction*> selection;
    QAction* addHandle = nullptr;
    QAction* removeHandle = nullptr;
    QAction* toggleJoint = nullptr;
    QAction* pin = nullptr;
    QAction* swap = nullptr;
    QAction* unpin = nullptr;

signals:
    void messagePosted(const QString& message, bool isError);

private:
    void makeKinds(KindSwitcher& switcher);
    void makePinUses();
    void makeHandleActions(const StagePlayer& player);
    void reverseCurve();

    void updateEnabled();

    EasingDocument& m_document;
    EasingCanvas& m_canvas;
    std::map<Kind, QAction*> m_kindActions;
    std::map<Jump, QAction*> m_jumpActions;
};

} // namespace easeline
