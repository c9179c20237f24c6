#include "training/session.h"

#include "neural/grid_guess.h"
#include "paint/pixels.h"
#include "paint/sentence.h"
#include "paint/words.h"
#include "tiles/trained/trained_file.h"
#include "tiles/workbench.h"

#include <QFileInfo>

#include <algorithm>
#include <chrono>
#include <mutex>
#include <utility>

namespace oddsmith::training {
namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

Glimpse glimpseOf(const std::shared_ptr<const neural::Trained>& model, bool withContexts)
{
    constexpr int mostContexts = 3;
    Glimpse glimpse{model};
    std::vector<Image> originals;
    std::vector<Image> copies;
    for (const neural::Picture& picture : model->pictures()) {
        originals.push_back(picture.image);
        copies.push_back(model->reconstruction(static_cast<int>(copies.size())));
        glimpse.reconstructions << toQImage(copies.back());
    }
    glimpse.psnr = neural::psnr(originals, copies);
    for (int code = 0; withContexts && code < model->codes(); ++code) {
        glimpse.contexts.emplace_back();
        for (const Image& context : model->contexts(code, mostContexts))
            glimpse.contexts.back() << toQImage(context);
    }
    return glimpse;
}

QString wordsOf(const Diagnostic& problem)
{
    const QString name = QFileInfo(QString::fromStdString(problem.place.file)).fileName();
    return name.isEmpty() ? fullSentenceOf(problem.message)
                          : Session::tr("%1: %2.").arg(name, translated(problem.message));
}

neural::GridGuess alignGrid(Material& material, std::optional<int> tile)
{
    const neural::GridGuess guess = neural::guessGrid(pictureOf(material).image, tile);
    material.offset = {guess.offsetX, guess.offsetY};
    return guess;
}

std::unique_ptr<neural::Trainer> trainerOf(const Setup& setup, const neural::Trained* earlier)
{
    if (earlier != nullptr)
        return std::make_unique<neural::Trainer>(*earlier);
    std::vector<neural::Picture> pictures;
    for (const Material& material : setup.pictures)
        pictures.push_back(pictureOf(material));
    return std::make_unique<neural::Trainer>(std::move(pictures),
                                             neural::Recipe{setup.tile, setup.codes});
}

bool repaintsAMask(const Setup& before, const Setup& after)
{
    return before.pictures.size() == after.pictures.size() &&
           !std::ranges::equal(before.pictures, after.pictures, {}, &Material::mask,
                               &Material::mask);
}

} // namespace

class Session::Edit : public QUndoCommand {
public:
    Edit(Session& session, Setup other, const QString& description)
        : QUndoCommand(description), mSession(&session), mOther(std::move(other)),
          mStroke(session.mStroke)
    {
    }

    [[nodiscard]] int id() const override { return 1; }
    bool mergeWith(const QUndoCommand* next) override
    {
        return dynamic_cast<const Edit&>(*next).mStroke == mStroke;
    }
    void undo() override { redo(); }

    void redo() override
    {
        std::swap(mSession->mSetup, mOther);
        emit mSession->changed();
    }

private:
    Session* mSession;
    Setup mOther;
    int mStroke;
};

/// What the worker leaves for the window, which collects it at its own pace.
struct Session::Mailbox {
    std::mutex lock;
    std::vector<neural::StepReport> steps;
    std::optional<Glimpse> glimpse;
    Clock::time_point glimpseDue; ///< The worker's own.

    void post(const neural::StepReport& report, const neural::Trainer& trainer)
    {
        std::optional<Glimpse> taken;
        if (const auto start = Clock::now(); start >= glimpseDue) {
            taken = glimpseOf(trainer.model(), false);
            // However large the pictures are, looking takes only a tenth of the time.
            glimpseDue = start + std::max<Clock::duration>(300ms, (Clock::now() - start) * 10);
        }
        const std::scoped_lock held(lock);
        steps.push_back(report);
        if (taken)
            glimpse = std::move(taken);
    }
};

Session::Session()
{
    mClock.setInterval(100ms);
    connect(&mClock, &QTimer::timeout, this, &Session::collect);
    connect(&mTraining, &Task::ended, &mClock, &QTimer::stop);
    for (const Task* task : {&mReading, &mTraining}) {
        connect(task, &Task::ended, this, [this](const std::vector<Diagnostic>& problems) {
            if (!problems.empty())
                emit told(wordsOf(problems.front()), true);
            emit changed();
            if (!isReading() && !mUnread.isEmpty())
                addPictures(std::exchange(mUnread, {}));
        });
    }
}

