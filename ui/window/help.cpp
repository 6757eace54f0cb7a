#include "ui/window/help.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/panels.h"

#include <QApplication>

namespace easeline
{
namespace
{

struct HelpText {
    Q_DECLARE_TR_FUNCTIONS(HelpText)
};

struct Section {
    QString title;
    Gestures rows;
};

void addShortcuts(Section& section, const QList<QAction*>& actions)
{
    for (const QAction* action : actions) {
        if (const QMenu* submenu = action->menu()) {
            addShortcuts(section, submenu->actions());
        } else if (!action->shortcut().isEmpty()) {
            // An action whose text changes says in whatsThis what it always does.
            section.rows.emplace_back(action->whatsThis().isEmpty() ? action->text().remove(u'&')
                                                                    : action->whatsThis(),
                                      keyName(action->shortcut()));
        }
    }
}

void showSheet(QWidget* window, const QString& title, QLayout* content)
{
    auto* dialog = new Dialog(window, title, content);
    dialog->addChoice("close", HelpText::tr("Close"), {}, true);
    dialog->open();
}

} // namespace

void showShortcutSheet(const QMenuBar& menus, const Gestures& gestures)
{
    std::vector<Section> sections{
        {HelpText::tr("Canvas"), gestures
                                     + Gestures{{HelpText::tr("Zoom"), HelpText::tr("Wheel or pinch")},
                                                {HelpText::tr("Pan"), HelpText::tr("Middle-drag")}}}};
    for (const QAction* menu : menus.actions()) {
        sections.push_back({menu->iconText(), {}});
        addShortcuts(sections.back(), {menu->menu()->actions()});
    }
    std::ranges::sort(sections.begin() + 1, sections.end(), std::greater{},
                      [](const Section& s) { return s.rows.size(); });

    QHBoxLayout* columns = row({}, 36);
    std::array<QVBoxLayout*, 3> lists{column(nullptr, 4), column(nullptr, 4), column(nullptr, 4)};
    for (const Section& section : sections) {
        QVBoxLayout* shortest = *std::ranges::min_element(lists, {}, &QVBoxLayout::count);
        shortest->addWidget(heading(section.title));
        for (const auto& [what, keys] : section.rows) {
            QLabel* keysLabel = caption(keys);
            keysLabel->setWordWrap(false);
            shortest->addLayout(row({new QLabel(what), nullptr, keysLabel}, 18));
        }
        shortest->addSpacing(12);
    }
    for (QVBoxLayout* list : lists) {
        list->addStretch(1);
        columns->addLayout(list);
    }
    showSheet(menus.window(), HelpText::tr("Keys and Gestures"), columns);
}

void showAbout(QWidget* window)
{
    auto* icon = new QLabel;
    icon->setPixmap(QApplication::windowIcon().pixmap(QSize(72, 72), window->devicePixelRatioF()));
    auto* name = new QLabel(HelpText::tr("Easeline %1").arg(QApplication::applicationVersion()));
    name->setFont(textFont(18, QFont::DemiBold));
    QVBoxLayout* text = column(nullptr, 4);
    text->addWidget(name);
    text->addWidget(new QLabel(HelpText::tr("A desktop editor for easing curves.")));
    text->addWidget(caption(HelpText::tr("MIT licence. Runs on Qt %1.").arg(qVersion())));
    QHBoxLayout* content = row({icon}, 18);
    content->addLayout(text);
    showSheet(window, HelpText::tr("About Easeline"), content);
}

} // namespace easeline
