#include "ui/workspace/transport_bar.h"

#include "formats/text/numbers.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"
#include "ui/widgets/slider.h"

namespace easeline
{
namespace
{

constexpr int timeSteps = 1000;

} // namespace

TransportBar::TransportBar(Playback& playback, Preferences& preferences, QWidget* field, QWidget* parent)
    : QWidget(parent)
{
    QAction* play =
        makeAction(this, {"play", tr("&Play"), Qt::Key_Space}, [&playback] { playback.toggle(); });
    play->setAutoRepeat(false);
    QAction* back = makeAction(this, {"previousFrame", tr("Pre&vious Frame"), Qt::Key_Comma},
                               [&playback] { playback.stepFrames(-1); });
    QAction* forward = makeAction(this, {"nextFrame", tr("&Next Frame"), Qt::Key_Period},
                                  [&playback] { playback.stepFrames(1); });
    QActionGroup* speeds = makeSpeeds(preferences);
    QActionGroup* loopModes = makeLoopModes(preferences);
    m_menuItems = {play,
                   back,
                   forward,
                   nullptr,
                   makeSubmenu(this, tr("&Speed"), speeds->actions()),
                   makeSubmenu(this, tr("&Repeat"), loopModes->actions())};

    auto* playButton = makeButton(play, ButtonLook::Round);
    QSlider* slider = makeSlider(
        tr("Time"), [&playback](int value) { playback.seek(static_cast<double>(value) / timeSteps); });
    slider->setObjectName("time");
    slider->setRange(0, timeSteps);
    slider->setSingleStep(timeSteps / 100);
    slider->setPageStep(timeSteps / 10);
    QHBoxLayout* layout = row({playButton, makeButton(back, ButtonLook::Glyph, Icon::StepBack),
                               makeButton(forward, ButtonLook::Glyph, Icon::StepForward), slider},
                              0);
    layout->insertSpacing(1, 4);
    layout->setStretchFactor(slider, 1);
    layout->addSpacing(4);
    QHBoxLayout* choices =
        row({makeMenuButton(speeds, tr("Playback speed")), makeMenuButton(loopModes, tr("Repeat"))});
    if (field != nullptr) {
        choices->insertWidget(0, field);
    }
    layout->addLayout(choices);
    layout->setContentsMargins(panelMargin, 11, 12, 11);
    setLayout(layout);

    slider->setValue(qRound(playback.time() * timeSteps));

    connect(&playback, &Playback::timeChanged, slider,
            [&playback, slider] { slider->setValue(qRound(playback.time() * timeSteps)); });
    const auto showState = [&playback, play] {
        play->setText(playback.isPlaying() ? tr("&Pause") : tr("&Play"));
        setTip(play, play->iconText());
        play->setIcon(themedIcon(playback.isPlaying() ? Icon::Pause : Icon::Play));
    };
    connect(&playback, &Playback::stateChanged, this, showState);
    showState();

    preferences.follow(&Settings::speed, this, [&playback](double speed) { playback.setSpeed(speed); });
    preferences.follow(&Settings::loopMode, this, [&playback](LoopMode mode) { playback.setLoopMode(mode); });
    preferences.follow(&Settings::framesPerSecond, this,
                       [&playback](int rate) { playback.setFramesPerSecond(rate); });
    preferences.follow(&Settings::reducesMotion, this,
                       [&playback](bool on) { playback.setReducedMotion(on); });
}

QActionGroup* TransportBar::makeSpeeds(Preferences& preferences)
{
    std::vector<Choice<double>> choices;
    for (const double speed : playbackSpeeds) {
        const QString factor = formatNumber(speed) + u'×';
        choices.push_back({speed,
                           {"speed" + formatNumber(speed),
                            speed == 1 ? tr("Real Time") : tr("Slow, %1").arg(factor),
                            {},
                            factor}});
    }
    return makeChoices(this, "speed", choices, preferences, &Settings::speed);
}

QActionGroup* TransportBar::makeLoopModes(Preferences& preferences)
{
    return makeChoices<LoopMode>(
        this, "repeat",
        {{LoopMode::Loop, {"loop", tr("&Loop")}},
         {LoopMode::BackAndForth, {"backAndForth", tr("&Back and Forth"), {}, tr("Both ways")}},
         {LoopMode::Once, {"once", tr("&Once")}}},
        preferences, &Settings::loopMode);
}

} // namespace easeline
