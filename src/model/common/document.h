#pragma once

#include <QObject>
#include <QUndoStack>

#include <functional>
#include <optional>
#include <vector>

namespace easeline
{

/// What all documents share: an undo history, and gestures that show their result before they enter it.
class AbstractDocument : public QObject
{
    Q_OBJECT

public:
    explicit AbstractDocument(QObject* parent = nullptr);
    ~AbstractDocument() override;

    const QUndoStack& history() const { return m_history; }
    bool canUndo() const { return inGesture() || m_history.canUndo(); }
    bool canRedo() const { return !inGesture() && m_history.canRedo(); }

    /// During a gesture, this takes back the gesture alone.
    void undo();
    void redo();

    /// Enters a step that has been done already, outside the document, such as a write to a file.
    void record(const QString& name, std::function<void()> undo, std::function<void()> redo);

    /// The same, but it joins the last step, so that one Undo takes back both.
    void addToLastStep(std::function<void()> undo, std::function<void()> redo);

    /// Whether the change that is being signalled comes from Undo or Redo.
    bool isUndoingOrRedoing() const { return m_isUndoingOrRedoing; }

    virtual bool inGesture() const = 0;

    /// Makes the gesture one undo step, or none if it changed nothing.
    virtual void commitGesture() = 0;

    /// Goes back to the state before the gesture and leaves the history as it was.
    virtual void cancelGesture() = 0;

signals:
    /// The state is different, perhaps only for the length of a gesture.
    void changed();

    /// A step was added to the history, undone or redone.
    void edited();

    /// The gesture was committed or cancelled, by whoever began it or by another edit.
    void gestureEnded();

protected:
    /// Every step of the history is one of these.
    class Command : public QUndoCommand
    {
    public:
        using QUndoCommand::QUndoCommand;

        struct OutsideWork {
            std::function<void()> undo;
            std::function<void()> redo;
        };

        void undo() override;
        void redo() override;

        /// It is added once the step is in the history, which hands out its steps only as const.
        mutable std::vector<OutsideWork> outsideWork;
    };

    void push(Command* command) { m_history.push(command); }

private:
    QUndoStack m_history;
    bool m_isUndoingOrRedoing = false;
};

/// The edits that can repeat while a key is held. Only steps with one id merge into one.
enum class EditId { Other = -1, NudgeHandle, NudgeNumber };

enum class Merge { No, WithPrevious };

/// A document whose whole content is one small value. Views read it and ask for a new one.
template <typename State>
class Document : public AbstractDocument
{
public:
    explicit Document(State state, QObject* parent = nullptr)
        : AbstractDocument(parent), m_state(std::move(state))
    {
    }

    const State& state() const { return m_state; }

    /// The state without the gesture in progress, if there is one.
    const State& settledState() const { return m_gesture ? m_gesture->start : m_state; }

    /// One undo step, or none if nothing changes. A merged step joins the last one if that has its id.
    void apply(State state, const QString& name, EditId id = EditId::Other, Merge merge = Merge::No)
    {
        commitGesture();
        if (state != m_state) {
            push(new Step(*this, m_state, std::move(state), name, id, merge));
        }
    }

    /// Shows a state as part of a gesture, which begins here if none is in progress.
    void preview(State state, const QString& name)
    {
        if (!m_gesture) {
            m_gesture = Gesture{m_state, name};
        }
        show(std::move(state));
    }

    bool inGesture() const override { return m_gesture.has_value(); }

    void commitGesture() override
    {
        if (std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt)) {
            if (gesture->start != m_state) {
                push(new Step(*this, std::move(gesture->start), m_state, gesture->name, EditId::Other,
                              Merge::No));
            }
            emit gestureEnded();
        }
    }

    void cancelGesture() override
    {
        if (std::optional<Gesture> gesture = std::exchange(m_gesture, std::nullopt)) {
            show(std::move(gesture->start));
            emit gestureEnded();
        }
    }

private:
    struct Gesture {
        State start;
        QString name;
    };

    class Step : public Command
    {
    public:
        Step(Document& document, State before, State after, const QString& name, EditId id, Merge merge)
            : Command(name),
              m_document(document),
              m_before(std::move(before)),
              m_after(std::move(after)),
              m_id(id),
              m_merge(merge)
        {
        }

        void undo() override
        {
            m_document.show(m_before);
            Command::undo();
        }
        void redo() override
        {
            m_document.show(m_after);
            Command::redo();
        }
        int id() const override { return static_cast<int>(m_id); }

        bool mergeWith(const QUndoCommand* command) override
        {
            const auto* next = static_cast<const Step*>(command);
            if (next->m_merge == Merge::No) {
                return false;
            }
            m_after = next->m_after;
            setObsolete(m_after == m_before && this->outsideWork.empty());
            return true;
        }

    private:
        Document& m_document;
        State m_before;
        State m_after;
        EditId m_id;
        Merge m_merge;
    };

    void show(State state)
    {
        if (state != m_state) {
            m_state = std::move(state);
            emit changed();
        }
    }

    State m_state;
    std::optional<Gesture> m_gesture;
};

} // namespace easeline
