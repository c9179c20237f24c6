#include "dice.h"

#include <QTest>

#include <atomic>
#include <thread>

using namespace oddsmith;

class BatchTest : public QObject {
    Q_OBJECT

private slots:
    void samplesDependOnlyOnSeedAndIndex()
    {
        const Dice dice;
        for (const unsigned jobs : {1U, 2U, 7U}) {
            const std::vector<Sample> samples = drawAll(dice, {5, 100, 5000, jobs});
            QCOMPARE(samples.size(), 5000U);
            for (std::size_t i = 0; i < samples.size(); ++i) {
                QCOMPARE(samples[i].index, 100 + i);
                QCOMPARE(samples[i].metrics, drawSample(dice, 5, 100 + i, {}).metrics);
            }
        }
        QVERIFY(drawAll(dice, {.count = 0}).empty());
    }

    void deliversAllThatPrecedesAFailure()
    {
        const auto isDoubleSix = [](const Sample& s) { return s.metrics[0] + s.metrics[1] == 12; };
        const std::vector<Sample> plain = drawAll(Dice(), {.count = 1000});
        const auto firstFailing = std::ranges::find_if(plain, isDoubleSix)->index;
        const Dice failing([&](const Sample& sample, const Monitor&) {
            if (isDoubleSix(sample))
                throw std::bad_alloc();
        });

        for (const unsigned jobs : {1U, 4U}) {
            std::uint64_t delivered = 0;
            const Failure failure = failureOf([&] {
                drawBatch(failing, {1, 0, 1000, jobs}, {},
                          [&](const std::vector<Sample>& chunk) { delivered += chunk.size(); });
            });
            QCOMPARE(failure.ending(), Ending::OutOfBudget);
            QCOMPARE(delivered, firstFailing);
        }
    }

    void stopReachesASampleInTheMaking()
    {
        std::stop_source stop;
        const Dice endless([&](const Sample&, const Monitor& monitor) {
            stop.request_stop();
            for (;;)
                monitor.check();
        });
        const Failure failure =
            failureOf([&] { drawBatch(endless, {.count = 10}, {stop.get_token()}, {}); });
        QCOMPARE(failure.ending(), Ending::Cancelled);
    }

    void workersWaitForASlowReader()
    {
        std::atomic<int> drawn = 0;
        const Dice counted([&](const Sample&, const Monitor&) { ++drawn; });
        const auto dawdleAndLeave = [](const std::vector<Sample>&) {
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
            throw Failure(Ending::Fault, {});
        };
        const Failure failure = failureOf([&] {
            drawBatch(counted, {1, 0, 1'000'000'000, 2}, {}, dawdleAndLeave);
        });
        QCOMPARE(failure.ending(), Ending::Fault);
        QVERIFY(drawn < 20000);
    }

    void refusesIndicesThatWrapAround()
    {
        const Batch batch{.first = UINT64_MAX, .count = 2};
        QCOMPARE(failureOf([&] { drawAll(Dice(), batch); }).ending(), Ending::Usage);
    }
};

QTEST_APPLESS_MAIN(BatchTest)
#include "batch_test.moc"
