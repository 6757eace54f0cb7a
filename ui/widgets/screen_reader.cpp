#include "ui/widgets/screen_reader.h"

#include <QAccessibleWidget>
#include <QActionGroup>
#include <QMenu>
#include <QToolButton>
#include <QWidget>

namespace easeline
{
namespace
{

/// Holds the role of the widget that it is the child of.
class RoleHolder : public QObject
{
    Q_OBJECT

public:
    RoleHolder(QWidget& widget, QAccessible::Role role) : QObject(&widget), m_role(role) {}

    QAccessible::Role role() const { return m_role; }

private:
    QAccessible::Role m_role;
};

/// Takes no room on the screen. Its name is the latest announcement.
class Announcer : public QWidget
{
    Q_OBJECT

public:
    explicit Announcer(QWidget* window) : QWidget(window)
    {
        setAccessibleRole(*this, QAccessible::Notification);
        setFixedSize(0, 0);
    }
};

class AccessibleButton : public QAccessibleWidget
{
public:
    explicit AccessibleButton(QToolButton& button) : QAccessibleWidget(&button), m_button(button) {}

    QAccessible::Role role() const override
    {
        if (!m_button.isCheckable()) {
            return QAccessible::Button;
        }
        const QAction* action = m_button.defaultAction();
        return action != nullptr && action->actionGroup() != nullptr ? QAccessible::RadioButton
                                                                     : QAccessible::CheckBox;
    }

    QAccessible::State state() const override
    {
        QAccessible::State state = QAccessibleWidget::state();
        state.checkable = m_button.isCheckable();
        state.checked = m_button.isChecked();
        state.hasPopup = hasMenu();
        return state;
    }

    QString text(QAccessible::Text kind) const override
    {
        const QString text = QAccessibleWidget::text(kind);
        return text.isEmpty() && kind == QAccessible::Name ? m_button.text() : text;
    }

    QStringList actionNames() const override
    {
        return m_button.isEnabled() ? QStringList{pressAction(), setFocusAction()} : QStringList();
    }

    void doAction(const QString& name) override
    {
        if (name == pressAction() && m_button.isEnabled()) {
            // It is queued, because a menu or a dialog would keep the reader waiting for the answer.
            QMetaObject::invokeMethod(&m_button, hasMenu() ? &QToolButton::showMenu : &QToolButton::click,
                                      Qt::QueuedConnection);
        } else {
            QAccessibleWidget::doAction(name);
        }
    }

private:
    bool hasMenu() const
    {
        const QAction* action = m_button.defaultAction();
        return m_button.menu() != nullptr || (action != nullptr && action->menu() != nullptr);
    }

    QToolButton& m_button;
};

QAccessibleInterface* interfaceOfButton(const QString& /*className*/, QObject* object)
{
    auto* button = qobject_cast<QToolButton*>(object);
    return button ? new AccessibleButton(*button) : nullptr;
}

QAccessibleInterface* interfaceWithRole(const QString& /*className*/, QObject* object)
{
    const auto* holder = object->findChild<RoleHolder*>({}, Qt::FindDirectChildrenOnly);
    return holder ? new QAccessibleWidget(static_cast<QWidget*>(object), holder->role()) : nullptr;
}

} // namespace

void setAccessibleRole(QWidget& widget, QAccessible::Role role)
{
    QAccessible::installFactory(interfaceWithRole); // Qt ignores a second time.
    new RoleHolder(widget, role);
}

void describeButtonsToScreenReaders()
{
    QAccessible::installFactory(interfaceOfButton);
}

void announce(const QWidget& widget, const QString& text)
{
    if (!QAccessible::isActive() || text.isEmpty()) {
        return;
    }
    auto* announcer = widget.window()->findChild<Announcer*>({}, Qt::FindDirectChildrenOnly);
    if (announcer == nullptr) {
        announcer = new Announcer(widget.window());
    }
    // On Linux, readers speak a notification when it appears. Elsewhere they listen for the alert.
    announcer->hide();
    announcer->setAccessibleName(text);
    announcer->show();
    QAccessibleEvent alert(announcer, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

} // namespace easeline

#include "screen_reader.moc"
