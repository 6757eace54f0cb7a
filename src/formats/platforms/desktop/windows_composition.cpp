#include "formats/code/reader.h"
#include "formats/platforms/desktop/xaml_families.h"
#include "formats/platforms/platforms.h"

namespace easeline::windows_composition
{
namespace
{

Shape readNaturalMotion(Reader& reader)
{
    const Node* timeSpan = reader.setting("Period");
    const std::optional<Milliseconds> period = reader.time(timeSpan);
    if (timeSpan != nullptr && timeSpan->last().isCall("FromSeconds FromMilliseconds")) {
        reader.argument(timeSpan->last(), 0); // A save writes the new period there.
    }
    const Node* ratio = reader.setting("DampingRatio");
    if (!period || ratio == nullptr) {
        return reader.fail(Reader::tr(
            "Windows does not publish this spring's defaults; paste its DampingRatio and Period too"));
    }
    reader.note(Reader::tr("The Period is taken as the time of one swing, as Microsoft documents it; this "
                           "was not checked on Windows"));
    return reader.spring(oscillatorSpring(
        {fromPeriodAndBounce(period->count() / 1000, 0).frequency, reader.number(ratio), 0}));
}

std::optional<Shape> readComposition(Reader& reader, const Node& node)
{
    if (node.isCall("CreateSpring*") || (node.label == "DampingRatio" && !node.labelOwner.empty())) {
        return readNaturalMotion(reader);
    }
    if (!node.isCall("Create*") || !node.is("*EasingFunction")) {
        return std::nullopt;
    }
    const std::string_view family =
        node.text.substr(6, node.text.size() - std::string_view("CreateEasingFunction").size());
    // The static forms take the compositor first.
    int position = node.follows("CompositionEasingFunction") ? 1 : 0;
    if (position > 0) {
        reader.argument(node, 0);
    }
    const auto next = [&] { return reader.argument(node, position++); };
    reader.describeAs(toQString(family) + "EasingFunction");
    if (family == "CubicBezier") {
        std::vector<double> numbers = reader.numbers(next());
        std::ranges::copy(reader.numbers(next()), std::back_inserter(numbers));
        return reader.cubic(numbers);
    }
    if (family == "Step") {
        reader.note(Reader::tr("Microsoft does not say where its steps jump; they are taken to jump at their "
                               "ends, unless the first lasts a single frame"));
        const bool jumpsAtOnce = reader.isTrue(reader.setting("IsInitialStepSingleFrame"));
        return reader.steps(reader.number(next(), 1), jumpsAtOnce ? Jump::Start : Jump::End);
    }
    if (family == "Linear") {
        return Shape();
    }
    const Direction mode = xaml::modeOf(reader, next());
    const std::optional<Shape> in =
        xaml::familyIn(family, [&](Words, double) { return reader.number(next()); });
    return in ? std::optional(directed(*in, mode)) : std::nullopt;
}

} // namespace

void addTo(Platforms& platforms)
{
    platforms.push_back({.name = "Windows Composition",
                         .delayKeys = "DelayTime",
                         .springKeys = "DampingRatio FromSeconds FromMilliseconds",
                         .harmless = "Insert* Final* Initial* StartAnimation",
                         .readCurve = readComposition,
                         .fileEndings = "cs cpp",
                         .spellings = {.floatSuffix = "f"}});
}

} // namespace easeline::windows_composition
