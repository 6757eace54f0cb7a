#include "ui/easing/tuning_bar.h"

#include "formats/project/spelling/spelling.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/dialog.h"
#include "ui/widgets/panels.h"

#include <QFileInfo>

namespace easeline
{
namespace
{

/// All that a save writes to.
QString reachOf(const Tuner& tuner)
{
    const Places& places = tuner.places();
    if (tuner.scope() || places.size() == 1) {
        return places[tuner.scope().value_or(0)].location();
    }
    QSet<QString> paths;
    for (const Place& place : places) {
        paths << place.key.path;
    }
    return paths.size() == 1
               ? TuningBar::tr("%1 places in %2").arg(places.size()).arg(QFileInfo(*paths.begin()).fileName())
               : TuningBar::tr("%1 places in %2 files").arg(places.size()).arg(paths.size());
}

} // namespace

void settleUnsavedEdit(QWidget* parent, Tuner& tuner, const std::function<void()>& proceed)
{
    if (!tuner.hasWorkAtStake()) {
        proceed();
        return;
    }
    const Place& place = tuner.places()[tuner.scope().value_or(0)];
    auto* dialog = new Dialog(parent, TuningBar::tr("Unsaved Edit"),
                              question(TuningBar::tr("Save your edit of %1?").arg(quoted(place.key.name)),
                                       TuningBar::tr("It has not been written to %1.").arg(reachOf(tuner))));
    dialog->addChoice("discard", TuningBar::tr("Don't save"), proceed);
    dialog->addChoice("cancel", TuningBar::tr("Cancel"));
    if (tuner.hasConflict()) {
        dialog->addChoice("overwrite", TuningBar::tr("Overwrite the outside change"),
                          [&tuner, proceed] { tuner.keepMine(proceed); });
    } else {
        dialog->addChoice(
            "saveFirst", TuningBar::tr("Save"), [&tuner, proceed] { tuner.save(proceed); }, true);
    }
    dialog->open();
}

TuningBar::TuningBar(Tuner& tuner, EasingDocument& document, QWidget* parent)
    : QWidget(parent),
      save(makeAction(this, {"saveToFiles", tr("&Save to Project"), QKeySequence::Save, tr("Save")},
                      [&tuner] { tuner.save(); })),
      live(makeAction(this, {"live", tr("&Live Saving"), {}, tr("Live"), tr("Save at the end of each drag")},
                      [&tuner] { tuner.setLive(!tuner.isLive()); })),
      m_tuner(tuner),
      m_document(document),
      m_name(caption()),
      m_status(caption())
{
    live->setCheckable(true);
    m_name->setFont(textFont(13, QFont::DemiBold));
    m_name->setForegroundRole(QPalette::WindowText);
    m_name->setWordWrap(false);
    m_name->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_status->setObjectName("tuningStatus");
    m_status->setMinimumWidth(1);
    m_scope = makeSubmenu(this, {}, {});
    m_scope->setObjectName("scope");
    connect(m_scope->menu(), &QMenu::aboutToShow, this, [this] { fillScopeMenu(m_scope->menu()); });
    QAction* stop = makeAction(this, {"stopTuning", tr("Stop tuning this curve")},
                               [this] { settleUnsavedEdit(this, m_tuner, [this] { m_tuner.end(); }); });
    m_offer = buttonRow(
        {makeAction(this, {"useNearest", tr("Use the nearest that it can hold")}, [this, &document] {
            if (const std::optional<Easing> offer = m_tuner.offer()) {
                document.setEasing(*offer, tr("Use Nearest Curve"));
            }
        })});
    m_conflict = buttonRow(
        {makeAction(this, {"loadTheirs", tr("Load the file's curve")}, [&tuner] { tuner.loadTheirs(); }),
         makeAction(this, {"keepMine", tr("Overwrite it with mine")}, [&tuner] { tuner.keepMine(); })},
        6);

    m_scopeButton = makeButton(m_scope);
    QHBoxLayout* top = row({m_name, m_scopeButton, makeButton(live), makeButton(save, ButtonLook::Primary),
                            makeButton(stop, ButtonLook::Glyph, Icon::Close)});
    top->setStretchFactor(m_name, 1);
    QVBoxLayout* layout = column(this, 4);
    layout->setContentsMargins(panelMargin + 12, 17, panelMargin + 7, 10);
    layout->addLayout(top);
    layout->addWidget(m_status);
    layout->addWidget(m_offer);
    layout->addWidget(m_conflict);
    connect(&tuner, &Tuner::changed, this, &TuningBar::refresh);
    refresh();
}

void TuningBar::fillScopeMenu(QMenu* menu)
{
    constexpr int mostListed = 300;
    menu->clear();
    const auto add = [&](QString text, std::optional<int> scope) {
        QAction* action =
            menu->addAction(text.replace(u'&', "&&"), this, [this, scope] { m_tuner.setScope(scope); });
        action->setCheckable(true);
        action->setChecked(m_tuner.scope() == scope);
    };
    const Places& places = m_tuner.places();
    add(tr("All %1 places").arg(places.size()), std::nullopt);
    menu->addSeparator();
    for (int index = 0; index < std::min<int>(static_cast<int>(places.size()), mostListed); ++index) {
        const PlaceKey& key = places[index].key;
        QString name = menu->fontMetrics().elidedText((key.name + u' ' + places[index].property).trimmed(),
                                                      Qt::ElideRight, 320);
        if (key.namesakes > 1) {
            name = tr("%1 (%2 of %3)")
                       .arg(name, QString::number(key.ordinal + 1), QString::number(key.namesakes));
        }
        add(name + u'\t' + places[index].location(), index);
    }
}

QString TuningBar::status(const Place& place, const QString& where) const
{
    if (m_tuner.hasConflict()) {
        return QFileInfo::exists(place.key.path)
                   ? tr("The curve at %1 was changed outside Easeline.").arg(where)
                   : tr("%1 has been deleted.").arg(QFileInfo(place.key.path).fileName());
    }
    if (!m_tuner.error().isEmpty()) {
        return tr("Not saved. %1").arg(m_tuner.error());
    }
    if (!m_tuner.notes().isEmpty()) {
        return tr("Saved. %1").arg(m_tuner.notes().join(". "));
    }
    if (const QString refusal = m_document.easing() == place.motion.easing
                                    ? QString()
                                    : whyUnsupported(place.syntax, m_document.easing(), place.code.get());
        !refusal.isEmpty()) {
        return refusal;
    }
    const Places& places = m_tuner.places();
    if (const auto other = std::ranges::find_if(
            places, [&](const Place& each) { return each.motion.easing != place.motion.easing; });
        other != places.end() && !m_tuner.scope()) {
        return tr("Save merges them: all get this curve, %1 in %2 too")
            .arg(quoted(other->key.name), other->location());
    }
    const QString text =
        m_tuner.hasUnsavedEdit() ? tr("Not yet saved to %1").arg(where) : tr("As in %1").arg(where);
    const bool isTimed = place.holdsDuration || place.motion.knownDuration() == m_document.motion().duration()
                         || (place.code && m_document.easing().kind() == Kind::Spring);
    return isTimed ? text
                   : tr("%1. No duration stands there, so this one is for the preview only.").arg(text);
}

void TuningBar::refresh()
{
    const bool isUnsaved = m_tuner.hasUnsavedEdit();
    save->setEnabled(isUnsaved && !m_tuner.hasConflict());
    live->setEnabled(m_tuner.isActive());
    live->setChecked(m_tuner.isLive());
    setVisible(m_tuner.isActive());
    if (window()->isWindowModified() != isUnsaved) {
        window()->setWindowModified(isUnsaved); // Tells the window manager every time.
    }
    if (!m_tuner.isActive()) {
        return;
    }
    const Places& places = m_tuner.places();
    const Place& place = places[m_tuner.scope().value_or(0)];
    const bool isOne = m_tuner.scope() || places.size() == 1;
    m_name->setText(
        m_name->fontMetrics().elidedText(place.shortName(), Qt::ElideMiddle, std::max(120, m_name->width())));
    m_scope->setText(isOne ? tr("1 of %1").arg(places.size()) : tr("All %1").arg(places.size()));
    m_scopeButton->setVisible(places.size() > 1);

    m_status->setText(status(place, reachOf(m_tuner)));
    m_status->setForegroundRole(m_tuner.hasConflict() || !m_tuner.error().isEmpty()
                                    ? QPalette::BrightText
                                    : QPalette::PlaceholderText);
    m_offer->setVisible(m_tuner.offer().has_value());
    m_conflict->setVisible(m_tuner.hasConflict());
}

void TuningBar::paintEvent(QPaintEvent* /*event*/)
{
    paintCanvasCard(*this);
}

} // namespace easeline
