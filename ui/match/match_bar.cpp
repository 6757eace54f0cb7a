#include "ui/match/match_bar.h"

#include "formats/motion/track.h"
#include "formats/text/numbers.h"
#include "render/common/theme.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"

#include <QMenu>

#include <cmath>

namespace easeline
{
namespace
{

QString titleOf(const MatchedMotion& motion)
{
    const QStringList names{MatchBar::tr("Move"), MatchBar::tr("Scale"), MatchBar::tr("Turn"),
                            MatchBar::tr("Fade")};
    return MatchBar::tr("%1 at %2 ms")
        .arg(names.at(static_cast<int>(motion.property)), fixedNumber(motion.fits.best.start, 0));
}

} // namespace

MatchBar::MatchBar(Matcher& matcher, const EasingDocument& document, QWidget* parent)
    : QWidget(parent),
      m_matcher(matcher),
      m_document(document),
      m_title(new ElidedLabel),
      m_status(caption()),
      m_motions(makeSubmenu(this, {}, {})),
      m_motionsButton(makeButton(m_motions)),
      m_cancel(makeButton(makeAction(this, {"cancelMatch", tr("Cancel")}, [&matcher] { matcher.cancel(); })))
{
    m_title->setFont(textFont(13, QFont::DemiBold));
    m_title->setForegroundRole(QPalette::WindowText);
    m_status->setObjectName("matchStatus");
    m_status->setMinimumWidth(1);
    m_motions->setToolTip(tr("The motions that were found"));
    m_offers.setExclusionPolicy(QActionGroup::ExclusionPolicy::ExclusiveOptional);
    for (const char* name : {"matchPreset", "matchCubic", "matchSpring"}) {
        const auto use = [this, index = m_offers.actions().size()] {
            if (const MotionFit* fit = offer(index)) {
                m_matcher.use(*fit);
            }
        };
        m_offers.addAction(makeAction(this, {name, {}}, use))->setCheckable(true);
    }
    m_offerRow = buttonRow(m_offers.actions(), 6);
    QHBoxLayout* top = row({m_title, m_motionsButton, m_cancel,
                            makeButton(makeAction(this, {"closeMatch", tr("Close, and keep the curve")},
                                                  [&matcher] { matcher.close(); }),
                                       ButtonLook::Glyph, Icon::Close)});
    top->setStretchFactor(m_title, 1);
    QVBoxLayout* content = column(nullptr, 8);
    content->setContentsMargins(panelMargin + 4, 12, panelMargin, 2);
    content->addLayout(top);
    content->addWidget(m_offerRow);
    content->addWidget(m_status);
    column(this, 0)->addWidget(stageStrip(content));
    // The picture under it must not move when the work ends.
    QSizePolicy policy = m_offerRow->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    m_offerRow->setSizePolicy(policy);
    m_status->setFixedHeight(32);
    m_status->setAlignment(Qt::AlignTop);

    connect(&matcher, &Matcher::changed, this, &MatchBar::listMotions);
    connect(&matcher, &Matcher::changed, this, &MatchBar::refresh);
    connect(&document, &AbstractDocument::changed, this, &MatchBar::refresh);
    connect(&matcher, &Matcher::progressed, this, [this](int percent) {
        if (m_matcher.isWorking()) {
            m_status->setText(tr("Following the motion… %1%").arg(percent));
        }
    });
    hide();
}

const MotionFit* MatchBar::offer(qsizetype index) const
{
    const MatchedMotion* motion = m_matcher.motion();
    if (motion == nullptr || (index == 0 && !motion->fits.preset)) {
        return nullptr;
    }
    return std::array{motion->fits.preset ? &*motion->fits.preset : nullptr, &motion->fits.cubic,
                      &motion->fits.spring}
        .at(index);
}

void MatchBar::listMotions()
{
    // An action may be the one that is running, so it is deleted later.
    for (QAction* action : m_motions->menu()->actions()) {
        m_motions->menu()->removeAction(action);
        action->deleteLater();
    }
    if (const std::optional<Matches>& matches = m_matcher.matches()) {
        for (std::size_t index = 0; const MatchedMotion& motion : matches->motions) {
            m_motions->menu()->addAction(titleOf(motion) + ": " + describe(motion.fits.best), this,
                                         [this, index] { m_matcher.choose(index); });
            ++index;
        }
        const QString count =
            matches->motions.size() > 1 ? tr(" · one of %1").arg(matches->motions.size()) : QString();
        m_motions->setText(titleOf(*m_matcher.motion()) + count);
    }
}

void MatchBar::refresh()
{
    setVisible(m_matcher.isOpen());
    if (!m_matcher.isOpen()) {
        return;
    }
    m_title->setText(m_matcher.title());
    m_cancel->setVisible(m_matcher.isWorking());
    m_motionsButton->setVisible(
        m_matcher.motion() != nullptr
        && (m_matcher.recording() != nullptr || m_motions->menu()->actions().size() > 1));
    m_offerRow->setVisible(m_matcher.motion() != nullptr);
    for (qsizetype index = 0; QAction * action : m_offers.actions()) {
        if (const MotionFit* fit = offer(index++)) {
            action->setText(nameOf(*fit) + " · " + errorTextOf(fit->error));
            action->setToolTip(describe(*fit));
            action->setChecked(motionOf(*fit) == m_document.motion()
                               && fit->preset == m_matcher.fit().preset);
        }
    }
    if (m_matcher.motion() == nullptr) {
        m_status->setText(m_matcher.isWorking() ? tr("Following the motion…") : m_matcher.failure());
        return;
    }
    const Track track{m_document.easing(), m_document.motion().duration()};
    double error = 0;
    for (const Point point : m_matcher.measuredPoints()) {
        error = std::max(error, std::abs(point.y - track.progressAt(Milliseconds(point.x))));
    }
    const QString help =
        m_matcher.recording() != nullptr
            ? tr(" Drag a box round another element to follow that, or the bar's ends to trim.")
            : QString();
    m_status->setText(tr("Your curve is within %1 of the measured points.").arg(errorTextOf(error)) + help);
}

} // namespace easeline
