#pragma once

#include "formats/paste/paste.h"
#include "model/common/background.h"
#include "model/motion/easing_document.h"
#include "ui/app/preferences.h"
#include "ui/widgets/field.h"
#include "ui/widgets/message_line.h"
#include "ui/widgets/panels.h"
#include "ui/workspace/reading_choices.h"

#include <QAction>
#include <QMimeData>
#include <QToolButton>

namespace easeline
{

/// The easing as text, with Copy and Paste, and the line that says what was read or why it was refused.
class EasingTextBar : public QWidget
{
    Q_OBJECT

public:
    /// Long messages float in `workspace`.
    EasingTextBar(EasingDocument& document, const Preferences& preferences, QWidget& workspace);

    MessageLine& message() { return *m_message; }
    const QList<QAction*>& menuItems() const { return m_menuItems; }

    /// Puts more fields between the text and the message.
    void addFields(QWidget* fields);

    /// Shows a field's refusals here, and passes its Escape on.
    void adopt(DocumentField* field);

    /// Says what a text was read as, and offers its other readings.
    void showReading(const Pasted& pasted, std::size_t chosen = 0);

    /// Paste first offers the clipboard to this, which says whether it has taken it.
    void setPasteFilter(std::function<bool(const QMimeData&)> filter) { m_pasteFilter = std::move(filter); }

signals:
    void dismissed();

private:
    DocumentField* makeTextField();
    void copy(const Target& target);
    void finishCopy(const Export& css, bool wasFitted);
    void paste();
    void finishPaste(const ErrorOr<Pasted>& pasted);

    EasingDocument& m_document;
    const Preferences& m_preferences;
    MessageLine* m_message;
    ReadingChoices* m_readings;
    DocumentField* m_text;
    QVBoxLayout* m_layout;
    QToolButton* m_copy = nullptr;
    QList<QAction*> m_menuItems;
    std::function<bool(const QMimeData&)> m_pasteFilter;
    NewestJob m_fitting;
    NewestJob m_reading;
};

/// A label for beside a Copy button. It shows the duration of a spring, which its curve alone would lose.
QLabel* makeOwnDurationLabel(const EasingDocument& document, QWidget* parent);

} // namespace easeline
