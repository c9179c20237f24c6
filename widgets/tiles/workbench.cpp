#include "tiles/workbench.h"

#include "paint/sentence.h"
#include "paint/words.h"
#include "tiles/tile_edits.h"

namespace oddsmith::tiles {
namespace {

ExampleSpec unedited(const ExampleSpec& spec)
{
    return {.file = spec.file, .checksum = spec.checksum, .rows = spec.rows, .legend = spec.legend};
}

} // namespace

Workbench::Workbench(const Source& source) : mDocument(source), mSpec(value().example)
{
    connect(&mDocument, &Document::edited, this, &Workbench::followEdit);
    connect(&mReading, &Task::ended, this, [this](const std::vector<Diagnostic>& problems) {
        if (!problems.empty())
            emit exampleFailed(fullSentenceOf(problems.front().message));
    });
    readExample();
}

void Workbench::followEdit()
{
    mInquiry.stop();
    setGenerator(nullptr);
    if (value().example == mSpec)
        return;
    const bool isAnother = unedited(value().example) != unedited(mSpec);
    mSpec = value().example;
    if (isAnother)
        readExample();
    else if (mOriginal)
        applyPaint();
}

void Workbench::readExample()
{
    mReading.start([this, spec = unedited(mSpec),
                    path = mDocument.snapshot().path](const Monitor& /*monitor*/) {
        return [this, map = std::make_shared<const TileMap>(exampleOf(spec, path))] {
            mOriginal = map;
            mBrush = {.id = cellOn(*map, 0, {map->width / 2, map->height / 2})};
            applyPaint();
            emit brushChanged();
        };
    });
}

void Workbench::applyPaint()
{
    mExample = std::make_shared<const TileMap>(editedExample(*mOriginal, mSpec));
    mBrush.layer = std::min(mBrush.layer, static_cast<int>(mExample->layers.size()) - 1);
    emit exampleChanged();
}

void Workbench::setBrush(const Brush& brush)
{
    mBrush = brush;
    emit brushChanged();
}

void Workbench::setPiece(const Piece& piece)
{
    mPiece = piece;
    emit marksChanged();
}

void Workbench::setRuleInSight(int index)
{
    mRuleInSight = index;
    emit marksChanged();
}

const Constraint* Workbench::ruleInSight() const
{
    const std::vector<Constraint>& rules = value().constraints;
    return mRuleInSight >= 0 && mRuleInSight < std::ssize(rules) ? &rules[mRuleInSight] : nullptr;
}

void Workbench::setGenerator(std::shared_ptr<const TilesGenerator> generator)
{
    mGenerator = std::move(generator);
    emit generatorChanged();
}

void Workbench::setOutput(const Sample& sample)
{
    if (auto map = std::dynamic_pointer_cast<const TilesSample>(sample.content))
        setOutput(std::move(map));
}

void Workbench::setOutput(std::shared_ptr<const TilesSample> output)
{
    mOutput = std::move(output);
    // A map from before the last edit says nothing of the document as it is.
    if (!mModel || mOutput->model()->document() == value()) {
        mInquiry.stop();
        mModel = mOutput->model();
        mTrouble.reset();
    }
    emit outputChanged();
}

void Workbench::setTrouble(Trouble trouble)
{
    mTrouble = std::move(trouble);
    emit outputChanged();
}

Workbench::Trouble Workbench::troubleOf(const Setback& setback)
{
    return {fullSentenceOf(setback.diagnostics().front().message), setback.cell, setback.pins,
            setback.constraints};
}

void Workbench::investigate(const Phrase& reason)
{
    setTrouble({fullSentenceOf(reason)});
    mInquiry.start([this, tiles = value(), path = mDocument.snapshot().path,
                    plain = *mTrouble](const Monitor& monitor) {
        const auto learnt = std::make_shared<const Model>(tiles, path, monitor);
        Trouble found = plain;
        try {
            // A clash shows at once. Bad luck may need a few maps, and may not come again.
            constexpr int tries = 4;
            const TilesGenerator trial(learnt, monitor);
            for (int attempt = 0; attempt < tries; ++attempt) {
                Random random(attempt);
                std::ignore = trial.draw(random, monitor);
            }
        } catch (const Setback& setback) {
            found = troubleOf(setback);
        } catch (const Failure&) {
            monitor.check();
        }
        return [this, learnt, found] {
            mModel = learnt;
            setTrouble(found);
        };
    });
}

} // namespace oddsmith::tiles
