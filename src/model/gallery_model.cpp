#include "model/gallery_model.h"

#include "formats/easing_text.h"

#include <QRegularExpression>

namespace easeline
{
namespace
{

/// "easeOutBack", "ease-out back" and "Back ease out" all give the same three words.
QStringList wordsOf(const QString& text)
{
    static const QRegularExpression gap(R"([\s,_-]+|(?<=\p{Ll})(?=\p{Lu}))");
    return text.split(gap, Qt::SkipEmptyParts);
}

/// Words match from their start, so that "in" finds neither "sine" nor "Tailwind".
bool matches(const Preset& curve, const QStringList& wanted)
{
    if (wanted.isEmpty()) {
        return true;
    }
    const QStringList own =
        wordsOf(QStringList{curve.group, curve.name, curve.id, curve.keywords}.join(u' '));
    return std::ranges::all_of(wanted, [&](const QString& word) {
        return std::ranges::any_of(
            own, [&](const QString& candidate) { return candidate.startsWith(word, Qt::CaseInsensitive); });
    });
}

} // namespace

GalleryModel::GalleryModel(QObject* parent) : QAbstractListModel(parent)
{
    setSearch({});
}

void GalleryModel::setSearch(const QString& text)
{
    const QStringList wanted = wordsOf(text);
    beginResetModel();
    m_rows.clear();
    for (const Preset& curve : presets()) {
        if (matches(curve, wanted)) {
            if (m_rows.empty() || m_rows.back().curve->group != curve.group) {
                m_rows.push_back({&curve, true});
            }
            m_rows.push_back({&curve, false});
        }
    }
    endResetModel();
}

const Preset* GalleryModel::curveAt(const QModelIndex& index) const
{
    return index.isValid() && !m_rows[index.row()].isHeading ? m_rows[index.row()].curve : nullptr;
}

int GalleryModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(m_rows.size());
}

QVariant GalleryModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid()) {
        return {};
    }
    const auto [curve, isHeading] = m_rows[index.row()];
    if (role == Qt::DisplayRole) {
        return isHeading ? curve->group : curve->name;
    }
    if (role == Qt::ToolTipRole && !isHeading) {
        return QStringLiteral("<nobr><b>%1</b></nobr><br><nobr>%2</nobr>")
            .arg(curve->id.toHtmlEscaped(), toText(curve->easing).left(120).toHtmlEscaped());
    }
    return {};
}

Qt::ItemFlags GalleryModel::flags(const QModelIndex& index) const
{
    return curveAt(index) ? Qt::ItemIsEnabled | Qt::ItemIsSelectable : Qt::NoItemFlags;
}

} // namespace easeline
