#pragma once

#include "ui/app/preferences.h"

#include <QAction>
#include <QActionGroup>
#include <QMenu>

#include <functional>
#include <vector>

namespace easeline
{

/// How an action presents itself.
struct ActionText {
    QString name; ///< Its object name.
    QString menuText;
    QKeySequence shortcut = {};
    QString buttonText = {}; ///< The menu's text unless given.
    QString tip = {};        ///< The menu's text unless given. The shortcut is added.
};

QAction* makeAction(QObject* owner, const ActionText& text, const std::function<void()>& run);

/// A tip that ends with the action's shortcut.
void setTip(QAction* action, const QString& tip);

/// A check mark that follows one of the preferences.
QAction* makeToggle(QObject* owner, const ActionText& text, Preferences& preferences, bool Settings::* field);

/// Adds the actions to a menu, with a separator for each null.
void addItems(QMenu* menu, const QList<QAction*>& actions);

/// An action that opens a menu of others, for addItems().
QAction* makeSubmenu(QWidget* owner, const QString& title, const QList<QAction*>& actions);

template <typename Value>
struct Choice {
    Value value;
    ActionText text;
};

/// Actions of which one at a time is checked, following one of the preferences.
template <typename Value>
QActionGroup* makeChoices(QObject* owner, const QString& name, const std::vector<Choice<Value>>& choices,
                          Preferences& preferences, Value Settings::* field)
{
    auto* group = new QActionGroup(owner);
    group->setObjectName(name);
    for (const Choice<Value>& choice : choices) {
        const Value value = choice.value;
        QAction* action =
            makeAction(group, choice.text, [&preferences, field, value] { preferences.set(field, value); });
        action->setCheckable(true);
        group->addAction(action);
        preferences.follow(field, action,
                           [action, value](const Value& current) { action->setChecked(current == value); });
    }
    return group;
}

/// Keys as this system names them, such as "Ctrl+Enter", which macOS writes with its own signs.
QString keyName(const QKeySequence& keys);
QString keyName(Qt::KeyboardModifier modifier);

/// Whether it is Delete, or Backspace, which is all that a Mac's keyboard has.
bool isDeleteKey(int key);

} // namespace easeline
