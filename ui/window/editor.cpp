#include "ui/window/editor.h"

namespace easeline
{

Editor::Editor(Preferences& storedPreferences, Clock& clock)
    : preferences(storedPreferences), easing(preferences.values().curve), easingPlayback(clock)
{
    const auto follow = [this] { easingPlayback.setMotion(easing.easing(), easing.state().duration); };
    connect(&easing, &AbstractDocument::changed, this, follow);
    connect(&easing, &AbstractDocument::edited, this, [this] {
        easingPlayback.restartAfterEdit();
        preferences.set(&Settings::curve, easing.state());
    });
    follow();
    easingPlayback.setVisible(false);
    if (!preferences.values().reducesMotion) {
        easingPlayback.play();
    }
}

} // namespace easeline
