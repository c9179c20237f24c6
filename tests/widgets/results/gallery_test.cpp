#include "base/files.h"
#include "bench.h"
#include "graph/maze_metrics.h"
#include "paint/words.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QScrollBar>
#include <QSemaphore>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>
#include <QThread>
#include <QTreeWidget>

#include <atomic>

using namespace oddsmith;

namespace {

/// Notes how it is drawn, and can hold the drawing up.
class Watched : public Content {
public:
    void write(std::string& /*line*/) const override {}
    [[nodiscard]] std::uint64_t hash() const override { return 0; }
    [[nodiscard]] Figure figure() const override
    {
        if (QThread::currentThread() == QCoreApplication::instance()->thread())
            drawnOnWindowThread = true;
        else if (gate.tryAcquire(1, 5000))
            gate.release();
        ++drawings;
        return made_up::island(4, 1);
    }

    mutable QSemaphore gate;
    mutable std::atomic<int> drawings = 0;
    mutable std::atomic<bool> drawnOnWindowThread = false;
};

std::vector<Sample> copiesOf(const std::shared_ptr<const Content>& content, std::size_t count)
{
    std::vector<Sample> samples(count);
    for (std::size_t i = 0; i < count; ++i) {
        samples[i].index = i;
        samples[i].content = content;
    }
    return samples;
}

/// Whether a line across the first thumbnail meets a wall at full strength.
bool showsWalls(Bench& bench)
{
    const QImage image = bench.pane.grab().toImage();
    const QPoint start = bench.gallery().mapTo(&bench.pane, QPoint(0, 40));
    for (int x = 0; x < 90; ++x) {
        if (image.pixel(start + QPoint(x, 0)) == Theme::light().wall.rgb())
            return true;
    }
    return false;
}

void saveAs(const Bench& bench, const QString& action, const QString& path)
{
    bench.part<QAction>(action).trigger();
    auto* name = bench.part<QFileDialog>().findChild<QLineEdit*>("fileNameEdit");
    name->setText(path);
    QTest::keyClick(name, Qt::Key_Return);
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

} // namespace

class GalleryTest : public QObject {
    Q_OBJECT

private slots:
    void emptyPanesSayWhy()
    {
        Bench bench;
        QVERIFY(bench.textOf("notice").startsWith("No samples"));
        bench.begin(10);
        QVERIFY(bench.textOf("notice").startsWith("Drawing"));
        bench.pane.setStale(true);
        QVERIFY(bench.textOf("notice").contains("Fix any problem"));
        bench.run(made_up::mazeSamples(3, 10));
        QVERIFY(!bench.part<QWidget>("notice").isVisible());
        bench.pane.clear();
        QVERIFY(bench.part<QWidget>("notice").isVisible());
    }

    void samplesStreamInAndAreCounted()
    {
        Bench bench;
        const std::vector<Sample> samples = made_up::mazeSamples(3, 600);
        bench.begin(samples.size());
        bench.pane.addSamples({samples.begin(), samples.begin() + 30});
        QTRY_COMPARE(bench.textOf("counts"), "30 of 600 samples · 30 distinct · 30 graphs");
        bench.pane.addSamples({samples.begin() + 30, samples.end()});
        bench.pane.finishRun();
        QTRY_COMPARE(bench.textOf("counts"), "600 samples · 500 distinct · 40 graphs");
        QCOMPARE(bench.shownSamples().size(), 600U);
        QCOMPARE(bench.heatmap().range().total(), 600U);
        QCOMPARE(bench.textOf("guarantee"), "Exact");
        QCOMPARE(bench.textOf("method"), "Frontier diagram");
    }

    void oldPicturesStayUntilNewOnesAreDrawn()
    {
        Bench bench;
        bench.run(made_up::mazeSamples(5, 1));
        QTRY_VERIFY(showsWalls(bench));
        bench.begin(5);
        bench.pane.finishRun();
        QCOMPARE(bench.pane.sampleCount(), 1U);

        const auto content = std::make_shared<Watched>();
        bench.run(copiesOf(content, 1));
        QVERIFY(showsWalls(bench));
        content->gate.release();
        QTRY_VERIFY(!showsWalls(bench));
    }

