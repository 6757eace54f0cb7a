#pragma once

#include "ui/match/matcher.h"

#include <QActionGroup>
#include <QLabel>
#include <QToolButton>

namespace easeline
{

/// Names what is being matched, and offers its motions and the best cubic, the best spring and the nearest
/// preset.
class MatchBar : public QWidget
{
    Q_OBJECT

public:
    MatchBar(Matcher& matcher, const EasingDocument& document, QWidget* parent);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// The fit behind one of the three buttons, or null.
    const MotionFit* offer(qsizetype index) const;
    QString workText() const;
    QString verdictText() const;
    QString detailText() const;
    void nameOffers();
    void refresh();
    void listMotions();

    Matcher& m_matcher;
    const EasingDocument& m_document;
    QLabel* m_title;
    QLabel* m_verdict;
    QLabel* m_status;
    QAction* m_motions;
    QToolButton* m_motionsButton;
    QToolButton* m_cancel;
    QToolButton* m_retry;
    QToolButton* m_clearBox;
    QToolButton* m_earlier;
    QToolButton* m_later;
    QActionGroup m_offers{this};
    QWidget* m_offerRow = nullptr;
};

} // namespace easeline
