#include "ui/easing/tuning_bar.h"

#include "ui/common/actions.h"
#include "ui/common/button.h"
#include "ui/common/panels.h"
#include "ui/common/sheet.h"

namespace easeline
{

void settleUnsavedEdit(QWidget* parent, Tuner& tuner, const std::function<void()>& proceed)
{
    if (!tuner.hasUnsavedEdit()) {
        proceed();
        return;
    }
    const Place& place = tuner.places()[tuner.scope().value_or(0)];
    auto* sheet = new Sheet(parent, TuningBar::tr("Unsaved Edit"),
                            question(TuningBar::tr("Save your edit of %1?").arg(quoted(place.key.name)),
                                     TuningBar::tr("It has not been written to %1.").arg(place.location())));
    sheet->addChoice("discard", TuningBar::tr("Don't save"), proceed);
    sheet->addChoice("cancel", TuningBar::tr("Cancel"));
    sheet->addChoice("saveFirst", TuningBar::tr("Save"), [&tuner, proceed] { tuner.save(proceed); }, true);
    sheet->open();
}

TuningBar::TuningBar(Tuner& tuner, EasingDocument& document, QWidget* parent)
    : QWidget(parent),
      save(makeAction(this, {"saveToFiles", tr("&Save to Project"), QKeySequence::Save, tr("Save")},
                      [&tuner] { tuner.save(); })),
      live(makeAction(this, {"live", tr("&Live Saving"), {}, tr("Live"), tr("Save at the end of each drag")},
                      [&tuner] { tuner.setLive(!tuner.isLive()); })),
      m_tuner(tuner),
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

    m_scopeButton = new Button(m_scope);
    QHBoxLayout* top = row({m_name, m_scopeButton, new Button(live), new Button(save, Button::Look::Primary),
                            new Button(stop, Button::Look::Glyph, Icon::Close)});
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
    const std::vector<Place>& places = m_tuner.places();
    add(tr("All %1 places").arg(places.size()), std::nullopt);
    menu->addSeparator();
    for (int index = 0; index < std::min<int>(static_cast<int>(places.size()), mostListed); ++index) {
        add(places[index].key.name.left(48) + u'\t' + places[index].location(), index);
    }
}

void TuningBar::refresh()
{
    const bool isUnsaved = m_tuner.hasUnsavedEdit();
    save->setEnabled(isUnsaved && !m_tuner.hasConflict());
    live->setEnabled(m_tuner.isActive());
    live->setChecked(m_tuner.isLive());
    setVisible(m_tuner.isActive());
    window()->setWindowModified(isUnsaved);
    if (!m_tuner.isActive()) {
        return;
    }
    const std::vector<Place>& places = m_tuner.places();
    const Place& place = places[m_tuner.scope().value_or(0)];
    const bool isOne = m_tuner.scope() || places.size() == 1;
    m_name->setText(
        m_name->fontMetrics().elidedText(place.key.name, Qt::ElideMiddle, std::max(120, m_name->width())));
    m_scope->setText(isOne ? tr("1 of %1").arg(places.size()) : tr("All %1").arg(places.size()));
    m_scopeButton->setVisible(places.size() > 1);

    const QString where =
        isOne ? place.location() : tr("%1 and %2 more").arg(place.location()).arg(places.size() - 1);
    QString status = isUnsaved ? tr("Not yet saved to %1").arg(where) : tr("As in %1").arg(where);
    if (m_tuner.hasConflict()) {
        status = tr("%1 was changed outside Easeline while you were editing it.").arg(where);
    } else if (!m_tuner.problem().isEmpty()) {
        status = tr("Not saved. %1").arg(m_tuner.problem());
    }
    m_status->setText(status);
    m_status->setForegroundRole(m_tuner.hasConflict() || !m_tuner.problem().isEmpty()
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
