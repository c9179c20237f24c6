#include "dice.h"

#include <stdexcept>

namespace oddsmith {
namespace {

class Throw : public Content {
public:
    Throw(std::uint64_t red, std::uint64_t blue) : mRed(red), mBlue(blue) {}

    void write(std::string& line) const override
    {
        line += R"("dice":[)" + std::to_string(mRed) + ',' + std::to_string(mBlue) + ']';
    }
    [[nodiscard]] Figure figure() const override { return {}; }
    [[nodiscard]] std::uint64_t hash() const override { return mRed * 10 + mBlue; }
    [[nodiscard]] std::optional<std::uint64_t> graphHash() const override
    {
        return std::min(mRed, mBlue) * 10 + std::max(mRed, mBlue);
    }

private:
    std::uint64_t mRed;
    std::uint64_t mBlue;
};

class Thrower : public Sampler {
public:
    explicit Thrower(Dice::Hook hook) : mHook(std::move(hook)) {}

    Sample draw(Random& random, const Monitor& monitor) override
    {
        const std::size_t red = 1 + random.below(6);
        const std::size_t blue = 1 + random.below(6);
        Sample sample;
        sample.metrics = {static_cast<double>(red), static_cast<double>(blue)};
        sample.content = std::make_shared<Throw>(red, blue);
        if (mHook)
            mHook(sample, monitor);
        return sample;
    }

private:
    Dice::Hook mHook;
};

} // namespace

std::unique_ptr<Sampler> Dice::sampler() const
{
    return std::make_unique<Thrower>(mHook);
}

std::vector<Sample> drawAll(const Generator& generator, const Batch& batch)
{
    std::vector<Sample> all;
    drawBatch(generator, batch, {}, [&](const std::vector<Sample>& chunk) {
        all.insert(all.end(), chunk.begin(), chunk.end());
    });
    return all;
}

Failure failureOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const Failure& failure) {
        return failure;
    }
    throw std::logic_error("a Failure was expected");
}

} // namespace oddsmith
