#include "ui/easing/easing_actions.h"

#include "ui/common/actions.h"

namespace easeline
{

EasingActions::EasingActions(EasingDocument& document, HandleCanvas& canvas, QObject* parent)
    : QObject(parent),
      reverse(makeAction(this,
                         {"reverse", tr("&Reverse"), Qt::Key_R, {}, tr("Play it backwards: in becomes out")},
                         [&document] { document.reverse(); })),
      symmetric(makeAction(this,
                           {"symmetric", tr("Make &Symmetric"), Qt::Key_M, tr("Make symmetric"),
                            tr("Mirror the selected handle onto the other")},
                           [&document, &canvas] { document.makeSymmetric(canvas.selectedHandle()); })),
      selectFirst(makeAction(this, {"selectFirst", tr("Select P&1"), Qt::Key_1},
                             [&canvas] { canvas.selectHandle(0); })),
      selectSecond(makeAction(this, {"selectSecond", tr("Select P&2"), Qt::Key_2},
                              [&canvas] { canvas.selectHandle(1); })),
      pin(makeAction(
          this, {"pin", tr("&Pin to Compare"), Qt::Key_P, tr("Pin"), tr("Keep this curve to compare with")},
          [&document] { document.pin(document.easing()); })),
      swap(makeAction(this,
                      {"swap", tr("S&wap with Pinned"), Qt::Key_X, tr("Swap"),
                       tr("Edit the pinned curve and pin this one")},
                      [&document] { document.swapWithPinned(); })),
      unpin(makeAction(this, {"unpin", tr("&Unpin"), Qt::SHIFT | Qt::Key_P},
                       [&document] { document.unpin(); })),
      m_document(document)
{
    connect(&document, &AbstractDocument::changed, this, &EasingActions::updateEnabled);
    updateEnabled();
}

void EasingActions::updateEnabled()
{
    const EasingState& state = m_document.state();
    const bool symmetrical = state.easing == state.easing.reversed();
    reverse->setEnabled(!symmetrical);
    symmetric->setEnabled(!symmetrical);
    pin->setEnabled(state.pinned != state.easing);
    swap->setEnabled(state.pinned && state.pinned != state.easing);
    unpin->setEnabled(state.pinned.has_value());
}

} // namespace easeline
