#include "bench.h"

#include "graph/maze_metrics.h"

#include <QLabel>
#include <QTest>

namespace oddsmith {
namespace {

Method method()
{
    return {Guarantee::Exact, phrase("Frontier diagram"), phrase("It has %1 nodes.", 412)};
}

} // namespace

Bench::Bench()
{
    pane.resize(620, 650);
    pane.show();
    pane.activateWindow();
    if (!QTest::qWaitForWindowActive(&pane))
        qFatal("The pane did not open");
}

QString Bench::textOf(const QString& label) const
{
    return part<QLabel>(label).text().simplified();
}

std::vector<Sample> Bench::shownSamples() const
{
    const auto& model = part<GalleryModel>();
    std::vector<Sample> samples;
    samples.reserve(static_cast<std::size_t>(model.rowCount()));
    for (int row = 0; row < model.rowCount(); ++row)
        samples.push_back(model.sampleAt(row));
    return samples;
}

QPoint Bench::centreOf(int column, int row) const
{
    return heatmap().rectOf({column, column, row, row}).center().toPoint();
}

void Bench::begin(std::size_t expectedSamples)
{
    pane.beginRun(mazeMetrics(), method(), expectedSamples);
}

void Bench::run(std::vector<Sample> samples)
{
    run(std::move(samples), mazeMetrics());
}

void Bench::run(std::vector<Sample> samples, std::vector<Metric> metrics)
{
    pane.beginRun(std::move(metrics), method(), samples.size());
    pane.addSamples(std::move(samples));
    pane.finishRun();
    // One round lays the cards out, and the next plots the heatmap.
    for (int round = 0; round < 3; ++round)
        QCoreApplication::processEvents();
}

} // namespace oddsmith
