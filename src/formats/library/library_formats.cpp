#include "formats/library/library_formats.h"

#include "formats/export/forms.h"
#include "formats/export/names.h"
#include "formats/paste/paste.h"
#include "formats/project/project_scan.h"
#include "formats/project/scanners/json_tree.h"
#include "formats/text/files.h"
#include "formats/text/json_file.h"

#include <QDir>
#include <QRegularExpression>
#include <QSet>

namespace easeline
{
namespace
{

struct LibraryText {
    Q_DECLARE_TR_FUNCTIONS(LibraryText)
};

/// cubic-bezier.com keeps one flat object from names to four numbers, in a string or a list.
Imported importFlatObject(const Source& source, const JsonTree& tree)
{
    Imported imported;
    for (const JsonNode* member : tree.root()->children()) {
        const ErrorOr<Pasted> pasted = parsePasted(
            member->type == JsonNode::Type::String ? tree.stringOf(member) : source.text(member->span()));
        if (pasted) {
            imported.curves.push_back({tree.keyOf(*member), pasted->motion()});
        } else {
            imported.notes << LibraryText::tr("Line %1, %2, was left out. %3")
                                  .arg(QString::number(source.lineOf(member->start)),
                                       quoted(tree.keyOf(*member)), pasted.error().message);
        }
    }
    return imported;
}

Imported importScanned(const QString& path)
{
    std::vector<ScannedFile> files{scanFile(path)};
    resolveAliases(files);
    Imported imported;
    for (const Entry& entry : files.front().entries) {
        QStringList names{entry.name};
        std::ranges::transform(entry.aliases, std::back_inserter(names), &Alias::name);
        for (const QString& name : std::as_const(names)) {
            imported.curves.push_back({name, entry.motion});
        }
    }
    for (const ScanError& error : files.front().errors) {
        imported.notes << LibraryText::tr("Line %1: %2").arg(error.line).arg(error.cause);
    }
    return imported;
}

/// The name as the format can have it.
QString nameFor(LibraryFormat format, const QString& name)
{
    static const QRegularExpression forbidden(R"(^\$|[.{}])");
    if (format == LibraryFormat::Tokens) {
        return QString(name).replace(forbidden, "-");
    }
    if (format == LibraryFormat::Tailwind) {
        return asciiDashedName(name);
    }
    return format == LibraryFormat::CubicBezierCom ? name : dashedName(name);
}

Export lineFor(LibraryFormat format, const ExportRequest& request)
{
    const bool isJson = format == LibraryFormat::CubicBezierCom || format == LibraryFormat::Tokens;
    const Export form =
        isJson ? onlyCubicForm(request, LibraryText::tr("This format holds only cubics")) : cssForm(request);
    const QString duration = millisecondsOf(request);
    switch (format) {
    case LibraryFormat::CubicBezierCom:
        return withCode(
            form, QStringLiteral("  %1: \"%2\"")
                      .arg(jsonString(request.name), handleNumbers(*form.played.as<CubicEasing>(), ",")));
    case LibraryFormat::Tokens:
        return withCode(form, QStringLiteral(R"(  %1: {
    "$type": "transition",
    "$value": {
      "duration": {"value": %2, "unit": "ms"},
      "delay": {"value": 0, "unit": "ms"},
      "timingFunction": [%3]
    }
  })")
                                  .arg(jsonString(request.name), duration,
                                       handleNumbers(*form.played.as<CubicEasing>())));
    case LibraryFormat::Scss:
        return withCode(
            form, QStringLiteral("$%1: %2;\n$%1-duration: %3ms;").arg(request.name, form.code, duration));
    case LibraryFormat::Tailwind:
        return withCode(form, QStringLiteral("  --ease-%1: %2;\n  --transition-duration-%1: %3ms;")
                                  .arg(request.name, form.code, duration));
    default:
        return withCode(
            form,
            QStringLiteral("  --%1: %2;\n  --%1-duration: %3ms;").arg(request.name, form.code, duration));
    }
}

QString joined(LibraryFormat format, const QStringList& lines)
{
    if (format == LibraryFormat::Scss) {
        return lines.join(u'\n') + u'\n';
    }
    if (format == LibraryFormat::Css || format == LibraryFormat::Tailwind) {
        return (format == LibraryFormat::Css ? ":root {\n" : "@theme {\n") + lines.join(u'\n') + "\n}\n";
    }
    return "{\n" + lines.join(",\n") + "\n}\n";
}

QByteArray toForeignBytes(const std::vector<StoredCurve>& curves, LibraryFormat format, QStringList& notes)
{
    QStringList lines;
    QSet<QString> taken;
    for (const StoredCurve& curve : curves) {
        const auto* motion = std::get_if<Motion>(&curve.content);
        if (!motion) {
            notes << LibraryText::tr("%1 was left out: a free curve is no easing").arg(quoted(curve.name));
            continue;
        }
        const QString wanted = nameFor(format, curve.name);
        QString name = wanted;
        for (int number = 2; taken.contains(name) || taken.contains(name + "-duration"); ++number) {
            name = wanted + u'-' + QString::number(number);
        }
        taken << name << name + "-duration";
        if (name != wanted) {
            notes << LibraryText::tr("%1 is written as %2, because another curve has its name there")
                         .arg(quoted(curve.name), name);
        }
        const Export line = lineFor(format, {*motion, name});
        if (line.fidelity != Fidelity::Exact) {
            notes << quoted(curve.name) + ": " + line.summary();
        }
        if (line.fidelity != Fidelity::Impossible) {
            lines << line.code;
        }
    }
    return joined(format, lines).toUtf8();
}

} // namespace

