#pragma once

#include "formats/presets.h"

#include <QAbstractListModel>

#include <vector>

namespace easeline
{

/// The curves on offer that match a search, as one list in which each group starts with a heading.
class GalleryModel : public QAbstractListModel
{
    Q_OBJECT

public:
    explicit GalleryModel(QObject* parent = nullptr);

    /// Keeps the curves whose group, name and id hold every word, in any order and letter case.
    void setSearch(const QString& text);

    /// Null for a heading.
    const Preset* curveAt(const QModelIndex& index) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    struct Row {
        const Preset* curve; ///< For a heading, the first curve under it.
        bool isHeading;
    };

    std::vector<Row> m_rows;
};

} // namespace easeline
