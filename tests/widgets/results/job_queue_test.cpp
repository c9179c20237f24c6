#include "results/job_queue.h"

#include <QTest>

using namespace oddsmith;

class JobQueueTest : public QObject {
    Q_OBJECT

private slots:
    void aJobThatThrowsIsReportedAndTheNextOneRuns()
    {
        QStringList heard;
        JobQueue jobs;
        jobs.run([]() -> JobQueue::Result { throw std::bad_alloc(); }, [&] { heard << "failed"; });
        jobs.run([&] { return [&] { heard << "done"; }; });
        QTRY_COMPARE(heard, QStringList({"failed", "done"}));
    }
};

QTEST_GUILESS_MAIN(JobQueueTest)
#include "job_queue_test.moc"
