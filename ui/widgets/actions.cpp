#include "ui/widgets/actions.h"

namespace easeline
{

QAction* makeAction(QObject* owner, const ActionText& text, const std::function<void()>& run)
{
    auto* action = new QAction(text.menuText, owner);
    action->setObjectName(text.name);
    action->setShortcut(text.shortcut);
    action->setIconText(text.buttonText);
    setTip(action, text.tip.isEmpty() ? action->toolTip() : text.tip);
    QObject::connect(action, &QAction::triggered, owner, run);
    return action;
}

void setTip(QAction* action, const QString& tip)
{
    const QString keys = keyName(action->shortcut());
    action->setToolTip(keys.isEmpty() ? tip : QStringLiteral("%1  ( %2 )").arg(tip, keys));
}

QAction* makeToggle(QObject* owner, const ActionText& text, Preferences& preferences, bool Settings::* field)
{
    QAction* action = makeAction(
        owner, text, [&preferences, field] { preferences.set(field, !(preferences.values().*field)); });
    action->setCheckable(true);
    preferences.follow(field, action, [action](bool on) { action->setChecked(on); });
    return action;
}

void addItems(QMenu* menu, const QList<QAction*>& actions)
{
    for (QAction* action : actions) {
        if (action) {
            menu->addAction(action);
        } else {
            menu->addSeparator();
        }
    }
}

QAction* makeSubmenu(QWidget* owner, const QString& title, const QList<QAction*>& actions)
{
    auto* menu = new QMenu(title, owner);
    addItems(menu, actions);
    return menu->menuAction();
}

QString keyName(const QKeySequence& keys)
{
    return keys.toString(QKeySequence::NativeText);
}

QString keyName(Qt::KeyboardModifier modifier)
{
    // Qt names a modifier only together with a key.
    return keyName(QKeySequence(modifier | Qt::Key_A)).chopped(1).remove(u'+');
}

bool isDeleteKey(int key)
{
    return key == Qt::Key_Delete || key == Qt::Key_Backspace;
}

} // namespace easeline
