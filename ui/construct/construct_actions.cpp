#include "ui/construct/construct_actions.h"

#include "formats/paste/paste.h"
#include "formats/text/point_list.h"
#include "ui/widgets/actions.h"

#include <QClipboard>
#include <QGuiApplication>

namespace easeline
{

ConstructActions::ConstructActions(ConstructModel& model, ConstructCanvas& canvas, QObject* parent)
    : QObject(parent), m_model(model), m_document(model.document())
{
    copy = makeAction(this, {"copy", tr("&Copy Points"), QKeySequence::Copy}, [this] {
        QGuiApplication::clipboard()->setText(toPointList(m_document.curve()));
        emit messagePosted(tr("Copied the control points"), false);
    });
    paste = makeAction(this, {"paste", tr("&Paste Points or Easing"), QKeySequence::Paste},
                       [this] { pasteCurve(); });
    makePointActions(canvas);
    makeViewActions();
    connect(&model, &ConstructModel::changed, this, &ConstructActions::updateEnabled);
    updateEnabled();
}

void ConstructActions::makePointActions(ConstructCanvas& canvas)
{
    const auto insertAt = [this, &canvas](int index) {
        canvas.insertPoint(index, m_document.placeForNewPoint(index));
    };
    const auto keep = [this](bool first) {
        const auto [before, after] = m_document.curve().splitAt(m_model.playback().time());
        m_document.apply({first ? before : after}, tr("Split"));
    };
    add = makeAction(this,
                     {"addPoint", tr("&Add Point"), Qt::Key_A, tr("Add point"),
                      tr("Add a point at the end, or double-click the canvas")},
                     [this, insertAt] { insertAt(m_document.curve().degree() + 1); });
    insert =
        makeAction(this, {"insertPoint", tr("&Insert After Selected"), Qt::Key_I}, [this, &canvas, insertAt] {
            insertAt(std::min(canvas.selectedHandle(), m_document.curve().degree()) + 1);
        });
    remove = makeAction(this, {"deletePoint", tr("&Delete Selected"), Qt::Key_Delete},
                        [&canvas] { canvas.removePoint(canvas.selectedHandle()); });
    remove->setShortcuts({Qt::Key_Delete, Qt::Key_Backspace});
    selectPrevious = makeAction(this, {"previousPoint", tr("Select &Previous Point"), Qt::Key_BracketLeft},
                                [&canvas] { canvas.selectNeighbour(-1); });
    selectNext = makeAction(this, {"nextPoint", tr("Select &Next Point"), Qt::Key_BracketRight},
                            [&canvas] { canvas.selectNeighbour(1); });
    elevate = makeAction(
        this, {"elevate", tr("&Elevate"), Qt::Key_E, {}, tr("Raise the degree and keep the shape")},
        [&canvas] { canvas.elevate(); });
    join = makeAction(this, {"join", tr("&Join: Cut in Two at t"), Qt::Key_J}, [this] {
        if (const std::optional<Error> error = m_document.toggleJoin(m_model.playback().time())) {
            emit messagePosted(error->message, true);
        }
        m_model.playback().pause();
        updateEnabled();
    });
    join->setCheckable(true);
    keepFirst = makeAction(this, {"keepFirst", tr("Keep the Part &Before t")}, [keep] { keep(true); });
    keepSecond = makeAction(this, {"keepSecond", tr("Keep the Part A&fter t")}, [keep] { keep(false); });
}

void ConstructActions::makeViewActions()
{
    const auto toggle = [this](Overlay overlay, const ActionText& text) {
        const auto isOn = [this, overlay] { return m_model.options().overlays.testFlag(overlay); };
        QAction* action =
            makeAction(this, text, [this, overlay, isOn] { m_model.setOverlay(overlay, !isOn()); });
        action->setCheckable(true);
        connect(&m_model, &ConstructModel::changed, action, [action, isOn] { action->setChecked(isOn()); });
        return action;
    };
    split = toggle(
        Overlay::Split,
        {"split", tr("&Split at t"), Qt::Key_S, {}, tr("Show the two parts and their control polygons")});
    overlays = {toggle(Overlay::Hull, {"hull", tr("Convex &Hull"), Qt::Key_H}),
                toggle(Overlay::Tangent, {"tangent", tr("&Tangent and Normal"), Qt::Key_T}),
                toggle(Overlay::Comb, {"comb", tr("&Curvature Comb"), Qt::Key_C}),
                toggle(Overlay::Weights, {"weights", tr("&Weights"), Qt::Key_W}),
                toggle(Overlay::Derivative, {"derivative", tr("&Derivative Curve"), Qt::Key_D}),
                toggle(Overlay::Graphs, {"graphs", tr("&Graphs of x(t) and y(t)"), Qt::Key_G}),
                toggle(Overlay::Axes, {"axes", tr("Time and &Progress Axes"), Qt::Key_X}),
                toggle(Overlay::Spacing, {"spacing", tr("&Evenly Spaced Dots"), Qt::Key_O}),
                toggle(Overlay::Subdivision, {"subdivision", tr("S&ubdivision"), Qt::Key_U}),
                join};
    fewerLevels = makeAction(this, {"fewerLevels", tr("One Level &Back"), Qt::Key_B, tr("Back")},
                             [this] { m_model.setShownLevels(m_model.shownLevels() - 1); });
    moreLevels = makeAction(this, {"moreLevels", tr("Next &Level"), Qt::Key_N}, [this] {
        m_model.setShownLevels(
            m_model.shownLevels() == m_document.curve().degree() ? 0 : m_model.shownLevels() + 1);
    });
    nextPanel = makeAction(this,
                           {"nextPanel", tr("Next Presented Pa&nel"), Qt::Key_P, tr("Panel"),
                            tr("Present the triangle, the interpolation, the weights, the formula or none")},
                           [this] {
                               const PresentedPanel panel = m_model.options().panel;
                               m_model.set(&ConstructOptions::panel,
                                           panel == PresentedPanel::None
                                               ? PresentedPanel::Triangle
                                               : static_cast<PresentedPanel>(static_cast<int>(panel) + 1));
                           });
}

void ConstructActions::pasteCurve()
{
    const QString text = QGuiApplication::clipboard()->text();
    ErrorOr<Bezier> curve = parsePointList(text);
    if (!curve) {
        const ErrorOr<Pasted> pasted = parsePasted(text);
        if (!pasted) {
            emit messagePosted(tr("Not pasted. %1").arg(curve.error().message), true);
            return;
        }
        curve = constructionOf(pasted->motion().easing, 0.5).curve;
    }
    m_model.load({*curve, m_model.options()}, tr("Paste"));
}

void ConstructActions::updateEnabled()
{
    const bool allShown = m_model.shownLevels() == m_document.curve().degree();
    fewerLevels->setEnabled(m_model.shownLevels() > 0);
    moreLevels->setIconText(allShown ? tr("Step through") : tr("Next"));
    moreLevels->setText(allShown ? tr("Step Through the &Levels") : tr("Next &Level"));
    join->setChecked(m_document.state().join.has_value());
}

} // namespace easeline
