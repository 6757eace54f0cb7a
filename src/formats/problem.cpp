#include "formats/problem.h"

#include "formats/numbers.h"

#include <QCoreApplication>

namespace easeline
{
namespace
{

struct FaultText {
    Q_DECLARE_TR_FUNCTIONS(FaultText)
};

} // namespace

Problem describe(const Fault& fault, const QString& name)
{
    const QString field = name.isEmpty() ? QString::fromStdString(std::string(fault.field)) : name;
    const QString value = briefNumber(fault.value);
    switch (fault.reason) {
    case Fault::Reason::NotFinite:
        return {FaultText::tr("%1 is not a finite number").arg(field)};
    case Fault::Reason::TooLarge:
        return {FaultText::tr("%1 is %2, but the limit for a number's size is %3")
                    .arg(field, value, formatNumber(numberLimit))};
    case Fault::Reason::OutsideUnitRange:
        return {FaultText::tr("%1 is %2, but CSS needs it between 0 and 1").arg(field, value)};
    }
    return {};
}

QString quoted(QStringView text)
{
    constexpr qsizetype longest = 40;
    QString shown = text.left(longest).toString();
    if (!shown.isEmpty() && shown.back().isHighSurrogate()) {
        shown.chop(1);
    }
    for (QChar& character : shown) {
        if (character.isSpace()) {
            character = u' ';
        } else if (character.category() == QChar::Other_Control
                   || character.category() == QChar::Other_Format) {
            character = QChar::ReplacementCharacter;
        }
    }
    return FaultText::tr("“%1”").arg(text.size() > longest ? shown + u'…' : shown);
}

} // namespace easeline
