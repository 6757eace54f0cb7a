#include "formats/code/reader.h"
#include "formats/platforms/platforms.h"

namespace easeline::spring_tokens
{
namespace
{

/// A stiffness and a damping ratio, which Material's tokens call "damping".
std::optional<Shape> read(Reader& reader, const Node& node)
{
    if (!Reader::isSettingsGroup(node, "stiffness") || node.child("mass") != nullptr
        || reader.numberIfKnown(node.child("stiffness")).value_or(2) <= 1
        || (node.child("dampingRatio") == nullptr
            && reader.numberIfKnown(node.child("damping")).value_or(2) > 1)) {
        return std::nullopt;
    }
    // A scan takes one reading, and a spring with so little damping would swing for minutes.
    reader.addEvidence(reader.isScan() ? 2 : 0);
    reader.describeAs(Reader::tr("spring, with a damping ratio"));
    return reader.spring(ratioSpring(reader.number(reader.argument(node, -1, "stiffness")),
                                     reader.number(reader.argument(node, -1, "dampingRatio damping"))));
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Material",
                         .readCurve = read,
                         .fileEndings = scriptEndings,
                         .spellings = {.isDampingARatio = true}});
}

} // namespace easeline::spring_tokens
