#pragma once

#include "ui/construct/construct_canvas.h"

#include <QAction>

namespace easeline
{

/// The commands on the free curve and its options, shared by the menus and the panels.
class ConstructActions : public QObject
{
    Q_OBJECT

public:
    ConstructActions(ConstructModel& model, ConstructCanvas& canvas, QObject* parent = nullptr);

    QAction* copy = nullptr;
    QAction* paste = nullptr;
    QAction* add = nullptr;
    QAction* insert = nullptr;
    QAction* remove = nullptr;
    QAction* selectPrevious = nullptr;
    QAction* selectNext = nullptr;
    QAction* elevate = nullptr;
    QAction* split = nullptr;
    QAction* keepFirst = nullptr;
    QAction* keepSecond = nullptr;
    QAction* fewerLevels = nullptr;
    QAction* moreLevels = nullptr;
    QAction* join = nullptr;
    QAction* nextPanel = nullptr;
    QList<QAction*> overlays;

signals:
    void messagePosted(const QString& message, bool isError);

private:
    void makePointActions(ConstructCanvas& canvas);
    void makeViewActions();
    void pasteCurve();
    void updateEnabled();

    ConstructModel& m_model;
    ConstructDocument& m_document;
};

} // namespace easeline
