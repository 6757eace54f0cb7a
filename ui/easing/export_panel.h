#pragma once

#include "model/motion/export_model.h"
#include "ui/app/preferences.h"

#include <QAction>
#include <QToolButton>
#include <QWidget>

class QHBoxLayout;
class QLabel;

namespace easeline
{

class CodeView;
class Field;
class LabelledSlider;

/// The easing as code for a platform, with how faithful that is. It is one line until it is opened.
class ExportPanel : public QWidget
{
    Q_OBJECT

public:
    ExportPanel(EasingDocument& document, ExportModel& model, Preferences& preferences,
                QWidget* parent = nullptr);

    const QList<QAction*>& menuItems() const { return m_menuItems; }

signals:
    void dismissed();
    /// The pointer or the keyboard is on the tolerance, or has left it.
    void toleranceUseChanged(bool isInUse);
    void messagePosted(const QString& message, bool isError);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QActionGroup* makeTargets(Preferences& preferences);
    QHBoxLayout* makeHeader(Preferences& preferences);
    void copy();
    void refresh();

    const EasingDocument& m_document;
    ExportModel& m_model;
    QList<QAction*> m_menuItems;
    Field* m_name;
    CodeView* m_code;
    QLabel* m_verdict;
    QLabel* m_note;
    QLabel* m_briefVerdict;
    QLabel* m_briefCode;
    QWidget* m_details;
    LabelledSlider* m_tolerance;
    QToolButton* m_offer = nullptr;
    QWidget* m_duration = nullptr;
    QToolButton* m_copy = nullptr;
};

} // namespace easeline
