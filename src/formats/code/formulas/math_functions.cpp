#include "formats/code/formulas/math_functions.h"

#include "formats/code/words.h"

#include <QHash>

#include <cmath>
#include <map>

namespace easeline
{
namespace
{

double wholeNumber(Workings& workings, double value)
{
    workings.branches = qHash(value, workings.branches);
    return value;
}

} // namespace

bool choose(Workings& workings, bool choice)
{
    workings.branches = 3 * workings.branches + (choice ? 1 : 2);
    return choice;
}

const FormulaFunction* mathFunctionNamed(std::string_view name)
{
    using W = Workings;
    static const std::map<std::string_view, FormulaFunction> functions{
        {"+", {2, [](W&, double a, double b, double) { return a + b; }}},
        {"-", {2, [](W&, double a, double b, double) { return a - b; }}},
        {"*", {2, [](W&, double a, double b, double) { return a * b; }}},
        {"/", {2, [](W&, double a, double b, double) { return a / b; }}},
        {"<", {2, [](W& w, double a, double b, double) -> double { return choose(w, a < b); }}},
        {">", {2, [](W& w, double a, double b, double) -> double { return choose(w, a > b); }}},
        {"<=", {2, [](W& w, double a, double b, double) -> double { return choose(w, a <= b); }}},
        {">=", {2, [](W& w, double a, double b, double) -> double { return choose(w, a >= b); }}},
        {"==", {2, [](W&, double a, double b, double) -> double { return a == b; }}},
        {"!=", {2, [](W&, double a, double b, double) -> double { return a != b; }}},
        {"&&", {2, [](W&, double a, double b, double) { return a != 0 ? b : a; }}},
        {"||", {2, [](W&, double a, double b, double) { return a != 0 ? a : b; }}},
        {"pow", {2, [](W&, double a, double b, double) { return std::pow(a, b); }}},
        {"min", {2, [](W& w, double a, double b, double) { return choose(w, a < b) ? a : b; }}},
        {"max", {2, [](W& w, double a, double b, double) { return choose(w, a > b) ? a : b; }}},
        {"clamp",
         {3,
          [](W& w, double a, double low, double high) {
              return choose(w, a < low) ? low : std::min(a, choose(w, a > high) ? high : a);
          }}},
        {"abs", {1, [](W& w, double a, double, double) { return choose(w, a < 0) ? -a : a; }}},
        {"floor", {1, [](W& w, double a, double, double) { return wholeNumber(w, std::floor(a)); }}},
        {"ceil", {1, [](W& w, double a, double, double) { return wholeNumber(w, std::ceil(a)); }}},
        {"round", {1, [](W& w, double a, double, double) { return wholeNumber(w, std::round(a)); }}},
        {"sqrt", {1, [](W&, double a, double, double) { return std::sqrt(a); }}},
        {"cbrt", {1, [](W&, double a, double, double) { return std::cbrt(a); }}},
        {"exp", {1, [](W&, double a, double, double) { return std::exp(a); }}},
        {"exp2", {1, [](W&, double a, double, double) { return std::exp2(a); }}},
        {"log", {1, [](W&, double a, double, double) { return std::log(a); }}},
        {"sin", {1, [](W&, double a, double, double) { return std::sin(a); }}},
        {"cos", {1, [](W&, double a, double, double) { return std::cos(a); }}},
        {"tan", {1, [](W&, double a, double, double) { return std::tan(a); }}},
        {"tanh", {1, [](W&, double a, double, double) { return std::tanh(a); }}},
        {"asin", {1, [](W&, double a, double, double) { return std::asin(a); }}},
        {"acos", {1, [](W&, double a, double, double) { return std::acos(a); }}},
        {"atan", {1, [](W&, double a, double, double) { return std::atan(a); }}}};
    std::string key = toQString(name).toLower().toStdString();
    if (Words("powf sinf cosf sqrtf expf === !==").contains(key)) {
        key.pop_back();
    }
    const auto found = functions.find(key);
    return found == functions.end() ? nullptr : &found->second;
}

} // namespace easeline
