#include "formats/project/scanners/manifest.h"

#include "formats/platforms/platforms.h"
#include "formats/text/files.h"

#include <QFileInfo>

namespace easeline
{
namespace
{

/// 4 for `"name": "^4.1.0"`. Nothing if the manifest gives no such version of the package.
std::optional<int> majorVersionIn(std::string_view manifest, std::string_view package)
{
    const std::string key = '"' + std::string(package) + '"';
    for (std::size_t at = manifest.find(key); at != std::string_view::npos; at = manifest.find(key, at + 1)) {
        std::string_view rest = manifest.substr(at + key.size());
        rest.remove_prefix(std::min(rest.find_first_not_of(" \t\r\n:"), rest.size()));
        constexpr std::size_t longestLead = 4; // The quote, and signs such as `>=`.
        if (const std::size_t digit = rest.substr(0, longestLead + 1).find_first_of("0123456789");
            rest.starts_with('"') && digit != std::string_view::npos) {
            return toQString(rest.substr(digit, rest.find_first_not_of("0123456789", digit) - digit)).toInt();
        }
    }
    return std::nullopt;
}

/// From the nearest package.json above the file that names the package. It looks no higher than a repository.
std::optional<int> versionInManifest(const QString& path, std::string_view package)
{
    for (QString folder = QFileInfo(path).absoluteFilePath(); folder.contains(u'/');) {
        folder.truncate(folder.lastIndexOf(u'/'));
        const QString file = folder + "/package.json";
        const ErrorOr<QByteArray> manifest = QFileInfo::exists(file) ? readWholeFile(file) : QByteArray();
        const std::optional<int> version =
            manifest
                ? majorVersionIn({manifest->constData(), static_cast<std::size_t>(manifest->size())}, package)
                : std::nullopt;
        if (version || QFileInfo::exists(folder + "/.git")) {
            return version;
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<const Platform*> platformsOfFile(const QString& path, std::string_view ending,
                                             std::string_view text)
{
    std::map<std::string_view, std::optional<int>> versions;
    const auto isRuledOut = [&](const Platform& platform) {
        return !platform.version.isEmpty() && platform.libraries.any([&](std::string_view package) {
            const auto [known, isNew] = versions.try_emplace(package);
            if (isNew && holdsPiece(text, package)) {
                known->second = versionInManifest(path, package);
            }
            // A version before or after those that we know is taken for the nearest of them.
            const std::optional<int> version = known->second;
            return version && std::clamp(*version, 3, 4) != platform.version.toInt();
        });
    };
    std::vector<const Platform*> platforms;
    std::ranges::copy_if(allPlatforms(), std::back_inserter(platforms), [&](const Platform* platform) {
        return platform->fileEndings.contains(ending) && !isRuledOut(*platform);
    });
    return platforms;
}

} // namespace easeline
