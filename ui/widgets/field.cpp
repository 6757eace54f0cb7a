#include "ui/widgets/field.h"

#include "formats/text/text_input.h"
#include "render/common/drawing.h"
#include "ui/style/appearance.h"
#include "ui/style/style.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QScopedValueRollback>

namespace easeline
{
namespace
{

constexpr int padding = 6;

} // namespace

Field::Field(const QString& accessibleName, QWidget* parent) : QLineEdit(parent)
{
    setAccessibleName(accessibleName);
    setAcceptDrops(false); // A dropped file is for the window.
    setTextMargins(padding, 0, padding, 0);
    // One past the limit, so that too long a text is refused by name and not silently cut.
    setMaxLength(easingTextLimit + 1);
}

void Field::setPrefix(const QString& prefix, QColor Theme::* colour)
{
    m_prefix = prefix;
    m_prefixColour = colour;
    setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    setTextMargins(padding + 2 + QFontMetrics(textFont(12, QFont::DemiBold)).horizontalAdvance(prefix), 0,
                   padding - 1, 0);
}

void Field::setGlyph(Icon icon)
{
    m_icon = icon;
    setTextMargins(25, 0, padding, 0);
}

void Field::setRefused(bool refused)
{
    m_refused = refused;
    update();
}

Scrubber* Field::makeScrubber()
{
    return new Scrubber(*this, [this] { return m_prefix.isEmpty() ? 0 : textMargins().left() + 2; });
}

bool Field::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride) {
        const auto* key = static_cast<QKeyEvent*>(event);
        // With nothing typed here, undo and redo mean the document's.
        const bool isHistory =
            !isModified() && (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo));
        // On X11 a line edit would take these two for "end of line" and "delete".
        const bool isOurs =
            key->modifiers() == Qt::ControlModifier && (key->key() == Qt::Key_E || key->key() == Qt::Key_D);
        if (isHistory || isOurs) {
            return false;
        }
    }
    return QLineEdit::event(event);
}

void Field::paintEvent(QPaintEvent* event)
{
    QLineEdit::paintEvent(event);
    const Theme& theme = activeTheme();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    if (m_refused) {
        drawBox(painter, rect(), controlRadius, Qt::transparent, theme.bad);
    }
    paintIcon(painter, m_icon, {15, height() / 2.0}, theme.muted);
    painter.setFont(textFont(12, QFont::DemiBold));
    drawLabel(painter, {padding + 3.0, height() / 2.0}, Qt::AlignLeft, m_prefix, theme.*m_prefixColour);
}

void Field::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape) {
        emit dismissed();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

void Field::focusInEvent(QFocusEvent* event)
{
    m_selectsOnRelease = event->reason() == Qt::MouseFocusReason;
    QLineEdit::focusInEvent(event);
}

void Field::mouseReleaseEvent(QMouseEvent* event)
{
    QLineEdit::mouseReleaseEvent(event);
    if (std::exchange(m_selectsOnRelease, false) && !hasSelectedText() && !m_refused) {
        selectAll();
    }
}

DocumentField::DocumentField(const QString& accessibleName, AbstractDocument& document, Binding binding,
                             QWidget* parent)
    : Field(accessibleName, parent), m_document(document), m_binding(std::move(binding))
{
    setFont(codeFont());
    const auto follow = [this] {
        if (!m_isWriting) {
            refresh();
        }
    };
    connect(&document, &AbstractDocument::changed, this, follow);
    connect(&document, &AbstractDocument::gestureEnded, this, follow);
    connect(this, &QLineEdit::textEdited, this, &DocumentField::previewText);
    connect(this, &QLineEdit::textChanged, this, &DocumentField::fitFont);
    if (m_binding.scrub) {
        followScrubber(makeScrubber());
    }
    refresh();
}

void DocumentField::scrubFrom(QWidget& label)
{
    followScrubber(new Scrubber(label, [&label] { return label.width(); }));
}

void DocumentField::followScrubber(Scrubber* scrubber)
{
    connect(scrubber, &Scrubber::started, &m_document, &AbstractDocument::commitGesture);
    connect(scrubber, &Scrubber::moved, this, m_binding.scrub);
    connect(&m_document, &AbstractDocument::gestureEnded, scrubber, &Scrubber::abandon);
    connect(scrubber, &Scrubber::finished, this, [this](bool hasMoved) {
        m_document.commitGesture();
        if (hasMoved) {
            emit dismissed();
        } else {
            setFocus();
            selectAll();
        }
    });
}

void DocumentField::refresh()
{
    m_isTyping = false;
    withdrawRefusal();
    const std::optional<QString> summary = m_binding.summary ? m_binding.summary() : std::nullopt;
    m_isAbridged = summary.has_value();
    const QString current = summary ? *summary : m_binding.text();
    if (current != text()) {
        setText(current);
        setCursorPosition(0);
        if (hasFocus()) {
            selectAll();
        }
    }
    setModified(false);
}

void DocumentField::withdrawRefusal()
{
    setRefused(false);
    if (std::exchange(m_error, std::nullopt)) {
        emit refusalWithdrawn();
    }
}

void DocumentField::previewText()
{
    const QScopedValueRollback writing(m_isWriting, true);
    m_isTyping = true;
    withdrawRefusal();
    if (const std::optional<Error> error = m_binding.preview(text())) {
        m_document.cancelGesture();
        m_error = error;
        emit refused(error->message, false);
    }
}

void DocumentField::commit()
{
    if (m_error) {
        setRefused(true);
        emit refused(m_error->message, true);
    } else if (m_isTyping) {
        m_document.commitGesture();
        refresh();
    }
}

void DocumentField::keyPressEvent(QKeyEvent* event)
{
    const int key = event->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        commit();
        if (!m_error) {
            emit dismissed();
        }
    } else if (m_binding.nudge && (key == Qt::Key_Up || key == Qt::Key_Down)) {
        m_binding.nudge((key == Qt::Key_Up ? 1 : -1) * arrowStep(event->modifiers()),
                        event->isAutoRepeat() ? Merge::WithPrevious : Merge::No);
    } else {
        if (key == Qt::Key_Escape) {
            m_document.cancelGesture();
            refresh();
        }
        Field::keyPressEvent(event);
    }
}

bool DocumentField::event(QEvent* event)
{
    if (event->type() == QEvent::ShortcutOverride && m_binding.summary) {
        const auto* key = static_cast<QKeyEvent*>(event);
        if ((key->matches(QKeySequence::Copy) && m_isAbridged && !isModified())
            || (key->matches(QKeySequence::Paste)
                && QGuiApplication::clipboard()->text().size() > longText)) {
            return false;
        }
    }
    return Field::event(event);
}

void DocumentField::focusOutEvent(QFocusEvent* event)
{
    if (event->reason() != Qt::PopupFocusReason) {
        commit();
    }
    Field::focusOutEvent(event);
}

void DocumentField::resizeEvent(QResizeEvent* event)
{
    Field::resizeEvent(event);
    fitFont();
}

/// A little smaller is better than cut off.
void DocumentField::fitFont()
{
    const double room = width() - textMargins().left() - textMargins().right() - 7;
    const double wanted = QFontMetricsF(codeFont(12)).horizontalAdvance(text().left(80));
    const int size = wanted <= room ? 12 : std::max(10, static_cast<int>(12 * room / wanted));
    if (size != font().pixelSize()) {
        setFont(codeFont(size));
    }
}

} // namespace easeline
