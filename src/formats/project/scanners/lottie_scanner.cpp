#include "formats/project/lottie_archive.h"
#include "formats/project/scanners/json_tree.h"
#include "formats/project/scanners/scanners.h"

#include <QHash>

#include <span>

namespace easeline
{
namespace
{

class LottieScanner
{
public:
    LottieScanner(ScanCollector& collector, const JsonTree& tree, QString prefix)
        : m_collector(collector),
          m_tree(tree),
          m_keyframes{JsonTree(collector.source, {}), JsonTree(collector.source, {})},
          m_prefix(std::move(prefix)),
          m_frameRate(tree.numberOf(tree.member(tree.root(), "fr")).value_or(0))
    {
    }

    /// `owner` is the name of the nearest thing around the node that has one.
    void visit(const JsonNode& node, const JsonNode* owner)
    {
        const JsonNode* name = m_tree.member(&node, "nm");
        owner = name != nullptr && name->span().size() > 0 ? name : owner;
        const JsonNode* keyframes = m_tree.member(&node, "k");
        if (keyframes != nullptr && keyframes->type == JsonNode::Type::Array && keyframes->size > 1
            && property(
                m_prefix
                    + (m_tree.stringOf(owner).simplified().left(80) + u' ' + propertyName(node)).trimmed(),
                *keyframes)) {
            return;
        }
        for (const JsonNode* child = &node + 1; child < &node + node.size; child += child->size) {
            if (child->size > 1) {
                visit(*child, owner);
            }
        }
    }

    /// The first fault in a keyframe's JSON.
    const JsonError& error() const { return m_error; }

private:
    QString propertyName(const JsonNode& node) const
    {
        static const QHash<QString, QString> names{{"p", "position"}, {"s", "scale"},  {"r", "rotation"},
                                                   {"o", "opacity"},  {"a", "anchor"}, {"ks", "path"},
                                                   {"c", "colour"},   {"tm", "time"},  {"w", "width"}};
        const QString key = m_collector.source.label(node.key());
        return names.value(key, key);
    }

    /// Returns whether they are keyframes. Only those have a time: a shape's `i` and `o` are tangents.
    bool property(const QString& name, const JsonNode& keyframes)
    {
        const JsonTree* last = nullptr;
        double lastTime = 0;
        for (const JsonNode* node : keyframes.children()) {
            if (node->type != JsonNode::Type::Object && last == nullptr) {
                return false;
            }
            JsonTree& next = last == &m_keyframes.front() ? m_keyframes.back() : m_keyframes.front();
            next.read(node->span());
            if (const auto& error = next.error(); error && node->type == JsonNode::Type::Object) {
                m_error = m_error ? m_error : error;
                return true;
            }
            const JsonNode* time = next.member(next.root(), "t");
            if (time == nullptr && last == nullptr) {
                return false;
            }
            const std::optional<double> nextTime = next.numberOf(time);
            // The last keyframe leads nowhere, and a hold does not move.
            if (last != nullptr && last->numberOf(last->member(last->root(), "h")).value_or(0) == 0) {
                handles(*last, name, static_cast<float>(std::clamp(lastTime, -1e9, 1e9)),
                        playableDuration(1000 * (nextTime.value_or(lastTime) - lastTime) / m_frameRate));
            }
            lastTime = nextTime.value_or(0);
            last = &next;
        }
        return true;
    }

    /// A handle's coordinate is a number, or a list of one for each dimension. Empty if it is missing.
    static std::span<const JsonNode> valuesOf(const JsonTree& keyframe, const JsonNode* handle,
                                              std::string_view axis)
    {
        const JsonNode* node = keyframe.member(handle, axis);
        if (node == nullptr) {
            return {};
        }
        return node->type == JsonNode::Type::Array ? std::span(node + 1, node->size - 1) : std::span(node, 1);
    }

