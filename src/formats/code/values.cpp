#include "formats/code/values.h"

#include "core/numeric/decimal.h"

namespace easeline
{
namespace
{

/// Variables may be defined by each other in a circle, and each may name several others.
constexpr int mostEvaluations = 200;

std::optional<double> evaluate(const SyntaxTree& tree, const Platform& platform, const Node& value,
                               int& budget);

std::optional<double> evaluateSum(const SyntaxTree& tree, const Platform& platform, const Node& sum,
                                  int& budget)
{
    double total = 0;
    double term = 0;
    for (const Node* operand : sum.children) {
        const std::optional<double> number = evaluate(tree, platform, *operand, budget);
        const std::string_view operation = operand->operation;
        if (!number || !(operation.empty() || Words("+ - /").contains(operation) || operation == "*")) {
            return std::nullopt;
        }
        if (operation == "*" || operation == "/") {
            term = operation == "*" ? term * *number : term / *number;
        } else {
            total += term;
            term = operation == "-" ? -*number : *number;
        }
    }
    return sum.children.empty() ? std::nullopt : std::optional(roundedToDigits(total + term, 15));
}

std::optional<double> constantOf(const Platform& platform, std::string_view name)
{
    const auto found = platform.constants.find(name);
    return found == platform.constants.end() ? std::nullopt : std::optional(found->second);
}

std::optional<double> evaluate(const SyntaxTree& tree, const Platform& platform, const Node& value,
                               int& budget)
{
    const Node& node = tree.resolved(value);
    if (--budget < 0) {
        return std::nullopt;
    }
    switch (node.type) {
    case Node::Type::Number: {
        const bool isPlain = (node.text.empty() || Words("f d l u px").containsKey(node.text))
                             && (node.next == nullptr || node.last().is("toFloat toLong toDouble"));
        return isPlain ? std::optional(node.number) : std::nullopt;
    }
    case Node::Type::String: {
        bool isNumber = false;
        const double number = toQString(node.text).toDouble(&isNumber);
        return isNumber ? number : constantOf(platform, node.text.substr(node.text.rfind('/') + 1));
    }
    case Node::Type::Expression:
        return evaluateSum(tree, platform, node, budget);
    case Node::Type::Call:
        return node.is("Float Double CGFloat TimeInterval CFTimeInterval float qreal")
                       && node.children.size() == 1 && node.next == nullptr
                   ? evaluate(tree, platform, *node.children.front(), budget)
                   : std::nullopt;
    case Node::Type::Name:
        if (node.next != nullptr && node.next->isCall("toFloat toLong toDouble toInt")
            && node.next->next == nullptr) {
            const Node* variable = tree.definition(node.text, node);
            const std::optional<double> number =
                variable != nullptr ? evaluate(tree, platform, *variable, budget) : std::nullopt;
            return number && node.next->is("toLong toInt") ? std::trunc(*number) : number;
        }
        return node.next != nullptr && node.last().type == Node::Type::Name
                   ? constantOf(platform, node.last().text)
                   : constantOf(platform, node.text);
    default:
        return std::nullopt;
    }
}

/// The milliseconds in a unit, by any of its names.
std::optional<double> unitNamed(std::string_view name)
{
    constexpr std::array<std::pair<Words, double>, 4> units{
        {{Words("ms millis milliseconds FromMilliseconds ofMillis"), 1},
         {Words("s sec secs seconds FromSeconds ofSeconds"), 1000},
         {Words("min minutes FromMinutes"), 60'000},
         {Words("microseconds"), 0.001}}};
    const auto* found =
        std::ranges::find_if(units, [&](const auto& unit) { return unit.first.contains(name); });
    return found == units.end() ? std::nullopt : std::optional(found->second);
}

std::optional<double> timeInString(std::string_view text)
{
    const QStringList parts = toQString(text).trimmed().split(u':');
    bool isNumber = true;
    if (parts.size() == 3) {
        double seconds = 0;
        for (qsizetype index = 0; index < parts.size() && isNumber; ++index) {
            seconds = 60 * seconds + parts[index].toDouble(&isNumber);
        }
        return isNumber ? std::optional(1000 * seconds) : std::nullopt;
    }
    const std::size_t digits = std::min(text.find_first_not_of("-0123456789."), text.size());
    const std::optional<double> unit = unitNamed(text.substr(digits));
    const double number = toQString(text.substr(0, digits)).toDouble(&isNumber);
    return unit && isNumber ? std::optional(number * *unit) : std::nullopt;
}

/// `Duration(seconds: 1, milliseconds: 200)`, `TimeSpan.FromSeconds(1)` and the like.
std::optional<double> timeInCall(const SyntaxTree& tree, const Platform& platform, const Node& call)
{
    double total = 0;
    for (const Node* part : call.children) {
        const std::optional<double> unit = unitNamed(part->label.empty() ? call.text : part->label);
        const std::optional<double> count = numberOf(tree, platform, *part);
        if (!unit || !count) {
            return std::nullopt;
        }
        total += *unit * *count;
    }
    return call.children.empty() ? std::nullopt : std::optional(total);
}

std::optional<double> timeWithUnit(const SyntaxTree& tree, const Platform& platform, const Node& node)
{
    if (node.type == Node::Type::String) {
        return timeInString(node.text);
    }
    if (node.type == Node::Type::Number) {
        const std::optional<double> unit = unitNamed(node.last().text);
        return unit ? std::optional(node.number * *unit) : std::nullopt;
    }
    const bool isWrapped = node.isCall("Duration FromTimeSpan") && node.children.size() == 1
                           && node.children.front()->label.empty();
    const Node& last = isWrapped ? node.children.front()->last() : node.last();
    if (last.is("zero Zero") && last.follows("Duration TimeSpan")) {
        return 0;
    }
    return last.type == Node::Type::Call ? timeInCall(tree, platform, last) : std::nullopt;
}

/// The digits of "250", "0.25s" or XAML's "0:0:0.25". A key frame's time is a moment, and not a length.
std::optional<TimePlace> timePlaceInString(const Source& source, const Platform& platform, const Node& string)
{
    const bool isClock = string.text.find(':') != std::string_view::npos;
    const std::size_t end = std::min(string.text.find_first_not_of("0123456789.:"), string.text.size());
    if (end == 0 || string.label == "KeyTime") {
        return std::nullopt;
    }
    const qsizetype start = source.spanOf(string.text).start;
    return TimePlace{{start, start + static_cast<qsizetype>(end)},
                     unitNamed(string.text.substr(end)).value_or(isClock ? 1000 : platform.timeUnit)};
}

} // namespace

std::optional<double> numberOf(const SyntaxTree& tree, const Platform& platform, const Node& value)
{
    int budget = mostEvaluations;
    return evaluate(tree, platform, value, budget);
}

std::optional<Milliseconds> timeOf(const SyntaxTree& tree, const Platform& platform, const Node& value)
{
    std::optional<double> time = timeWithUnit(tree, platform, tree.resolved(value));
    if (const std::optional<double> count = time ? std::nullopt : numberOf(tree, platform, value)) {
        time = *count * platform.timeUnit;
    }
    constexpr int places = 6; // 0.35 times 1000 is not quite 350 in binary.
    return time && std::isfinite(*time) ? std::optional(Milliseconds(roundedTo(*time, places)))
                                        : std::nullopt;
}

std::optional<TimePlace> timePlaceOf(const SyntaxTree& tree, const Platform& platform, const Node& value)
{
    const std::optional<Milliseconds> time = timeOf(tree, platform, value);
    if (!time) {
        return std::nullopt;
    }
    // A variable may serve a timer or another animation as well, so its value is never written.
    const Node* node = &tree.resolved(value);
    if (node->span.start < value.span.start || node->span.end > value.last().span.end) {
        return std::nullopt;
    }
    if (const Node& call = node->last(); call.isCall("Duration") && !call.children.empty()
                                         && std::ranges::all_of(call.children, [](const Node* part) {
                                                return part->type == Node::Type::Number
                                                       && !part->label.empty();
                                            })) {
        const Source& source = tree.source();
        return TimePlace{source.trimmed({source.find("(", call.span) + 1, call.children.back()->span.end})};
    }
    if (node->type == Node::Type::String) {
        return timePlaceInString(tree.source(), platform, *node);
    }
    // As in `new Duration(TimeSpan.FromSeconds(1))`.
    while (node->type != Node::Type::Number && node->last().type == Node::Type::Call
           && node->last().children.size() == 1) {
        node = node->last().children.front();
    }
    if (node->type != Node::Type::Number) {
        return std::nullopt;
    }
    return TimePlace{{node->span.start, node->span.end - std::ssize(node->text)},
                     node->number != 0 ? roundedToDigits(time->count() / node->number, 6)
                                       : platform.timeUnit};
}

qsizetype endWithCast(const Source& source, qsizetype end)
{
    constexpr qsizetype longest = 300;
    const Span rest = source.trimmed({end, std::min(source.size(), end + longest)});
    if (!source.view(rest).starts_with("as ") && !source.view(rest).starts_with("satisfies ")) {
        return end;
    }
    qsizetype at = rest.start;
    for (int depth = 0; at < rest.end && (depth > 0 || !isOneOf(source.at(at), ",;})]/\r\n")); ++at) {
        depth += static_cast<int>(isOneOf(source.at(at), "[<({"))
                 - static_cast<int>(isOneOf(source.at(at), "]>)}") && source.at(at - 1) != '=');
    }
    return source.trimmed({end, at}).end;
}

} // namespace easeline
