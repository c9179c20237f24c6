#include "dice.h"
#include "generator/steering.h"
#include "generator/variety.h"

#include <QTest>

#include <cmath>

using namespace oddsmith;

namespace {

std::shared_ptr<const Generator> steeredDice(const std::vector<std::string>& requirements,
                                             const std::vector<std::string>& preferences = {})
{
    const auto dice = std::make_shared<Dice>();
    Steering steering;
    steering.attemptsPerSample = 2000;
    for (const std::string& text : requirements)
        steering.requirements.push_back(Expression::condition(text, dice->metrics()));
    for (const std::string& text : preferences)
        steering.preferences.push_back(parsePreference(text, dice->metrics()));
    return steer(dice, steering);
}

QString whyOutOfBudget(const Generator& generator)
{
    const Failure failure = failureOf([&] { drawAll(generator, {}); });
    return failure.ending() == Ending::OutOfBudget ? failure.what() : "";
}

} // namespace

class SteeringTest : public QObject {
    Q_OBJECT

private slots:
    void drawsInProportionToTheWeights()
    {
        constexpr int draws = 40000;
        std::map<std::vector<double>, double> seen;
        const auto generator = steeredDice({"red + blue <= 4"}, {"red = 1:4", "blue = 1 : 0.5"});
        for (const Sample& sample : drawAll(*generator, {.count = draws}))
            ++seen[sample.metrics];

        const std::map<std::vector<double>, double> weights{
            {{1, 1}, 2}, {{1, 2}, 4}, {{1, 3}, 4}, {{2, 1}, 0.5}, {{2, 2}, 1}, {{3, 1}, 0.5}};
        QCOMPARE(seen.size(), weights.size());
        for (const auto& [dice, weight] : weights) {
            const double expected = draws * weight / 12;
            QVERIFY(std::abs(seen[dice] - expected) < 4 * std::sqrt(expected));
        }
    }

    void reportsAcceptanceAndVariety()
    {
        Variety variety;
        for (const Sample& sample : drawAll(*steeredDice({"red + blue = 7"}), {.count = 10000}))
            variety.add(sample);
        QVERIFY(std::abs(variety.acceptanceRate() - 1.0 / 6) < 0.006);
        QCOMPARE(variety.distinctSamples(), 6U);
        QCOMPARE(variety.distinctGraphs(), 3U);
    }

    void saysWhatToLoosen()
    {
        QVERIFY(whyOutOfBudget(*steeredDice({"red > 1", "blue > 6"})).contains("'blue > 6'"));
        QVERIFY(whyOutOfBudget(*steeredDice({"red > 3", "red < 3"})).contains("met them all"));
        QVERIFY(whyOutOfBudget(*steeredDice({}, {"red > 0:0"})).contains("preferences"));
    }

    void refusesBadWeights()
    {
        for (const char* text : {"red > 1", "red > 1:", "red > 1:-2", "red > 1:inf", "red > 1:x"})
            QCOMPARE(failureOf([&] { steeredDice({}, {text}); }).ending(), Ending::Usage);
    }
};

QTEST_APPLESS_MAIN(SteeringTest)
#include "steering_test.moc"
