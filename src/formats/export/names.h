#pragma once

#include <QString>

namespace easeline
{

// A user's name, whatever it holds, as something that is safe in code. Only its letters and digits survive.

/// "Card enter!" gives "cardEnter". Valid, and no keyword, in every language that we write. Letters
/// beyond ASCII lose their accents or become their code, because Dart and QML ids allow no others.
QString codeName(const QString& name);

/// "CardEnter".
QString typeName(const QString& name);

/// "card-enter", for CSS, Sass, XML and design tokens. Letters of any script stay.
QString dashedName(const QString& name);

/// The same in ASCII, since Tailwind makes no class for any other name.
QString asciiDashedName(const QString& name);

} // namespace easeline
