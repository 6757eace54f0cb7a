#include "formats/project/lottie_archive.h"

#include "formats/text/files.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLibrary>
#include <QRegularExpression>

#include <memory>
#include <zip.h>

namespace easeline
{
namespace
{

struct ArchiveText {
    Q_DECLARE_TR_FUNCTIONS(ArchiveText)
};

/// JSON cannot hold this character.
constexpr char recordSeparator = '\x1e';

/// The functions that we use of libzip. Unless the build links it, it is loaded when the first archive is
/// met, because it brings cryptographic libraries that would slow every start.
class ZipLibrary
{
public:
    static const ZipLibrary& instance()
    {
        static const ZipLibrary library;
        return library;
    }

    bool isWhole() const { return m_isWhole; }

private:
    template <typename Function>
    Function* find(const char* name)
    {
        // Debian's libzip4 and libzip5 are one interface under two numbers.
        QFunctionPointer found = QLibrary::resolve("zip", 5, name);
        found = found != nullptr ? found : QLibrary::resolve("zip", 4, name);
        m_isWhole = m_isWhole && found != nullptr;
        return reinterpret_cast<Function*>(found); // NOLINT(*-reinterpret-cast): a symbol has no type.
    }

    bool m_isWhole = true;

public:
// NOLINTBEGIN(*-macro-usage,*-macro-parentheses): it keeps each symbol's name and type together.
#ifdef EASELINE_LINKS_ZIP
#define ZIP_FUNCTION(member, name) decltype(name)* const member = &name
#else
#define ZIP_FUNCTION(member, name) decltype(name)* const member = find<decltype(name)>(#name)
#endif
    // NOLINTEND(*-macro-usage,*-macro-parentheses)
    ZIP_FUNCTION(sourceOf, zip_source_buffer_create);
    ZIP_FUNCTION(keepSource, zip_source_keep);
    ZIP_FUNCTION(freeSource, zip_source_free);
    ZIP_FUNCTION(openSource, zip_source_open);
    ZIP_FUNCTION(readSource, zip_source_read);
    ZIP_FUNCTION(open, zip_open_from_source);
    ZIP_FUNCTION(close, zip_close);
    ZIP_FUNCTION(discard, zip_discard);
    ZIP_FUNCTION(lastError, zip_strerror);
    ZIP_FUNCTION(count, zip_get_num_entries);
    ZIP_FUNCTION(describe, zip_stat_index);
    ZIP_FUNCTION(openMember, zip_fopen_index);
    ZIP_FUNCTION(readMember, zip_fread);
    ZIP_FUNCTION(closeMember, zip_fclose);
    ZIP_FUNCTION(replace, zip_file_replace);
    ZIP_FUNCTION(setCompression, zip_set_file_compression);
    ZIP_FUNCTION(setTime, zip_file_set_mtime);
#undef ZIP_FUNCTION
};

/// All that `read` gives, a piece at a time. Nothing if it fails or gives more than `limit`.
std::optional<QByteArray> readPieces(const std::function<zip_int64_t(char*, zip_uint64_t)>& read,
                                     qint64 limit)
{
    QByteArray bytes;
    QByteArray piece(1 << 16, Qt::Uninitialized);
    for (zip_int64_t size = 1; size != 0;) {
        size = read(piece.data(), piece.size());
        if (size < 0 || bytes.size() + size > limit) {
            return std::nullopt;
        }
        bytes.append(piece.constData(), size);
    }
    return bytes;
}

/// An archive in memory. Its bytes must outlive it.
class LottieArchive
{
public:
    struct Member {
        zip_stat_t facts;
        QByteArray content;
    };

    explicit LottieArchive(const QByteArray& bytes) : m_zip(ZipLibrary::instance())
    {
        m_source = m_zip.isWhole() ? m_zip.sourceOf(bytes.constData(), bytes.size(), 0, nullptr) : nullptr;
        m_archive = m_source != nullptr ? m_zip.open(m_source, 0, nullptr) : nullptr;
        if (m_archive != nullptr) {
            m_zip.keepSource(m_source); // The new bytes are read from it once the archive is closed.
        }
    }

    Q_DISABLE_COPY_MOVE(LottieArchive)

    ~LottieArchive()
    {
        if (m_archive != nullptr) {
            m_zip.discard(m_archive);
        }
        if (m_source != nullptr) {
            m_zip.freeSource(m_source);
        }
    }

    ErrorOr<std::vector<Member>> animations() const
    {
        if (m_archive == nullptr) {
            return Error{
                m_zip.isWhole()
                    ? ArchiveText::tr("It is a damaged ZIP archive")
                    : ArchiveText::tr("Reading a .lottie archive needs libzip, which is not installed")};
        }
        // Version 1 of the format has them in `animations`, and version 2 in `a`.
        static const QRegularExpression animation(R"(\A(?:\./)?(?:a|animations)/[^\x00-\x1f]+\.json\z)");
        std::vector<Member> members;
        zip_uint64_t total = 0;
        for (zip_int64_t index = 0; index < m_zip.count(m_archive, 0); ++index) {
            zip_stat_t facts{};
            if (m_zip.describe(m_archive, index, 0, &facts) != 0) {
                return failure();
            }
            total += std::min<zip_uint64_t>(facts.size, fileSizeLimit + 1);
            if (QString::fromUtf8(facts.name).contains(animation)) {
                members.push_back({facts, {}});
            }
        }
        if (total > fileSizeLimit) {
            return Error{ArchiveText::tr("Unpacked it is larger than 64 MiB, the limit for an archive")};
        }
        if (members.empty()) {
            return Error{ArchiveText::tr("The archive holds no animation")};
        }
        for (Member& member : members) {
            if (const std::optional<Error> error = read(member)) {
                return *error;
            }
        }
        return members;
    }

