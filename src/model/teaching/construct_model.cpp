#include "model/teaching/construct_model.h"

#include "core/cubic_fit.h"

namespace easeline
{

ConstructModel::ConstructModel(ConstructDocument& document, Playback& playback, QObject* parent)
    : QObject(parent), m_document(document), m_playback(playback)
{
    connect(&document, &AbstractDocument::changed, this, &ConstructModel::changed);
}

ConstructOptions ConstructModel::options() const
{
    ConstructOptions options = m_options;
    options.t = m_playback.time();
    return options;
}

void ConstructModel::setOverlay(Overlay overlay, bool on)
{
    m_options.overlays.setFlag(overlay, on);
    emit changed();
}

int ConstructModel::shownLevels() const
{
    const int degree = m_document.curve().degree();
    return std::min(m_options.levels.value_or(degree), degree);
}

void ConstructModel::setShownLevels(int levels)
{
    m_options.levels =
        levels >= m_document.curve().degree() ? std::nullopt : std::optional(std::max(levels, 0));
    emit changed();
}

std::optional<Bezier::Node> ConstructModel::highlightedNode() const
{
    return m_highlighted && m_highlighted->level + m_highlighted->index <= m_document.curve().degree()
               ? m_highlighted
               : std::nullopt;
}

void ConstructModel::highlight(std::optional<Bezier::Node> node)
{
    if (std::exchange(m_highlighted, node) != node) {
        emit changed();
    }
}

void ConstructModel::load(const Construction& construction, const QString& stepName)
{
    m_options = construction.options;
    m_highlighted.reset();
    m_document.apply({construction.curve, {}, construction.join}, stepName);
    m_playback.seek(construction.options.t);
    emit changed();
    emit loaded();
}

Construction constructionOf(const Easing& easing, double time)
{
    const std::optional<CubicSegment> playing = easing.segmentAt(time);
    const CubicSegment segment = playing ? *playing : nearestCubic(easing).segment();
    // At an end there is no construction to see.
    const double t = segment.parameterAt(time);
    return {segment.bezier(), {t > 0 && t < 1 ? t : 0.5, Overlay::Axes}};
}

} // namespace easeline
