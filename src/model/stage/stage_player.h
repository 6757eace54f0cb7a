#pragma once

#include "model/common/playback.h"
#include "model/motion/easing_document.h"
#include "model/stage/journey.h"

namespace easeline
{

/// Says what is on the stage and how far along it is. That follows the playback, except while the user sends
/// the scene there and back by hand, or tries out a motion from the gallery.
class StagePlayer : public QObject
{
    Q_OBJECT

public:
    /// How long the pointer must rest on a motion before it plays, so that crossing the gallery changes
    /// nothing.
    static constexpr Milliseconds trialWait{200};

    StagePlayer(const EasingDocument& document, Playback& playback, Clock& clock, QObject* parent = nullptr);
    ~StagePlayer() override;

    SceneKind scene() const { return m_scene; }
    void setScene(SceneKind scene);

    const std::vector<Lane>& lanes() const { return m_lanes; }

    /// A lane's progress now, for something that follows the lead by `lag`.
    double progress(std::size_t lane, Milliseconds lag) const;

    /// The playhead as the easing's own x. It is below 0 during a delay, and above 1 while a longer motion
    /// plays on.
    double curveTime() const { return Track::of(m_document.motion()).timeAt(m_playback.elapsed()); }
    /// Pauses at that x.
    void seekCurveTime(double time)
    {
        m_playback.seek(Track::of(m_document.motion()).clockAt(time) / m_playback.duration());
    }
    /// Whether the pinned motion is taking the scene back.
    bool isOnWayBack() const;
    const Playback& playback() const { return m_playback; }

    /// If the playback is paused, shows the start (0) or the end (1).
    void showEnd(std::size_t end);

    /// Sends the scene to its other end, also in mid-flight. The playback pauses until an edit or until it is
    /// played.
    void send();

    /// Loops a motion in place of the current one, without changing the document. std::nullopt ends that.
    void tryOut(const std::optional<Motion>& motion, const QString& name);

signals:
    void lanesChanged();
    void moved();

private:
    struct TriedMotion {
        Motion motion;
        QString name;
        Milliseconds start;
    };

    void refresh();
    void tick();
    void endJourneys();
    void updateTicking();
    bool isTrying() const;
    Milliseconds sceneLag() const { return m_document.state().setup.lagIn(m_scene); }
    Journey journeyFromPlayback(const Lane& lane) const;

    const EasingDocument& m_document;
    Playback& m_playback;
    Clock& m_clock;
    SceneKind m_scene = SceneKind::Move;
    std::vector<Lane> m_lanes;
    std::optional<TriedMotion> m_trial;

    std::vector<Journey> m_journeys; ///< One a lane, while the scene is moved by hand.
    Milliseconds m_journeyTime{0};
    Milliseconds m_lastTurn{0};
    Milliseconds m_lastTick{0};
    bool m_wasPlaying = false; ///< Before the first turn.
    bool m_isSeeking = false;
};

} // namespace easeline