ErrorOr<Imported> importCurves(const QString& path)
{
    const ErrorOr<QByteArray> bytes = readWholeFile(path);
    if (!bytes) {
        return bytes.error();
    }
    const Source source(*bytes);
    const JsonTree tree(source, {0, source.size()});
    if (libraryFormatOf(path) == LibraryFormat::Easeline
        || tree.stringOf(tree.member(tree.root(), "format")) == u"easeline") {
        const ErrorOr<CurveFile> file = readCurveFile(path);
        return file ? ErrorOr<Imported>(Imported{file->curves, {}}) : file.error();
    }
    const bool isFlat = tree.root() != nullptr && tree.root()->type == JsonNode::Type::Object
                        && std::ranges::none_of(tree.root()->children(), [](const JsonNode* member) {
                               return member->type == JsonNode::Type::Object || member->size > 5;
                           });
    Imported imported = isFlat ? importFlatObject(source, tree) : importScanned(path);
    if (imported.curves.empty()) {
        return Error{LibraryText::tr("%1 holds no curve that can be read. %2")
                         .arg(QDir::toNativeSeparators(path), imported.notes.value(0))
                         .trimmed()};
    }
    return imported;
}

QStringList libraryFormatNames()
{
    return {"easeline", "cubic-bezier.com", "tokens", "css", "scss", "tailwind"};
}

std::optional<LibraryFormat> libraryFormatOf(const QString& path)
{
    using enum LibraryFormat;
    for (const auto& [ending, format] :
         {std::pair(".easeline", Easeline), std::pair(".tokens", Tokens), std::pair("tokens.json", Tokens),
          std::pair(".json", CubicBezierCom), std::pair("tailwind.css", Tailwind), std::pair(".css", Css),
          std::pair(".scss", Scss)}) {
        if (path.endsWith(QLatin1String(ending), Qt::CaseInsensitive)) {
            return format;
        }
    }
    return std::nullopt;
}

ErrorOr<QStringList> exportCurves(const std::vector<StoredCurve>& curves, LibraryFormat format,
                                  const QString& path)
{
    CurveFile file;
    if (libraryFormatOf(path) == LibraryFormat::Easeline && QFileInfo(path).size() > 0) {
        const ErrorOr<CurveFile> old = readCurveFile(path);
        if (!old) {
            return Error{LibraryText::tr("%1. It was left as it is").arg(old.error().message)};
        }
        file = *old;
    }
    file.curves = curves;
    QStringList notes;
    if (const auto error = writeAtomically(path, format == LibraryFormat::Easeline
                                                     ? toBytes(file)
                                                     : toForeignBytes(curves, format, notes))) {
        return *error;
    }
    return notes;
}

} // namespace easeline
