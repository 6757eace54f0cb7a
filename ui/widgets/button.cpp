#include "ui/widgets/button.h"

#include "render/common/theme.h"
#include "ui/style/style.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/screen_reader.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QTimer>

namespace easeline
{
namespace
{

constexpr std::chrono::milliseconds confirmationTime{1400};

/// Makes Enter press the button that it is the child of.
class EnterPresses : public QObject
{
public:
    explicit EnterPresses(QToolButton& button) : QObject(&button), m_button(button)
    {
        button.installEventFilter(this);
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override
    {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
        if (key != Qt::Key_Return && key != Qt::Key_Enter) {
            return false;
        }
        if (m_button.menu() != nullptr || m_button.defaultAction()->menu() != nullptr) {
            m_button.showMenu();
        } else {
            m_button.click();
        }
        return true;
    }

private:
    QToolButton& m_button;
};

QToolButton* makeEmptyButton(ButtonLook look, QWidget* parent)
{
    const bool showsText = look != ButtonLook::Glyph && look != ButtonLook::Round;
    auto* button = new QToolButton(parent);
    new EnterPresses(*button);
    describeButtonsToScreenReaders();
    button->setFocusPolicy(Qt::TabFocus);
    button->setPopupMode(QToolButton::InstantPopup);
    button->setToolButtonStyle(showsText ? Qt::ToolButtonTextBesideIcon : Qt::ToolButtonIconOnly);
    button->setAutoRaise(look == ButtonLook::Bare || look == ButtonLook::Glyph);
    button->setSizePolicy(showsText ? QSizePolicy::Preferred : QSizePolicy::Fixed, QSizePolicy::Fixed);
    button->setFont(textFont(13, look == ButtonLook::Primary ? QFont::DemiBold : QFont::Normal));
    if (look == ButtonLook::Primary || look == ButtonLook::Round) {
        button->setBackgroundRole(QPalette::Highlight);
    }
    return button;
}

} // namespace

QToolButton* makeButton(QAction* action, ButtonLook look, Icon icon, QWidget* parent)
{
    if (icon != Icon::None) {
        action->setIcon(themedIcon(icon));
    }
    action->setIconVisibleInMenu(false);
    QToolButton* button = makeEmptyButton(look, parent);
    button->setDefaultAction(action);
    button->setPopupMode(QToolButton::InstantPopup); // An action with a menu has changed it.
    button->setObjectName(action->objectName());
    const auto name = [button, action] { button->setAccessibleName(action->text().remove(u'&')); };
    QObject::connect(action, &QAction::changed, button, name);
    name();
    return button;
}

QToolButton* makeMenuButton(QActionGroup* choices, const QString& name, ButtonLook look)
{
    QToolButton* button = makeEmptyButton(look, nullptr);
    button->setObjectName(choices->objectName());
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setMenu(new QMenu(button));
    button->menu()->addActions(choices->actions());
    for (QAction* action : choices->actions()) {
        const auto follow = [button, action, name] {
            if (action->isChecked()) {
                button->setText(action->iconText());
                button->setAccessibleName(name + ": " + action->iconText());
            }
        };
        QObject::connect(action, &QAction::toggled, button, follow);
        follow();
    }
    return button;
}

QToolButton* makeMoreButton(const QString& id, const QString& name, const QList<QAction*>& actions,
                            ButtonLook look)
{
    QToolButton* button = makeEmptyButton(look, nullptr);
    button->setObjectName(id);
    button->setAccessibleName(name);
    button->setToolTip(name);
    button->setFixedWidth(26);
    button->setMenu(new QMenu(button));
    addItems(button->menu(), actions);
    return button;
}

void showConfirmation(QToolButton& button, const QString& text)
{
    auto* timer = button.findChild<QTimer*>();
    if (timer == nullptr) {
        timer = new QTimer(&button);
        timer->setSingleShot(true);
        QObject::connect(timer, &QTimer::timeout, &button, [&button] {
            button.setForegroundRole(QPalette::NoRole);
            button.setText(button.defaultAction()->iconText());
            button.setIcon(button.defaultAction()->icon());
        });
    }
    button.setForegroundRole(confirmationRole);
    button.setText(text);
    button.setIcon(themedIcon(Icon::Check));
    timer->start(confirmationTime);
    announce(button, text);
}

QWidget* buttonRow(const QList<QAction*>& actions, int spacing, ButtonLook look)
{
    auto* row = new QWidget;
    row->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(spacing);
    for (QAction* action : actions) {
        QToolButton* button = makeButton(
            action, look); // In a narrow window the row gives up padding before it makes the window wider.
        constexpr int leastPadding = 5;
        button->setMinimumWidth(button->sizeHint().width() - 2 * (buttonPadding - leastPadding));
        layout->addWidget(button, look == ButtonLook::Bare ? 0 : 1);
    }
    return row;
}

} // namespace easeline
