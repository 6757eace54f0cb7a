#pragma once

#include "ui/style/icons.h"

#include <QLabel>
#include <QSlider>
#include <QToolButton>

#include <functional>

namespace easeline
{

// Controls that look like all others, and that grow with the text in a presentation.

class Magnifiable
{
public:
    Magnifiable() = default;
    virtual ~Magnifiable() = default;
    Q_DISABLE_COPY_MOVE(Magnifiable)

    virtual void setMagnification(double magnification) = 0;
};

/// Magnifies each such control inside the widget.
void magnifyControls(const QWidget& owner, double magnification);

class MagnifiedButton : public QToolButton, public Magnifiable
{
public:
    /// With an icon, it shows that alone.
    explicit MagnifiedButton(QAction* action, Icon icon = Icon::None);

    void setMagnification(double magnification) override;
    QSize sizeHint() const override { return QToolButton::sizeHint() * m_magnification; }
    QSize minimumSizeHint() const override { return sizeHint(); }

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    double m_magnification = 1;
};

class MagnifiedSlider : public QSlider, public Magnifiable
{
public:
    /// Calls `moved` when the user moves it, but not after setValue().
    MagnifiedSlider(const QString& accessibleName, int most, const std::function<void(int)>& moved);

    void setMagnification(double magnification) override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;

private:
    double m_magnification = 1;
};

/// Plain text.
class MagnifiedLabel : public QLabel, public Magnifiable
{
public:
    explicit MagnifiedLabel(const QFont& font, QPalette::ColorRole colour = QPalette::WindowText);

    void setMagnification(double magnification) final;

private:
    QFont m_font;
};

} // namespace easeline
