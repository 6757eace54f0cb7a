#include "ui/stage/stage_panel.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"
#include "ui/widgets/tab_row.h"

#include <cmath>

namespace easeline
{

StagePanel::StagePanel(Editor& editor, PictureShelf& shelf, EasingTextBar& textBar, QActionGroup* pinUses,
                       QAction* fullScreen)
    : m_editor(editor),
      m_stage(new Stage(editor, shelf)),
      m_settings(new SceneSettings(editor, shelf, textBar))
{
    m_menuItems = {makeAction(this, {"send", tr("Sen&d There or Back"), Qt::Key_S},
                              [&editor] { editor.stagePlayer.send(); })};
    QVBoxLayout* top = column(nullptr, 0);
    top->addWidget(m_settings);
    QVBoxLayout* layout = column(this, 0);
    layout->addWidget(stageStrip(top));
    top->insertLayout(0, makeTabs(fullScreen));
    layout->addWidget(m_stage, 1);
    layout->addWidget(stageStrip(makeFooter(pinUses)));
}

void StagePanel::setShowsControls(bool shows)
{
    for (int index = 0; index < layout()->count(); ++index) {
        QWidget* part = layout()->itemAt(index)->widget();
        part->setVisible(shows || part == m_stage);
    }
}

QLayout* StagePanel::makeTabs(QAction* fullScreen)
{
    Preferences& preferences = m_editor.preferences;
    std::vector<Choice<SceneKind>> choices;
    for (const SceneInfo& scene : sceneTable()) {
        choices.push_back({scene.kind, {scene.id, scene.name, {}, {}, scene.description}});
    }
    QActionGroup* scenes = makeChoices(this, "preview", choices, preferences, &Settings::preview);
    QAction* adjust = makeAction(
        this, {"adjustScene", tr("&Adjust Scene"), {}, {}, tr("Set the scene's distance, stagger or poses")},
        [] {});
    adjust->setCheckable(true);
    m_menuItems << makeSubmenu(this, tr("S&cene"), scenes->actions()) << adjust
                << makeSubmenu(this, tr("&Your Picture"), m_settings->pictureActions());

    const auto follow = [this, adjust, &preferences] {
        const SceneKind scene = preferences.values().preview;
        adjust->setEnabled(SceneSettings::existFor(scene));
        m_settings->setVisible(adjust->isEnabled() && adjust->isChecked());
        if (adjust->isChecked()) {
            m_settings->showScene(scene);
        }
    };
    connect(adjust, &QAction::toggled, this, follow);
    preferences.follow(&Settings::preview, this, [follow](SceneKind) { follow(); });

    QHBoxLayout* tabs =
        row({new TabRow(scenes, tr("Scene")), nullptr, makeButton(adjust, ButtonLook::Glyph, Icon::Sliders),
             makeButton(fullScreen, ButtonLook::Glyph, Icon::Fit)},
            2);
    tabs->setStretch(0, 100);
    tabs->setContentsMargins(panelMargin, 12, 12, 6);
    return tabs;
}

QLayout* StagePanel::makeFooter(QActionGroup* pinUses)
{
    Preferences& preferences = m_editor.preferences;
    std::vector<Choice<int>> choices;
    choices.reserve(frameRates.size());
    for (const int rate : frameRates) {
        choices.push_back({rate, {"fps" + QString::number(rate), tr("%1 fps").arg(rate)}});
    }
    QActionGroup* rates = makeChoices(this, "frameRate", choices, preferences, &Settings::framesPerSecond);
    m_menuItems << makeSubmenu(this, tr("&Frame Rate"), rates->actions())
                << makeToggle(this, {"ghosts", tr("Onion-Skin &Ghosts"), Qt::Key_G}, preferences,
                              &Settings::showsGhosts);

    auto* note = new ElidedLabel;
    note->setObjectName("footnote");
    QToolButton* pinUse = makeMenuButton(pinUses, tr("What the pinned motion is for"), ButtonLook::Bare);
    QToolButton* rate = makeMenuButton(rates, tr("Frame rate of the ticks and the ghosts"), ButtonLook::Bare);
    auto* pictures = makeButton(m_menuItems.at(3), ButtonLook::Bare);
    for (QToolButton* button : {pinUse, rate, pictures}) {
        button->setFont(note->font());
        button->setParent(this);
    }
    const auto follow = [this, note, pinUse, pictures] {
        note->setText(footnote());
        pinUse->setVisible(m_editor.easing.state().pinned.has_value());
        pictures->setVisible(m_editor.preferences.values().preview == SceneKind::Artwork);
    };
    connect(&m_editor.comparison, &Comparison::changed, this, follow);
    connect(&preferences, &Preferences::changed, this, follow);
    follow();

    QHBoxLayout* footer = row({note, pictures, pinUse, rate}, 2);
    footer->setStretchFactor(note, 1);
    footer->setContentsMargins(panelMargin + 4, 0, 10, 6);
    return footer;
}

QString StagePanel::footnote() const
{
    const EasingState& state = m_editor.easing.state();
    if (state.pinned && state.setup.pinUse == PinUse::WayBack) {
        return tr("The dashed curve, %1, takes it back. Swap to edit or copy that one.")
            .arg(displayName(state.pinned->easing));
    }
    if (state.pinned) {
        return m_editor.comparison.gap() ? describe(*m_editor.comparison.gap())
                                         : tr("Measuring the difference…");
    }
    const double frames = std::ceil(
        state.motion.duration().count() * m_editor.preferences.values().framesPerSecond / 1000 - 1e-6);
    const QString ticks = frames > mostSpacingTicks
                              ? tr("one tick every %1 frames").arg(std::ceil(frames / mostSpacingTicks))
                              : tr("one tick a frame, %1 in all").arg(frames);
    return tr("Click to send it there and back · %1").arg(ticks);
}

} // namespace easeline
