#include "ui/style/icons.h"

#include "ui/style/appearance.h"

#include <QIconEngine>
#include <QPixmapCache>
#include <QSvgRenderer>

#include <map>

namespace easeline
{
namespace
{

constexpr int iconSize = 16;

void recolour(QPixmap& picture, const QColor& colour)
{
    QPainter painter(&picture);
    painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
    painter.fillRect(picture.rect(), colour);
}

class ThemedIconEngine : public QIconEngine
{
public:
    explicit ThemedIconEngine(QString path) : m_path(std::move(path)) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(m_path); }

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State state) override
    {
        painter->drawPixmap(box, pixmap(box.size() * painter->device()->devicePixelRatioF(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        QSvgRenderer(m_path).render(&painter, picture.rect());
        painter.end();
        const QColor ink = mode == QIcon::Selected ? activeTheme().onAccent : activeTheme().muted;
        recolour(picture, mode == QIcon::Disabled ? faded(ink, 0.4) : ink);
        return picture;
    }

private:
    QString m_path;
};

} // namespace

QIcon themedIcon(Icon icon)
{
    const auto file = [](const char* name) {
        return QIcon(new ThemedIconEngine(QStringLiteral(":/icons/%1.svg").arg(name)));
    };
    static const std::map<Icon, QIcon> icons{{Icon::None, QIcon()},
                                             {Icon::Bookmark, file("bookmark")},
                                             {Icon::Check, file("check")},
                                             {Icon::Close, file("close")},
                                             {Icon::Construction, file("construction")},
                                             {Icon::Down, file("down")},
                                             {Icon::File, file("file")},
                                             {Icon::Fit, file("fit")},
                                             {Icon::Folder, file("folder")},
                                             {Icon::Grid, file("grid")},
                                             {Icon::Left, file("left")},
                                             {Icon::List, file("list")},
                                             {Icon::Minus, file("minus")},
                                             {Icon::NewFolder, file("new-folder")},
                                             {Icon::Pause, file("pause")},
                                             {Icon::Pencil, file("pencil")},
                                             {Icon::Pin, file("pin")},
                                             {Icon::Play, file("play")},
                                             {Icon::Plus, file("plus")},
                                             {Icon::Present, file("present")},
                                             {Icon::Redo, file("redo")},
                                             {Icon::Reverse, file("reverse")},
                                             {Icon::Right, file("right")},
                                             {Icon::Search, file("search")},
                                             {Icon::Sidebar, file("sidebar")},
                                             {Icon::Sliders, file("sliders")},
                                             {Icon::StepBack, file("step-back")},
                                             {Icon::StepForward, file("step-forward")},
                                             {Icon::Swap, file("swap")},
                                             {Icon::Symmetric, file("symmetric")},
                                             {Icon::Undo, file("undo")},
                                             {Icon::Up, file("up")},
                                             {Icon::Warning, file("warning")}};
    return icons.at(icon);
}

void paintIcon(QPainter& painter, const QIcon& icon, QPointF centre, const QColor& colour)
{
    if (icon.isNull()) {
        return;
    }
    // A presentation paints its buttons magnified.
    const double ratio =
        painter.device()->devicePixelRatioF() * std::max(1.0, painter.worldTransform().m11());
    const QString key = QStringLiteral("icon %1 %2 %3").arg(icon.cacheKey()).arg(colour.rgba()).arg(ratio);
    QPixmap picture;
    if (!QPixmapCache::find(key, &picture)) {
        picture = icon.pixmap(QSize(iconSize, iconSize), ratio);
        recolour(picture, colour);
        QPixmapCache::insert(key, picture);
    }
    painter.drawPixmap(centre - QPointF(iconSize, iconSize) / 2, picture);
}

} // namespace easeline
