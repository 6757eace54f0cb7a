#pragma once

#include "ui/common/system_theme.h"
#include "ui/common/workspace.h"
#include "ui/window/editor.h"

#include <QWidget>

namespace easeline
{

/// Puts the menus and the workspace together, and keeps the theme and its own geometry.
class MainWindow : public QWidget
{
    Q_OBJECT

public:
    MainWindow(Editor& editor, const SystemTheme& systemTheme, QWidget* parent = nullptr);

    Workspace& workspace() const { return *m_workspace; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void followTheme(const SystemTheme& systemTheme);

    Editor& m_editor;
    Workspace* m_workspace = nullptr;
};

} // namespace easeline
