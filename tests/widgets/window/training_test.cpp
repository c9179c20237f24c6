#include "map_gestures.h"
#include "studio_fixture.h"
#include "tiles/tile_editor.h"
#include "tiles/tile_edits.h"
#include "training/loss_plot.h"
#include "training/training_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDirIterator>
#include <QDropEvent>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMimeData>
#include <QPainter>
#include <QTest>

using namespace oddsmith;
using namespace oddsmith::tiles;
using namespace oddsmith::training;

namespace {

constexpr int tile = 8;
constexpr int patience = 60'000;

bool isWater(QPoint cell)
{
    return (cell.x() / 3 + cell.y() / 4) % 3 == 0;
}

/// Ponds in a meadow, 20 by 16 tiles, each with a speck so that the grid shows.
QImage meadow()
{
    QImage picture(20 * tile, 16 * tile, QImage::Format_RGB32);
    QPainter painter(&picture);
    for (const QPoint cell : cellsIn({0, 0, 20, 16})) {
        const QColor colour = isWater(cell) ? QColor(40, 90, 200) : QColor(90, 180, 70);
        painter.fillRect(QRect(cell * tile, QSize(tile, tile)), colour);
        painter.fillRect(QRect(cell * tile + QPoint(2, 3), QSize(2, 2)), colour.darker());
    }
    painter.end();
    return picture;
}

} // namespace

class TrainingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<StudioFixture> mStudio;

    [[nodiscard]] TrainingWindow* trainer() const
    {
        return mStudio->window().findChild<TrainingWindow*>();
    }
    [[nodiscard]] Session& session() const { return trainer()->session(); }
    [[nodiscard]] Workbench& bench() const
    {
        return dynamic_cast<TileEditor&>(mStudio->page().editor()).bench();
    }
    [[nodiscard]] QString status() const { return named<QLabel>(*trainer(), "Status").text(); }

    void click(const QString& name) const
    {
        QTest::mouseClick(
            &named<QAbstractButton>(
                trainer() != nullptr ? static_cast<QWidget&>(*trainer()) : mStudio->page(), name),
            Qt::LeftButton);
    }

    void type(const QString& name, const QString& text) const
    {
        typeInto(named<QLineEdit>(*trainer(), name), text);
        QTRY_VERIFY(!session().isReading());
    }

    void drop(const QString& name) const
    {
        QMimeData data;
        data.setUrls({QUrl::fromLocalFile(mStudio->path(name))});
        QDragEnterEvent enter({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QDropEvent event({9, 9}, Qt::CopyAction, &data, Qt::LeftButton, {});
        QApplication::sendEvent(trainer(), &enter);
        QApplication::sendEvent(trainer(), &event);
        QTRY_VERIFY(!session().isReading());
    }

    [[nodiscard]] bool rests() const
    {
        return QTest::qWaitFor([this] { return !session().isTraining() && !session().isReading(); },
                               patience);
    }

private slots:
    void init()
    {
        mStudio = std::make_unique<StudioFixture>();
        QVERIFY(meadow().save(mStudio->path("meadow.png")));
    }
    void cleanup() { mStudio.reset(); }

    void badPicturesAreExplained()
    {
        mStudio->window().commands().learnTiles->trigger();
        mStudio->write("cut.png", mStudio->read("meadow.png").left(60));
        drop("cut.png");
        QVERIFY2(status().contains("cut.png"), qPrintable(status()));
        QVERIFY(!named<QWidget>(*trainer(), "Train").isEnabled());

        QImage plain(128, 128, QImage::Format_RGB32);
        plain.fill(Qt::red);
        QVERIFY(plain.save(mStudio->path("plain.png")));
        drop("plain.png");
        click("Train");
        QVERIFY(rests());
        QVERIFY2(status().contains("colour"), qPrintable(status()));
        QVERIFY(!session().glimpse().model);

        drop("meadow.png");
        QCOMPARE(session().setup().pictures.size(), 2);
        click("Remove Picture");
        QCOMPARE(session().setup().pictures.size(), 1);
    }

    void anUnsavedTrainingOutlivesAKill()
    {
        mStudio->window().commands().learnTiles->trigger();
        drop("meadow.png");
        type("Tile Size", "8");
        type("Codes", "2");
        click("Train");
        QTRY_VERIFY_WITH_TIMEOUT(session().glimpse().model, patience);
        click("Stop");
        QVERIFY(rests());
        const auto findDraft = [] {
            QDirIterator files(Recovery::home().path(), {"*.tiles.json"}, QDir::Files,
                               QDirIterator::Subdirectories);
            return files.hasNext() ? files.next() : QString();
        };
        QTRY_VERIFY_WITH_TIMEOUT(!findDraft().isEmpty(), patience);

        const QDir killed(Recovery::home().filePath("killed"));
        QVERIFY(killed.mkpath("."));
        QVERIFY(QDir().rename(QFileInfo(findDraft()).path(), killed.filePath("training")));
        mStudio->openWindow();
        mStudio->window().start({});
        QVERIFY(mStudio->window().notices().text().contains("this training"));
        QTRY_VERIFY_WITH_TIMEOUT(bench().example(), patience);
        QCOMPARE(bench().example()->trained->codes(), 2);
    }

    void aPictureBecomesAGeneratorThatTakesStampsAndTrainsOn()
    {
        QVERIFY(mStudio->workspace().openFile(mStudio->path("meadow.png")));
        QTRY_VERIFY(bench().example());
        click("Learn Tiles from It…");
        QVERIFY(trainer() != nullptr && rests());
        QCOMPARE(mStudio->workspace().count(), 0);
        type("Tile Size", "8");
        type("Offset Across", "0");
        type("Offset Down", "0");
        type("Codes", "2");
        click("Paint All Cells like One");
        dragOver(named<MapCanvas>(*trainer(), "Original"), {4, 1}, {4, 1});
        for (const QPoint cell : cellsIn({0, 0, 20, 16}))
            QCOMPARE(qGray(session().setup().pictures[0].mask.pixel(cell * tile)) > 0,
                     !isWater(cell));

        click("Train");
        const auto& losses = dynamic_cast<LossPlot&>(named<QWidget>(*trainer(), "Loss Curve"));
        QTRY_VERIFY_WITH_TIMEOUT(losses.count() > 20, patience);
        click("Stop");
        QVERIFY(rests());
        QVERIFY(!session().glimpse().model->finished());
        const auto stoppedAt = session().glimpse().model->steps();
        QCOMPARE(losses.count(), stoppedAt);
        type("Seconds", "1");
        click("Resume");
        QVERIFY(rests());
        QVERIFY(session().glimpse().model->finished());
        QVERIFY(session().glimpse().model->steps() > stoppedAt);
        QCOMPARE(named<QListWidget>(*trainer(), "Codes in Context").count(), 2);

        mStudio->answerWithFile(mStudio->path("meadow.tiles.json"));
        click("Save");
        QTRY_VERIFY(trainer() == nullptr);
        mStudio->page().setBatch({.count = 1});
        stampAPond();
        trainOn();
    }

private:
    void stampAPond() const
    {
        QTRY_VERIFY_WITH_TIMEOUT(named<MapCanvas>(mStudio->page(), "Output").map() != nullptr &&
                                     named<MapCanvas>(mStudio->page(), "Example").map() != nullptr,
                                 patience);
        const Model& model = *bench().model();
        QVERIFY(!model.walkable()[model.tileOf({cellOn(*bench().example(), 0, {1, 1})})]);
        QVERIFY(model.walkable()[model.tileOf({cellOn(*bench().example(), 0, {4, 1})})]);
        click("Select in the Example");
        dragOver(named<MapCanvas>(mStudio->page(), "Example"), {5, 3}, {9, 7});
        click("Stamp");
        dragOver(named<MapCanvas>(mStudio->page(), "Output"), {12, 12}, {12, 12});
        QCOMPARE(bench().value().stamps.size(), 1U);
        QTRY_VERIFY_WITH_TIMEOUT(bench().output()->model()->document() == bench().value(),
                                 patience);
        for (const QPoint cell : cellsIn({0, 0, 5, 5}))
            QCOMPARE(cellOn(bench().output()->map(), 0, cell + QPoint(10, 10)),
                     cellOn(*bench().example(), 0, cell + QPoint(5, 3)));
    }

    void trainOn() const
    {
        const auto steps = bench().example()->trained->steps();
        click("Train More…");
        QVERIFY(trainer() != nullptr && rests());
        type("Seconds", "1");
        click("Train More");
        QVERIFY(rests());
        mStudio->answer(QMessageBox::Cancel);
        QVERIFY(!trainer()->close());
        click("Save");
        QTRY_VERIFY(bench().example()->trained->steps() > steps);
        QCOMPARE(bench().value().stamps.size(), 1U);
        bench().document().undoStack().undo();
        QTRY_COMPARE(bench().example()->trained->steps(), steps);
    }
};

QTEST_MAIN(TrainingTest)
#include "training_test.moc"
