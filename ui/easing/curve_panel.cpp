#include "ui/easing/curve_panel.h"

#include "formats/motion/easing_text.h"
#include "ui/easing/easing_actions.h"
#include "ui/easing/easing_canvas.h"
#include "ui/easing/number_fields.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/tab_row.h"
#include "ui/workspace/easing_text_bar.h"

namespace easeline
{

CurvePanel::CurvePanel(Editor& editor, QAction* gallery, QWidget& workspace)
    : canvas(new EasingCanvas(editor)),
      commands(new EasingActions(editor, *canvas, this)),
      text(new EasingTextBar(editor.easing, editor.preferences, workspace)),
      construction(makeToggle(this,
                              {"construction",
                               tr("&Construction"),
                               Qt::Key_C,
                               {},
                               tr("Show how de Casteljau's construction finds the point")},
                              editor.preferences, &Settings::showsConstruction)),
      m_document(editor.easing),
      m_presentedText(new ElidedLabel)
{
    auto* numbers = new NumberFields(editor, *canvas, *commands, *text);
    text->addFields(numbers);
    text->addFields(makeTools());
    text->layout()->setContentsMargins(panelMargin, 12, panelMargin, 8);
    text->message().setLineCount(1);
    text->message().floatAbove(*text);
    QVBoxLayout* layout = column(this, 0);
    m_toolbar = makeToolbar(gallery);
    layout->addWidget(m_toolbar);
    layout->addWidget(canvas, 1);
    layout->addWidget(divider(Qt::Horizontal));
    layout->addWidget(text);
    layout->addWidget(m_presentedText);
    m_presentedText->setAlignment(Qt::AlignCenter);
    m_presentedText->setForegroundRole(QPalette::WindowText);
    m_presentedText->hide();
    connect(&m_document, &AbstractDocument::changed, this, [this] {
        if (!m_presentedText->isHidden()) {
            m_presentedText->setText(toText(m_document.easing()).left(longText));
        }
    });
    setMinimumWidth(400);

    const EasingActions& a = *commands;
    m_menuItems = {
        makeSubmenu(this, tr("K&ind"), a.kinds->actions() + QList<QAction*>{nullptr} + a.jumps->actions()),
        a.reverse,
        a.symmetric,
        a.sketch,
        numbers->setDelay,
        numbers->physics,
        nullptr,
        makeSubmenu(this, tr("Se&lect"), a.selection),
        a.addHandle,
        a.removeHandle,
        a.toggleJoint,
        nullptr,
        a.pin,
        a.swap,
        a.unpin,
        makeSubmenu(this, tr("Pinned &Motion"), a.pinUses->actions())};
}

void CurvePanel::present(double magnification)
{
    const bool isPresenting = magnification > 1;
    m_toolbar->setVisible(!isPresenting);
    text->setVisible(!isPresenting);
    m_presentedText->setVisible(isPresenting);
    m_presentedText->setFont(codeFont(qRound(11 * magnification)));
    m_presentedText->setFixedHeight(qRound(30 * magnification));
    m_presentedText->setText(isPresenting ? toText(m_document.easing()).left(longText) : QString());
    canvas->magnify(magnification, {330, 320});
}

QWidget* CurvePanel::makeToolbar(QAction* gallery)
{
    m_constructionButton = makeButton(construction, ButtonLook::Bare, Icon::Construction);
    QToolButton* galleryButton = makeButton(gallery, ButtonLook::Glyph, Icon::Sidebar);
    QWidget* toolbar = canvasToolbar(
        {galleryButton, new TabRow(commands->kinds, tr("Kind")), nullptr, m_constructionButton});
    auto* layout = static_cast<QHBoxLayout*>(toolbar->layout());
    layout->setSpacing(4);
    layout->setStretch(1, 100);
    layout->setContentsMargins(10, 12, 10, 2);
    const auto offerConstruction = [this] {
        construction->setEnabled(m_document.easing().segmentAt(0).has_value());
    };
    connect(&m_document, &AbstractDocument::changed, this, offerConstruction);
    offerConstruction();
    return toolbar;
}

QWidget* CurvePanel::makeTools()
{
    const EasingActions& a = *commands;
    QToolButton* pin = makeButton(a.pin, ButtonLook::Outlined, Icon::Pin);
    QToolButton* unpin = makeButton(a.unpin, ButtonLook::Outlined, Icon::Close);
    QToolButton* swap = makeButton(a.swap, ButtonLook::Glyph, Icon::Swap);
    auto* tools = new QWidget;
    QHBoxLayout* layout = row({});
    for (QToolButton* button : {makeButton(a.reverse, ButtonLook::Outlined, Icon::Reverse),
                                makeButton(a.symmetric, ButtonLook::Outlined, Icon::Symmetric),
                                makeButton(a.sketch, ButtonLook::Outlined, Icon::Pencil), pin, unpin}) {
        button->setMinimumWidth(button->sizeHint().width() - 12);
        layout->addWidget(button, 1);
    }
    layout->addWidget(swap);
    tools->setLayout(layout);
    const auto follow = [this, pin, unpin, swap] {
        const bool isPinned = m_document.state().pinned.has_value();
        pin->setVisible(!isPinned);
        unpin->setVisible(isPinned);
        swap->setVisible(isPinned);
    };
    connect(&m_document, &AbstractDocument::changed, this, follow);
    follow();
    return tools;
}

void CurvePanel::resizeEvent(QResizeEvent* /*event*/)
{
    m_constructionButton->setToolButtonStyle(width() < 516 ? Qt::ToolButtonIconOnly
                                                           : Qt::ToolButtonTextBesideIcon);
}

} // namespace easeline
