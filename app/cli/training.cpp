#include "training.h"

#include "base/files.h"
#include "base/png_codec.h"
#include "base/spelling.h"
#include "catalog/moving.h"
#include "job.h"
#include "neural/grid_guess.h"
#include "paint/picture_reading.h"
#include "saving.h"
#include "tiles/file/tiles_file.h"
#include "tiles/map/pixels.h"
#include "tiles/trained/trained_file.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace oddsmith::cli {
namespace {

namespace fs = std::filesystem;

bool hasExtension(const fs::path& path, std::string_view extension)
{
    return lowerCase(path.extension().string()) == extension;
}

bool isSameFile(const fs::path& first, const fs::path& second)
{
    std::error_code missing;
    return fs::equivalent(first, second, missing);
}

/// A minute of training should not end in finding that it cannot be saved.
void checkOutputs(const Request& request)
{
    const TrainingRequest& asked = request.training;
    if (!hasExtension(request.output, ".json"))
        throw Failure(Ending::Usage, {request.output.string()},
                      phrase("a trained model is saved as a .tiles.json file"));
    if (!asked.preview.empty() && !hasExtension(asked.preview, ".png"))
        throw Failure(Ending::Usage, {asked.preview.string()},
                      phrase("the preview is a .png file"));
    for (const std::vector<fs::path>& inputs : {asked.pictures, asked.masks}) {
        if (std::ranges::any_of(
                inputs, [&](const fs::path& input) { return isSameFile(input, asked.preview); }))
            throw Failure(Ending::Usage, {asked.preview.string()},
                          phrase("the preview would overwrite a picture that is trained on"));
    }
    for (const fs::path& path : {request.output, asked.preview}) {
        checkFolder(path);
        std::error_code error;
        if (fs::is_directory(path, error))
            throw Failure(Ending::Fault, {path.string()},
                          phrase("cannot save this file: it is a folder"));
    }
}

Image readImage(const fs::path& path)
{
    // The engine's own reader says best what is wrong with a PNG.
    const std::string bytes = readBytes(path);
    return bytes.starts_with("\x89PNG")
               ? decodePng(bytes, path.string())
               : imageOf(readPicture(QString::fromStdU16String(path.u16string())));
}

void readOffset(const std::string& text, neural::Picture& picture)
{
    const char* end = text.data() + text.size();
    std::from_chars_result read = std::from_chars(text.data(), end, picture.offsetX);
    const bool hasComma = read.ec == std::errc() && read.ptr != end && *read.ptr == ',';
    if (hasComma)
        read = std::from_chars(read.ptr + 1, end, picture.offsetY);
    if (!hasComma || read.ec != std::errc() || read.ptr != end)
        throw Failure(Ending::Usage, {}, phrase("--offset takes X,Y in pixels, not '%1'", text));
}

/// Sets the recipe's tile if it is 0.
std::vector<neural::Picture> readPictures(const TrainingRequest& asked, neural::Recipe& recipe,
                                          std::vector<Diagnostic>& notes)
{
    if (std::max(asked.masks.size(), asked.offsets.size()) > asked.pictures.size())
        throw Failure(Ending::Usage, {}, phrase("there are more masks or offsets than pictures"));
    std::vector<neural::Picture> pictures;
    for (std::size_t index = 0; index < asked.pictures.size(); ++index) {
        neural::Picture picture{asked.pictures[index].string(), readImage(asked.pictures[index])};
        if (index < asked.masks.size())
            picture.mask = readImage(asked.masks[index]);
        const bool guessesTile = recipe.tile == 0;
        const neural::GridGuess guess = neural::guessGrid(
            picture.image, guessesTile ? std::nullopt : std::optional(recipe.tile));
        if (guessesTile)
            recipe.tile = guess.tile;
        if (index < asked.offsets.size()) {
            readOffset(asked.offsets[index], picture);
        } else {
            picture.offsetX = guess.offsetX;
            picture.offsetY = guess.offsetY;
        }
        if (guessesTile && !guess.found)
            notes.push_back({Severity::Warning,
                             {picture.name},
                             phrase("no grid shows in this picture, so a tile is taken to be %1 "
                                    "pixels; --tile sets it",
                                    recipe.tile)});
        else if (guessesTile ||
                 (index >= asked.offsets.size() && guess.offsetX + guess.offsetY > 0))
            notes.push_back({Severity::Note,
                             {picture.name},
                             phrase("the grid has tiles of %1 pixels and starts at %2,%3; --tile "
                                    "and --offset set it",
                                    recipe.tile, picture.offsetX, picture.offsetY)});
        pictures.push_back(std::move(picture));
    }
    return pictures;
}

struct Start {
    std::unique_ptr<neural::Trainer> trainer;
    tiles::Tiles document;
    bool replacesUnfinished = false; ///< The output is the stopped training that this resumes.
};

Start startAfresh(const Request& request, Console& console)
{
    const TrainingRequest& asked = request.training;
    neural::Recipe recipe{.tile = asked.tile, .seed = request.batch.seed};
    if (asked.codes > 0)
        recipe.codes = asked.codes;
    if (asked.channels > 0)
        recipe.channels = asked.channels;
    std::vector<Diagnostic> notes;
    std::vector<neural::Picture> pictures = readPictures(asked, recipe, notes);
    Start start{std::make_unique<neural::Trainer>(std::move(pictures), recipe), {}};
    console.tell(notes);
    console.tell(start.trainer->warnings());
    return start;
}

Start resume(const Request& request, Console& console)
{
    const TrainingRequest& asked = request.training;
    const fs::path& path = asked.pictures.front();
    if (asked.pictures.size() > 1 || !asked.masks.empty() || !asked.offsets.empty() ||
        std::max({asked.tile, asked.codes, asked.channels}) > 0)
        throw Failure(Ending::Usage, {path.string()},
                      phrase("a resumed model keeps its pictures, masks, grid, codes and channels; "
                             "to change them, train on the pictures again"));
    const Source source{path, readText(path), {}};
    console.addFile(path.string(), source.text);
    const auto model = tiles::trainedOf(tiles::readTiles(source), path);
    tiles::Tiles document = tiles::readTiles({path, textMovedTo(request.output, source)});
    return {std::make_unique<neural::Trainer>(*model), std::move(document),
            !model->finished() && isSameFile(path, request.output)};
}

/// The reconstructions, each below the last.
Image previewOf(const neural::Trained& model)
{
    int width = 0;
    for (const neural::Picture& picture : model.pictures())
        width = std::max(width, picture.image.width);
    Image preview{width, 0, {}};
    for (int picture = 0; picture < std::ssize(model.pictures()); ++picture) {
        const Image drawn = model.reconstruction(picture);
        const Image padded = tiles::cropped(drawn, 0, 0, width, drawn.height);
        preview.pixels.insert(preview.pixels.end(), padded.pixels.begin(), padded.pixels.end());
        preview.height += drawn.height;
    }
    return preview;
}

/// NAME-stopped.tiles.json, or with a number if that is taken.
fs::path freePathBeside(const fs::path& path)
{
    const std::string stem = tiles::stemOf(path) + "-stopped";
    fs::path free = path.parent_path() / (stem + ".tiles.json");
    for (int number = 2; fs::exists(free); ++number)
        free.replace_filename(stem + std::to_string(number) + ".tiles.json");
    return free;
}

} // namespace

