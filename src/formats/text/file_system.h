#pragma once

#include <QFileDevice>
#include <QLockFile>

#include <optional>
#include <vector>

// What Qt does not offer, or not quickly, and each system does in its own way. Where a system lacks
// something, its function does nothing.

namespace easeline
{

/// Gives a new file the owner, the group and the extended attributes of the one at `path`. Returns false if
/// that failed, or if the old file has other hard links, which a new one would not share.
bool takeOnIdentity(QFileDevice& file, const QString& path);

bool flushToDisk(QFileDevice& file);

/// Waits until no other holds one for that folder. It leaves no file in that folder, and ends with its
/// process.
class FolderLock
{
public:
    explicit FolderLock(const QString& folder);
    Q_DISABLE_COPY_MOVE(FolderLock)
    ~FolderLock();

private:
#ifdef Q_OS_UNIX
    int m_descriptor = -1;
#else
    QLockFile m_file;
#endif
};

struct FolderItem {
    /// In the order in which a folder lists them. A misnamed item's name is not valid in the system's
    /// encoding, so Qt cannot open it.
    enum class Kind : quint8 { Misnamed, File, Folder };

    Kind kind;
    QString name;
    bool isLink = false;
};

/// The plain files and the folders in a folder, by kind and then by name. A link counts as what it leads to.
/// Nothing if the folder may not be read.
std::optional<std::vector<FolderItem>> listFolder(const QString& folder);

} // namespace easeline
