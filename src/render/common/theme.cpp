#include "render/common/theme.h"

#include <QCoreApplication>
#include <QThread>

#include <cmath>
#include <map>

namespace easeline
{
namespace
{

QFont makeFont(QFont::StyleHint hint, int size, QFont::Weight weight)
{
    const bool isCode = hint == QFont::Monospace;
    QFont font(isCode ? QStringList{"JetBrains Mono", "Menlo", "Consolas", "monospace"}
                      : QStringList{"Inter", "Segoe UI", "Helvetica Neue", "sans-serif"});
    font.setStyleHint(hint);
    font.setPixelSize(size);
    font.setWeight(weight);
    // Unhinted widths are the same at every scale factor and in every file format.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    font.setStyleStrategy(static_cast<QFont::StyleStrategy>(QFont::NoSubpixelAntialias
                                                            | (isCode ? QFont::PreferNoShaping : 0)));
    return font;
}

using FontCache = std::map<std::tuple<QFont::StyleHint, int, QFont::Weight>, QFont>;

FontCache& fontCache()
{
    static FontCache fonts;
    return fonts;
}

/// Qt searches for a new font's glyphs again, but not for a copy's. Glyphs belong to one thread, so only the
/// main one gets copies.
QFont fontOf(QFont::StyleHint hint, int size, QFont::Weight weight)
{
    if (QCoreApplication::instance() == nullptr
        || QThread::currentThread() != QCoreApplication::instance()->thread()) {
        return makeFont(hint, size, weight);
    }
    FontCache& fonts = fontCache();
    if (fonts.empty()) {
        qAddPostRoutine([] { fontCache().clear(); });
    }
    const auto [font, isNew] = fonts.try_emplace({hint, size, weight});
    return isNew ? font->second = makeFont(hint, size, weight) : font->second;
}

} // namespace

const Theme& Theme::dark()
{
    static const Theme theme{.isDark = true,
                             .panel = 0x1d2027,
                             .canvas = 0x15171c,
                             .stage = 0x101216,
                             .plot = 0x1c1f27,
                             .grid = 0x292d37,
                             .border = 0x30343f,
                             .hover = 0x282c36,
                             .raised = 0x363b49,
                             .text = 0xe9eaef,
                             .muted = 0x9aa0ae,
                             .accent = 0x8f80ff,
                             .onAccent = 0x12101f,
                             .leaving = 0xff6b95,
                             .arriving = 0x35c3e6,
                             .good = 0x5ad08a,
                             .warning = 0xf2b84b,
                             .bad = 0xff8078,
                             .approximation = 0xe08a00,
                             .levels = {0x65f3a8, 0xf5bd3d, 0xe26a8c, 0xa9dcff}};
    return theme;
}

const Theme& Theme::light()
{
    static const Theme theme{.isDark = false,
                             .panel = 0xf4f5f8,
                             .canvas = 0xffffff,
                             .stage = 0xe9ebf1,
                             .plot = 0xf7f8fb,
                             .grid = 0xe6e8ef,
                             .border = 0xd8dbe4,
                             .hover = 0xe9ebf1,
                             .raised = 0xdcdfea,
                             .text = 0x1b1d25,
                             .muted = 0x5d6474,
                             .accent = 0x5f4be3,
                             .onAccent = 0xffffff,
                             .leaving = 0xcf245e,
                             .arriving = 0x06779a,
                             .good = 0x137a46,
                             .warning = 0x955c00,
                             .bad = 0xc42b21,
                             .approximation = 0xe08a00,
                             .levels = {0x047b49, 0xa65802, 0x650737, 0x00336b}};
    return theme;
}

QFont textFont(int size, QFont::Weight weight)
{
    return fontOf(QFont::SansSerif, size, weight);
}

QFont codeFont(int size, QFont::Weight weight)
{
    return fontOf(QFont::Monospace, size, weight);
}

QFont headingFont()
{
    QFont font = textFont(11, QFont::DemiBold);
    font.setCapitalization(QFont::AllUppercase);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.4);
    return font;
}

QColor faded(QColor colour, double opacity)
{
    colour.setAlphaF(static_cast<float>(std::clamp(opacity, 0.0, 1.0)) * colour.alphaF());
    return colour;
}

QColor mixed(const QColor& under, const QColor& over, double opacity)
{
    const auto share = static_cast<float>(std::clamp(opacity, 0.0, 1.0));
    return QColor::fromRgbF(std::lerp(under.redF(), over.redF(), share),
                            std::lerp(under.greenF(), over.greenF(), share),
                            std::lerp(under.blueF(), over.blueF(), share));
}

} // namespace easeline
