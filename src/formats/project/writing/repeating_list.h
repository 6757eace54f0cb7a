#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace easeline
{

/// A list whose items mostly repeat a few values, each of which is stored once. One save may write the same
/// thing to hundreds of thousands of places, and Undo keeps that for as long as the editor runs.
template <typename Value>
class RepeatingList
{
public:
    RepeatingList() = default;
    explicit RepeatingList(std::size_t size, const Value& value = {}) : m_values{value}, m_items(size) {}

    std::size_t size() const { return m_items.size(); }
    const Value& operator[](std::size_t index) const { return m_values[m_items[index]]; }

    void set(std::size_t index, Value value)
    {
        // Looking no further back keeps a list of values that all differ linear.
        constexpr std::size_t reach = 32;
        const auto end = m_values.rbegin() + static_cast<std::ptrdiff_t>(std::min(reach, m_values.size()));
        const auto found = std::find(m_values.rbegin(), end, value);
        if (found != end) {
            m_items[index] = static_cast<std::uint32_t>(m_values.rend() - found - 1);
            return;
        }
        m_items[index] = static_cast<std::uint32_t>(m_values.size());
        m_values.push_back(std::move(value));
    }

private:
    std::vector<Value> m_values;
    std::vector<std::uint32_t> m_items;
};

} // namespace easeline
