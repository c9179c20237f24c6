#pragma once

#include "logic/picture/picture.h"

#include <memory>

namespace oddsmith::logic {

/// What all the samples of one program share.
struct Legend {
    std::vector<std::string> atomNames; ///< Of the first truths; the others serve the picture.
    std::shared_ptr<const Picture> picture;
};

/// The query atoms that hold in one world.
class LogicSample : public Content {
public:
    LogicSample(std::shared_ptr<const Legend> legend, Truths truths, std::optional<Random> stream)
        : mLegend(std::move(legend)), mTruths(std::move(truths)), mStream(stream)
    {
    }

    void write(std::string& line) const override;
    [[nodiscard]] Figure figure() const override { return mLegend->picture->ofSample(mTruths); }
    [[nodiscard]] std::uint64_t hash() const override { return std::hash<Truths>{}(mTruths); }
    [[nodiscard]] std::optional<std::uint64_t> graphHash() const override
    {
        return mLegend->picture->graphHash(mTruths);
    }

    [[nodiscard]] const Legend& legend() const { return *mLegend; }
    [[nodiscard]] const Truths& truths() const { return mTruths; }
    /// What draws its world again, which is far smaller than the world. The most probable world
    /// has none.
    [[nodiscard]] std::optional<Random> stream() const { return mStream; }

private:
    std::shared_ptr<const Legend> mLegend;
    Truths mTruths;
    std::optional<Random> mStream;
};

} // namespace oddsmith::logic
