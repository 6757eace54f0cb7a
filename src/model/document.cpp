#include "model/document.h"

namespace easeline
{

AbstractDocument::AbstractDocument(QObject* parent) : QObject(parent)
{
    connect(&m_history, &QUndoStack::indexChanged, this, &AbstractDocument::edited);
}

AbstractDocument::~AbstractDocument()
{
    // A stack announces that it is empty as it dies, when there is no state left to read.
    m_history.disconnect(this);
}

void AbstractDocument::undo()
{
    if (inGesture()) {
        cancelGesture();
    } else {
        m_history.undo();
    }
}

void AbstractDocument::redo()
{
    if (canRedo()) {
        m_history.redo();
    }
}

} // namespace easeline
