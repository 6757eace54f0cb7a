#include "formats/export/names.h"

#include <QRegularExpression>
#include <QSet>

namespace easeline
{
namespace
{

QStringList nameWords(const QString& name)
{
    static const QRegularExpression gap(R"([^\p{L}\p{Nd}\p{Mn}\p{Mc}]+|(?<=\p{Ll})(?=\p{Lu}))");
    const QStringList words =
        name.left(200).normalized(QString::NormalizationForm_KC).split(gap, Qt::SkipEmptyParts);
    return words.isEmpty() ? QStringList{"custom", "ease"} : words;
}

QString asciiWord(const QString& word)
{
    QString ascii;
    const QString lower = word.toLower().replace(u'ß', "ss");
    for (const QChar letter : lower) {
        const QChar base = QString(letter).normalized(QString::NormalizationForm_D).front();
        ascii += base.unicode() < 0x80 ? QString(base) : u'u' + QString::number(letter.unicode(), 16);
    }
    return ascii;
}

/// Keywords of JavaScript, Swift, Kotlin, Java, Dart, C++, C# and QML, and names that our snippets or
/// their libraries use.
bool isReserved(const QString& word)
{
    static const QStringList list =
        QStringLiteral(
            "abstract alignas alignof and any arguments as asm assert associatedtype async auto "
            "await back base bitand bitor bool "
            "boolean bounce break byte case catch char checked circ class compl concept const "
            "consteval constexpr constinit continue "
            "cubic debugger decimal decltype default defer deinit delegate delete do double "
            "duration dynamic easing elastic else "
            "emit enum errno eval event explicit expo export extends extension extern fallthrough "
            "false fileprivate final finally "
            "fixed float for foreach forever friend fun func function goto gsap guard id if "
            "implements implicit import in init "
            "inline inout instanceof int interface internal is late let linear linux lock long "
            "main mutable namespace native new "
            "nil noexcept none not null nullptr object on operator or out override package params "
            "parent path power0 power1 "
            "power2 power3 power4 precedencegroup private property protected protocol public quad "
            "quart quint readonly ref "
            "register repeat required requires rethrow rethrows return sbyte sealed self short "
            "signal signals signed sine "
            "sizeof slots spring stackalloc static steps strictfp string strong struct subscript "
            "super switch synchronized "
            "template this throw throws time progress transient true try tween typealias typedef typeid "
            "typename typeof uint ulong "
            "unchecked undefined union unix unsafe unsigned ushort using val values var virtual "
            "void volatile when where while "
            "with xor xs yield ys")
            .split(u' ');
    return list.contains(word);
}

} // namespace

QString codeName(const QString& name)
{
    QString identifier;
    for (const QString& word : nameWords(name)) {
        const QString ascii = asciiWord(word);
        identifier += identifier.isEmpty() ? ascii : ascii.front().toUpper() + ascii.mid(1);
    }
    if (identifier.front().isDigit()) {
        identifier.prepend("ease");
    }
    return isReserved(identifier) ? identifier + "Ease" : identifier;
}

QString typeName(const QString& name)
{
    const QString identifier = codeName(name);
    return identifier.front().toUpper() + identifier.mid(1);
}

QString dashedName(const QString& name)
{
    const QString dashed = nameWords(name).join(u'-').toLower();
    return dashed.front().isLetter() || dashed.front().isHighSurrogate() ? dashed : "ease-" + dashed;
}

QString asciiDashedName(const QString& name)
{
    QStringList words = dashedName(name).split(u'-');
    std::ranges::transform(words, words.begin(), asciiWord);
    return words.join(u'-');
}

} // namespace easeline
