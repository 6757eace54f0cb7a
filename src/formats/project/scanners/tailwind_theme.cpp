#include "formats/project/scanners/tailwind_theme.h"

#include "formats/code/syntax_tree.h"
#include "formats/project/foreign_files.h"
#include "formats/project/scanners/scanners.h"
#include "formats/text/file_system.h"
#include "formats/text/files.h"

#include <QFileInfo>

namespace easeline
{
namespace
{

void addRedefinedClass(TailwindTheme& theme, const std::string& name)
{
    if (Words("ease-in ease-out ease-in-out ease-linear").contains(name)) {
        theme.redefinedClasses.insert(name);
    }
}

void addThemeOfConfig(TailwindTheme& theme, const Source& source)
{
    const SyntaxTree tree(source, {0, source.size()});
    for (const Node& node : tree.nodes()) {
        const std::string_view list = node.parent != nullptr ? node.parent->label : std::string_view();
        if (list == "transitionTimingFunction") {
            addRedefinedClass(theme, "ease-" + std::string(node.label));
        } else if (const std::optional<Milliseconds> time =
                       list == "transitionDuration" && node.type == Node::Type::String && !node.label.empty()
                           ? durationIn(source, {node.span.start + 1, node.span.end - 1})
                           : std::nullopt) {
            theme.durations[node.label == "DEFAULT" ? std::string() : std::string(node.label)] = *time;
        }
    }
}

void addThemeOfSheet(TailwindTheme& theme, const Source& source)
{
    const std::string_view text = source.view({0, source.size()});
    if (!holdsPiece(text, "--ease-") && !holdsPiece(text, "-transition-duration")) {
        return;
    }
    ScanCollector collector(source);
    scanCss(collector, {0, source.size()}, {});
    for (const Entry& entry : collector.entries) {
        if (entry.defines == VariableKind::Css) {
            addRedefinedClass(theme, entry.name.mid(2).toStdString());
        }
    }
    constexpr QStringView prefix = u"--transition-duration-";
    for (const FileVariables::Time& time : collector.variables.times) {
        if (const QString& name = time.name.name;
            name == u"--default-transition-duration" || name.startsWith(prefix)) {
            theme.durations[name.startsWith(prefix) ? name.mid(prefix.size()).toStdString() : std::string()] =
                Milliseconds(time.value);
        }
    }
}

/// A folder with a manifest is another package, which has a theme of its own.
void addThemeOfSheets(TailwindTheme& theme, const QString& folder, int depth)
{
    constexpr int deepest = 4; // A theme lies near the top, as in `src/assets/styles/theme.css`.
    const std::vector<FolderItem> items = listFolder(folder).value_or(std::vector<FolderItem>());
    if (depth > 0 && std::ranges::count(items, QString("package.json"), &FolderItem::name) > 0) {
        return;
    }
    for (const FolderItem& item : items) {
        if (item.kind == FolderItem::Kind::File && item.name.endsWith(u".css")) {
            if (const ErrorOr<QByteArray> bytes = readWholeFile(folder + u'/' + item.name)) {
                addThemeOfSheet(theme, Source(*bytes));
            }
        } else if (item.kind == FolderItem::Kind::Folder && depth < deepest && !item.isLink
                   && !item.name.startsWith(u'.') && !isForeignFolder(item.name.toStdString())) {
            addThemeOfSheets(theme, folder + u'/' + item.name, depth + 1);
        }
    }
}

} // namespace

void addTailwindTheme(ProjectFacts& facts, const QString& folder)
{
    const int version = facts.versionOf("tailwindcss").majorVersion();
    constexpr int firstWithVariables = 4;
    const bool usesVariables = version > 0
                                   ? version >= firstWithVariables
                                   : facts.usesPackage("tailwindcss @tailwindcss/vite @tailwindcss/postcss");
    for (const char* ending : {"js", "ts", "cjs", "mjs"}) {
        const QString path = folder + "/tailwind.config." + ending;
        if (const ErrorOr<QByteArray> bytes = QFileInfo::exists(path) ? readWholeFile(path) : Error()) {
            addThemeOfConfig(facts.tailwind, Source(*bytes));
            facts.tailwind.dropsBracketedClasses =
                version < firstWithVariables && bytes->contains("tailwindcss-animate");
        }
    }
    if (usesVariables) {
        addThemeOfSheets(facts.tailwind, folder, 0);
    }
}

} // namespace easeline
