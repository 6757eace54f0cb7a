#pragma once

#include "formats/code/project_facts.h"

#include <QHash>

#include <memory>
#include <mutex>

namespace easeline
{

/// Reads the manifests and the Tailwind theme above a file. It looks no higher than a repository. One scan's
/// threads share it, so that each folder is read once.
class FactFinder
{
public:
    std::shared_ptr<const ProjectFacts> factsAround(const QString& path);

private:
    std::shared_ptr<const ProjectFacts> factsOfFolder(const QString& folder);

    std::mutex m_mutex;
    QHash<QString, std::shared_ptr<const ProjectFacts>> m_byFolder;
};

} // namespace easeline
