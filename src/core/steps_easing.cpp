#include "steps_easing.h"

#include <algorithm>

namespace easeline
{

Checked<StepsEasing> StepsEasing::create(int count, Jump jump)
{
    if (const auto fault = checkCount("steps", count, jump == Jump::None ? 2 : 1)) {
        return *fault;
    }
    return StepsEasing(count, jump);
}

double StepsEasing::valueAt(double x) const
{
    const double jumps =
        m_count + static_cast<int>(m_jump == Jump::Both) - static_cast<int>(m_jump == Jump::None);
    const double step = std::floor(x * m_count) + (m_jump == Jump::Start || m_jump == Jump::Both ? 1 : 0);
    return (x <= 1 ? std::min(step, jumps) : step) / jumps;
}

Features StepsEasing::features() const
{
    Features features{{0, valueAt(0), valueAt(0)}};
    for (int step = 1; step <= m_count; ++step) {
        // The first double at which the step has been taken, which rounding may put beside step / count.
        double x = static_cast<double>(step) / m_count;
        while (std::floor(x * m_count) < step) {
            x = std::nextafter(x, 2);
        }
        while (step < m_count && std::floor(std::nextafter(x, 0) * m_count) >= step) {
            x = std::nextafter(x, 0);
        }
        features.push_back({x, features.back().after, valueAt(x), true});
    }
    return features;
}

StepsEasing StepsEasing::reversed() const
{
    if (m_jump == Jump::None || m_jump == Jump::Both) {
        return *this;
    }
    return {m_count, m_jump == Jump::Start ? Jump::End : Jump::Start};
}

} // namespace easeline
