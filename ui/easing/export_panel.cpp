#include "ui/easing/export_panel.h"

#include "formats/motion/kinds.h"
#include "formats/text/numbers.h"
#include "ui/style/appearance.h"
#include "ui/widgets/actions.h"
#include "ui/widgets/button.h"
#include "ui/widgets/code_view.h"
#include "ui/widgets/field.h"
#include "ui/widgets/panels.h"
#include "ui/widgets/slider.h"
#include "ui/workspace/easing_text_bar.h"

#include <QClipboard>
#include <QEvent>
#include <QGuiApplication>
#include <QRegularExpression>

namespace easeline
{

namespace
{

QString briefVerdictOf(const Export& result, bool hasRoom)
{
    if (result.fidelity == Fidelity::Impossible) {
        return result.verdict();
    }
    const QString verdict = result.fidelity == Fidelity::Exact
                                ? result.verdict()
                                : ExportPanel::tr("Within %1%").arg(formatError(100 * result.error));
    return result.note.isEmpty() || !hasRoom ? verdict : ExportPanel::tr("%1, with a note").arg(verdict);
}

/// The code on one line, from where its imports and comments end.
QString tellingLineOf(const QString& code)
{
    static const QRegularExpression preamble(R"(^(?:\s*(?:import |using |#include |//)[^\n]*\n)*)");
    return code.left(2000).remove(preamble).simplified().left(200);
}

} // namespace

ExportPanel::ExportPanel(EasingDocument& document, ExportModel& model, Preferences& preferences,
                         QWidget* parent)
    : QWidget(parent),
      m_document(document),
      m_model(model),
      m_name(new Field(tr("Name in the code"))),
      m_code(new CodeView),
      m_verdict(caption()),
      m_note(caption()),
      m_briefVerdict(caption()),
      m_briefCode(new ElidedLabel),
      m_details(new QWidget),
      m_tolerance(new LabelledSlider(
          tr("Tolerance"), 0, static_cast<int>(tolerances.size()) - 1,
          [&preferences](int index) { preferences.set(&Settings::tolerance, tolerances.at(index)); },
          [](int index) { return formatNumber(tolerances.at(index)); }))
{

    m_offer = makeButton(
        makeAction(this, {"offer", tr("Use the nearest curve that it can play")}, [this, &document] {
            m_model.withCurrentResult([&document, start = document.easing()](const Export& result) {
                if (result.offer && document.easing() == start) {
                    document.setEasing(*result.offer, tr("Use Nearest Curve"));
                }
            });
        }));
    m_name->setObjectName("exportName");

    m_name->setMaxLength(200);
    m_verdict->setObjectName("verdict");
    m_note->setObjectName("note");
    m_tolerance->slider().setObjectName("exportTolerance");

    m_name->setFixedWidth(170);
    m_name->setPlaceholderText(tr("Name in the code"));
    m_code->setMinimumHeight(72);
    m_code->setMaximumHeight(150);
    m_tolerance->installEventFilter(this);
    m_tolerance->slider().installEventFilter(this);
    QHBoxLayout* top = row({m_verdict, m_name}, 12);
    top->setStretchFactor(m_verdict, 1);
    QVBoxLayout* details = column(m_details, 6);
    details->addLayout(top);
    for (QWidget* widget : QList<QWidget*>{m_code, m_note, m_tolerance, m_offer}) {
        details->addWidget(widget);
    }
    QVBoxLayout* layout = column(this, 8);
    layout->setContentsMargins(panelMargin, 10, 12, 10);
    layout->addWidget(m_details);
    // The code opens upwards, so that the button that opens it stays under the pointer.
    layout->addLayout(makeHeader(preferences));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);

    connect(m_name, &QLineEdit::textEdited, &model, &ExportModel::setName);
    connect(&model, &ExportModel::nameChanged, this, [this](const QString& name) {
        if (name != m_name->text()) {
            m_name->setText(name);
            m_name->setCursorPosition(0);
        }
    });
    connect(m_name, &QLineEdit::returnPressed, this, &ExportPanel::dismissed);
    connect(m_name, &Field::dismissed, this, &ExportPanel::dismissed);
    connect(&document, &AbstractDocument::gestureEnded, this, &ExportPanel::refresh);
    connect(&model, &ExportModel::changed, this, &ExportPanel::refresh);
    preferences.follow(&Settings::target, this, [&model](const Target* target) { model.setTarget(*target); });
    preferences.follow(&Settings::tolerance, this, [this](double tolerance) {
        m_model.setTolerance(tolerance);
        m_tolerance->slider().setValue(
            static_cast<int>(std::ranges::find(tolerances, tolerance) - tolerances.begin()));
    });
    refresh();
}

