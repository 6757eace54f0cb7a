#pragma once

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace easeline
{

/// Our own threads. Qt paints translucent shapes on its global pool and waits for them, so long work there
/// would freeze the window.
QThreadPool& workPool();

/// Gives the system back the memory that earlier work has freed. Another of our threads could not use it
/// again.
void returnFreeMemory();

/// Runs `work` on another thread and hands its result to `done` on this one, unless `context` has gone
/// by then. `work` must own all that it reads.
template <typename Work, typename Done>
void inBackground(QObject* context, Work work, Done done)
{
    auto* watcher = new QFutureWatcher<std::invoke_result_t<Work>>(context);
    QObject::connect(watcher, &QFutureWatcherBase::finished, context, [watcher, done = std::move(done)] {
        watcher->deleteLater();
        done(watcher->result());
    });
    watcher->setFuture(QtConcurrent::run(&workPool(), [work = std::move(work)] {
        // The system may have started this thread on the UI thread's core, so let that finish its frame
        // first.
        QThread::yieldCurrentThread();
        return work();
    }));
}

/// Work of which only the newest request counts. It must be a member of the context that it is given.
class NewestJob
{
public:
    template <typename Work, typename Done>
    void start(QObject* context, Work work, Done done)
    {
        m_isRunning = true;
        inBackground(context, std::move(work),
                     [this, number = ++m_newest, done = std::move(done)](const auto& result) {
                         if (number == m_newest) {
                             m_isRunning = false;
                             done(result);
                         }
                     });
    }

    /// Discards the result of the work that is under way.
    void drop()
    {
        ++m_newest;
        m_isRunning = false;
    }

    bool isRunning() const { return m_isRunning; }

private:
    unsigned m_newest = 0;
    bool m_isRunning = false;
};

} // namespace easeline
