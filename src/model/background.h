#pragma once

#include <QFutureWatcher>
#include <QtConcurrentRun>

namespace easeline
{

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
    watcher->setFuture(QtConcurrent::run(std::move(work)));
}

} // namespace easeline
