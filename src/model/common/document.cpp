#include "model/common/document.h"

#include <QScopedValueRollback>

#include <algorithm>

namespace easeline
{

void AbstractDocument::Command::undo()
{
    for (std::size_t left = outsideWork.size(); left > 0; --left) {
        outsideWork[left - 1].undo();
    }
}

void AbstractDocument::Command::redo()
{
    std::ranges::for_each(outsideWork, [](const OutsideWork& work) { work.redo(); });
}

AbstractDocument::AbstractDocument(QObject* parent) : QObject(parent)
{
    connect(&m_history, &QUndoStack::indexChanged, this, &AbstractDocument::edited);
}

AbstractDocument::~AbstractDocument()
{
    // The stack emits a signal from its destructor, by when the subclass and its state are gone.
    m_history.disconnect(this);
}

void AbstractDocument::undo()
{
    if (inGesture()) {
        cancelGesture();
    } else {
        const QScopedValueRollback moving(m_isUndoingOrRedoing, true);
        m_history.undo();
    }
}

void AbstractDocument::redo()
{
    if (canRedo()) {
        const QScopedValueRollback moving(m_isUndoingOrRedoing, true);
        m_history.redo();
    }
}

void AbstractDocument::record(const QString& name, std::function<void()> undo, std::function<void()> redo)
{
    // The history does a step as it takes it, so the work is added afterwards.
    auto* step = new Command(name);
    push(step);
    step->outsideWork.insert(step->outsideWork.begin(), {std::move(undo), std::move(redo)});
}

void AbstractDocument::addToLastStep(std::function<void()> undo, std::function<void()> redo)
{
    if (const QUndoCommand* step =
            m_history.index() > 0 ? m_history.command(m_history.index() - 1) : nullptr) {
        static_cast<const Command*>(step)->outsideWork.push_back({std::move(undo), std::move(redo)});
    }
}

} // namespace easeline
