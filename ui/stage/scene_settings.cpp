#include "ui/stage/scene_settings.h"

#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/file_dialogs.h"
#include "ui/widgets/panels.h"

#include <QClipboard>
#include <QGuiApplication>

namespace easeline
{

SceneSettings::SceneSettings(Editor& editor, PictureShelf& shelf, EasingTextBar& textBar)
    : m_controls(editor.easing, textBar)
{
    column(this, 0)->setContentsMargins(panelMargin, 8, 12, 2);
    const auto choose = [this, &shelf](PictureRole role) {
        askWhatToOpen(window(), tr("Choose a Picture"), {tr("Pictures (*.png *.jpg *.jpeg *.webp *.svg)")},
                      [&shelf, role](const QString& path) { shelf.takeFiles({path}, role); });
    };
    const auto pasteBackground = [&shelf] {
        if (const QMimeData* content = QGuiApplication::clipboard()->mimeData();
            content && PictureShelf::holdsPicture(*content)) {
            shelf.take(*content, PictureRole::Background);
        } else {
            emit shelf.messagePosted(tr("The clipboard holds no picture"), true);
        }
    };
    QAction* removeArtwork = makeAction(this, {"removeArtwork", tr("&Remove Picture")},
                                        [&shelf] { shelf.remove(PictureRole::Artwork); });
    QAction* removeBackground = makeAction(this, {"removeBackground", tr("Remove Back&ground")},
                                           [&shelf] { shelf.remove(PictureRole::Background); });
    m_pictureActions = {
        makeAction(this, {"chooseArtwork", tr("Choose a &Picture to Move…")},
                   [choose] { choose(PictureRole::Artwork); }),
        makeAction(this, {"chooseBackground", tr("Choose a &Background…")},
                   [choose] { choose(PictureRole::Background); }),
        makeAction(this, {"pasteBackground", tr("Paste &as Background"), Qt::CTRL | Qt::SHIFT | Qt::Key_V},
                   pasteBackground),
        nullptr,
        makeAction(this, {"resetPoses", tr("Reset &Start and End")}, [&shelf] { shelf.resetPoses(); }),
        removeArtwork,
        removeBackground};
    const auto follow = [&document = editor.easing, removeArtwork, removeBackground] {
        removeArtwork->setEnabled(!document.state().setup.artwork.isEmpty());
        removeBackground->setEnabled(!document.state().setup.background.isEmpty());
    };
    connect(&editor.easing, &AbstractDocument::changed, this, follow);
    follow();
}

void SceneSettings::showScene(SceneKind scene)
{
    if (!m_pages.contains(scene) && existFor(scene)) {
        layout()->addWidget(m_pages[scene] = makePage(scene));
    }
    for (const auto& [pageScene, page] : m_pages) {
        page->setVisible(pageScene == scene);
    }
}

QWidget* SceneSettings::makePage(SceneKind scene)
{
    auto* page = new QWidget;
    if (const std::optional<Range> distances = sceneInfo(scene).distances) {
        page->setLayout(row({m_controls.slider(distanceNumber(scene), *distances)}, 20));
        if (scene == SceneKind::List) {
            page->layout()->addWidget(m_controls.slider(staggerNumber(), staggers));
        }
        return page;
    }
    QVBoxLayout* rows = column(page, 6);
    for (const std::size_t pose : {0U, 1U}) {
        QLabel* name = caption(pose == 0 ? tr("Start") : tr("End"));
        name->setFixedWidth(34);
        QHBoxLayout* line = row({name});
        for (const EditableNumber& number : poseNumbers(pose)) {
            DocumentField* field = m_controls.field(number);
            field->setAccessibleName(name->text() + u' ' + number.name);
            line->addWidget(field, 8 + static_cast<int>(number.name.size()));
        }
        rows->addLayout(line);
    }
    return page;
}

} // namespace easeline
