#include "model/stage/stage_player.h"

#include <QScopedValueRollback>

namespace easeline
{

StagePlayer::StagePlayer(const EasingDocument& document, Playback& playback, Clock& clock, QObject* parent)
    : QObject(parent), m_document(document), m_playback(playback), m_clock(clock)
{
    connect(&document, &AbstractDocument::changed, this, [this] {
        m_trial.reset();
        if (!m_journeys.empty() && m_wasPlaying) {
            m_playback.play();
        }
        endJourneys();
        refresh();
    });
    connect(&playback, &Playback::timeChanged, this, [this] {
        if (!m_isSeeking) {
            endJourneys();
        }
    });
    connect(&clock, &Clock::ticked, this, &StagePlayer::tick);
    refresh();
}

StagePlayer::~StagePlayer()
{
    m_clock.setWantedBy(this, false);
}

void StagePlayer::setScene(SceneKind scene)
{
    if (std::exchange(m_scene, scene) != scene) {
        refresh();
        m_playback.restartAfterEdit();
        emit lanesChanged();
    }
}

bool StagePlayer::isTrying() const
{
    return m_trial && m_clock.now() >= m_trial->start;
}

void StagePlayer::refresh()
{
    const EasingState& state = m_document.state();
    std::vector<Lane> lanes = lanesOf(state.motion, state.pinned, state.setup.pinUse);
    m_playback.setDuration(runLength(lanes, sceneLag()));
    if (m_trial && isTrying()) {
        lanes = lanesOf(m_trial->motion, state.pinned, state.setup.pinUse);
        lanes.front() = {m_trial->name, lanes.front().track};
    }
    if (lanes != m_lanes) {
        m_lanes = std::move(lanes);
        emit lanesChanged();
    }
    updateTicking();
}

double StagePlayer::progress(std::size_t lane, Milliseconds lag) const
{
    if (m_trial && isTrying()) {
        const Milliseconds loop = startRest + runLength(m_lanes, sceneLag()) / m_playback.speed() + endRest;
        const Milliseconds time(std::fmod((m_clock.now() - m_trial->start).count(), loop.count()));
        return m_lanes.at(lane).progressAt((time - startRest) * m_playback.speed() - lag, false);
    }
    if (lane < m_journeys.size()) {
        return m_journeys[lane].progressAt(m_journeyTime - lag);
    }
    return m_lanes.at(lane).progressAt(m_playback.elapsed() - lag, m_playback.isAlternateRun());
}

/// The run that the playback is in, as a journey whose clock reads the same.
Journey StagePlayer::journeyFromPlayback(const Lane& lane) const
{
    const bool isReturn = lane.wayBack && m_playback.isAlternateRun();
    const double progress = lane.progressAt(m_playback.elapsed(), isReturn);
    if (m_playback.time() == 0 || m_playback.isBackward()) {
        return {progress, isReturn != (m_playback.time() == 1)};
    }
    if (!m_playback.isPlaying()) {
        return {progress, !isReturn};
    }
    Journey journey(isReturn ? 1 : 0, isReturn);
    journey.turn(isReturn ? lane.wayBack.value_or(lane.track) : lane.track, Milliseconds(0));
    return journey;
}

bool StagePlayer::isOnWayBack() const
{
    return m_lanes.front().wayBack
           && (m_journeys.empty() ? m_playback.isAlternateRun() : !m_journeys.front().isHeadingThere());
}

void StagePlayer::showEnd(std::size_t end)
{
    if (!m_playback.isPlaying()) {
        endJourneys();
        m_playback.seek((end == 1) != isOnWayBack() ? 1 : 0);
    }
}

void StagePlayer::send()
{
    tryOut(std::nullopt, {});
    if (m_journeys.empty() || m_playback.isPlaying()) {
        m_journeys.clear();
        for (const Lane& lane : m_lanes) {
            m_journeys.push_back(journeyFromPlayback(lane));
        }
        m_journeyTime = m_playback.elapsed();
        m_wasPlaying = m_playback.isPlaying();
        m_playback.pause();
    }
    for (std::size_t index = 0; index < m_lanes.size(); ++index) {
        const Lane& lane = m_lanes[index];
        Journey& journey = m_journeys[index];
        journey.turn(journey.isHeadingThere() ? lane.wayBack.value_or(lane.track) : lane.track,
                     m_journeyTime);
    }
    m_lastTurn = m_journeyTime;
    m_lastTick = m_clock.now();
    updateTicking();
}

void StagePlayer::tryOut(const std::optional<Motion>& motion, const QString& name)
{
    // From one entry to the next there is no second wait.
    const Milliseconds start = m_clock.now() + (isTrying() ? Milliseconds(0) : trialWait);
    m_trial.reset();
    if (motion && m_document.state().withMotion(*motion).motion != m_document.motion()) {
        m_trial = TriedMotion{m_document.state().withMotion(*motion).motion, name, start};
    }
    refresh();
    emit moved();
}

void StagePlayer::tick()
{
    const Milliseconds now = m_clock.now();
    const Milliseconds passed = now - std::exchange(m_lastTick, now);
    if (m_trial) {
        refresh();
        emit moved();
    }
    if (!m_journeys.empty() && !m_playback.isPlaying()) {
        m_journeyTime += passed * m_playback.speed();
        // The playhead shows how long ago the last turn was.
        const QScopedValueRollback seeking(m_isSeeking, true);
        m_playback.seek((m_journeyTime - m_lastTurn) / m_playback.duration());
        updateTicking();
        emit moved();
    }
}

void StagePlayer::endJourneys()
{
    m_journeys.clear();
    updateTicking();
    emit moved();
}

void StagePlayer::updateTicking()
{
    const bool wasIdle = !m_clock.isTicking();
    const auto isUnderWay = [this](const Journey& journey) {
        return m_journeyTime < journey.end() + sceneLag();
    };
    m_clock.setWantedBy(this, m_trial || std::ranges::any_of(m_journeys, isUnderWay));
    if (wasIdle) {
        m_lastTick = m_clock.now();
    }
}

} // namespace easeline
