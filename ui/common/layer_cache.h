#pragma once

#include "ui/common/appearance.h"

#include <QPainter>
#include <QPixmap>
#include <QWidget>

#include <optional>

namespace easeline
{

/// Keeps the still part of a widget's picture until the scene, the theme or the size changes.
template <typename Scene>
class LayerCache
{
public:
    /// For a `paint` that covers the whole widget. A scene is kept only when it comes a second time, since
    /// in a drag none does. At a fractional scale the two ways could differ by a pixel, so there all are
    /// kept.
    template <typename Paint>
    void drawOpaque(QPainter& painter, const QWidget& widget, const Scene& scene, Paint paint)
    {
        const double ratio = widget.devicePixelRatioF();
        if (std::exchange(m_lastAsked, scene) != scene && ratio == std::floor(ratio)) {
            paint(painter, scene, activeTheme());
        } else {
            draw(painter, widget, scene, paint);
        }
    }

    template <typename Paint>
    void draw(QPainter& painter, const QWidget& widget, const Scene& scene, Paint paint)
    {
        const Theme& theme = activeTheme();
        const double ratio = widget.devicePixelRatioF();
        // At a fractional scale the widget may touch one more row and column of pixels than it covers.
        const QSize size = widget.size() * ratio + QSize(1, 1);
        if (m_scene != scene || m_theme != &theme || m_pixels.size() != size) {
            m_scene = scene;
            m_theme = &theme;
            if (m_pixels.size() != size) {
                m_pixels = QPixmap(size);
            }
            m_pixels.setDevicePixelRatio(ratio);
            m_pixels.fill(theme.panel);
            QPainter layer(&m_pixels); // NOLINT(misc-const-correctness): `paint` changes it.
            paint(layer, scene, theme);
        }
        painter.drawPixmap(0, 0, m_pixels);
    }

    bool holds(const Scene& scene) const { return m_scene == scene; }

private:
    std::optional<Scene> m_lastAsked;
    std::optional<Scene> m_scene;
    const Theme* m_theme = nullptr;
    QPixmap m_pixels;
};

} // namespace easeline