    void onlyWhatIsInSightIsDrawnAndNeverOnTheWindowsThread()
    {
        Bench bench;
        const auto content = std::make_shared<Watched>();
        content->gate.release();
        bench.run(copiesOf(content, 10'000));
        bench.gallery().setFocus();
        QTest::keyClick(&bench.gallery(), Qt::Key_End);
        QCOMPARE(bench.gallery().currentIndex().row(), 9999);
        QTRY_VERIFY(content->drawings > 10);
        QTest::qWait(50);
        QVERIFY(content->drawings < 200);
        QVERIFY(!content->drawnOnWindowThread);
    }

    void keysZoomOpenStepAndGoBack()
    {
        Bench bench;
        const std::vector<Sample> samples = made_up::mazeSamples(5, 50);
        bench.run(samples);
        bench.gallery().setFocus();
        const auto press = [](Qt::Key key) { QTest::keyClick(QApplication::focusWidget(), key); };
        const int side = bench.gallery().visualRect(bench.gallery().currentIndex()).width();
        press(Qt::Key_Plus);
        QVERIFY(bench.gallery().visualRect(bench.gallery().currentIndex()).width() > side);

        for (const Qt::Key key : {Qt::Key_Right, Qt::Key_Return, Qt::Key_Right})
            press(key);
        const auto& metrics = bench.part<QTreeWidget>();
        QVERIFY(metrics.isVisible());
        for (int i = 0; i < std::ssize(mazeMetrics()); ++i)
            QCOMPARE(metrics.topLevelItem(i)->text(1).toDouble(),
                     samples[2].metrics[std::size_t(i)]);
        QCOMPARE(metrics.topLevelItem(0)->toolTip(0),
                 plainToolTip(translated(mazeMetrics()[0].meaning)));

        press(Qt::Key_Escape);
        QVERIFY(bench.gallery().isVisible() && bench.gallery().hasFocus());
        QCOMPARE(bench.gallery().currentIndex().row(), 2);
    }

    void aNewRunKeepsThePlaceInTheGallery()
    {
        Bench bench;
        bench.run(made_up::mazeSamples(3, 200));
        bench.gallery().verticalScrollBar()->setValue(700);
        bench.run(made_up::mazeSamples(3, 200, 2));
        QCOMPARE(bench.gallery().verticalScrollBar()->value(), 700);
    }

    void aStaleResultIsDimmedUntilTheNextRun()
    {
        Bench bench;
        bench.run(made_up::mazeSamples(5, 20));
        QTRY_VERIFY(showsWalls(bench));
        bench.pane.setStale(true);
        QVERIFY(!showsWalls(bench));
        QCOMPARE(bench.pane.sampleCount(), 20U);
        bench.begin(20);
        QVERIFY(showsWalls(bench));
    }

    void exportsAreSavedOrExplained()
    {
        Bench bench;
        bench.run(made_up::mazeSamples(5, 20));
        const QTemporaryDir folder;
        const QSignalSpy messages(&bench.pane, &ResultsPane::statusMessage);
        saveAs(bench, "exportSample", folder.filePath("maze"));
        saveAs(bench, "exportHeatmap", folder.filePath("range.csv"));
        QTRY_COMPARE(messages.size(), 2);
        QVERIFY(!QImage(folder.filePath("maze.png")).isNull());
        QVERIFY(readBytes(folder.filePath("range.csv").toStdString()) ==
                rangeCsv(bench.heatmap().range()));

        saveAs(bench, "exportGallery", folder.filePath("sheet.doc"));
        QTRY_VERIFY(bench.pane.findChild<QMessageBox*>() != nullptr);
        QVERIFY(bench.part<QMessageBox>().text().contains(".png, .svg or .pdf"));
    }
};

QTEST_MAIN(GalleryTest)
#include "gallery_test.moc"
