#include "ui/solve/solve_panel.h"

#include "core/numeric/decimal.h"
#include "formats/text/numbers.h"
#include "model/teaching/cardano_working.h"
#include "render/common/drawing.h"
#include "render/solve/solve_painter.h"
#include "ui/style/appearance.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/panels.h"
#include "ui/widgets/slider.h"

#include <QGridLayout>
#include <QHeaderView>
#include <QStyledItemDelegate>
#include <QTreeView>

namespace easeline
{
namespace
{

constexpr std::array tableSizes{2, 3, 5, 11, 21, 51, 101, 201, 501, 1001, 2001, 5001, 10000};

int alignmentOf(int column)
{
    return static_cast<int>((Qt::AlignVCenter | (column == 1 ? Qt::AlignLeft : Qt::AlignRight)).toInt());
}

class StepDelegate : public QStyledItemDelegate
{
public:
    explicit StepDelegate(SolveModel& model) : QStyledItemDelegate(&model), m_model(model) {}

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& /*index*/) const override
    {
        return {20, 22};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override
    {
        const Theme& theme = activeTheme();
        const bool focused = m_model.focusedStep() == index.row();
        painter->fillRect(option.rect, focused ? theme.raised : theme.panel);
        painter->setFont(index.column() == 1 ? textFont(12) : codeFont());
        painter->setPen(index.column() < 2 && !focused ? theme.muted : theme.text);
        painter->drawText(option.rect.adjusted(5, 0, -5, 0), alignmentOf(index.column()),
                          index.data().toString());
    }

private:
    const SolveModel& m_model;
};

/// Column titles with no box around them.
class QuietHeader : public QHeaderView
{
public:
    QuietHeader() : QHeaderView(Qt::Horizontal) {}

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override
    {
        painter->fillRect(rect, activeTheme().panel);
        painter->fillRect(rect.adjusted(0, rect.height() - 1, 0, 0), activeTheme().border);
        painter->setFont(textFont(11));
        painter->setPen(activeTheme().muted);
        painter->drawText(rect.adjusted(5, 0, -5, 0), alignmentOf(section),
                          model()->headerData(section, Qt::Horizontal).toString());
    }
};

QLabel* figures(Qt::Alignment alignment = Qt::AlignRight)
{
    QLabel* label = caption();
    label->setFont(codeFont());
    label->setForegroundRole(QPalette::WindowText);
    label->setAlignment(alignment | Qt::AlignVCenter);
    label->setWordWrap(false);
    return label;
}

} // namespace

SolvePanel::SolvePanel(SolveModel& model, Playback& playback, QWidget* parent)
    : QWidget(parent),
      previousStep(makeAction(this, {"previousStep", tr("One Step &Back"), Qt::Key_B, tr("Back")},
                              [this] { focus(m_model.focusedStep().value_or(0) - 1); })),
      nextStep(makeAction(this, {"nextStep", tr("Next S&tep"), Qt::Key_N},
                          [this] { focus(m_model.focusedStep().value_or(-1) + 1); })),
      m_model(model),
      m_playback(playback)
{
    QLabel* about = caption();
    QLabel* terms = figures(Qt::AlignLeft);
    terms->setObjectName("coefficients");
    QLabel* title = heading({});
    QLabel* answer = figures(Qt::AlignLeft);
    answer->setObjectName("answer");
    answer->setForegroundRole(QPalette::Link);
    QWidget* tolerance = makeToleranceRow();
    QWidget* size = makeSizeRow();

    QVBoxLayout* layout = column(this, 8);
    for (QWidget* widget : QList<QWidget*>{about, tolerance, size, terms}) {
        layout->addWidget(widget);
    }
    layout->addSpacing(2);
    layout->addLayout(row({title, nullptr, makeButton(previousStep), makeButton(nextStep)}));
    layout->addWidget(makeStepList(), 1);
    layout->addWidget(answer);
    layout->addSpacing(8);
    layout->addLayout(makeComparison());

    const auto follow = [=, this] {
        const Method method = m_model.method();
        about->setText(explanation());
        tolerance->setVisible(method == Method::Newton);
        size->setVisible(method == Method::Table);
        terms->setVisible(method == Method::Cardano);
        terms->setText(method == Method::Cardano ? cardanoWorking(m_model.cubic(), m_model.time()).join(u'\n')
                                                 : QString());
        terms->setMinimumHeight(terms->sizeHint().height());
        title->setText(method == Method::Cardano ? tr("Real roots") : tr("Steps"));
        answer->setText(m_model.answer().join(u'\n'));
        previousStep->setEnabled(m_model.focusedStep().has_value());
        nextStep->setEnabled(m_model.focusedStep().value_or(-1) + 1 < m_model.rowCount());
        nextStep->setIconText(m_model.focusedStep() ? tr("Next") : tr("Step through"));
    };
    connect(&model, &SolveModel::changed, this, follow);
    follow();
}

void SolvePanel::focus(int row)
{
    m_playback.pause();
    m_model.focusStep(row);
}

QString SolvePanel::explanation() const
{
    if (m_model.method() == Method::Newton) {
        return tr("Guess t = x, then slide down the tangent to a better t, up to 8 times. If that fails, "
                  "start afresh "
                  "and halve 0..1 until x(t) is close enough. Browsers do this.");
    }
    if (m_model.method() == Method::Cardano) {
        return tr("x(t) − x is a cubic in t, so a formula gives its roots.");
    }
    return tr("Sample the curve once, at even steps of t. Then find the two samples around x by halving, and "
              "read y off the chord between them.");
}

QWidget* SolvePanel::makeToleranceRow()
{
    auto* setting = new LabelledSlider(
        tr("Tolerance on x"), 1, 12,
        [this](int digits) { m_model.setOptions({decimalShift(1, -digits), m_model.options().tableSize}); },
        [](int digits) { return "10" + superscript(-digits); });
    setting->slider().setObjectName("tolerance");
    const auto follow = [this, setting] {
        setting->slider().setValue(qRound(-std::log10(m_model.options().tolerance)));
    };
    connect(&m_model, &SolveModel::changed, this, follow);
    follow();
    return setting;
}

QWidget* SolvePanel::makeSizeRow()
{
    auto* setting = new LabelledSlider(
        tr("Samples"), 0, static_cast<int>(tableSizes.size()) - 1,
        [this](int index) { m_model.setOptions({m_model.options().tolerance, tableSizes.at(index)}); },
        [](int index) { return QString::number(tableSizes.at(index)); });
    setting->slider().setObjectName("samples");
    const auto follow = [this, setting] {
        setting->slider().setValue(static_cast<int>(
            std::ranges::lower_bound(tableSizes, m_model.options().tableSize) - tableSizes.begin()));
    };
    connect(&m_model, &SolveModel::changed, this, follow);
    follow();
    return setting;
}

QTreeView* SolvePanel::makeStepList()
{
    auto* list = new QTreeView;
    list->setAccessibleName(tr("Steps"));
    list->setHeader(new QuietHeader);
    list->setModel(&m_model);
    list->setItemDelegate(new StepDelegate(m_model));
    list->setRootIsDecorated(false);
    list->setUniformRowHeights(true);
    list->setFrameShape(QFrame::NoFrame);
    list->setSelectionMode(QAbstractItemView::NoSelection);
    list->setFocusPolicy(Qt::NoFocus); // The canvas's arrow keys, and Back and Next, walk it.
    list->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    list->setMinimumHeight(94);
    list->viewport()->setAutoFillBackground(false);
    list->viewport()->setCursor(Qt::PointingHandCursor);
    list->header()->setMinimumSectionSize(20);
    list->header()->setSectionResizeMode(QHeaderView::Fixed);
    list->header()->setSectionResizeMode(1, QHeaderView::Stretch);
    for (const auto& [section, width] : {std::pair(0, 28), std::pair(2, 112), std::pair(3, 80)}) {
        list->header()->resizeSection(section, width);
    }
    connect(list, &QTreeView::clicked, this, [this](const QModelIndex& index) {
        focus(m_model.focusedStep() == index.row() ? -1 : index.row());
    });
    connect(&m_model, &SolveModel::changed, list, [this, list] {
        list->scrollTo(m_model.index(m_model.focusedStep().value_or(0), 0));
        list->viewport()->update();
    });
    return list;
}

QLayout* SolvePanel::makeComparison()
{
    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(5);
    grid->addWidget(heading(tr("Over all x")), 0, 0);
    const QStringList titles{tr("worst error"), tr("mean steps"), tr("time")};
    for (int cell = 0; cell < titles.size(); ++cell) {
        QLabel* title = caption(titles[cell]);
        title->setAlignment(Qt::AlignRight);
        grid->addWidget(title, 0, cell + 1);
    }
    for (int line = 0; line < std::ssize(m_model.statistics()); ++line) {
        grid->addWidget(caption(methodName(m_model.statistics()[line])), line + 1, 0);
        const std::array cells{figures(), figures(), figures()};
        for (int cell = 0; cell < std::ssize(cells); ++cell) {
            grid->addWidget(cells.at(cell), line + 1, cell + 1);
        }
        const auto follow = [this, line, cells] {
            const MethodStatistics& measured = m_model.statistics()[line];
            cells[0]->setText(std::isinf(measured.worstError) ? tr("no answer")
                                                              : scientificNumber(measured.worstError));
            cells[1]->setText(fixedNumber(measured.meanSteps, 1));
            cells[2]->setText(tr("%1 ns").arg(fixedNumber(measured.nanoseconds, 0)));
        };
        connect(&m_model, &SolveModel::changed, this, follow);
        follow();
    }
    return grid;
}

} // namespace easeline
