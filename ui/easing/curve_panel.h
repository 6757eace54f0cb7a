#pragma once

#include "ui/app/editor.h"

#include <QLabel>
#include <QToolButton>
#include <QWidget>

namespace easeline
{

class EasingActions;
class EasingCanvas;
class EasingTextBar;

/// The middle of the Easing workspace: the kinds, the curve, and its text, numbers and tools under it.
class CurvePanel : public QWidget
{
    Q_OBJECT

public:
    /// `gallery` shows and hides the gallery.
    CurvePanel(Editor& editor, QAction* gallery, QWidget& workspace);

    EasingCanvas* const canvas;
    EasingActions* const commands;
    EasingTextBar* const text;
    QAction* const construction;

    const QList<QAction*>& menuItems() const { return m_menuItems; }

    /// Above 1, shows just the curve and its text, that many times as large.
    void present(double magnification);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* makeToolbar(QAction* gallery);
    QWidget* makeTools();

    EasingDocument& m_document;
    QWidget* m_toolbar = nullptr;
    QLabel* m_presentedText;
    QToolButton* m_constructionButton = nullptr;
    QList<QAction*> m_menuItems;
};

} // namespace easeline
