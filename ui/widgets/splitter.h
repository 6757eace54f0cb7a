#pragma once

#include <QSplitter>

#include <functional>

namespace easeline
{

/// Two panels side by side, with a line between them that can be dragged. A double click on it asks for the
/// usual place again.
class Splitter : public QSplitter
{
    Q_OBJECT

public:
    /// `rule` says how wide the left panel is to be, given the width of both. It is asked whenever that
    /// changes.
    Splitter(QWidget* left, QWidget* right, std::function<int(int width)> rule);

    void applyRule();

signals:
    void resetWanted();

protected:
    QSplitterHandle* createHandle() override;
    void resizeEvent(QResizeEvent* event) override;

private:
    std::function<int(int)> m_rule;
};

} // namespace easeline
