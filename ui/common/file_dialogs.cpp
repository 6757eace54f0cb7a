#include "ui/common/file_dialogs.h"

#include <QFileDialog>

namespace easeline
{
namespace
{

QFileDialog* openDialog(QWidget* parent, const QString& title, const QStringList& filters,
                        const PathHandler& handle)
{
    auto* dialog = new QFileDialog(parent->window(), title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(filters);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, handle);
    return dialog;
}

} // namespace

void askWhereToSave(QWidget* parent, const QString& title, const QString& name, const QStringList& filters,
                    const PathHandler& save, Existing existing)
{
    QFileDialog* dialog = openDialog(parent, title, filters, save);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setOption(QFileDialog::DontConfirmOverwrite, existing == Existing::AddedTo);
    const auto useEnding = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useEnding);
    useEnding(filters.first());
    dialog->selectFile(name);
    dialog->open();
}

void askWhatToOpen(QWidget* parent, const QString& title, const QStringList& filters, const PathHandler& open)
{
    QFileDialog* dialog = openDialog(parent, title, filters, open);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void askForFolder(QWidget* parent, const QString& title, const PathHandler& open)
{
    QFileDialog* dialog = openDialog(parent, title, {}, open);
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->open();
}

} // namespace easeline
