#pragma once

#include "formats/library/curve_file.h"
#include "model/common/playback.h"
#include "model/teaching/construct_document.h"

#include <QObject>

namespace easeline
{

/// How the free curve is being shown: t, levels, overlays, and the point of interest.
/// None of it is undone.
class ConstructModel : public QObject
{
    Q_OBJECT

public:
    ConstructModel(ConstructDocument& document, Playback& playback, QObject* parent = nullptr);

    ConstructDocument& document() const { return m_document; }
    Playback& playback() const { return m_playback; }
    ConstructOptions options() const;
    Construction construction() const { return {m_document.curve(), options(), m_document.state().join}; }

    /// Sets one of the options other than t.
    template <typename Value>
    void set(Value ConstructOptions::* option, Value value)
    {
        m_options.*option = value;
        emit changed();
    }

    void setOverlay(Overlay overlay, bool on);

    int shownLevels() const;
    void setShownLevels(int levels);

    /// The point of the triangle that the pointer or the keyboard is on.
    std::optional<Bezier::Node> highlightedNode() const;
    void highlight(std::optional<Bezier::Node> node);

    /// Replaces the curve, as one undo step, and shows it in that way, paused.
    void load(const Construction& construction, const QString& stepName);

signals:
    /// Anything but t, which the playback announces.
    void changed();
    void loaded();

private:
    ConstructDocument& m_document;
    Playback& m_playback;
    ConstructOptions m_options;
    std::optional<Bezier::Node> m_highlighted;
};

/// The cubic that plays at that time, or else the nearest to the whole easing, shown at its t.
Construction constructionOf(const Easing& easing, double time);

} // namespace easeline
