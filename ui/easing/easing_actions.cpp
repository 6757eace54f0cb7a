#include "ui/easing/easing_actions.h"

#include "formats/export/export.h"
#include "formats/motion/easing_text.h"
#include "formats/motion/kinds.h"
#include "model/common/background.h"
#include "ui/widgets/actions.h"

namespace easeline
{

EasingActions::EasingActions(Editor& editor, EasingCanvas& canvas, QObject* parent)
    : QObject(parent), m_document(editor.easing), m_canvas(canvas)
{
    EasingDocument& document = m_document;
    makeKinds(editor.kindSwitcher);
    makePinUses();
    makeHandleActions(editor.stagePlayer);
    reverse =
        makeAction(this, {"reverse", tr("&Reverse"), Qt::Key_R, {}, tr("Play it backwards: in becomes out")},
                   [this] { reverseCurve(); });
    symmetric = makeAction(this,
                           {"symmetric", tr("Make &Symmetric"), Qt::Key_M, tr("Symmetric"),
                            tr("Mirror the selected handle onto the other")},
                           [&document, &canvas] { document.makeSymmetric(canvas.selectedHandle()); });
    sketch = makeAction(this,
                        {"sketch",
                         tr("S&ketch"),
                         Qt::Key_D,
                         {},
                         tr("Draw freehand, and get the nearest curve of the chosen kind")},
                        [&canvas] { canvas.setSketching(!canvas.isSketching()); });
    sketch->setCheckable(true);
    pin = makeAction(
        this, {"pin", tr("&Pin to Compare"), Qt::Key_P, tr("Pin"), tr("Keep this curve to compare with")},
        [&document] { document.pin(document.motion()); });
    swap = makeAction(this,
                      {"swap", tr("S&wap with Pinned"), Qt::Key_X, tr("Swap"),
                       tr("Edit the pinned curve and pin this one")},
                      [&document] { document.swapWithPinned(); });
    unpin =
        makeAction(this, {"unpin", tr("&Unpin"), Qt::SHIFT | Qt::Key_P}, [&document] { document.unpin(); });

    connect(&canvas, &EasingCanvas::sketchingChanged, sketch, &QAction::setChecked);
    connect(&canvas, &HandleCanvas::selectionChanged, this, &EasingActions::updateEnabled);
    connect(&document, &AbstractDocument::changed, this, &EasingActions::updateEnabled);
    updateEnabled();
}

void EasingActions::makePinUses()
{
    pinUses = new QActionGroup(this);
    pinUses->setObjectName("pinUse");
    for (const ActionText& text :
         {ActionText{"racePinned", tr("&Race in Real Time"), {}, tr("Race")},
          ActionText{"compareShapes", tr("Compare &Shapes, Over One Duration"), {}, tr("Shapes only")},
          ActionText{"pinnedWayBack", tr("Use It for the &Way Back"), {}, tr("Way back")}}) {
        const auto choose = [this, use = static_cast<PinUse>(pinUses->actions().size())] {
            StageSetup setup = m_document.state().setup;
            setup.pinUse = use;
            m_document.apply(m_document.state().withSetup(setup), tr("Change Use of Pin"));
        };
        pinUses->addAction(makeAction(pinUses, text, choose))->setCheckable(true);
    }
}

void EasingActions::makeKinds(KindSwitcher& switcher)
{
    connect(&switcher, &KindSwitcher::finished, this, [this](const QString& message, bool isError) {
        emit messagePosted(message, isError);
        updateEnabled();
    });
    kinds = new QActionGroup(this);
    for (const KindInfo& info : kindTable()) {
        if (!info.isEditable) {
            continue;
        }
        QAction* action = makeAction(kinds, {info.id + "Kind", info.name, {}, {}, info.description},
                                     [&switcher, kind = info.kind] { switcher.switchTo(kind); });
        kinds->addAction(action)->setCheckable(true);
        m_kindActions[info.kind] = action;
    }

    jumps = new QActionGroup(this);
    jumps->setObjectName("jumps");
    for (const auto& choice : {std::pair(Jump::End, "jump-end"), std::pair(Jump::Start, "jump-start"),
                               std::pair(Jump::None, "jump-none"), std::pair(Jump::Both, "jump-both")}) {
        const Jump jump = choice.first;
        const auto choose = [this, jump] {
            if (const auto* steps = m_document.easing().as<StepsEasing>()) {
                m_document.setEasing(
                    *StepsEasing::create(std::max(steps->count(), jump == Jump::None ? 2 : 1), jump),
                    tr("Change Jump"));
            }
        };
        m_jumpActions[jump] = makeAction(jumps, {choice.second, choice.second}, choose);
        jumps->addAction(m_jumpActions[jump])->setCheckable(true);
    }
}

void EasingActions::makeHandleActions(const StagePlayer& player)
{
    selection = {
        makeAction(this, {"selectFirst", tr("Select P&1"), Qt::Key_1}, [this] { m_canvas.selectHandle(0); }),
        makeAction(this, {"selectSecond", tr("Select P&2"), Qt::Key_2}, [this] { m_canvas.selectHandle(1); }),
        makeAction(this, {"previousHandle", tr("Select &Previous"), Qt::Key_BracketLeft},
                   [this] { m_canvas.selectNeighbour(-1); }),
        makeAction(this, {"nextHandle", tr("Select &Next"), Qt::Key_BracketRight},
                   [this] { m_canvas.selectNeighbour(1); })};
    addHandle = makeAction(this,
                           {"addHandle",
                            tr("&Add Joint or Stop"),
                            Qt::Key_A,
                            {},
                            tr("Add a joint or a stop, or double-click the curve")},
                           [this, &player] {
                               // At the playhead if the user has put it somewhere; else after the selected
                               // handle.
                               const double time = player.curveTime();
                               m_canvas.addHandleAt(
                                   !player.playback().isPlaying() && time > 0 && time < 1
                                       ? time
                                       : timeBesideHandle(m_document.easing(), m_canvas.selectedHandle()));
                           });
    removeHandle = makeAction(this, {"removeHandle", tr("&Delete Joint or Stop"), Qt::Key_Delete},
                              [this] { m_canvas.removeHandle(m_canvas.selectedHandle()); });
    removeHandle->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    toggleJoint = makeAction(this,
                             {"toggleJoint",
                              tr("Smooth or &Corner"),
                              Qt::Key_J,
                              {},
                              tr("Make the selected joint smooth or a corner")},
                             [this] { m_canvas.toggleJoint(m_canvas.selectedHandle()); });
}

void EasingActions::reverseCurve()
{
    m_document.commitGesture();
    const Easing start = m_document.easing();
    if (!kindInfo(start).reversesByFitting) {
        m_document.setEasing(start.reversed(), tr("Reverse"));
        return;
    }
    inBackground(
        this, [start] { return start.checkedReverse(); },
        [this, start](const Checked<Easing>& reversed) {
            if (!reversed) {
                emit messagePosted(tr("Not reversed: it swings too often to become a path. %1")
                                       .arg(describe(reversed.error()).message),
                                   true);
            } else if (m_document.easing() == start) {
                m_document.setEasing(*reversed, tr("Reverse"));
            }
        });
}

void EasingActions::updateEnabled()
{
    const EasingState& state = m_document.state();
    const Easing& easing = state.motion.easing;
    const KindInfo& info = kindInfo(easing);
    for (const auto& [kind, action] : m_kindActions) {
        action->setChecked(kind == info.kind);
    }
    const auto* steps = easing.as<StepsEasing>();
    if (steps != nullptr) {
        m_jumpActions[steps->jump()]->setChecked(true);
    }
    jumps->setEnabled(steps != nullptr);

    const bool isSymmetric = !info.reversesByFitting && !hasManyPieces(easing) && easing == easing.reversed();
    reverse->setEnabled(!isSymmetric);
    symmetric->setEnabled(info.canBeMadeSymmetric && !isSymmetric);

    const std::vector<Handle> handles = handlesOf(easing);
    const Handle* selected = handles.empty() ? nullptr : &handles.at(m_canvas.selectedHandle());
    addHandle->setEnabled(info.addedHandle != AddedHandle::None);
    removeHandle->setEnabled(selected != nullptr && selected->isRemovable());
    toggleJoint->setEnabled(selected != nullptr && selected->isJoint());
    toggleJoint->setIconText(
        selected != nullptr && selected->role == Handle::Role::CornerJoint ? tr("Smooth") : tr("Corner"));

    pin->setEnabled(state.pinned != state.motion);
    swap->setEnabled(state.pinned && state.pinned != state.motion);
    unpin->setEnabled(state.pinned.has_value());
    pinUses->setEnabled(state.pinned.has_value());
    pinUses->actions().at(static_cast<int>(state.setup.pinUse))->setChecked(true);
}

} // namespace easeline
