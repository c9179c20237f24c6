#include "why.h"

#include "drawing.h"
#include "logic/explain/reason_rows.h"
#include "logic/logic_generator.h"
#include "speech.h"

namespace oddsmith::cli {

void printWhy(const Job& job)
{
    const auto* program =
        dynamic_cast<const logic::LogicGenerator*>(&beneathSteering(*job.generator));
    if (program == nullptr)
        throw Failure(Ending::Usage, {job.request.file.string()},
                      phrase("only a logic program has atoms to explain"));
    Sample sample;
    drawSamples(job, {.take = [&](const Sample& drawn) { sample = drawn; }});

    logic::Explanation explanation(program->model(), program->worldOf(sample, job.monitor),
                                   job.monitor);
    const logic::Unfolding full{.routine = true, .mostRows = 100'000, .deepest = 200};
    const std::vector<logic::ReasonRow> rows =
        unfold(explanation, explanation.ask(job.request.atom),
               job.request.fullTree ? full : logic::Unfolding());
    job.console.print(reasonsText(rows, reportTranslator()));
}

} // namespace oddsmith::cli
