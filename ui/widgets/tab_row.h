#pragma once

#include <QActionGroup>
#include <QWidget>

namespace easeline
{

/// A tab for each of some choices. Where they have no room, one button with a menu stands for them.
class TabRow : public QWidget
{
public:
    TabRow(QActionGroup* choices, const QString& name);

    QSize sizeHint() const override { return m_tabs->sizeHint(); }
    QSize minimumSizeHint() const override { return {110, sizeHint().height()}; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* m_tabs;
    QWidget* m_menu;
};

} // namespace easeline
