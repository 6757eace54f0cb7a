#include "formats/project/foreign_files.h"

#include "formats/code/words.h"
#include "formats/project/scanners/scan_collector.h"
#include "formats/text/files.h"

#include <QDir>
#include <QProcess>
#include <QSet>
#include <QStandardPaths>
#include <QTemporaryDir>

namespace easeline
{
namespace
{

bool isInForeignFolder(const QString& relativePath)
{
    const std::string path = relativePath.toStdString();
    for (std::size_t start = 0, end = path.find('/'); end != std::string::npos;
         start = end + 1, end = path.find('/', start)) {
        if (isForeignFolder(std::string_view(path).substr(start, end - start))) {
            return true;
        }
    }
    return false;
}

/// The repository that a folder lies in, or else the folder itself.
QString repositoryAround(const QString& folder)
{
    QDir above(folder);
    do {
        if (above.exists(".git")) {
            return above.path();
        }
    } while (above.cdUp());
    return folder;
}

/// Asks git about a folder, through an empty repository of our own. So the folder need not be a repository,
/// and if it is one, git never reads its settings, which can name programs to run.
class Git
{
public:
    explicit Git(QString top) : m_top(std::move(top)) {}

    /// Those of the paths, which start at the top, that are ignored. Nothing if git failed.
    std::optional<QSet<QString>> ignoredAmong(const QStringList& paths)
    {
        // The "./" keeps git from reading a name that starts with a colon as a pattern.
        const QByteArray input = QFile::encodeName("./" + paths.join(QString(QChar()) + "./") + QChar());
        std::optional<QSet<QString>> ignored =
            makeRepository() ? run({"check-ignore", "--no-index", "--stdin", "-z"}, input) : std::nullopt;
        if (const QString index = indexPath(); ignored && !ignored->isEmpty() && QFileInfo(index).isFile()) {
            ignored->subtract(run({"ls-files", "-z"}, {}, index).value_or(QSet<QString>()));
        }
        return ignored;
    }

private:
    /// The list of tracked files. In a linked work tree or a submodule, `.git` is a file that names its
    /// folder.
    QString indexPath() const
    {
        const ErrorOr<QByteArray> link = readWholeFile(m_top + "/.git");
        const QByteArray lead = "gitdir: ";
        return QDir(m_top).filePath(link && link->startsWith(lead)
                                        ? QFile::decodeName(link->mid(lead.size()).trimmed())
                                        : ".git")
               + "/index";
    }

    /// These three are all that git needs, and making them is quicker than running `git init`.
    bool makeRepository() const
    {
        QFile head(m_repository.filePath("HEAD"));
        const QDir folder(m_repository.path());
        return m_repository.isValid() && folder.mkdir("objects") && folder.mkdir("refs")
               && head.open(QFile::WriteOnly) && head.write("ref: refs/heads/main\n") > 0;
    }

    std::optional<QSet<QString>> run(const QStringList& arguments, const QByteArray& input = {},
                                     const QString& index = {})
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const QString& name : environment.keys()) {
            if (name.startsWith(u"GIT_")) {
                environment.remove(name); // In a commit hook, these point at the user's repository.
            }
        }
        environment.insert("GIT_DIR", m_repository.path());
        environment.insert("GIT_WORK_TREE", m_top);
        environment.insert("GIT_CONFIG_NOSYSTEM", "1");
        environment.insert("GIT_CONFIG_GLOBAL", QProcess::nullDevice());
        if (!index.isEmpty()) {
            environment.insert("GIT_INDEX_FILE", index);
        }
        QProcess git;
        git.setProcessEnvironment(environment);
        git.setWorkingDirectory(m_top);
        // This is how `git init` learns that names on this system have no letter case.
        const QString ignoresCase = QFileInfo::exists(m_repository.filePath("head")) ? "true" : "false";
        git.start(m_program, QStringList{"-c", "core.excludesFile=" + QProcess::nullDevice(), "-c",
                                         "core.ignoreCase=" + ignoresCase}
                                 + arguments);
        if (!git.waitForStarted()) {
            return std::nullopt;
        }
        git.write(input);
        git.closeWriteChannel();
        // check-ignore exits with 1 if nothing is ignored.
        if (!git.waitForFinished() || git.exitStatus() != QProcess::NormalExit || git.exitCode() > 1) {
            return std::nullopt;
        }
        QSet<QString> paths;
        for (const QByteArray& path : git.readAllStandardOutput().split('\0')) {
            paths << QFile::decodeName(path.startsWith("./") ? path.mid(2) : path);
        }
        paths.remove({});
        return paths;
    }

    QString m_top;
    QString m_program = QStandardPaths::findExecutable("git");
    QTemporaryDir m_repository;
};

