#include "cli/commands.h"
#include "core/classic_solvers.h"
#include "core/points_fit.h"
#include "formats/motion/easing_text.h"
#include "formats/motion/presets.h"
#include "formats/platforms/platforms.h"
#include "formats/text/numbers.h"

namespace easeline
{
namespace
{

struct EasingCommandText {
    Q_DECLARE_TR_FUNCTIONS(EasingCommandText)
};

using Text = EasingCommandText;

std::vector<double> timesAskedFor(const Invocation& call)
{
    if (call.has("at") == call.has("samples")) {
        throw CommandError(ExitStatus::WrongUsage, Text::tr("Give either --at or --samples"));
    }
    std::vector<double> times;
    if (call.has("samples")) {
        const int count = call.count("samples", 2, static_cast<int>(numberLimit));
        for (int i = 0; i < count; ++i) {
            times.push_back(static_cast<double>(i) / (count - 1));
        }
        return times;
    }
    for (const QString& text : call.values("at").join(u',').split(u',')) {
        times.push_back(require(parseNumber(text, Text::tr("Value %1 of --at").arg(times.size() + 1))));
    }
    return times;
}

void evaluate(const Invocation& call)
{
    const QString text = call.operands({"EASING"}).first();
    const std::vector<double> times = timesAskedFor(call);
    const auto method = static_cast<Method>(call.choice("solver", {"exact", "newton", "cardano", "table"}));
    const Easing easing = Invocation::motionFrom(text).easing;
    std::optional<Solvers> solvers;
    if (method != Method::Exact) {
        const auto* cubic = easing.as<CubicEasing>();
        if (!cubic) {
            throw CommandError(
                ExitStatus::BadInput,
                Text::tr("--solver %1 works on a cubic-bezier() only").arg(call.value("solver")));
        }
        solvers.emplace(*cubic);
    }
    for (const double x : times) {
        print(formatNumber(x) + u'\t'
              + formatNumber(solvers ? solvers->solve(method, x).y : easing.valueAt(x)));
    }
}

void convert(const Invocation& call)
{
    const QString text = call.operands({"EASING"}).first();
    const Target* target = findTarget(call.value("to"));
    if (!target) {
        throw CommandError(
            ExitStatus::WrongUsage,
            Text::tr("There is no target %1; easeline-cli targets lists them").arg(quoted(call.value("to"))));
    }
    ExportRequest request{.motion = {}, .name = call.value("name")};
    if (call.has("tolerance")) {
        request.tolerance = require(parseNumber(call.value("tolerance"), "--tolerance"));
        if (toleranceLimits.including(request.tolerance) != toleranceLimits) {
            throw CommandError(ExitStatus::BadInput,
                               Text::tr("--tolerance is %1, but must be between %2 and %3")
                                   .arg(briefNumber(request.tolerance), formatNumber(toleranceLimits.low),
                                        formatNumber(toleranceLimits.high)));
        }
    }
    request.motion = call.timedMotion(text, "duration", call.has("strict") ? Grammar::Css : Grammar::Lenient);

    const Export result = exportTo(*target, request);
    const QString summary =
        result.offer
            ? Text::tr("%1. The nearest that it can play: %2").arg(result.summary(), toText(*result.offer))
            : result.summary();
    if (result.fidelity == Fidelity::Impossible) {
        throw CommandError(ExitStatus::BadInput, summary);
    }
    print(result.code);
    if (result.fidelity != Fidelity::Exact || !result.note.isEmpty()) {
        warn(summary);
    }
}

void listTargets(const Invocation& call)
{
    call.operands({});
    for (const Target& target : targets()) {
        print(target.id + u'\t' + target.description);
    }
}

void listPresets(const Invocation& call)
{
    call.operands({});
    for (const Preset& preset : presets()) {
        print(preset.id + u'\t' + toText(preset.easing));
    }
}

} // namespace

Command evalCommand()
{
    return {"eval",
            "EASING (--at=X,X,… | --samples N) [--solver exact|newton|cardano|table]",
            Text::tr("Print the progress y at each time x, as x, a tab and y."),
            "eval 'cubic-bezier(0.2, 0, 0, 1)' --at=0.25,0.5",
            {{"at", Text::tr("The times. Outside 0..1 the curve goes on as in CSS."), "X,X,…"},
             {"samples", Text::tr("N evenly spaced times, 0 and 1 among them."), "N"},
             {"solver", Text::tr("How to solve a cubic; exact unless given."), "METHOD", "exact"}},
            evaluate};
}

Command convertCommand()
{
    return {"convert",
            "EASING [--to TARGET] [--tolerance E] [--duration MS] [--name NAME] [--strict]",
            Text::tr("Print the easing as code. Any loss of fidelity goes to standard error."),
            "convert 'https://cubic-bezier.com/#.17,.67,.83,.67'",
            {{"to", Text::tr("What to write; css unless given."), "TARGET", "css"},
             {"tolerance", Text::tr("The largest difference in y; 0.002 unless given."), "E"},
             {"duration", Text::tr("The easing's own, or else 600, unless given."), "MS"},
             {"name", Text::tr("What to call it in the code."), "NAME"},
             {"strict", Text::tr("Accept only what CSS accepts.")}},
            convert};
}

Command targetsCommand()
{
    return {"targets", {}, Text::tr("List what convert can write, as id, a tab and description."),
            "targets", {}, listTargets};
}

Command presetsCommand()
{
    return {"presets",
            {},
            Text::tr("List the built-in curves, as id, a tab and easing."),
            "presets | grep material",
            {},
            listPresets};
}

} // namespace easeline
