#include "ui/window/main_window.h"

#include "ui/common/appearance.h"
#include "ui/common/button.h"
#include "ui/common/panels.h"
#include "ui/easing/easing_workspace.h"
#include "ui/window/menus.h"

#include <QScreen>

namespace easeline
{

MainWindow::MainWindow(Editor& editor, const SystemTheme& systemTheme, QWidget* parent)
    : QWidget(parent), m_editor(editor)
{
    followTheme(systemTheme);
    setWindowTitle(QStringLiteral("Easeline"));
    auto* menus = new Menus(editor.preferences, this);
    m_workspace = new EasingWorkspace(editor.easing, editor.easingPlayback, editor.preferences);
    menus->setWorkspace(m_workspace);

    QHBoxLayout* top = row({menus, nullptr, new Button(menus->undoAction(), Button::Look::Glyph, Icon::Undo),
                            new Button(menus->redoAction(), Button::Look::Glyph, Icon::Redo)},
                           2);
    top->setContentsMargins(7, 8, panelMargin, 7);
    QVBoxLayout* layout = column(this, 0);
    layout->addLayout(top);
    layout->addWidget(divider(Qt::Horizontal));
    layout->addWidget(m_workspace, 1);

    setMinimumSize(1024, 640);
    if (!restoreGeometry(editor.preferences.values().windowGeometry)) {
        resize(QSize(1280, 800).boundedTo(screen()->availableSize()));
    }
    m_workspace->canvas().setFocus();
    connect(&editor.preferences, &Preferences::saveFailed, this,
            [this](const QString& message) { workspace().say(message, true); });
}

void MainWindow::followTheme(const SystemTheme& systemTheme)
{
    const auto apply = [this, &systemTheme] {
        const ThemeChoice choice = m_editor.preferences.values().theme;
        const bool dark = choice == ThemeChoice::System ? systemTheme.isDark() : choice == ThemeChoice::Dark;
        applyTheme(dark ? Theme::dark() : Theme::light());
    };
    connect(&systemTheme, &SystemTheme::changed, this, apply);
    m_editor.preferences.follow(&Settings::theme, this, [apply](ThemeChoice) { apply(); });
}

void MainWindow::closeEvent(QCloseEvent* event)
{
    workspace().document().commitGesture();
    m_editor.preferences.set(&Settings::windowGeometry, saveGeometry());
    m_editor.preferences.save();
    QWidget::closeEvent(event);
}

} // namespace easeline
