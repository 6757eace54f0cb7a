#include "formats/text_input.h"

#include <QCoreApplication>
#include <QStringDecoder>

namespace easeline
{
namespace
{

QChar plainCharacter(QChar character)
{
    const char16_t code = character.unicode();
    if (code < 0x80) {
        return character;
    }
    if (code >= u'！' && code <= u'～') {
        return QChar(code - u'！' + u'!');
    }
    if (code == u'−' || character.category() == QChar::Punctuation_Dash) {
        return u'-';
    }
    if (character.isSpace() || character.category() == QChar::Other_Format) {
        return u' ';
    }
    constexpr QStringView fancy = u"、。【】“”„‘’";
    constexpr QStringView plain = u",.[]\"\"\"''";
    const qsizetype index = fancy.indexOf(character);
    return index < 0 ? character : plain[index];
}

} // namespace

std::optional<Problem> checkEasingTextSize(QStringView text)
{
    if (text.size() <= easingTextLimit && text.toUtf8().size() <= easingTextLimit) {
        return std::nullopt;
    }
    return Problem{
        QCoreApplication::translate("TextInput", "The text is longer than 1 MiB, the limit for one easing")};
}

QString decodeText(const QByteArray& bytes)
{
    std::optional<QStringConverter::Encoding> encoding = QStringConverter::encodingForData(bytes);
    if (!encoding && bytes.size() >= 2 && (bytes[0] == '\0') != (bytes[1] == '\0')) {
        encoding = bytes[0] == '\0' ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
    }
    return QStringDecoder(encoding.value_or(QStringConverter::Utf8),
                          QStringConverter::Flag::Stateless)(bytes);
}

QString plainCharacters(QString text)
{
    std::ranges::transform(text, text.begin(), plainCharacter);
    return text;
}

} // namespace easeline
