#include "model/motion/kind_switcher.h"

#include "core/editing/conversion.h"
#include "core/editing/stroke.h"
#include "core/numeric/decimal.h"
#include "formats/motion/kinds.h"
#include "formats/text/numbers.h"
#include "model/common/background.h"

namespace easeline
{

namespace
{

/// A result further than this from its origin looks like another curve, so the user is told.
constexpr double visibleError = 0.06;

/// A spring that overshoots less than this looks like any other ease-out.
constexpr double visibleOvershoot = 0.02;

/// A spring with a plain overshoot that is all but over in that time.
Checked<Easing> livelySpring(Milliseconds duration)
{
    const double period = roundedToDigits(0.6 * duration.count() / 1000, 2);
    return asEasing(SpringEasing::create(fromPeriodAndBounce(period, 0.35), 1, 6));
}

} // namespace

KindSwitcher::KindSwitcher(EasingDocument& document, QObject* parent) : QObject(parent), m_document(document)
{
}

void KindSwitcher::switchTo(Kind kind)
{
    m_document.commitGesture();
    start(kind, m_result == m_document.motion() ? m_origin : Origin{m_document.motion()}, tr("Change Kind"));
}

bool KindSwitcher::sketch(std::vector<Point> stroke)
{
    const std::optional<PointsEasing> tidied = tidyStroke(std::move(stroke));
    if (tidied) {
        const Motion& motion = m_document.motion();
        start(motion.easing.kind(), {motion.withEasing(*tidied), true}, tr("Sketch"));
    }
    return tidied.has_value();
}

std::optional<Track> KindSwitcher::keptStroke() const
{
    return m_origin.isStroke && m_result == m_document.motion() ? std::optional(Track::of(m_origin.motion))
                                                                : std::nullopt;
}

KindSwitcher::Outcome KindSwitcher::make(Kind kind, const Origin& origin)
{
    const Motion& from = origin.motion;
    const Checked<Easing> made = origin.isStroke
                                     ? fittedToStroke(kind, *from.easing.as<PointsEasing>(), from.duration())
                                     : convertedTo(kind, from.easing, from.duration());
    if (!made) {
        return {made};
    }
    if (kind == Kind::Spring && !origin.isStroke && *made != from.easing
        && made->range().high < 1 + visibleOvershoot) {
        return {livelySpring(from.duration())};
    }
    // Steps are never near a line that a hand can draw.
    const bool isMeantToBeNear = !origin.isStroke || kind != Kind::Steps;
    return {made, isMeantToBeNear ? widestGap(Track::of(from), Track::of(from.withEasing(*made))).size : 0};
}

void KindSwitcher::start(Kind kind, const Origin& origin, const QString& stepName)
{
    inBackground(
        this, [kind, origin] { return make(kind, origin); },
        [this, origin, stepName, before = m_document.state()](const Outcome& outcome) {
            if (!outcome.easing || m_document.state() != before) {
                emit finished(outcome.easing ? QString() : describe(outcome.easing.error()).message,
                              !outcome.easing);
                return;
            }
            EasingState state = before;
            state.motion = origin.motion.withEasing(*outcome.easing);
            m_origin = origin;
            m_result = state.motion;
            m_document.apply(state, stepName);
            const QString warning = origin.isStroke
                                        ? tr("%1 is up to %2 from your stroke. Try another kind.")
                                        : tr("The nearest that %1 allows is up to %2 away. Undo goes back.");
            emit finished(
                outcome.error > visibleError
                    ? warning.arg(kindInfo(*outcome.easing).name, fixedNumber(100 * outcome.error, 0) + u'%')
                    : QString(),
                false);
        });
}

} // namespace easeline
