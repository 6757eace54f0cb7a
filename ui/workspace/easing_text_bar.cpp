#include "ui/workspace/easing_text_bar.h"

#include "core/editing/handles.h"
#include "formats/motion/easing_text.h"
#include "formats/motion/kinds.h"
#include "formats/text/numbers.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"

#include <QClipboard>
#include <QGuiApplication>

namespace easeline
{

EasingTextBar::EasingTextBar(EasingDocument& document, const Preferences& preferences, QWidget& workspace)
    : QWidget(&workspace),
      m_document(document),
      m_preferences(preferences),
      m_message(new MessageLine(workspace)),
      m_readings(new ReadingChoices),
      m_text(makeTextField()),
      m_layout(column(this, 8))
{
    m_menuItems = {makeAction(this, {"copy", tr("&Copy CSS"), QKeySequence::Copy, tr("Copy")},
                              [this] { copy(*findTarget(u"css")); }),
                   makeAction(this, {"copyTransition", tr("Copy transition: &Line"), Qt::CTRL | Qt::Key_T},
                              [this] { copy(*findTarget(u"css-transition")); }),
                   makeAction(this, {"paste", tr("&Paste Easing"), QKeySequence::Paste}, [this] { paste(); }),
                   nullptr, makeAction(this, {"editText", tr("Edit as &Text"), Qt::CTRL | Qt::Key_L}, [this] {
                       m_text->setFocus();
                       m_text->selectAll();
                   })};
    m_copy = makeButton(m_menuItems.first(), ButtonLook::Primary);
    m_copy->setFixedSize(78, 32);
    m_text->setFixedHeight(32);
    QToolButton* more =
        makeMoreButton("copyMore", tr("More ways to copy"), m_menuItems.first(2), ButtonLook::Primary);
    more->setFixedHeight(32);
    QHBoxLayout* top = row({m_text, makeOwnDurationLabel(document, this)});
    top->setStretchFactor(m_text, 1);
    top->addLayout(row({m_copy, more}, 2));
    m_layout->addLayout(top);
    m_layout->addWidget(m_message);
    m_message->attach(m_readings);
    connect(&document, &AbstractDocument::changed, m_message, &MessageLine::dismiss);

    connect(m_readings, &ReadingChoices::chosen, this, [this](const Pasted& pasted, std::size_t index) {
        m_document.commitGesture();
        m_document.paste(pasted.readings[index].motion);
        m_text->refresh();
        showReading(pasted, index);
    });
}

void EasingTextBar::showReading(const Pasted& pasted, std::size_t chosen)
{
    const Reading& reading = pasted.readings[chosen];
    QStringList sentences = reading.notes;
    // Plain CSS is already in the field above, so it needs no words.
    if (!reading.subject.isEmpty() || !reading.platform.isEmpty() || reading.motion.givenDuration) {
        sentences.prepend(reading.description());
    }

    m_message->showMessage(sentences.join(". "), false);
    if (pasted.readings.size() > 1) {
        m_readings->offer(pasted, chosen);
        m_message->showAttachment();
    }
}

void EasingTextBar::addFields(QWidget* fields)
{
    m_layout->insertWidget(m_layout->indexOf(m_message), fields);
}

void EasingTextBar::adopt(DocumentField* field)
{
    connect(field, &DocumentField::refused, m_message, &MessageLine::showMessage);
    connect(field, &DocumentField::refusalWithdrawn, m_message, &MessageLine::dismiss);
    connect(field, &Field::dismissed, this, &EasingTextBar::dismissed);
}

DocumentField* EasingTextBar::makeTextField()
{
    const auto preview = [this](const QString& text) -> std::optional<Error> {
        const ErrorOr<Pasted> pasted = parsePasted(text);
        if (!pasted) {
            return pasted.error();
        }
        m_document.preview(m_document.settledState().withMotion(pasted->motion()), tr("Type Easing"));
        showReading(*pasted);
        return std::nullopt;
    };
    auto* field = new DocumentField(tr("Easing as text"), m_document,
                                    {[this] { return toText(m_document.easing()); },
                                     preview,
                                     {},
                                     {},
                                     [this] { return abbreviatedText(m_document.easing()); }});
    field->setObjectName("text");
    adopt(field);
    return field;
}

void EasingTextBar::copy(const Target& target)
{
    m_document.commitGesture();
    m_text->refresh(); // What is shown is what is copied.
    const auto write = [&target, request = ExportRequest{.motion = m_document.motion(),
                                                         .tolerance = m_preferences.values().tolerance}] {
        return exportTo(target, request);
    };
    const bool isFitted = !kindInfo(m_document.easing()).isCss;
    if (!isFitted && !hasManyPieces(m_document.easing())) {
        m_fitting.drop();
        finishCopy(write(), false);
    } else {
        m_fitting.start(this, write, [this, isFitted](const Export& css) { finishCopy(css, isFitted); });
    }
}

void EasingTextBar::finishCopy(const Export& css, bool wasFitted)
{
    if (css.fidelity == Fidelity::Impossible) {
        m_message->showMessage(tr("Not copied. %1").arg(css.note), true);
        return;
    }
    if (wasFitted) {
        m_message->showMessage(tr("Copied as linear(), to be played in %1. %2")
                                   .arg(formatDuration(m_document.motion().duration()), css.verdict()),
                               false);
    }
    QGuiApplication::clipboard()->setText(css.code);
    showConfirmation(*m_copy, tr("Copied"));
}

void EasingTextBar::paste()
{
    if (const QMimeData* content = QGuiApplication::clipboard()->mimeData();
        content && m_pasteFilter && m_pasteFilter(*content)) {
        return;
    }
    const QString text = QGuiApplication::clipboard()->text();
    if (text.size() <= longText) {
        m_reading.drop();
        finishPaste(parsePasted(text));
    } else {
        m_reading.start(
            this, [text] { return parsePasted(text); },
            [this](const ErrorOr<Pasted>& pasted) { finishPaste(pasted); });
    }
}

void EasingTextBar::finishPaste(const ErrorOr<Pasted>& pasted)
{
    if (pasted) {
        m_document.paste(pasted->motion());
        showReading(*pasted);
    } else {
        m_message->showMessage(tr("Not pasted. %1").arg(pasted.error().message), true);
    }
}

QLabel* makeOwnDurationLabel(const EasingDocument& document, QWidget* parent)
{
    auto* label = new QLabel(parent);
    label->setObjectName("ownDuration");
    label->setFont(codeFont());
    label->setAlignment(Qt::AlignCenter);
    label->setFixedWidth(60);
    label->setToolTip(
        EasingTextBar::tr("The spring comes to rest in this time. Give its curve this duration."));
    const auto follow = [label, &document] {
        const Milliseconds duration = document.motion().duration();
        label->setText(duration.count() < 1e4 ? formatDuration(duration)
                                              : fixedNumber(duration.count() / 1000, 1) + " s");
        label->setHidden(!kindInfo(document.easing()).hasOwnDuration);
    };
    QObject::connect(&document, &AbstractDocument::changed, label, follow);
    follow();
    return label;
}

} // namespace easeline
