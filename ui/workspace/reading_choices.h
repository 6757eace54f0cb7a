#pragma once

#include "formats/paste/paste.h"

#include <QActionGroup>
#include <QLabel>

namespace easeline
{

/// A button for each thing that some pasted text could mean.
class ReadingChoices : public QWidget
{
    Q_OBJECT

public:
    explicit ReadingChoices(QWidget* parent = nullptr);

    void offer(const Pasted& pasted, std::size_t chosen);

signals:
    void chosen(const easeline::Pasted& pasted, std::size_t index);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitTexts();

    Pasted m_pasted;
    QLabel* m_caption;
    QActionGroup m_choices{this};
};

} // namespace easeline
