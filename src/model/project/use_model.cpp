#include "model/project/use_model.h"

#include "formats/project/lottie_archive.h"
#include "formats/text/files.h"

#include <QDir>

namespace easeline
{
namespace
{

/// Runs of white space become one space, also at the ends.
QString oneLine(const Source& source, Span span)
{
    return printable((u'.' + source.text(span) + u'.').simplified().sliced(1).chopped(1));
}

CodeLine lineAround(const Source& source, Span curve)
{
    constexpr qsizetype reach = 160;
    curve = {std::min(curve.start, source.size()), std::min({curve.end, curve.start + reach, source.size()})};
    const auto isInLine = [&](qsizetype at) {
        return at >= 0 && at < source.size() && source.at(at) != '\n' && source.at(at) != '\r';
    };
    // A cut falls between two characters.
    const auto isInCharacter = [&](qsizetype at) { return (source.at(at) & 0xc0) == 0x80; };
    Span line = curve;
    // A line that only goes on with a value is shown from the name of that value.
    const auto goesOn = [&] {
        const Span earlier = source.trimmed({std::max<qsizetype>(0, line.start - reach), line.start});
        return earlier.size() > 0
               && std::string_view(",:").find(source.at(earlier.end - 1)) != std::string_view::npos
               && source.view({line.start, curve.start}).find_first_of(":=") == std::string_view::npos;
    };
    while ((isInLine(line.start - 1) || goesOn())
           && (curve.start - line.start < reach || isInCharacter(line.start))) {
        --line.start;
    }
    while (isInLine(line.end) && (line.end - curve.end < reach || isInCharacter(line.end))) {
        ++line.end;
    }
    line.start = std::min(source.trimmed(line).start, curve.start);
    return {oneLine(source, {line.start, curve.start}), oneLine(source, curve),
            oneLine(source, {curve.end, line.end})};
}

/// Where the last word of a name stands in a line, or else an empty span at the start of the line's text.
Span nameInLine(const Source& source, int number, const QString& name)
{
    Span line{0, source.find("\n", {0, source.size()})};
    for (; number > 1 && line.end < source.size(); --number) {
        line = {line.end + 1, source.find("\n", {line.end + 1, source.size()})};
    }
    line = source.trimmed(line);
    const std::string word = name.section(u' ', -1).toStdString();
    const qsizetype start = source.find(word, line);
    return start < line.end ? Span{start, start + std::ssize(word)} : Span{line.start, line.start};
}

/// "opacity · 150 ms", or as much of that as there is.
QString detailOfUse(const QString& detail, std::optional<Milliseconds> duration)
{
    QStringList parts{detail,
                      duration ? formatDuration(Milliseconds(std::round(duration->count()))) : QString()};
    parts.removeAll(QString());
    return parts.join(" · ");
}

} // namespace

UseModel::UseModel(const Tuner& tuner, QObject* parent)
    : QAbstractListModel(parent), m_places(tuner.places()), m_firstRows{0}
{
    const QFileInfo root(tuner.project().paths().value(0));
    m_root = root.isDir() ? root.filePath() : root.path();
    for (const Place& place : std::as_const(m_places)) {
        m_firstRows.push_back(m_firstRows.back() + 1 + static_cast<int>(place.aliases().size()));
    }
}

UseRow UseModel::rowAt(int row) const
{
    const auto index = static_cast<int>(std::ranges::upper_bound(m_firstRows, row) - m_firstRows.begin() - 1);
    const Place& place = m_places[index];
    const auto locationOf = [this](const QString& path, int line) {
        return QDir(m_root).relativeFilePath(path) + u':' + QString::number(line);
    };
    if (const int number = row - m_firstRows[index] - 1; number >= 0) {
        const Alias alias = place.aliases().at(number);
        const QString path = alias.path.isEmpty() ? place.key.path : alias.path;
        const int line = alias.line > 0 ? alias.line : place.line;
        return {index,
                alias.name,
                detailOfUse(tr("through %1").arg(place.shortName()), alias.duration),
                locationOf(path, line),
                path,
                line,
                true};
    }
    return {index,
            place.shortName(),
            detailOfUse(place.property(), place.motion.knownDuration()),
            locationOf(place.key.path, place.line),
            place.key.path,
            place.line};
}

CodeLine UseModel::codeAt(int row)
{
    const UseRow use = rowAt(row);
    if (!m_sources.contains(use.path)) {
        m_sources.insert(use.path, nullptr);
        m_jobs.add(
            [path = use.path] {
                const ErrorOr<QByteArray> bytes = readWholeFile(path);
                const ErrorOr<QByteArray> text = bytes ? textOf(path, *bytes) : bytes;
                return std::make_shared<const Source>(text ? *text : QByteArray());
            },
            [this, path = use.path](const std::shared_ptr<const Source>& source) {
                m_sources.insert(path, source);
                emit dataChanged(index(0), index(rowCount() - 1));
            });
    }
    const std::shared_ptr<const Source> source = m_sources.value(use.path);
    const Place& place = m_places.at(use.placeIndex);
    if (!source) {
        return {};
    }
    return lineAround(*source, use.isAlias ? nameInLine(*source, use.line, place.key.name)
                                           : Span{place.start, place.end});
}

int UseModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : m_firstRows.back();
}

QVariant UseModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid() || role != Qt::DisplayRole) {
        return {};
    }
    const UseRow use = rowAt(index.row());
    return QStringList{use.title, use.detail, use.location}.join(u' ').simplified();
}

} // namespace easeline