QHBoxLayout* ExportPanel::makeHeader(Preferences& preferences)
{
    auto* chooser = makeMenuButton(makeTargets(preferences), tr("Platform"));
    chooser->setMenu(m_menuItems.first()->menu());
    QAction* open = makeToggle(
        this,
        {"showExport", tr("Show Export's Code"), {}, tr("Export"), tr("Show or hide the code and its notes")},
        preferences, &Settings::showsExport);
    m_menuItems << open
                << makeAction(this, {"copyExport", tr("Copy &Export"), Qt::CTRL | Qt::Key_E, tr("Copy")},
                              [this] { copy(); });
    m_copy = makeButton(m_menuItems.last());
    m_copy->setFixedWidth(80);
    m_briefVerdict->setObjectName("briefVerdict");
    m_briefVerdict->setWordWrap(false);
    m_briefVerdict->setMinimumWidth(1);
    m_briefCode->setFont(codeFont());
    QToolButton* opener = makeButton(open, ButtonLook::Bare);
    m_duration = new QWidget;
    m_duration->setLayout(row({makeOwnDurationLabel(m_document, this)}, 0));
    QHBoxLayout* header = row({opener, chooser, m_briefVerdict, m_briefCode, m_duration, m_copy}, 10);
    header->setStretchFactor(m_briefCode, 1);
    preferences.follow(&Settings::showsExport, this, [this, open](bool isOpen) {
        open->setIcon(themedIcon(isOpen ? Icon::Down : Icon::Right));
        m_details->setVisible(isOpen);
        refresh();
    });
    return header;
}

bool ExportPanel::eventFilter(QObject* watched, QEvent* event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::Enter || type == QEvent::FocusIn) {
        emit toleranceUseChanged(true);
    } else if (type == QEvent::FocusOut
               || (watched == m_tolerance && (type == QEvent::Leave || type == QEvent::Hide))) {
        emit toleranceUseChanged(false);
    }
    return false;
}

QActionGroup* ExportPanel::makeTargets(Preferences& preferences)
{
    std::vector<Choice<const Target*>> choices;
    for (const Target& target : targets()) {
        choices.push_back({&target, {"to-" + target.id, target.title, {}, {}, target.description}});
    }
    QActionGroup* group = makeChoices(this, "target", choices, preferences, &Settings::target);
    std::array<QList<QAction*>, 3> families;
    for (std::size_t index = 0; index < choices.size(); ++index) {
        families.at(static_cast<int>(choices[index].value->family))
            << group->actions().at(static_cast<qsizetype>(index));
    }
    m_menuItems << makeSubmenu(this, tr("E&xport To"),
                               families[0] + QList<QAction*>{nullptr} + families[1]
                                   + QList<QAction*>{nullptr, makeSubmenu(this, tr("&More"), families[2])});
    return group;
}

void ExportPanel::copy()
{
    m_model.withCurrentResult([this](const Export& result) {
        if (result.fidelity != Fidelity::Impossible) {
            QGuiApplication::clipboard()->setText(result.code);
            showConfirmation(*m_copy, tr("Copied"));
            // With the panel shut, what the developer must know would go unread.
            if (m_details->isHidden() && !result.note.isEmpty()) {
                emit messagePosted(tr("Copied. %1").arg(result.summary()), false);
            }
        }
    });
}

void ExportPanel::resizeEvent(QResizeEvent* /*event*/)
{
    refresh();
}

void ExportPanel::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void ExportPanel::refresh()
{
    const Export& result = m_model.result();
    const bool isPossible = result.fidelity != Fidelity::Impossible;
    m_copy->defaultAction()->setEnabled(isPossible);

    const Theme& theme = activeTheme();
    QPalette colours;
    colours.setColor(QPalette::PlaceholderText,
                     std::array{theme.good, theme.warning, theme.bad}.at(static_cast<int>(result.fidelity)));
    m_verdict->setPalette(colours);
    // An error that nobody can see is no warning.
    const bool isSlight = result.fidelity == Fidelity::Approximate && result.error <= 0.005;
    m_briefVerdict->setPalette(isSlight ? QPalette() : colours);
    const bool isOpen = !m_details->isHidden();
    const bool hasRoom = width() >= 560;
    setCaptionText(*m_briefVerdict, isOpen ? QString() : briefVerdictOf(result, hasRoom),
                   m_document.inGesture());
    m_briefVerdict->setToolTip("<p>" + result.summary().toHtmlEscaped());
    // A few letters of the code would tell nothing.
    m_briefCode->setText(isOpen || width() < 440 ? QString()
                                                 : tellingLineOf(isPossible ? result.code : result.note));
    // The duration stands beside the curve's text too, so it is the first to give way.
    m_duration->setVisible(hasRoom && kindInfo(m_document.easing()).hasOwnDuration);
    m_code->setVisible(isPossible);
    if (isOpen) {
        // During a drag only the lines in sight are set, which keeps the frame short.
        m_code->setCode(m_document.inGesture() ? result.code.left(240) : result.code);
    }
    setCaptionText(*m_verdict, result.verdict(), m_document.inGesture());
    setCaptionText(*m_note, result.note, m_document.inGesture());
    m_note->setVisible(!result.note.isEmpty());
    m_tolerance->setVisible(result.usesTolerance);
    m_offer->setVisible(result.offer.has_value());
}

} // namespace easeline
