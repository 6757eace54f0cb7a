#include "ui/canvas/handle_accessibility.h"

#include "ui/canvas/handle_canvas.h"

#include <QAccessibleWidget>
#include <QPointer>

namespace easeline
{
namespace
{

class AccessibleHandle : public QAccessibleInterface, public QAccessibleActionInterface
{
public:
    AccessibleHandle(HandleCanvas* canvas, int index) : m_canvas(canvas), m_index(index) {}

    bool isValid() const override
    {
        return !m_canvas.isNull() && m_index < std::ssize(m_canvas->handlePositions());
    }
    QObject* object() const override { return nullptr; }
    QWindow* window() const override { return m_canvas ? m_canvas->window()->windowHandle() : nullptr; }
    QAccessibleInterface* parent() const override { return QAccessible::queryAccessibleInterface(m_canvas); }
    QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
    QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
    int childCount() const override { return 0; }
    int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
    QAccessible::Role role() const override { return QAccessible::Slider; }
    void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

    QString text(QAccessible::Text kind) const override
    {
        if (!isValid() || kind > QAccessible::Value) {
            return {};
        }
        // The value is the description too, because on Linux a slider's value can only be one number.
        const HandleCanvas::Description description = m_canvas->describeHandle(m_index);
        return kind == QAccessible::Name ? description.name : description.value;
    }

    QRect rect() const override
    {
        return isValid() ? QRect(m_canvas->mapToGlobal(
                                     m_canvas->view().toPixel(m_canvas->handlePositions()[m_index]).toPoint())
                                     - QPoint(12, 12),
                                 QSize(25, 25))
                         : QRect();
    }

    QAccessible::State state() const override
    {
        QAccessible::State state;
        state.focusable = true;
        state.movable = true;
        state.focused = isValid() && m_canvas->hasFocus() && m_canvas->selectedHandle() == m_index;
        return state;
    }

    void* interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface*>(this)
                                                    : nullptr;
    }

    QStringList actionNames() const override { return {setFocusAction()}; }
    QStringList keyBindingsForAction(const QString& /*name*/) const override { return {}; }

    void doAction(const QString& name) override
    {
        if (isValid() && name == setFocusAction()) {
            m_canvas->selectHandle(m_index);
        }
    }

private:
    QPointer<HandleCanvas> m_canvas;
    int m_index;
};

/// Its children are its handles, and then its widgets.
class AccessibleCanvas : public QAccessibleWidget
{
public:
    explicit AccessibleCanvas(HandleCanvas* canvas) : QAccessibleWidget(canvas, QAccessible::Canvas) {}

    ~AccessibleCanvas() override
    {
        for (const QAccessible::Id id : std::as_const(m_handles)) {
            QAccessible::deleteAccessibleInterface(id);
        }
    }

    Q_DISABLE_COPY_MOVE(AccessibleCanvas)

    int childCount() const override { return handleCount() + QAccessibleWidget::childCount(); }

    QAccessibleInterface* child(int index) const override
    {
        if (index < 0 || index >= handleCount()) {
            return QAccessibleWidget::child(index - handleCount());
        }
        if (!m_handles.contains(index)) {
            m_handles[index] =
                QAccessible::registerAccessibleInterface(new AccessibleHandle(canvas(), index));
        }
        return QAccessible::accessibleInterface(m_handles[index]);
    }

    int indexOfChild(const QAccessibleInterface* wanted) const override
    {
        for (auto handle = m_handles.cbegin(); handle != m_handles.cend(); ++handle) {
            if (QAccessible::accessibleInterface(handle.value()) == wanted) {
                return handle.key();
            }
        }
        const int index = QAccessibleWidget::indexOfChild(wanted);
        return index < 0 ? index : handleCount() + index;
    }

    QAccessibleInterface* focusChild() const override
    {
        return widget()->hasFocus() && handleCount() > 0 ? child(canvas()->selectedHandle())
                                                         : QAccessibleWidget::focusChild();
    }

private:
    HandleCanvas* canvas() const { return qobject_cast<HandleCanvas*>(widget()); }
    int handleCount() const { return canvas() ? static_cast<int>(canvas()->handlePositions().size()) : 0; }

    mutable QMap<int, QAccessible::Id> m_handles;
};

} // namespace

void installHandleAccessibility()
{
    QAccessible::installFactory([](const QString& /*className*/, QObject* object) -> QAccessibleInterface* {
        auto* canvas = qobject_cast<HandleCanvas*>(object);
        return canvas ? new AccessibleCanvas(canvas) : nullptr;
    });
}

} // namespace easeline