/// A line of `.gitignore` as a simpler pattern, which fits all that it does and has a slash at each end of a
/// name. Empty if it ignores nothing.
std::string simplifiedRule(std::string_view line)
{
    line = line.substr(0, line.find_last_not_of(" \r") + 1);
    if (line.empty() || line.front() == '#' || line.front() == '!') {
        return {};
    }
    std::string rule = line.starts_with('/') ? "" : "/";
    while (!line.empty()) {
        const std::size_t end = line.starts_with('[') ? line.find(']', 3) : 0;
        // An escape, or a bracket inside a bracket, has a grammar of its own, so the rest is left to git.
        if (end == std::string_view::npos || line.substr(0, end + 1).find('\\') != std::string_view::npos
            || (end > 0 && holdsAnyOf(line.substr(1, end - 1), "[]"))) {
            return rule;
        }
        rule += end > 0 ? '?' : line.front();
        line.remove_prefix(end + 1);
    }
    return rule.ends_with('/') ? rule : rule + '/';
}

/// Whether the text holds each plain piece of such a rule, as a path must that it ignores. Both are in lower
/// case.
bool holdsPiecesOfRule(std::string_view text, std::string_view rule)
{
    for (std::size_t start = 0; start < rule.size();) {
        const auto isPlain = [](char c) { return c > ' ' && c <= '~' && c != '*' && c != '?'; };
        const std::string_view rest = rule.substr(start);
        const std::string_view piece(rest.begin(), std::ranges::find_if_not(rest, isPlain));
        if (text.find(piece) == std::string_view::npos) {
            return false;
        }
        start += piece.size() + 1;
    }
    return !rule.empty();
}

/// False if no rule on the way from the top to those paths can name one of them. Asking this first is worth
/// it, because starting git takes about as long as scanning a small project.
bool mayBeIgnored(const QString& top, const QStringList& paths)
{
    QHash<QString, QStringList> pathsInFolders;
    for (const QString& path : paths) {
        const QString rooted = u'/' + path;
        for (qsizetype slash = 0; slash >= 0; slash = rooted.indexOf(u'/', slash + 1)) {
            pathsInFolders[rooted.left(slash)] << rooted;
        }
    }
    for (auto folder = pathsInFolders.cbegin(); folder != pathsInFolders.cend(); ++folder) {
        const QString file = top + folder.key() + "/.gitignore";
        if (!QFileInfo::exists(file)) {
            continue;
        }
        const ErrorOr<QByteArray> rules = readWholeFile(file);
        const std::string text = (folder->join(u'/') + u'/').toUtf8().toLower().toStdString();
        if (!rules || std::ranges::any_of(rules->toLower().split('\n'), [&](const QByteArray& line) {
                return holdsPiecesOfRule(text, simplifiedRule(line.toStdString()));
            })) {
            return true;
        }
    }
    return false;
}

} // namespace

bool isForeignFolder(std::string_view name)
{
    return Words("vendor vendors Vendor Vendors third_party third-party ThirdParty bower_components "
                 "node_modules Pods Carthage dist build wp-admin wp-includes "
                 ".next .nuxt .svelte-kit .output .dart_tool .venv coverage storybook-static")
        .contains(name);
}

std::optional<Error> markForeignFiles(const QString& folder, std::span<ScannedFile> files,
                                      const QHash<QString, QString>& realPaths)
{
    const QDir root(QFileInfo(folder).canonicalFilePath());
    std::vector<ScannedFile*> own;
    QStringList ownPaths;
    const QString inside = root.path().endsWith(u'/') ? root.path() : root.path() + u'/';
    for (ScannedFile& file : files) {
        const QString real = realPaths.value(file.path);
        file.isGenerated =
            file.isGenerated
            || (real.isEmpty() ? isInForeignFolder(
                                     QDir(folder).relativeFilePath(QFileInfo(file.path).absoluteFilePath()))
                               : !real.startsWith(inside) || isInForeignFolder(real.mid(inside.size())));
        if (!file.isGenerated && !real.isEmpty() && !(file.entries.empty() && file.errors.empty())) {
            own.push_back(&file);
            ownPaths << real;
        }
    }
    // Whoever opens an ignored folder means its files, so then only the rules inside it count.
    for (const QString& top : {repositoryAround(root.path()), root.path()}) {
        QStringList paths;
        std::ranges::transform(ownPaths, std::back_inserter(paths), [&](const QString& path) {
            return path.mid(top.size() + (top.endsWith(u'/') ? 0 : 1));
        });
        if (paths.isEmpty() || !mayBeIgnored(top, paths)) {
            break;
        }
        // Only a rule for the whole folder ignores a name that no file has.
        const QString anyName = QDir(top).relativeFilePath(inside + "any-name");
        const std::optional<QSet<QString>> ignored = Git(top).ignoredAmong(paths + QStringList{anyName});
        if (!ignored) {
            return Error{ScanText::tr("Ignored files are listed as the project's own, because git could not "
                                      "be run to tell which they are")};
        }
        const auto isIgnored = [&](const QString& path) { return ignored->contains(path); };
        if (top == root.path() || !isIgnored(anyName) || !std::ranges::all_of(paths, isIgnored)) {
            for (qsizetype index = 0; index < paths.size(); ++index) {
                own[index]->isGenerated = isIgnored(paths[index]);
            }
            break;
        }
    }
    return std::nullopt;
}

} // namespace easeline