    /// One entry if all dimensions share a curve, else one for each.
    void handles(const JsonTree& tree, const QString& name, float frame, std::optional<Milliseconds> duration)
    {
        const JsonNode* keyframe = tree.root();
        const JsonNode* out = tree.member(keyframe, "o");
        const JsonNode* in = tree.member(keyframe, "i");
        if (out == nullptr) {
            return;
        }
        const std::array numbers{valuesOf(tree, out, "x"), valuesOf(tree, out, "y"), valuesOf(tree, in, "x"),
                                 valuesOf(tree, in, "y")};
        if (std::ranges::any_of(numbers, &std::span<const JsonNode>::empty)) {
            m_collector.addError(
                keyframe->start,
                ScanText::tr("%1: its handles o and i each need an x and a y").arg(withFrame(name, frame)));
            return;
        }
        const std::size_t dimensions = std::ranges::max(numbers, {}, &std::span<const JsonNode>::size).size();
        const JsonNode* cacheName = tree.member(keyframe, "n");
        if (cacheName != nullptr && cacheName->type == JsonNode::Type::Array && cacheName->size == 2) {
            cacheName = cacheName->children().front(); // A list of one name serves as that name.
        }
        const bool isNamed =
            cacheName != nullptr && cacheName->type == JsonNode::Type::String && cacheName->span().size() > 0;
        Spans spans;
        bool areAlike = true;
        for (std::size_t dimension = 0; dimension < dimensions; ++dimension) {
            for (const std::span<const JsonNode> values : numbers) {
                const JsonNode& value =
                    values[dimension < values.size() ? dimension : 0]; // As lottie-web does.
                spans.push_back(value.span());
                areAlike =
                    areAlike && (dimension == 0 || tree.numberOf(&value) == tree.numberOf(values.data()));
            }
        }
        if (areAlike) {
            if (isNamed) {
                spans.push_back(cacheName->span());
            }
            m_collector.addNumbers(std::move(spans), isNamed ? Syntax::NamedKeyframe : Syntax::Numbers, name,
                                   duration, frame);
            return;
        }
        for (std::ptrdiff_t first = 0; first < std::ssize(spans); first += 4) {
            m_collector.addNumbers({spans.begin() + first, spans.begin() + first + 4}, Syntax::Numbers,
                                   name + QStringLiteral(" [%1]").arg(first / 4), duration, frame);
        }
    }

    ScanCollector& m_collector;
    const JsonTree& m_tree;
    std::array<JsonTree, 2> m_keyframes; ///< They take turns to hold a keyframe and the one after it.
    QString m_prefix;
    double m_frameRate;
    JsonError m_error;
};

} // namespace

QString withFrame(const QString& name, std::optional<float> frame)
{
    if (!frame) {
        return name;
    }
    // A dimension's number comes last.
    const qsizetype end = name.endsWith(u']') ? name.lastIndexOf(u" [") : name.size();
    return ScanText::tr("%1, frame %2").arg(name.left(end), QString::number(*frame)) + name.mid(end);
}

JsonError scanLottie(ScanCollector& collector, const JsonTree& tree, const QString& prefix)
{
    if (collector.entries.empty()) {
        collector.entries.reserve(tree.keyframes());
    }
    LottieScanner scanner(collector, tree, prefix);
    scanner.visit(*tree.root(), nullptr);
    return scanner.error();
}

void scanLottieArchive(ScanCollector& collector)
{
    const Source& source = collector.source;
    const std::vector<ArchivedAnimation> animations = animationsIn(source.bytes());
    if (animations.empty()) {
        scanJson(collector);
    }
    for (const auto& [name, span] : animations) {
        const JsonTree tree(source, span, JsonTree::Detail::Keyframes);
        if (const JsonError error =
                tree.root() != nullptr
                    ? scanLottie(collector, tree, animations.size() > 1 ? name + ": " : QString())
                    : tree.error()) {
            collector.addError(error->first, name + ": " + error->second);
        }
    }
}

} // namespace easeline
