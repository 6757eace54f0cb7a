#pragma once

#include "model/motion/easing_document.h"

namespace easeline
{

/// How far the motion gets from the pinned one. Intricate curves are measured on another thread.
class Comparison : public QObject
{
    Q_OBJECT

public:
    explicit Comparison(const EasingDocument& document, QObject* parent = nullptr);

    /// Nothing with no pinned motion, or until it is known.
    const std::optional<Gap>& gap() const { return m_gap; }

signals:
    /// Also after every change of the document.
    void changed();

private:
    void refresh();

    const EasingDocument& m_document;
    std::optional<Gap> m_gap;
    bool m_isWorking = false;
};

} // namespace easeline
