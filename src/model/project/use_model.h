#pragma once

#include "model/project/tuner.h"

#include <QAbstractListModel>

namespace easeline
{

/// A line of a file, cut to the part around a curve.
struct CodeLine {
    QString before;
    QString curve;
    QString after;
};

/// One use of the curve that is being tuned.
struct UseRow {
    int placeIndex = 0;
    QString title;
    QString detail; ///< What it animates and for how long, or what it goes through.
    QString location;
    QString path;
    int line = 0;
    bool isAlias = false;
};

/// Everything that a save could change: each place, followed by what uses it by name. Rows are made when they
/// are asked for, and a file's lines are read on another thread when one is first needed.
class UseModel : public QAbstractListModel
{
    Q_OBJECT

public:
    explicit UseModel(const Tuner& tuner, QObject* parent = nullptr);

    UseRow rowAt(int row) const;
    int rowOf(int placeIndex) const { return m_firstRows[placeIndex]; }

    /// Empty until the file has been read.
    CodeLine codeAt(int row);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

private:
    Places m_places;
    QString m_root;
    std::vector<int> m_firstRows; ///< Of each place, and then the number of rows.
    QHash<QString, std::shared_ptr<const Source>> m_sources;
    JobQueue m_jobs;
};

} // namespace easeline
