#pragma once

#include "formats/text/error.h"
#include "model/common/document.h"
#include "render/common/theme.h"
#include "ui/style/icons.h"
#include "ui/widgets/scrubber.h"

#include <QLineEdit>

#include <functional>
#include <optional>

namespace easeline
{

/// A line edit with a short name or an icon inside it. The first click selects all its text.
class Field : public QLineEdit
{
    Q_OBJECT

public:
    explicit Field(const QString& accessibleName, QWidget* parent = nullptr);

    void setPrefix(const QString& prefix, QColor Theme::* colour = &Theme::muted);
    void setGlyph(Icon icon);

    /// The same for every field, so that fields in a row share it evenly.
    QSize sizeHint() const override { return {60, QLineEdit::sizeHint().height()}; }

signals:
    /// Escape was pressed, or a value was entered: the focus should go back to the canvas.
    void dismissed();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

    void setRefused(bool refused);
    bool isRefused() const { return m_refused; }
    /// Makes a drag on the prefix scrub.
    Scrubber* makeScrubber();

private:
    QString m_prefix;
    QColor Theme::* m_prefixColour = &Theme::muted;
    Icon m_icon = Icon::None;
    bool m_refused = false;
    bool m_selectsOnRelease = false;
};

/// In characters: more takes a good part of a frame to read or lay out.
inline constexpr qsizetype longText = 20'000;

/// A field in two-way step with a document. Good text shows in the document as it is typed and becomes
/// one undo step on Enter or on leaving; bad text stays in the field and changes nothing.
class DocumentField : public Field
{
    Q_OBJECT

public:
    struct Binding {
        std::function<QString()> text;

        /// Previews the text in the document, starting from its settled state, or says why not.
        std::function<std::optional<Error>(const QString&)> preview;

        /// Up and Down: the step is 0.01, with Shift 0.1, with Alt 0.001. May be empty.
        std::function<void(double step, Merge)> nudge = {};

        /// Previews the settled state changed by that many such steps, while a label is dragged. May be
        /// empty.
        std::function<void(double total)> scrub = {};
        /// What stands for a text too long to write and lay out in a frame. May be empty, and may return
        /// nothing. A field that has one leaves long texts to the window's own Copy and Paste.
        std::function<std::optional<QString>()> summary = {};
    };

    DocumentField(const QString& accessibleName, AbstractDocument& document, Binding binding,
                  QWidget* parent = nullptr);

    /// Shows the document's value again and drops whatever was typed.
    void refresh();

    /// Makes a drag on that label scrub the number, as one on the prefix does.
    void scrubFrom(QWidget& label);

signals:
    /// `final` is false while the user may still be typing.
    void refused(const QString& reason, bool final);
    void refusalWithdrawn();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void followScrubber(Scrubber* scrubber);
    void previewText();
    void commit();
    void withdrawRefusal();
    void fitFont();

    AbstractDocument& m_document;
    Binding m_binding;
    std::optional<Error> m_error;
    bool m_isAbridged = false;
    bool m_isTyping = false;
    bool m_isWriting = false;
};

} // namespace easeline
