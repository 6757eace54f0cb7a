#include "formats/text/file_system.h"

#include <QCryptographicHash>
#include <QDir>

#ifdef Q_OS_UNIX
#include <dirent.h>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>
#endif
#ifdef Q_OS_LINUX
#include <sys/xattr.h>
#endif

namespace easeline
{

#ifdef Q_OS_UNIX

namespace
{

bool copyAttributes([[maybe_unused]] const QByteArray& path, [[maybe_unused]] int descriptor)
{
#ifdef Q_OS_LINUX
    constexpr qsizetype largest = 65'536; // Linux's limit for the list, and for each value.
    QByteArray names(largest, Qt::Uninitialized);
    QByteArray value(largest, Qt::Uninitialized);
    names.truncate(listxattr(path.constData(), names.data(), largest));
    for (const QByteArray& name : names.split('\0')) {
        const ssize_t size =
            name.isEmpty() ? -1 : getxattr(path.constData(), name.constData(), value.data(), largest);
        if (!name.isEmpty()
            && (size < 0 || fsetxattr(descriptor, name.constData(), value.constData(), size, 0) != 0)) {
            return false;
        }
    }
#endif
    return true;
}

} // namespace

bool takeOnIdentity(QFileDevice& file, const QString& path)
{
    const QByteArray name = QFile::encodeName(path);
    struct stat old = {};
    if (stat(name.constData(), &old) != 0) {
        return true;
    }
    // A change of owner clears some permission bits, so those are set after it.
    return old.st_nlink == 1 && fchown(file.handle(), old.st_uid, old.st_gid) == 0
           && fchmod(file.handle(), old.st_mode) == 0 && copyAttributes(name, file.handle());
}

bool flushToDisk(QFileDevice& file)
{
    return fsync(file.handle()) == 0 || errno == EINVAL; // Some file systems have no such thing.
}

FolderLock::FolderLock(const QString& folder)
    : m_descriptor(open(QFile::encodeName(folder).constData(), O_RDONLY | O_CLOEXEC))
{
    // Where it cannot be had, the check just before each write still guards the file.
    flock(m_descriptor, LOCK_EX);
}

FolderLock::~FolderLock()
{
    if (m_descriptor >= 0) {
        close(m_descriptor);
    }
}

std::optional<std::vector<FolderItem>> listFolder(const QString& folder)
{
    using enum FolderItem::Kind;
    DIR* listing = opendir(QFile::encodeName(folder).constData());
    if (listing == nullptr) {
        return std::nullopt;
    }
    std::vector<FolderItem> items;
    while (const dirent* entry = readdir(listing)) {
        const QByteArrayView bytes(&entry->d_name[0], static_cast<qsizetype>(qstrlen(&entry->d_name[0])));
        if (!bytes.isValidUtf8()) {
            items.push_back({Misnamed, QString::fromLatin1(bytes)});
            continue;
        }
        const QString name = QFile::decodeName(bytes.data());
        if (name == u"." || name == u"..") {
            continue;
        }
        // Most file systems tell an item's kind in the list, which saves a call for each.
        if (entry->d_type == DT_REG || entry->d_type == DT_DIR) {
            items.push_back({entry->d_type == DT_DIR ? Folder : File, name});
        } else if (const QFileInfo info(folder + u'/' + name); info.isFile() || info.isDir()) {
            items.push_back({info.isDir() ? Folder : File, name, info.isSymbolicLink()});
        }
    }
    closedir(listing);
    std::ranges::sort(items, {}, [](const FolderItem& item) { return std::tie(item.kind, item.name); });
    return items;
}

#else

bool takeOnIdentity(QFileDevice& /*file*/, const QString& /*path*/)
{
    return true;
}

bool flushToDisk(QFileDevice& file)
{
    return file.flush();
}

// A folder itself cannot be locked here, so a file in the temporary folder stands for it.
FolderLock::FolderLock(const QString& folder)
    : m_file(QDir::temp().filePath(
          "easeline-"
          + QString::fromLatin1(
              QCryptographicHash::hash(QFileInfo(folder).canonicalFilePath().toLower().toUtf8(),
                                       QCryptographicHash::Sha1)
                  .toHex())
          + ".lock"))
{
    m_file.setStaleLockTime(0); // A long save keeps it, and one whose process has ended does not.
    m_file.lock();
}

FolderLock::~FolderLock() = default;

std::optional<std::vector<FolderItem>> listFolder(const QString& folder)
{
    using enum FolderItem::Kind;
    std::vector<FolderItem> items;
    for (const QFileInfo& info : QDir(folder).entryInfoList(
             QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot, QDir::Name | QDir::DirsLast)) {
        items.push_back(
            {info.isDir() ? Folder : File, info.fileName(), info.isSymbolicLink() || info.isJunction()});
    }
    return QFileInfo(folder).isReadable() ? std::optional(std::move(items)) : std::nullopt;
}

#endif

} // namespace easeline
