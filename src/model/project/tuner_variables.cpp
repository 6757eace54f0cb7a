// The part of Tuner that puts a variable's name in place of literal curves.
#include "model/project/tuner.h"

namespace easeline
{

std::vector<VariableOffer> Tuner::variableOffers() const
{
    return variablesNear(m_project.summary(), placesInScope());
}

void Tuner::useVariable(const VariableOffer& offer)
{
    m_document.commitGesture();
    const auto finish = [this](const QString& error, const QStringList& notes) {
        m_error = error;
        m_notes = notes;
        emit changed();
    };
    m_project.change(
        [offer] { return replaceLiterals(offer); },
        [this, finish, variable = offer.variable, name = offer.name,
         count = offer.literals.size()](const ErrorOr<Replacement>& done) {
            if (!done) {
                finish(done.error().message, {});
                return;
            }
            // Only the jobs touch the patches, and those take turns. After a refusal, the step is where it
            // was.
            const auto undone = std::make_shared<std::pair<bool, FilePatches>>(false, done->inverse);
            const auto move = [this, name, undone](bool undoes) {
                m_project.change(
                    [undone, undoes]() -> std::optional<Error> {
                        const ErrorOr<FilePatches> back =
                            undone->first == undoes ? undone->second : applyPatches(undone->second);
                        if (!back) {
                            return back.error();
                        }
                        *undone = {undoes, *back};
                        return std::nullopt;
                    },
                    [this, name, undoes](const std::optional<Error>& error) {
                        if (error) {
                            emit messagePosted((undoes ? tr("%1, so the use of %2 was not undone")
                                                       : tr("%1, so the use of %2 was not redone"))
                                                   .arg(error->message, name),
                                               true);
                        }
                    });
            };
            m_isLive = false;
            begin({variable}, tr("Use Variable"));
            m_document.addToLastStep([move] { move(true); }, [move] { move(false); });
            finish({}, done->notes);
            emit messagePosted(count == 1 ? tr("That place now uses %1").arg(name)
                                          : tr("%1 places now use %2").arg(QString::number(count), name),
                               false);
        });
}

} // namespace easeline
