#include "formats/project/spelling/number_spelling.h"

#include "formats/text/numbers.h"

#include <algorithm>
#include <cmath>

namespace easeline
{

QString numberLike(double value, const QString& old, const QStringList& neighbours)
{
    const auto hasSuffix = [](const QString& text) { return text.endsWith(u'f', Qt::CaseInsensitive); };
    const auto lacksZero = [](const QString& text) {
        return text.startsWith(u'.') || text.startsWith(u"-.");
    };
    bool isNumber = false;
    if ((hasSuffix(old) ? old.chopped(1) : old).toDouble(&isNumber) == value && isNumber) {
        return old;
    }
    QString text = formatNumber(value);
    if (value != 0 && std::abs(value) < 1 && std::ranges::any_of(neighbours, lacksZero)) {
        text.remove(text.indexOf(u'0'), 1);
    }
    if (std::ranges::none_of(neighbours, hasSuffix)) {
        return text;
    }
    // C, C++ and Objective-C take that suffix only after a point, and every other language takes it there
    // too.
    const bool mayLackPoint = std::ranges::any_of(
        neighbours, [&](const QString& each) { return hasSuffix(each) && !each.contains(u'.'); });
    return (mayLackPoint ? text : withDecimalPoint(text)) + u'f';
}

QString withDecimalPoint(const QString& number)
{
    return number.contains(u'.') || number.contains(u'e') ? number : number + ".0";
}

} // namespace easeline
