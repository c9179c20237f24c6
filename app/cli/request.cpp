#include "request.h"

#include "base/spelling.h"
#include "option_readers.h"
#include "parser_words.h"
#include "speech.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <iostream>
#include <sstream>

namespace oddsmith::cli {
namespace {

std::uint64_t defaultCount(Command command)
{
    switch (command) {
    case Command::Range:
    case Command::Compare:
    case Command::Pairs:
        return 1000;
    case Command::Sweep:
        return 200;
    case Command::Steer:
        return 100;
    default:
        return 1;
    }
}

void addSettings(CLI::App& command, Request& request)
{
    addAssignments(command, "--set", request.settings,
                   said(phrase("Override a setting, such as a param")));
    addRepeated(command, "--define", "NAME=EXPR", said(phrase("Define a metric by an expression")),
                [&request](const std::string& text) {
                    request.definitions.push_back(readAssignment("--define", text));
                });
    const auto ask = [&request](const std::string& text) { request.settings["imagine"] = text; };
    command
        .add_option_function<std::string>(
            "--imagine", ask,
            said(phrase("What a generator in English makes, as in \"five cats\"")))
        ->type_name("REQUEST");
    if (command.get_name() != "steer")
        command.add_flag(
            "--unsteered", request.unsteered,
            said(phrase("Set aside the requirements and preferences that the file holds")));
}

void addRunning(CLI::App& command, Request& request)
{
    addWhole<std::uint64_t>(command, "--seed", request.batch.seed, 0,
                            said(phrase("The seed (default 1)")));
    addWhole(command, "-j,--jobs", request.batch.jobs, 1U,
             said(phrase("Threads (default: one for each core)")));
    addSeconds(command, "--timeout", request.timeoutSeconds,
               said(phrase("Give up after this long")));
}

CLI::App& addCommand(CLI::App& app, Request& request, Command which, const std::string& name,
                     const std::string& help)
{
    CLI::App& command = *app.add_subcommand(name, help);
    command.preparse_callback([&request, which](std::size_t) {
        request.command = which;
        request.batch.count = defaultCount(which);
    });
    command.add_option("FILE", request.file, said(phrase("The generator")))
        ->type_name("")
        ->required();
    addSettings(command, request);
    addRunning(command, request);
    return command;
}

void addSteering(CLI::App& command, Request& request)
{
    command
        .add_option("--require", request.requirements,
                    said(phrase("Keep only samples that meet a condition")))
        ->type_name("EXPR")
        ->allow_extra_args(false);
    command
        .add_option("--prefer", request.preferences,
                    said(phrase("Multiply the odds of those that meet one")))
        ->type_name("EXPR:WEIGHT")
        ->allow_extra_args(false);
    addWhole<std::uint64_t>(
        command, "--attempts", request.attemptsPerSample, 1,
        said(phrase("Most draws for one steered sample (default %1)", usualAttempts)));
}

void addCount(CLI::App& command, Request& request, Command which, std::uint64_t least)
{
    addWhole(command, "-n", request.batch.count, least,
             said(phrase("How many samples (default %1)", defaultCount(which))))
        ->each([&request](const std::string&) { request.countGiven = true; });
}

void addBatch(CLI::App& command, Request& request, Command which)
{
    addSteering(command, request);
    addCount(command, request, which, 0);
    addWhole<std::uint64_t>(command, "--first", request.batch.first, 0,
                            said(phrase("The index of the first (default 0)")));
    command.add_flag("--summary", request.summary,
                     said(phrase("Report variety and each metric's mean on standard error")));
}

CLI::Option* addOutput(CLI::App& command, Request& request, const std::string& help)
{
    return command.add_option("-o,--output", request.output, help)->type_name("OUT")->required();
}

void addWhy(CLI::App& app, Request& request)
{
    CLI::App& command =
        addCommand(app, request, Command::Why, "why",
                   said(phrase("Explain why an atom holds in a sample, or why not")));
    command.add_option("ATOM", request.atom, said(phrase("Such as 'reached(7)'")))
        ->type_name("")
        ->required();
    addSteering(command, request);
    addWhole<std::uint64_t>(command, "--index", request.batch.first, 0,
                            said(phrase("Which sample (default 0)")));
    command.add_flag("--full", request.fullTree,
                     said(phrase("Also open what owes nothing to chance")));
}

void addAxes(CLI::App& command, Request& request)
{
    command
        .add_option("-x", request.xAxis,
                    said(phrase("A metric or an expression (default: the first metric)")))
        ->type_name("METRIC");
    command
        .add_option("-y", request.yAxis,
                    said(phrase("A metric or an expression (default: the second)")))
        ->type_name("METRIC");
}

void addRange(CLI::App& app, Request& request)
{
    CLI::App& range = addCommand(app, request, Command::Range, "range",
                                 said(phrase("Plot the expressive range over two metrics")));
    range.get_option("FILE")->description(
        said(phrase("The generator, or a .jsonl file of samples, or -")));
    range.add_option("MORE", request.moreFiles, said(phrase("More files of samples")))
        ->type_name("");
    addBatch(range, request, Command::Range);
    addAxes(range, request);
    addOutput(range, request, said(phrase("A .png, .svg, .pdf or .csv file")));
}

void addSteer(CLI::App& app, Request& request)
{
    CLI::App& command = addCommand(app, request, Command::Steer, "steer",
                                   said(phrase("List or change the steering that a file holds")));
    addSteering(command, request);
    const auto addNumbers = [&](const std::string& name, std::vector<std::size_t>& numbers,
                                const std::string& help) {
        addRepeated(command, name, "N", help, [name, &numbers](const std::string& text) {
            numbers.push_back(readWhole<std::size_t>(name, text, 1));
        });
    };
    addNumbers("--off", request.edits.off, said(phrase("Switch off the entry with this number")));
    addNumbers("--on", request.edits.on, said(phrase("Switch it on")));
    addNumbers("--remove", request.edits.remove,
               said(phrase("Remove it, undoing it if it is a lesson")));
    addNumbers("--forget", request.edits.forget,
               said(phrase("Remove a lesson's entry, and keep what it taught")));
    addCount(command, request, Command::Steer, 0);
    addOutput(command, request,
              said(phrase("Where to save the changes (default: the file itself)")))
        ->required(false);
}

CLI::App& addStudy(CLI::App& app, Request& request, Command which, const std::string& name,
                   const std::string& help)
{
    CLI::App& command = addCommand(app, request, which, name, help);
    addSteering(command, request);
    addCount(command, request, which, 2);
    command.add_flag("--json", request.json, said(phrase("Print JSON, at full precision")));
    addOutput(command, request, said(phrase("Also save the plots, as .png, .svg, .pdf or .csv")))
        ->required(false);
    return command;
}

void addCompare(CLI::App& app, Request& request)
{
    CLI::App& command =
        addStudy(app, request, Command::Compare, "compare",
                 said(phrase("Show how each metric shifts between two generators")));
    const auto takeOther = [&request](const std::string& path) { request.moreFiles = {path}; };
    command
        .add_option_function<std::string>("OTHER", takeOther,
                                          said(phrase("The second (default: the same file)")))
        ->type_name("");
    addAssignments(command, "--change", request.changes,
                   said(phrase("Override a setting in the second only")));
    addAxes(command, request);
    command.footer(
        said(phrase("--require and --prefer act on the second only. With nothing else to tell them "
                    "apart, the first is the file without its own steering.")));
}

void addSweep(CLI::App& app, Request& request)
{
    CLI::App& command =
        addStudy(app, request, Command::Sweep, "sweep",
                 said(phrase("Measure the metrics at several values of a setting")));
    SweepRequest& sweep = request.sweep;
    command.add_option("SETTING", sweep.knob, said(phrase("Without one, the settings are listed")))
        ->type_name("");
    const auto addEnd = [&](const std::string& name, std::optional<double>& end,
                            const std::string& help) {
        const auto read = [name, &end](const std::string& text) {
            end = parseNumber(text);
            if (!end)
                throw CLI::ValidationError(name, said(phrase("'%1' is not a number", text)));
        };
        command.add_option_function<std::string>(name, read, help)->type_name("VALUE");
    };
    addEnd("--from", sweep.from,
           said(phrase("The first value (default: the setting's own range)")));
    addEnd("--to", sweep.to, said(phrase("The last value")));
    addWhole(command, "--steps", sweep.steps, 1, said(phrase("How many values (default 10)")));
    addRepeated(command, "-y", "METRIC",
                said(phrase("A metric for the table (default: the first four)")),
                [&sweep](const std::string& name) { sweep.metrics.push_back(name); });
}

void addExport(CLI::App& app, Request& request)
{
    CLI::App& command = addCommand(app, request, Command::Export, "export",
                                   said(phrase("Save a sample as a picture or as data")));
    addSteering(command, request);
    addWhole<std::uint64_t>(command, "--index,--first", request.batch.first, 0,
                            said(phrase("Which sample (default 0)")));
    addWhole<std::uint64_t>(command, "-n", request.batch.count, 1,
                            said(phrase("Save a gallery of so many, from that one on")));
    command
        .add_flag("--odds", request.odds,
                  said(phrase("Save the probabilities in place of a sample")))
        ->excludes("--index", "-n", "--require", "--prefer");
    command
        .add_flag("--most-probable", request.mostProbable,
                  said(phrase("Save the single most probable sample")))
        ->excludes("--index", "-n", "--require", "--prefer", "--odds");
    addOutput(command, request,
              said(phrase("A .png, .svg, .pdf or .json file, or a format of the kind's own")));
}

void addQuery(CLI::App& app, Request& request)
{
    CLI::App& command = addCommand(app, request, Command::Query, "query",
                                   said(phrase("Print the probability of each query")));
    command.add_flag("--json", request.json,
                     said(phrase("Print one JSON object, at full precision")));
    command.add_flag("--most-probable", request.mostProbable,
                     said(phrase("List the queries that hold in the most probable world")));
}

void addLearn(CLI::App& app, Request& request)
{
    CLI::App& command =
        addCommand(app, request, Command::Learn, "learn",
                   said(phrase("Refit the weights to examples, or toward a target")));
    command
        .add_option("--examples", request.examples,
                    said(phrase("Sample lines, or ProbLog's examples")))
        ->type_name("FILE");
    command
        .add_option("--toward", request.target,
                    said(phrase("A condition that more samples should meet")))
        ->type_name("EXPR")
        ->excludes("--examples");
    addWhole(command, "--rounds", request.rounds, 1,
             said(phrase("Rounds of teaching (default: until nearly all samples meet it)")))
        ->needs("--toward");
    addRepeated(command, "--tune", "SETTING",
                said(phrase("Tune this numeric setting, in place of the weights")),
                [&request](const std::string& name) { request.knobsToTune.push_back(name); })
        ->needs("--toward");
    command.add_flag_function(
        "--record,!--no-record", [&request](std::int64_t votes) { request.record = votes > 0; },
        said(phrase(
            "List the lesson in the file, so that it can be undone (default: with --toward)")));
    addOutput(command, request, said(phrase("The taught generator")));
    command.callback([&request] {
        if (!request.examples && !request.target)
            throw CLI::RequiredError("--examples or --toward");
    });
}

void addTrain(CLI::App& app, Request& request)
{
    CLI::App& command =
        *app.add_subcommand("train", said(phrase("Learn a tile map generator from pictures")));
    command.preparse_callback([&request](std::size_t) { request.command = Command::Train; });
    TrainingRequest& training = request.training;
    command
        .add_option("IMAGE", training.pictures,
                    said(phrase("Pictures of maps, or a trained .tiles.json to resume")))
        ->type_name("")
        ->required();
    addWhole(command, "--tile", training.tile, 1,
             said(phrase("A tile's side, 4 to 64 (default: guessed)")))
        ->type_name("PIXELS");
    addWhole(command, "--codes", training.codes, 1,
             said(phrase("How many codes, 2 to 256 (default 12)")));
    command
        .add_option("--offset", training.offsets,
                    said(phrase("Where each picture's grid starts (default: guessed)")))
        ->type_name(said(phrase("X,Y")))
        ->allow_extra_args(false);
    command
        .add_option("--mask", training.masks,
                    said(phrase("For each picture, white where one can walk")))
        ->type_name("PNG")
        ->allow_extra_args(false);
    addSeconds(command, "--seconds", training.seconds,
               said(phrase("How long to train (default 60)")));
    addWhole<std::int64_t>(command, "--steps", training.steps, 1,
                           said(phrase("Train so many steps, repeatably")));
    addWhole(command, "--channels", training.channels, 1,
             said(phrase("The decoder's width (default 128)")));
    command.add_option("--preview", training.preview, said(phrase("Also save the reconstruction")))
        ->type_name("PNG");
    addRunning(command, request);
    addOutput(command, request, said(phrase("A .tiles.json file; its weights go beside it")));
}

void addCommands(CLI::App& app, Request& request)
{
    CLI::App& sample = addCommand(app, request, Command::Sample, "sample",
                                  said(phrase("Print samples, one JSON object a line")));
    addBatch(sample, request, Command::Sample);
    sample.add_flag("--metrics-only", request.metricsOnly,
                    said(phrase("Leave out each sample's content")));

    addQuery(app, request);
    addRange(app, request);
    addSteer(app, request);
    addCompare(app, request);
    addSweep(app, request);
    addStudy(app, request, Command::Pairs, "pairs",
             said(phrase("Rank all pairs of metrics by how much they tell")));
    addExport(app, request);
    addLearn(app, request);
    addTrain(app, request);
    addSteering(addCommand(app, request, Command::Check, "check",
                           said(phrase("Report a file's problems, and run its tests"))),
                request);
    addWhy(app, request);
}

Phrase unknownCommand(const CLI::App& app, const std::string& typed)
{
    std::vector<std::string> names;
    for (const CLI::App* command : app.get_subcommands(nullptr))
        names.push_back(command->get_name());
    if (const auto near = nearestName(typed, names))
        return phrase("there is no command '%1'; did you mean '%2'?", typed, *near);
    return phrase("there is no command '%1'", typed);
}

void reportMisuse(const CLI::App& app, const CLI::ParseError& error)
{
    const std::vector<CLI::App*> chosen = app.get_subcommands();
    const std::vector<std::string> unread = app.remaining();
    const Phrase message = chosen.empty() && !unread.empty() ? unknownCommand(app, unread.front())
                                                             : rephrased(error.what());
    std::cerr << said(Diagnostic{Severity::Error, {app.get_name()}, message})
              << said(phrase("See 'oddsmith %1--help'.\n",
                             chosen.empty() ? "" : chosen.front()->get_name() + ' '));
}

} // namespace

std::variant<Request, ExitStatus> parseArguments(int argc, const char* const* argv)
{
    Request request;
    CLI::App app(
        said(phrase("Sample a procedural generator, see what it really makes, and steer it.")),
        "oddsmith");
    app.set_version_flag("--version", "oddsmith " ODDSMITH_VERSION);
    app.require_subcommand(1);
    app.footer(
        said(phrase("Exit status: 0 done, 1 a fault in a file, 2 wrong usage, 3 proved impossible, "
                    "4 out of budget.")));
    app.get_formatter()->label("REQUIRED", said(phrase("REQUIRED")));
    addCommands(app, request);

    if (argc < 2) {
        std::cerr << translatedHelp(app.help());
        return ExitStatus::Usage;
    }
    try {
        app.parse(argc, argv);
        return request;
    } catch (const CLI::Success& helpOrVersion) {
        std::ostringstream answer;
        app.exit(helpOrVersion, answer);
        std::cout << translatedHelp(answer.str());
        return ExitStatus::Done;
    } catch (const CLI::ParseError& error) {
        reportMisuse(app, error);
        return ExitStatus::Usage;
    }
}

} // namespace oddsmith::cli
