#include "ui/window/manual.h"

#include "formats/text/files.h"
#include "ui/style/appearance.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"

#include <QDialog>
#include <QRegularExpression>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace easeline
{
namespace
{

struct ManualText {
    Q_DECLARE_TR_FUNCTIONS(ManualText)
};

void ruleRows(const QTextTable& table)
{
    for (int index = 0; index < table.rows() * table.columns(); ++index) {
        QTextTableCell cell = table.cellAt(index / table.columns(), index % table.columns());
        QTextTableCellFormat format = cell.format().toTableCellFormat();
        format.setBottomBorder(1);
        format.setBottomBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        format.setBottomBorderBrush(activeTheme().border);
        format.setRightPadding(18);
        cell.setFormat(format);
    }
}

/// Qt sets Markdown tightly and with heavy tables; this gives it air and our fonts.
void typeset(QTextDocument& document)
{
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        format.setLineHeight(125, QTextBlockFormat::ProportionalHeight);
        format.setNonBreakableLines(false);
        if (format.headingLevel() > 0) {
            format.setTopMargin(format.headingLevel() > 1 ? 22 : 0);
            format.setBottomMargin(8);
        } else if (format.hasProperty(QTextFormat::BlockCodeFence)) {
            format.setLeftMargin(20);
        } else if (cursor.currentTable() == nullptr && block.textList() == nullptr) {
            format.setTopMargin(8);
            format.setBottomMargin(8);
        }
        cursor.setBlockFormat(format);
        for (const QTextLayout::FormatRange& run : block.textFormats()) {
            if (run.format.fontFixedPitch() || format.hasProperty(QTextFormat::BlockCodeFence)
                || format.headingLevel() > 0) {
                cursor.setPosition(block.position() + run.start);
                cursor.setPosition(block.position() + run.start + run.length, QTextCursor::KeepAnchor);
                QTextCharFormat font;
                font.setFont(format.headingLevel() > 0
                                 ? textFont(27 - 5 * format.headingLevel(), QFont::DemiBold)
                                 : codeFont());
                cursor.setCharFormat(font);
            }
        }
    }
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame)) {
            QTextTableFormat format = table->format();
            format.setBorderCollapse(true);
            format.setBorder(0);
            format.setCellPadding(6);
            format.setTopMargin(8);
            format.setBottomMargin(8);
            table->setFormat(format);
            ruleRows(*table);
        }
    }
}

void showManualPage(QTextBrowser& browser, const QString& file)
{
    // The pictures show the window that the reader is looking at anyway.
    static const QRegularExpression picture(R"(!\[[^\]]*\]\([^)]*\))");
    if (const ErrorOr<QByteArray> text = readWholeFile(":/manual/" + file)) {
        browser.setMarkdown(QString::fromUtf8(*text).remove(picture));
        typeset(*browser.document());
    }
}

/// `anchor` is a heading as Markdown links name it: "the-easeline-file" for "The .easeline file".
void scrollToHeading(QTextBrowser& browser, const QString& anchor)
{
    static const QRegularExpression punctuation("[^\\w -]");
    const QTextDocument& document = *browser.document();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() > 0
            && block.text().toLower().remove(punctuation).replace(u' ', u'-') == anchor) {
            browser.moveCursor(QTextCursor::End); // Coming from below leaves the heading at the top.
            browser.setTextCursor(QTextCursor(block));
        }
    }
}

} // namespace

void showManual(QWidget* window)
{
    auto* dialog = new QDialog(window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(ManualText::tr("Manual"));
    auto* browser = new QTextBrowser;
    browser->setAccessibleName(ManualText::tr("Manual"));
    browser->setFrameShape(QFrame::NoFrame);
    browser->setOpenLinks(false);
    browser->setTabStopDistance(8 * QFontMetricsF(codeFont()).horizontalAdvance(u'0')); // As in a terminal.
    browser->document()->setDocumentMargin(24);

    auto* pages = new QActionGroup(dialog);
    for (const auto& [file, title] :
         {std::pair(QString("editor.md"), ManualText::tr("Editor")),
          std::pair(QString("walk-through.md"), ManualText::tr("Walk-through")),
          std::pair(QString("matching.md"), ManualText::tr("Matching")),
          std::pair(QString("projects.md"), ManualText::tr("Projects")),
          std::pair(QString("teaching.md"), ManualText::tr("Teaching")),
          std::pair(QString("formats.md"), ManualText::tr("Formats and targets")),
          std::pair(QString("command-line.md"), ManualText::tr("Command line"))}) {
        pages
            ->addAction(
                makeAction(pages, {file, title}, [browser, name = file] { showManualPage(*browser, name); }))
            ->setCheckable(true);
    }
    QObject::connect(browser, &QTextBrowser::anchorClicked, pages, [pages, browser](const QUrl& link) {
        if (auto* page = pages->findChild<QAction*>(link.path()); page != nullptr && !link.path().isEmpty()) {
            page->trigger();
        }
        scrollToHeading(*browser, link.fragment());
    });
    pages->actions().first()->trigger();

    QHBoxLayout* top = row({buttonRow(pages->actions(), 6)});
    top->setContentsMargins(panelMargin, 10, panelMargin, 10);
    QVBoxLayout* layout = column(dialog, 0);
    layout->addLayout(top);
    layout->addWidget(divider(Qt::Horizontal));
    layout->addWidget(browser);
    browser->setFocus();
    dialog->resize(820, 600);
    dialog->show();
}

} // namespace easeline
