#pragma once

#include "model/project/use_model.h"

#include <QLabel>
#include <QListView>

namespace easeline
{

/// A pop-up with every use of the curve that is being tuned, and its line of code. A click on a row makes it
/// the one place that a save writes, and a click on its file's name opens it. It deletes itself when it
/// closes.
class UseList : public QWidget
{
    Q_OBJECT

public:
    UseList(Tuner& tuner, QWidget* parent);

    void showUnder(const QWidget& button);

protected:
    void paintEvent(QPaintEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void choose(const QList<int>& placeIndexes);
    void toggle(const QModelIndex& index);
    void activate(const QModelIndex& index, bool opens);

    Tuner& m_tuner;
    UseModel m_model;
    QListView* m_list;
    QLabel* m_hint;
};

} // namespace easeline
