#include "core/teaching/spacing.h"

namespace easeline
{

std::vector<double> spacedParameters(const Bezier& curve, Spacing spacing, int intervals)
{
    // The measure is tabulated over short chords, and read backwards.
    constexpr int chords = 512;
    std::vector<double> measures;
    Point before = curve.pointAt(0);
    double distance = 0;
    for (int index = 0; index <= chords; ++index) {
        const double t = static_cast<double>(index) / chords;
        const Point point = curve.pointAt(t);
        distance += length(point - std::exchange(before, point));
        const double along = spacing == Spacing::EqualX ? point.x : distance;
        measures.push_back(spacing == Spacing::EqualT ? t : along);
    }
    const auto [least, most] = std::ranges::minmax(measures);
    std::vector<double> parameters{0, 1};
    for (int mark = 1; mark < intervals; ++mark) {
        const double wanted = std::lerp(least, most, static_cast<double>(mark) / intervals);
        for (int index = 0; index < chords && most - least > 1e-12 * std::abs(most); ++index) {
            const double from = measures[index];
            const double to = measures[index + 1];
            if ((from < wanted) != (to < wanted)) {
                parameters.push_back((index + (wanted - from) / (to - from)) / chords);
            }
        }
    }
    std::ranges::sort(parameters);
    return parameters;
}

} // namespace easeline
