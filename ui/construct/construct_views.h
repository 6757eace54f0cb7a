#pragma once

#include "model/teaching/construct_model.h"
#include "render/construct/construct_scene.h"
#include "ui/canvas/layer_cache.h"

#include <QLabel>

namespace easeline
{

/// A part of the side panel that is painted from the model, and highlights what the pointer is on.
class ConstructView : public QWidget
{
    Q_OBJECT

public:
    ConstructView(ConstructModel& model, const QString& accessibleName, QWidget* parent = nullptr);

protected:
    ConstructModel& model() const { return m_model; }
    ConstructScene scene() const;

    /// Without t, the points' positions and most overlays, on which the triangle and the weights' curves do
    /// not depend.
    ConstructScene stillScene() const;

    /// The model has changed.
    virtual void follow();

    LayerCache<ConstructScene> still;

    void leaveEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    ConstructModel& m_model;
};

/// De Casteljau's triangle. The arrow keys walk it.
class TriangleView : public ConstructView
{
    Q_OBJECT

public:
    explicit TriangleView(ConstructModel& model, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void follow() override;
};

/// The interpolation behind the highlighted point, or else behind the newest one, with the live numbers.
class InterpolationView : public ConstructView
{
    Q_OBJECT

public:
    explicit InterpolationView(ConstructModel& model, QWidget* parent = nullptr);

    QStringList lines() const;

protected:
    void paintEvent(QPaintEvent* event) override;
};

/// The Bernstein weights. Dragging across them sets t.
class WeightsView : public ConstructView
{
    Q_OBJECT

public:
    explicit WeightsView(ConstructModel& model, QWidget* parent = nullptr);

    QSize sizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
};

/// The curve's formula for its degree.
class FormulaView : public QLabel
{
    Q_OBJECT

public:
    explicit FormulaView(ConstructModel& model, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();

    const ConstructModel& m_model;
};

} // namespace easeline
