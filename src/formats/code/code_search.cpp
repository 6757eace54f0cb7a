#include "formats/code/code_search.h"

#include "formats/code/reader.h"

namespace easeline
{
namespace
{

// What speaks for a platform. A known player around the curve counts 4.
constexpr int signWeight = 1;
constexpr int libraryWeight = 5;
constexpr int oddTimeWeight = -3;
/// For a library that neither the file nor its project's manifest names. It only ranks the platforms.
constexpr int absenceWeight = -4;

/// Outside these, a duration is more likely to be in another platform's unit.
constexpr Range usualDurations{10, 20'000};
/// Among readings with equal evidence, one that is over in this time comes first.
constexpr double briskDuration = 5000;

struct Attempt {
    const Platform* platform;
    ErrorOr<Reading> result;
    int evidence;
    bool isAbsent;
    NodeSet used;
    /// Those in the project's manifest come first, and then the more widely used.
    std::pair<bool, std::size_t> order;
    std::vector<Reading> others;
    const Node* unknown;
    const Node* unknownTime;

    int rank() const { return evidence + (isAbsent ? absenceWeight : 0); }
};

int evidenceInText(const SyntaxTree& tree, const Platform& platform)
{
    return (tree.mentions(platform.signs) ? signWeight : 0)
           + (tree.holdsText(platform.libraries) ? libraryWeight : 0);
}

bool hasOddTime(const Reading& reading)
{
    const double duration = reading.motion.duration().count();
    return reading.wasDurationRefused || duration < usualDurations.low || duration > usualDurations.high;
}

/// The platforms' names for a reading that all of them share.
QString sharedName(const std::vector<const Platform*>& platforms)
{
    const Platform& first = *platforms.front();
    if (platforms.size() == 1 && !first.version.isEmpty()) {
        return first.name + u' ' + first.version;
    }
    return std::ranges::count(platforms, first.name, &Platform::name) == std::ssize(platforms) ? first.name
                                                                                               : QString();
}

Finding weigh(const Node& node, std::vector<Attempt>& attempts, Purpose purpose)
{
    const int best = std::ranges::max_element(attempts, {}, &Attempt::rank)->rank();
    std::erase_if(attempts, [best](const Attempt& attempt) { return attempt.rank() < best; });

    std::ranges::sort(attempts, {}, [purpose](const Attempt& attempt) {
        // A spring that is saved with other numbers must still be taken for the same library's.
        const bool isSlow =
            attempt.result && attempt.result->motion.duration().count() >= briskDuration
            && (purpose == Purpose::Paste || attempt.result->motion.easing.kind() != Kind::Spring);
        return std::pair(!attempt.result || isSlow, attempt.order);
    });
    Finding finding{.node = &node,
                    .readings = {},
                    .platform = attempts.front().platform,
                    .evidence = attempts.front().evidence,
                    .isGuess = attempts.front().isAbsent && attempts.front().rank() < 0,
                    .unknown = attempts.front().unknown,
                    .unknownTime = attempts.front().unknownTime};
    std::vector<std::vector<const Platform*>> agreeing;
    for (Attempt& attempt : attempts) {
        if (!attempt.result) {
            finding.error = finding.error.value_or(attempt.result.error());
            continue;
        }
        const auto same = std::ranges::find_if(finding.readings, [&](const Reading& reading) {
            return reading.motion == attempt.result->motion;
        });
        if (same == finding.readings.end()) {
            finding.readings.push_back(std::move(attempt.result).take());
            agreeing.push_back({attempt.platform});
        } else {
            agreeing[same - finding.readings.begin()].push_back(attempt.platform);
        }
    }
    for (std::size_t index = 0; index < agreeing.size(); ++index) {
        const QString name = sharedName(agreeing[index]);
        // Where readings differ, each needs a name to be told by, even if others share it.
        finding.readings[index].platform =
            name.isEmpty() && agreeing.size() > 1 ? sharedName({agreeing[index].front()}) : name;
        finding.error.reset();
    }
    std::ranges::move(attempts.front().others, std::back_inserter(finding.readings));
    return finding;
}

class CurveSearch
{
public:
    enum class Wanted { Named, Defaults };

    CurveSearch(const SyntaxTree& tree, const ProjectFacts& facts, std::span<const Platform* const> platforms,
                Purpose purpose, Wanted wanted)
        : m_tree(tree),
          m_facts(facts),
          m_platforms(platforms),
          m_purpose(purpose),
          m_wanted(wanted),
          m_evidence(platforms.size()),
          m_isUsed(tree.nodes().size())
    {
    }

    std::vector<Finding> findings;

    void offer(const Node& node)
    {
        m_attempts.clear();
        for (std::size_t index = 0; index < m_platforms.size() && !m_isUsed[node.id]; ++index) {
            attempt(node, index);
        }
        if (m_attempts.empty()) {
            return;
        }
        Finding finding = weigh(node, m_attempts, m_purpose);
        finding.used.insert(node);
        for (const Attempt& each : m_attempts) {
            finding.used.insert(each.used);
        }
        for (const Node* used : finding.used.nodes()) {
            m_isUsed[used->id] = true;
        }
        // A variable that was read before its use is now part of the curve that uses it. A scan keeps it
        // unless the two are one curve.
        const auto isPartOfThis = [&](const Finding& earlier) {
            const auto isSame = [&] {
                return !finding.readings.empty()
                       && (earlier.readings.empty()
                           || earlier.readings.front().motion.easing == finding.readings.front().motion.easing
                           || earlier.node->type == Node::Type::Block);
            };
            return finding.used.contains(earlier.node) && (m_purpose == Purpose::Paste || isSame());
        };
        constexpr std::ptrdiff_t reach = 64;
        const auto first =
            std::lower_bound(findings.end() - std::min(reach, std::ssize(findings)), findings.end(),
                             finding.used.nodes().front()->id,
                             [](const Finding& earlier, int id) { return earlier.node->id < id; });
        findings.erase(std::remove_if(first, findings.end(), isPartOfThis), findings.end());
        findings.push_back(std::move(finding));
    }

private:
    int evidenceFor(std::size_t platform)
    {
        std::optional<int>& known = m_evidence[platform];
        return known ? *known : known.emplace(evidenceInText(m_tree, *m_platforms[platform]));
    }

    void attempt(const Node& node, std::size_t platform)
    {
        // Players have common names such as `to`, so a default needs a sign of its platform.
        if (m_wanted == Wanted::Defaults && evidenceFor(platform) == 0) {
            return;
        }
        Reader reader(m_tree, m_facts, *m_platforms[platform], node, m_purpose);
        if (std::optional<ErrorOr<Reading>> result =
                m_wanted == Wanted::Named ? reader.read() : reader.readDefault()) {
            addAttempt(reader, platform, std::move(*result));
        }
    }

    /// Few offers get this far, so it is kept out of their loop.
    Q_NEVER_INLINE void addAttempt(const Reader& reader, std::size_t platform, ErrorOr<Reading>&& result)
    {
        const Words packages = m_platforms[platform]->packages;
        const bool isListed = m_facts.usesPackage(packages);
        const bool isAbsent = !isListed && !packages.isEmpty() && !m_facts.packages.empty()
                              && evidenceFor(platform) < libraryWeight;
        // Only among a script's libraries does a scan have to tell one unit from another.
        const bool isUnitSure =
            isListed || (m_purpose == Purpose::Scan && !m_platforms[platform]->fileEndings.contains("js"));
        const int oddness = result && hasOddTime(*result) && !isUnitSure ? oddTimeWeight : 0;
        m_attempts.push_back({m_platforms[platform],
                              std::move(result),
                              evidenceFor(platform) + reader.evidence() + oddness,
                              isAbsent,
                              reader.usedNodes(),
                              {!isListed, platform},
                              reader.others(),
                              reader.unknown(),
                              reader.unknownTime()});
    }

    const SyntaxTree& m_tree;
    const ProjectFacts& m_facts;
    std::span<const Platform* const> m_platforms;
    Purpose m_purpose;
    Wanted m_wanted;
    std::vector<std::optional<int>> m_evidence;
    std::vector<bool> m_isUsed;
    std::vector<Attempt> m_attempts;
};

std::vector<Finding> search(const SyntaxTree& tree, std::span<const Platform* const> platforms,
                            std::size_t most, CurveSearch::Wanted wanted)
{
    const ProjectFacts none;
    CurveSearch search(tree, none, platforms, Purpose::Paste, wanted);
    for (auto node = tree.nodes().begin(); node != tree.nodes().end() && search.findings.size() < most;
         ++node) {
        search.offer(*node);
    }
    return std::move(search.findings);
}

} // namespace

bool Finding::covers(const Node& value) const
{
    return used.contains(&value) || used.contains(&value.last())
           || (node->span.start >= value.span.start && node->span.end <= value.last().span.end);
}

std::vector<Finding> findCurves(const SyntaxTree& tree, std::span<const Platform* const> platforms,
                                std::size_t most)
{
    return search(tree, platforms, most, CurveSearch::Wanted::Named);
}

std::vector<Finding> findEachCurve(const SyntaxTree& tree, const ProjectFacts& facts,
                                   std::span<const Platform* const> platforms,
                                   std::span<const Node* const> nodes)
{
    CurveSearch search(tree, facts, platforms, Purpose::Scan, CurveSearch::Wanted::Named);
    for (const Node* node : nodes) {
        search.offer(*node);
    }
    return std::move(search.findings);
}

std::vector<Finding> findDefaultCurves(const SyntaxTree& tree, std::span<const Platform* const> platforms,
                                       std::size_t most)
{
    return search(tree, platforms, most, CurveSearch::Wanted::Defaults);
}

} // namespace easeline
