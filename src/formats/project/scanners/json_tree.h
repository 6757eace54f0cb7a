#pragma once

#include "formats/project/scanners/scan_collector.h"

namespace easeline
{

/// A value of a JSON text, and where it stands. Values lie in one array, each followed by all inside it.
struct JsonNode {
    enum class Type : quint8 { Object, Array, String, Literal };

    Type type;
    int size = 1; ///< How many nodes this one and those inside it are.

    // A file's limit keeps positions within an int, and there may be millions of these.
    int keyStart = 0;
    int keyEnd = 0;
    int start = 0;
    int end = 0;

    Span key() const { return {keyStart, keyEnd}; }

    /// A string's is without its quotes.
    Span span() const { return {start, end}; }

    std::vector<const JsonNode*> children() const;
};

/// The position and the cause of a fault in the text, if it has one.
using JsonError = std::optional<std::pair<qsizetype, QString>>;

/// JSON as people write it: with comments, trailing commas, single quotes and bare keys (JSON5).
/// QJsonDocument takes none of these, and does not say where a value stands.
class JsonTree
{
public:
    enum class Detail {
        All,
        /// Only what leads to a Lottie keyframe, and that without its members. It takes a tenth of the
        /// memory.
        Keyframes,
    };

    JsonTree(const Source& source, Span range, Detail detail = Detail::All);

    /// Reads another part of the source in place of the last. It reuses the memory, so old nodes are lost.
    void read(Span range);

    /// Null if the text is empty or not JSON.
    const JsonNode* root() const { return m_nodes.empty() || m_error ? nullptr : m_nodes.data(); }

    /// How many objects stand where Lottie has its keyframes.
    int keyframes() const { return m_keyframes; }

    const JsonError& error() const { return m_error; }

    /// Null if `object` is null, is no object or lacks the key.
    const JsonNode* member(const JsonNode* object, std::string_view key) const
    {
        if (object == nullptr || object->type != JsonNode::Type::Object) {
            return nullptr;
        }
        for (const JsonNode* child = object + 1; child < object + object->size; child += child->size) {
            if (child->keyEnd - child->keyStart == std::ssize(key)
                && (key.empty() || m_source.at(child->keyStart) == key.front())
                && (key.size() == 1 || m_source.view(child->key()) == key)) {
                return child;
            }
        }
        return nullptr;
    }

    /// With its escapes read. Empty unless it is a string.
    QString stringOf(const JsonNode* node) const;
    QString keyOf(const JsonNode& node) const { return unescaped(node.key()); }
    std::optional<double> numberOf(const JsonNode* node) const;

private:
    QString unescaped(Span span) const;
    bool fail(const QString& expected);
    char next();
    char nextAfterGap();
    std::optional<Span> readString();
    std::optional<Span> readLongString();
    Span readWord();
    void addNode(JsonNode::Type type, Span key, Span span);
    bool passOverKeyframe();
    bool readValue(Span key, int depth, bool mayBeKeyframe = false);
    bool readContainer(Span key, int depth, bool mayBeKeyframe);
    bool readMembers(bool isObject, int depth, bool mayHoldKeyframes);

    const Source& m_source;
    qsizetype m_at = 0;
    qsizetype m_end = 0;
    Detail m_detail;
    int m_keyframes = 0;
    std::vector<JsonNode> m_nodes;
    JsonError m_error;
};

/// `prefix` goes before each entry's name. The tree has not checked what stands inside a keyframe, so this
/// does.
JsonError scanLottie(ScanCollector& collector, const JsonTree& tree, const QString& prefix = {});
void scanTokens(ScanCollector& collector, const JsonTree& tree);

} // namespace easeline