void Session::edit(const QString& description, const std::function<void(Setup&)>& change,
                   bool continues)
{
    Setup after = mSetup;
    change(after);
    mStroke += continues ? 0 : 1;
    mHasUnsavedStrokes = mHasUnsavedStrokes || repaintsAMask(mSetup, after);
    if (after != mSetup)
        mUndoStack.push(new Edit(*this, std::move(after), description));
}

void Session::addPictures(const QStringList& paths)
{
    if (isReading() || isTraining()) {
        mUnread << paths;
        return;
    }
    const auto chosen = mSetup.pictures.isEmpty() ? std::nullopt : std::optional(mSetup.tile);
    mReading.start([this, paths, chosen](const Monitor& /*monitor*/) {
        QList<Material> read;
        QStringList faults;
        std::optional<int> tile = chosen;
        bool hasGrid = true;
        for (const QString& path : paths) {
            const auto problems = problemsOf([&] {
                Material material = readMaterial(path);
                const neural::GridGuess guess = alignGrid(material, tile);
                tile = guess.tile;
                hasGrid = hasGrid && guess.found;
                read << material;
            });
            if (!problems.empty())
                faults << wordsOf(problems.front());
        }
        return [this, read, faults, tile, hasGrid] {
            edit(tr("Add Pictures"), [&](Setup& after) {
                after.pictures << read;
                after.tile = tile.value_or(after.tile);
            });
            if (!faults.isEmpty())
                emit told(faults.join(u' '), true);
            else
                emit told(
                    hasGrid
                        ? tr("Found a grid of %1 pixels. Check its lines, then press Train.")
                              .arg(mSetup.tile)
                        : tr("No grid stands out. Set the tile size and offset, then press Train."),
                    false);
        };
    });
    emit changed();
}

void Session::setTile(int tile)
{
    mReading.start([this, tile, before = mSetup.pictures](const Monitor& /*monitor*/) {
        QList<Material> aligned = before;
        for (Material& material : aligned)
            alignGrid(material, tile);
        return [this, tile, aligned] {
            edit(tr("Change Tile Size"), [&](Setup& after) {
                after.pictures = aligned;
                after.tile = tile;
            });
        };
    });
    emit changed();
}

void Session::adopt(const std::shared_ptr<const neural::Trained>& model)
{
    mReading.start([this, model](const Monitor& /*monitor*/) {
        Setup found{{}, model->tile(), model->codes()};
        for (const neural::Picture& picture : model->pictures())
            found.pictures << materialOf(picture);
        return [this, found, seen = glimpseOf(model, true)] {
            mSetup = mLearnt = found;
            mGlimpse = seen;
            mIsAdopted = true;
        };
    });
    emit changed();
}

void Session::train(bool anew, std::optional<double> seconds)
{
    mPause = {};
    mMailbox = std::make_shared<Mailbox>();
    mStartsAnew = anew;
    mTraining.start([this, seconds, wanted = mSetup, earlier = anew ? nullptr : mGlimpse.model,
                     mailbox = mMailbox, pause = mPause](const Monitor& monitor) {
        const std::stop_callback relay(monitor.stop,
                                       [source = pause]() mutable { source.request_stop(); });
        const auto trainer = trainerOf(wanted, earlier.get());
        const auto onStep = [&](const neural::StepReport& report) {
            mailbox->post(report, *trainer);
        };
        trainer->run({.seconds = seconds, .invent = tiles::inventCodes, .onStep = onStep},
                     {pause.get_token(), {}, {}});
        monitor.check();
        return [this, last = glimpseOf(trainer->model(), true), warnings = trainer->warnings()] {
            collect();
            show(last);
            if (!warnings.empty())
                emit told(fullSentenceOf(warnings.front().message), false);
        };
    });
    mClock.start();
    emit changed();
}

void Session::collect()
{
    std::unique_lock held(mMailbox->lock);
    const auto steps = std::exchange(mMailbox->steps, {});
    const auto seen = std::exchange(mMailbox->glimpse, std::nullopt);
    held.unlock();
    if (seen)
        show(*seen);
    if (!steps.empty())
        emit stepped(steps);
}

void Session::show(const Glimpse& seen)
{
    // The earlier model stays until there is another, so a training that fails loses nothing.
    if (std::exchange(mStartsAnew, false)) {
        mIsAdopted = false;
        emit begunAnew();
    }
    mGlimpse = seen;
    mLearnt = mSetup;
    mIsUnsaved = true;
    emit changed();
}

} // namespace oddsmith::training
