#include "dice.h"
#include "generator/nearness.h"
#include "generator/teach.h"

#include <QTest>

#include <numeric>
#include <sstream>

using namespace oddsmith;

namespace {

/// Forty throws of a red die whose six weights are the document. The metrics are the sum of the
/// throws and the first of them.
class LoadedDice : public Generator {
public:
    static constexpr int throws = 40;

    explicit LoadedDice(const std::string& text)
    {
        std::istringstream numbers(text);
        for (double weight = 0; numbers >> weight;)
            mWeights.push_back(weight);
    }

    [[nodiscard]] const std::vector<double>& weights() const { return mWeights; }
    [[nodiscard]] const std::vector<Metric>& metrics() const override { return mMetrics; }
    [[nodiscard]] Method method() const override { return {}; }
    [[nodiscard]] std::unique_ptr<Sampler> sampler() const override
    {
        return std::make_unique<Thrower>(mWeights);
    }

    [[nodiscard]] bool teachable() const override { return true; }
    [[nodiscard]] Lesson learn(const Source& /*source*/, const Examples& examples,
                               const Monitor& /*monitor*/) const override
    {
        std::vector<int> counts(mWeights.size());
        for (const Sample& sample : std::get<std::vector<Sample>>(examples)) {
            for (const std::size_t face : dynamic_cast<const Faces&>(*sample.content).faces)
                ++counts[face];
        }
        Lesson lesson;
        for (const int count : counts)
            lesson.text += std::to_string(count) + ' ';
        return lesson;
    }

private:
    struct Faces : Content {
        void write(std::string& /*line*/) const override {}
        [[nodiscard]] Figure figure() const override { return {}; }
        [[nodiscard]] std::uint64_t hash() const override
        {
            std::uint64_t result = 0;
            for (const std::size_t face : faces)
                result = combine(result, face);
            return result;
        }

        std::vector<std::size_t> faces;
    };

    class Thrower : public Sampler {
    public:
        explicit Thrower(std::vector<double> weights) : mWeights(std::move(weights)) {}

        Sample draw(Random& random, const Monitor& /*monitor*/) override
        {
            auto content = std::make_shared<Faces>();
            double sum = 0;
            for (int count = 0; count < throws; ++count)
                sum += 1 + static_cast<double>(content->faces.emplace_back(random.pick(mWeights)));
            return {.metrics = {sum, 1 + static_cast<double>(content->faces.front())},
                    .content = content};
        }

    private:
        std::vector<double> mWeights;
    };

    std::vector<double> mWeights;
    std::vector<Metric> mMetrics{{"sum"}, {"first"}};
};

Teaching teach(const std::string& target, const TeachOptions& options = {},
               const Monitor& monitor = {})
{
    const Opener open = [](const Source& source, const Monitor&, const Generator*) {
        return std::make_shared<const LoadedDice>(source.text);
    };
    return teachToward({"red.dice", "1 1 1 1 1 1"}, open,
                       Expression::condition(target, LoadedDice("").metrics()), options, monitor);
}

} // namespace

class TeachTest : public QObject {
    Q_OBJECT

private slots:
    void oneRoundCountsTheSamplesThatMeetTheTarget()
    {
        const Teaching teaching = teach("first = 6", {.rounds = 1});
        const std::vector<double> counts = LoadedDice(teaching.lesson.text).weights();
        const double total = std::accumulate(counts.begin(), counts.end(), 0.0);
        QCOMPARE(teaching.rounds, 1);
        QVERIFY(std::abs(counts[5] / total - (1 + 39.0 / 6) / 40) < 0.01);
        QVERIFY(std::abs(teaching.before.share() - 1.0 / 6) < 0.04);
    }

    void aTargetThatNoSampleMeetsIsReachedThroughTheNearest()
    {
        const Teaching teaching = teach("sum >= 200"); // Over five deviations from the mean.
        QCOMPARE(teaching.before.met, 0U);
        QVERIFY(teaching.after.met >= 930);
        QVERIFY(teaching.after.distinctSamples >= 990);
        const auto fresh = drawAll(LoadedDice(teaching.lesson.text), {.seed = 77, .count = 1000});
        QVERIFY(std::ranges::count_if(fresh, [](const Sample& s) { return s.metrics[0] >= 200; }) >=
                900);
    }

    void theResultDependsOnTheSeedAndNotOnTheThreads()
    {
        const std::string taught = teach("sum < 125", {.rounds = 3, .jobs = 1}).lesson.text;
        QCOMPARE(teach("sum < 125", {.rounds = 3, .jobs = 3}).lesson.text, taught);
        QVERIFY(teach("sum < 125", {.rounds = 3, .seed = 2}).lesson.text != taught);
    }

    void whatCannotBeTaughtEndsWithAReason()
    {
        QCOMPARE(failureOf([] { teach("first > 6"); }).ending(), Ending::OutOfBudget);

        const std::stop_source stop;
        stop.request_stop();
        QCOMPARE(failureOf([&] { teach("sum > 150", {}, {stop.get_token()}); }).ending(),
                 Ending::Cancelled);

        const Opener fair = [](const Source&, const Monitor&, const Generator*) {
            return std::make_shared<const Dice>();
        };
        const Expression target = Expression::condition("red = 6", Dice().metrics());
        QCOMPARE(failureOf([&] { teachToward({}, fair, target, {}, {}); }).ending(), Ending::Usage);
    }

    void nearnessFollowsTheMetricsOfTheTarget()
    {
        const std::vector<Sample> samples = drawAll(Dice(), {.count = 200});
        const std::vector<double> distances = distancesTo(
            Expression::condition("red >= 6", Dice().metrics()), Dice().metrics(), samples);
        for (std::size_t i = 1; i < samples.size(); ++i) {
            QCOMPARE(distances[i] == 0, samples[i].metrics[0] == 6);
            QCOMPARE(
                distances[i]<distances[i - 1], samples[i].metrics[0]> samples[i - 1].metrics[0]);
        }
    }
};

QTEST_GUILESS_MAIN(TeachTest)
#include "teach_test.moc"
