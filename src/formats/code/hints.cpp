#include "formats/code/hints.h"

#include <array>
#include <bit>
#include <cstring>

namespace easeline
{
namespace
{

/// Letter case does not count. Each has four letters or more.
constexpr std::array<std::string_view, 28> hintStems{
    "ease",       "easi",      "duration",   "curv",       "spring",  "bezier",       "interpolat",
    "stiffness",  "damping",   "tension",    "friction",   "bounc",   "tween",        "spline",
    "timingfunc", "animat",    "transition", "celeration", "cubic",   "smooth",       "snappy",
    "linear",     "interval(", "threshold(", "sawtooth",   "config.", "controlpoint", "swing"};

constexpr std::size_t codeCount = 1U << 13U;

/// A number below `codeCount` for the first four letters, whatever their letter case.
std::size_t lettersCode(std::string_view letters)
{
    quint32 four = 0;
    std::memcpy(&four, &letters.front(), sizeof four);
    return ((four | 0x20202020U) * 0x9e3779b1U) >> 19U;
}

/// Passes over "release", "please", "measure", "increase", "extension" and their like.
bool startsWord(std::string_view text, std::size_t at)
{
    const auto isLower = [](char c) { return c >= 'a' && c <= 'z'; };
    const auto isUpper = [](char c) { return c >= 'A' && c <= 'Z'; };
    const bool isNextLower = isLower(text[at + 1]);
    return at == 0
           || (isUpper(text[at]) ? isNextLower || !isUpper(text[at - 1])
                                 : !isLower(text[at - 1]) && !isUpper(text[at - 1]))
           || text.substr(at).starts_with("celeration");
}

/// It is kept out of line, so that the loop over every byte stays tight.
Q_NEVER_INLINE void addHintAt(std::vector<qsizetype>& hints, std::string_view text, std::size_t at,
                              std::size_t stem)
{
    const std::string_view letters = hintStems.at(stem);
    if (equalsIgnoringCase(text.substr(at, letters.size()), letters) && startsWord(text, at)) {
        hints.push_back(static_cast<qsizetype>(at));
    }
}

/// `marks` has a `!` wherever the text has a hint. Every name and label is a piece of the text, but for that
/// of a spread.
bool holdsHint(std::string_view text, std::string_view marks, std::string_view word)
{
    return word.size() > 3
           && marks.substr(word.data() - text.data(), word.size()).find('!') != std::string_view::npos;
}

/// Qt's splines are lists of whole segments that end on 1, whatever their names.
bool mayBeSpline(const Node& node)
{
    return node.type == Node::Type::Block && !node.children.empty() && node.children.size() % 6 == 0
           && node.children.back()->number == 1;
}

/// Whether each of the value's children may be a curve.
bool mayHoldCurves(const Node& value)
{
    return value.type == Node::Type::Expression || (value.type == Node::Type::Block && value.isDeclaration)
           || (value.type == Node::Type::List && value.label == "ease");
}

} // namespace

std::vector<qsizetype> findHints(std::string_view text)
{
    // For the code of four letters, a bit for each stem that may start with them.
    static const std::array<quint32, codeCount> stemsOf = [] {
        std::array<quint32, codeCount> all{};
        for (std::size_t stem = 0; stem < hintStems.size(); ++stem) {
            all.at(lettersCode(hintStems.at(stem))) |= 1U << stem;
        }
        return all;
    }();
    std::vector<qsizetype> hints;
    for (std::size_t at = 0; at + 4 <= text.size(); ++at) {
        for (quint32 stems = stemsOf.at(lettersCode({&text[at], 4})); stems != 0; stems &= stems - 1)
            [[unlikely]] {
            addHintAt(hints, text, at, std::countr_zero(stems));
        }
    }
    return hints;
}

std::vector<const Node*> nodesBeside(const SyntaxTree& tree, std::span<const qsizetype> hints)
{
    const std::string_view text = tree.source().view({0, tree.source().size()});
    std::string marks(text.size(), ' ');
    for (const qsizetype hint : hints) {
        marks[hint] = '!';
    }
    NodeSet beside;
    const auto addChain = [&](const Node* link) {
        constexpr int longest = 4;
        for (int count = 0; link != nullptr && count < longest; ++count, link = link->next) {
            beside.insert(*link);
        }
    };
    const auto addValue = [&](const Node& value) {
        addChain(&value);
        if (mayHoldCurves(value)) {
            std::ranges::for_each(value.children, addChain);
        } else if (value.block != nullptr && !value.label.empty()) {
            std::ranges::for_each(value.block->children, addChain); // As in QML's `curves: QtObject {…}`.
        } else if (value.type == Node::Type::Name && value.previous == nullptr) {
            addChain(&tree.resolved(value));
        }
    };
    for (const Node& node : tree.nodes()) {
        if (mayBeSpline(node)) {
            beside.insert(node);
        }
        const bool isInLabel = holdsHint(text, marks, node.label);
        if (!isInLabel && !holdsHint(text, marks, node.text)) {
            continue;
        }
        addValue(node);
        if (node.is("Animation")) {
            addChain(node.sibling(1)); // As in Swift's `a: Animation? = .default`.
        }
        if ((isInLabel || node.label == "type" || node.label == "...") && node.parent != nullptr) {
            beside.insert(*node.parent);
        }
        if (node.type == Node::Type::Call && !node.children.empty()) {
            addValue(*node.children.front());
        }
    }
    return beside.nodes();
}

} // namespace easeline
