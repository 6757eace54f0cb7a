#pragma once

#include <utility>
#include <variant>

namespace easeline
{

/// A value, or the reason why there is none. Reading the side that is absent throws.
template <typename Value, typename Error>
class [[nodiscard]] Result
{
public:
    Result(Value value) : m_content(std::in_place_index<0>, std::move(value)) {}
    Result(Error error) : m_content(std::in_place_index<1>, std::move(error)) {}

    bool ok() const { return m_content.index() == 0; }
    explicit operator bool() const { return ok(); }
    const Value& operator*() const { return std::get<0>(m_content); }
    const Value* operator->() const { return &std::get<0>(m_content); }
    /// Moves the value out, where a copy would cost too much.
    Value take() && { return std::get<0>(std::move(m_content)); }
    const Error& error() const { return std::get<1>(m_content); }

private:
    std::variant<Value, Error> m_content;
};

} // namespace easeline
