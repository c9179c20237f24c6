#include "common/background.h"
#include "common/runner.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QTest>
#include <QThread>

using namespace oddsmith;

namespace {

class UniformSampler : public Sampler {
public:
    Sample draw(Random& random, const Monitor& /*monitor*/) override
    {
        return {.metrics = {random.uniform()}};
    }
};

class FakeGenerator : public Generator {
public:
    explicit FakeGenerator(std::atomic<QThread*>& freedOn) : mFreedOn(&freedOn) {}
    ~FakeGenerator() override { *mFreedOn = QThread::currentThread(); }

    const std::vector<Metric>& metrics() const override { return mMetrics; }
    Method method() const override { return {}; }
    std::unique_ptr<Sampler> sampler() const override { return std::make_unique<UniformSampler>(); }

private:
    std::vector<Metric> mMetrics{{"value", {}}};
    std::atomic<QThread*>* mFreedOn;
};

Source sourceOf(const std::string& text)
{
    return {"fake", text, {}};
}

} // namespace

class RunnerTest : public QObject {
    Q_OBJECT

    /// The text says how the opener behaves.
    std::shared_ptr<const Generator> open(const Source& source, const Generator* earlier)
    {
        ++mOpenings;
        mHadEarlier = earlier != nullptr;
        if (source.text == "deaf to stop")
            mGate.acquire();
        if (source.text == "wrong")
            throw Failure(Ending::Fault, {"fake", 1, 1, 5}, phrase("wrong"));
        if (source.text == "huge")
            throw std::bad_alloc();
        return std::make_shared<FakeGenerator>(mFreedOn);
    }

    void finish(const std::string& text, const Batch& batch = {})
    {
        mRunner->start(sourceOf(text), batch);
        QTRY_VERIFY(!mRunner->isBusy());
    }

    std::unique_ptr<Runner> mRunner;
    QSemaphore mGate;
    std::atomic<int> mOpenings = 0;
    std::atomic<bool> mHadEarlier = false;
    std::atomic<QThread*> mFreedOn = nullptr;

private slots:
    void init()
    {
        mOpenings = 0;
        mFreedOn = nullptr;
        mRunner = std::make_unique<Runner>(
            [this](const Source& source, const Monitor&, const Generator* earlier) {
                return open(source, earlier);
            });
    }

    void cleanup()
    {
        mRunner.reset();
        waitForBackground();
    }

    void streamsSamplesInOrderBeforeOdds()
    {
        std::uint64_t received = 0;
        std::uint64_t receivedBeforeOdds = 0;
        connect(mRunner.get(), &Runner::samplesDrawn, [&](const std::vector<Sample>& samples) {
            for (const Sample& sample : samples)
                QCOMPARE(sample.index, received++);
        });
        connect(mRunner.get(), &Runner::oddsFound, [&] { receivedBeforeOdds = received; });
        finish("fine", {.count = 5000});
        QCOMPARE(receivedBeforeOdds, 5000U);
    }

    void reusesWhatItCan()
    {
        finish("fine");
        finish("fine", {.seed = 2});
        QCOMPARE(mOpenings.load(), 1);
        finish("wrong");
        finish("edited");
        QVERIFY(mHadEarlier);
        QVERIFY(mRunner->generatorOfOdds(sourceOf("edited")) != nullptr);
        QVERIFY(mRunner->generatorOfOdds(sourceOf("fine")) == nullptr);
    }

    void aReplacedRunIsNeitherAwaitedNorHeard()
    {
        const QSignalSpy endings(mRunner.get(), &Runner::ended);
        mRunner->start(sourceOf("deaf to stop"), {});
        finish("fine");
        mGate.release();
        waitForBackground();
        QCoreApplication::processEvents();
        QCOMPARE(endings.count(), 1);
        QVERIFY(mRunner->generatorOfOdds(sourceOf("fine")) != nullptr);
    }

    void mayBeDeletedWhileBusy()
    {
        mRunner->start(sourceOf("deaf to stop"), {});
        mRunner.reset();
        mGate.release();
        QTRY_VERIFY(mFreedOn.load() != nullptr);
    }

    void freesGeneratorsOffTheWindowsThread()
    {
        finish("fine");
        waitForBackground();
        mRunner.reset();
        QTRY_VERIFY(mFreedOn.load() != nullptr);
        QVERIFY(mFreedOn.load() != QThread::currentThread());
    }

    void failuresBecomeProblems()
    {
        std::vector<Diagnostic> problems;
        connect(mRunner.get(), &Runner::ended, [&](const auto& found) { problems = found; });
        finish("wrong");
        QCOMPARE(problems.at(0).place.length, 5);
        finish("huge");
        QVERIFY(problems == outOfMemory().diagnostics());
    }
};

QTEST_GUILESS_MAIN(RunnerTest)
#include "runner_test.moc"
