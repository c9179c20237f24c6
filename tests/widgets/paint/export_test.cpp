#include "base/files.h"
#include "graph/maze_metrics.h"
#include "made_up.h"
#include "paint/export.h"
#include "paint/range_ticks.h"

#include <QPainter>
#include <QSvgRenderer>
#include <QTemporaryDir>
#include <QTest>

using namespace oddsmith;

namespace {

using Path = std::filesystem::path;

QImage readPicture(const Path& path)
{
    const QByteArray bytes = QByteArray::fromStdString(readBytes(path));
    if (path.extension() != ".svg")
        return QImage::fromData(bytes, "PNG");
    QSvgRenderer svg(bytes);
    QImage image(svg.defaultSize(), QImage::Format_RGB32);
    QPainter painter(&image);
    svg.render(&painter);
    return image;
}

int pixelsOf(const QColor& colour, const QImage& image)
{
    int count = 0;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x)
            count += image.pixel(x, y) == colour.rgb() ? 1 : 0;
    }
    return count;
}

std::optional<Ending> endingOf(const std::function<void()>& work)
{
    try {
        work();
        return std::nullopt;
    } catch (const Failure& failure) {
        return failure.ending();
    }
}

Range mazeRange()
{
    return rangeOf(made_up::mazeSamples(5, 300), mazeMetrics(), {0, 1});
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

    [[nodiscard]] Path file(const char* name) const { return mFolder.filePath(name).toStdString(); }

    QTemporaryDir mFolder;

private slots:
    void figuresAreWrittenInEachFormat()
    {
        for (const char* name : {"maze.PNG", "maze.svg"}) {
            exportFigure(made_up::maze(5, 1), file(name));
            QVERIFY(pixelsOf(Theme::light().wall, readPicture(file(name))) > 5000);
        }
        exportFigure(made_up::maze(5, 1), file("maze.pdf"));
        QVERIFY(readBytes(file("maze.pdf")).starts_with("%PDF"));
    }

    void galleriesHoldEverySample()
    {
        const std::vector<Sample> one{made_up::sampleOf(made_up::maze(5, 1), 0, {})};
        exportGallery(one, file("one.png"));
        exportGallery(std::vector(7, one.front()), file("seven.png"));
        QCOMPARE(pixelsOf(Theme::light().wall, readPicture(file("seven.png"))),
                 7 * pixelsOf(Theme::light().wall, readPicture(file("one.png"))));
    }

    void labelsStayTextInSvg()
    {
        exportFigure(made_up::loot(), file("loot.svg"));
        QVERIFY(readBytes(file("loot.svg")).find("&lt;b&gt;sword") != std::string::npos);
    }

    void heatmapsAreWrittenInEachFormat()
    {
        const Range range = mazeRange();
        for (const char* name : {"range.png", "range.svg"}) {
            exportRange(range, file(name));
            QVERIFY(pixelsOf(scaleColour(1), readPicture(file(name))) > 500);
        }
        QVERIFY(readBytes(file("range.svg")).find(">" + range.x.name + "<") != std::string::npos);
        exportRange(range, file("range.pdf"));
        QVERIFY(readBytes(file("range.pdf")).starts_with("%PDF"));
        exportRange(range, file("range.csv"));
        QVERIFY(readBytes(file("range.csv")) == rangeCsv(range));
    }

    void anEmptyRangeIsStillAPicture()
    {
        exportRange(RangeBuilder("x", "y").range(), file("empty.png"));
        QVERIFY(!readPicture(file("empty.png")).isNull());
    }

    void wholeNumbersGetWholeTicksInsideTheirBins()
    {
        for (const int greatest : {3, 30, 700}) {
            RangeBuilder builder("x", "y");
            builder.add(-1, 0);
            builder.add(greatest, 0);
            const Axis axis = builder.range().x;
            const Ticks ticks = binTicks(axis, 8);
            QVERIFY(ticks.size() >= 2 && ticks.size() <= 8);
            for (const auto& [position, label] : ticks.asKeyValueRange()) {
                bool whole = false;
                QVERIFY(axis.binOf(label.toInt(&whole)) == static_cast<int>(position));
                QVERIFY(whole);
            }
        }
    }

    void badPathsAreRefused()
    {
        QVERIFY(endingOf([&] { exportFigure({}, file("maze.bmp")); }) == Ending::Usage);
        QVERIFY(endingOf([&] { exportRange(mazeRange(), file("range")); }) == Ending::Usage);
        saveFile(file("plain"), "");
        QVERIFY(endingOf([&] { exportFigure({}, file("plain/maze.png")); }) == Ending::Fault);
    }
};

QTEST_MAIN(ExportTest)
#include "export_test.moc"