    /// The member keeps its time and its way of compression. The content must outlive the archive.
    bool replace(const zip_stat_t& facts, QByteArrayView content)
    {
        zip_source_t* source = m_zip.sourceOf(content.data(), content.size(), 0, nullptr);
        if (source == nullptr || m_zip.replace(m_archive, facts.index, source, 0) != 0) {
            m_zip.freeSource(source);
            return false;
        }
        constexpr zip_uint32_t usualLevel = 6; // libzip's own choice, the highest, is several times as slow.
        return m_zip.setCompression(m_archive, facts.index, facts.comp_method, usualLevel) == 0
               && m_zip.setTime(m_archive, facts.index, facts.mtime, 0) == 0;
    }

    ErrorOr<QByteArray> finish()
    {
        if (m_zip.close(m_archive) != 0) {
            return failure();
        }
        m_archive = nullptr;
        const std::optional<QByteArray> bytes =
            m_zip.openSource(m_source) != 0
                ? std::nullopt
                : readPieces([this](char* piece,
                                    zip_uint64_t size) { return m_zip.readSource(m_source, piece, size); },
                             fileSizeLimit);
        return bytes ? ErrorOr<QByteArray>(*bytes)
                     : Error{ArchiveText::tr("The archive could not be packed again")};
    }

    Error failure() const
    {
        return {ArchiveText::tr("The archive cannot be used: %1")
                    .arg(QString::fromUtf8(m_zip.lastError(m_archive)))};
    }

private:
    std::optional<Error> read(Member& member) const
    {
        const std::unique_ptr<zip_file_t, decltype(m_zip.closeMember)> file(
            m_zip.openMember(m_archive, member.facts.index, 0), m_zip.closeMember);
        if (!file) {
            return failure();
        }
        // The size that an archive states may be a lie, so no more than that is read.
        const std::optional<QByteArray> content = readPieces(
            [&](char* piece, zip_uint64_t size) { return m_zip.readMember(file.get(), piece, size); },
            static_cast<qint64>(member.facts.size));
        if (!content || content->contains(recordSeparator) || content->contains('\0')) {
            return Error{ArchiveText::tr("%1 in the archive is damaged")
                             .arg(quoted(QString::fromUtf8(member.facts.name)))};
        }
        member.content = *content;
        return std::nullopt;
    }

    const ZipLibrary& m_zip;
    zip_source_t* m_source = nullptr;
    zip_t* m_archive = nullptr;
};

/// Some tools give that ending to plain JSON.
bool isArchive(const QString& path, const QByteArray& bytes)
{
    return path.endsWith(u".lottie", Qt::CaseInsensitive) && bytes.startsWith("PK");
}

} // namespace

ErrorOr<QByteArray> textOf(const QString& path, const QByteArray& bytes)
{
    if (!isArchive(path, bytes)) {
        return bytes;
    }
    const LottieArchive archive(bytes);
    const ErrorOr<std::vector<LottieArchive::Member>> members = archive.animations();
    if (!members) {
        return members.error();
    }
    QByteArray text;
    for (const auto& [facts, content] : *members) {
        text += recordSeparator + QFileInfo(QString::fromUtf8(facts.name)).completeBaseName().toUtf8() + '\t'
                + content;
    }
    return text;
}

ErrorOr<QByteArray> withText(const QString& path, const QByteArray& bytes, const QByteArray& text)
{
    if (!isArchive(path, bytes)) {
        return text;
    }
    LottieArchive archive(bytes);
    const ErrorOr<std::vector<LottieArchive::Member>> members = archive.animations();
    if (!members) {
        return members.error();
    }
    qsizetype end = 0;
    for (const auto& [facts, content] : *members) {
        const qsizetype start = text.indexOf('\t', end) + 1;
        end = text.indexOf(recordSeparator, start);
        end = end < 0 ? text.size() : end;
        const QByteArrayView wanted = QByteArrayView(text).sliced(start, end - start);
        if (wanted != content && !archive.replace(facts, wanted)) {
            return archive.failure();
        }
    }
    return archive.finish();
}

std::vector<ArchivedAnimation> animationsIn(const QByteArray& text)
{
    std::vector<ArchivedAnimation> animations;
    for (qsizetype start = text.startsWith(recordSeparator) ? 0 : text.size(); start < text.size();) {
        const qsizetype next = text.indexOf(recordSeparator, start + 1);
        const qsizetype end = next < 0 ? text.size() : next;
        const QByteArrayView record = QByteArrayView(text).sliced(start + 1, end - start - 1);
        const qsizetype nameSize = record.indexOf('\t');
        if (nameSize < 0 || record.contains('\0')) {
            return {};
        }
        const qsizetype markSize = record.sliced(nameSize + 1).startsWith("\xef\xbb\xbf") ? 3 : 0;
        animations.push_back(
            {QString::fromUtf8(record.first(nameSize)), {start + nameSize + 2 + markSize, end}});
        start = end;
    }
    return animations;
}

} // namespace easeline
