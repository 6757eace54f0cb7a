#include "ui/widgets/tab_row.h"

#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"

namespace easeline
{

TabRow::TabRow(QActionGroup* choices, const QString& name)
    : m_tabs(buttonRow(choices->actions(), 0, ButtonLook::Bare)), m_menu(makeMenuButton(choices, name))
{
    setLayout(row({m_tabs, m_menu}, 0));
    layout()->setSizeConstraint(QLayout::SetNoConstraint);
    layout()->setAlignment(m_menu, Qt::AlignLeft);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    m_menu->setMinimumWidth(100);
    m_menu->hide();
}

void TabRow::resizeEvent(QResizeEvent* /*event*/)
{
    const bool hasRoom = width() >= m_tabs->minimumSizeHint().width();
    m_tabs->setVisible(hasRoom);
    m_menu->setVisible(!hasRoom);
}

} // namespace easeline