void train(const Request& request, Console& console, std::stop_token stop)
{
    const TrainingRequest& asked = request.training;
    checkOutputs(request);
    const Monitor monitor = monitorOf(request, console, std::move(stop));
    const Start start = hasExtension(asked.pictures.front(), ".json")
                            ? resume(request, console)
                            : startAfresh(request, console);
    std::int64_t steps = 0;
    neural::Run run{.seconds = asked.seconds,
                    .steps = asked.steps > 0 ? std::optional(asked.steps) : std::nullopt,
                    .jobs = static_cast<int>(request.batch.jobs),
                    .invent = tiles::inventCodes};
    // A report that could throw would end the training without saving it.
    const Monitor progress{.onProgress = monitor.onProgress};
    run.onStep = [&](const neural::StepReport& report) {
        ++steps;
        progress.report(
            phrase("training, at %1 dB", std::lround(-10 * std::log10(report.loss + 1e-10))),
            report.fraction);
    };
    const auto began = std::chrono::steady_clock::now();
    const bool finished = start.trainer->run(run, monitor);
    const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - began;
    const std::shared_ptr<const neural::Trained> model = start.trainer->model();

    if (!finished) {
        const fs::path path = fs::exists(request.output) && !start.replacesUnfinished
                                  ? freePathBeside(request.output)
                                  : request.output;
        tiles::saveTrained(*model, start.document, path);
        console.tell(phrase("stopped and saved after step %1; to go on: oddsmith train %2 -o %3\n",
                            model->steps(), path.string(), request.output.string()));
        monitor.check();
    }
    tiles::saveTrained(*model, start.document, request.output);
    if (!asked.preview.empty())
        saveFile(asked.preview, encodePng(previewOf(*model)));
    const std::vector<int> uses = model->uses();
    console.tell(phrase("%1 steps in %2 s, %3 a second; PSNR %4 dB; %5 of %6 codes in use\n", steps,
                        formatNumber(std::round(taken.count() * 10) / 10),
                        std::lround(static_cast<double>(steps) / taken.count()),
                        formatNumber(model->psnr(), 4),
                        model->codes() - std::ranges::count(uses, 0), model->codes()));
}

} // namespace oddsmith::cli
