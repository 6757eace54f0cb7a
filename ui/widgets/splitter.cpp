#include "ui/widgets/splitter.h"

#include "ui/style/appearance.h"

#include <QPainter>

namespace easeline
{
namespace
{

/// Qt makes a handle that is one pixel wide easier to hit than it looks.
class SplitterLine : public QSplitterHandle
{
public:
    explicit SplitterLine(Splitter* owner) : QSplitterHandle(Qt::Horizontal, owner), m_owner(*owner)
    {
        setAttribute(Qt::WA_Hover);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override
    {
        QPainter(this).fillRect(contentsRect(), underMouse() ? activeTheme().accent : activeTheme().border);
    }

    void mouseDoubleClickEvent(QMouseEvent* /*event*/) override { emit m_owner.resetWanted(); }

private:
    Splitter& m_owner;
};

} // namespace

Splitter::Splitter(QWidget* left, QWidget* right, std::function<int(int)> rule) : m_rule(std::move(rule))
{
    setHandleWidth(1);
    setChildrenCollapsible(false);
    addWidget(left);
    addWidget(right);
}

void Splitter::applyRule()
{
    const int left = m_rule(width());
    setSizes({left, width() - left - handleWidth()});
}

QSplitterHandle* Splitter::createHandle()
{
    return new SplitterLine(this);
}

void Splitter::resizeEvent(QResizeEvent* event)
{
    QSplitter::resizeEvent(event);
    applyRule();
}

} // namespace easeline
