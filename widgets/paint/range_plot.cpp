#include "paint/range_plot.h"

#include "paint/bin_layer.h"
#include "paint/range_ticks.h"
#include "paint/threshold.h"

#include <qcustomplot.h>

#include <algorithm>

namespace oddsmith {
namespace {

class BinLayerable : public QCPLayerable {
public:
    BinLayerable(QCustomPlot* plot, const QCPAxisRect* frame, const BinLayer* bins)
        : QCPLayerable(plot, "main"), mFrame(frame), mBins(bins)
    {
    }

protected:
    void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}
    void draw(QCPPainter* painter) override { mBins->paint(*painter, mFrame->rect()); }

private:
    const QCPAxisRect* mFrame;
    const BinLayer* mBins;
};

void setTicks(QCPAxis& axis, const Ticks& ticks)
{
    const auto ticker = QSharedPointer<QCPAxisTickerText>::create();
    ticker->setTicks(ticks);
    axis.setTicker(ticker);
}

void styleAxis(QCPAxis& axis, const Theme& theme)
{
    axis.grid()->setVisible(false);
    axis.setBasePen(Qt::NoPen);
    axis.setTickPen(Qt::NoPen);
    axis.setSubTicks(false);
    axis.setTickLabelPadding(4);
    axis.setLabelPadding(4);
    axis.setPadding(2);
    axis.setTickLabelFont(interfaceFont(11));
    axis.setTickLabelColor(theme.mutedText);
    axis.setLabelFont(interfaceFont(12, QFont::Medium));
    axis.setLabelColor(theme.text);
}

void fillHistogram(QCPBars& bars, const Axis& axis)
{
    bars.data()->clear();
    double tallest = 1;
    double centre = 0.5;
    for (const std::uint64_t count : axis.histogram) {
        if (count > 0)
            bars.addData(centre, static_cast<double>(count));
        tallest = std::max(tallest, static_cast<double>(count));
        centre += 1;
    }
    bars.keyAxis()->setRange(0, std::max(axis.bins(), 1));
    bars.valueAxis()->setRange(0, tallest);
}

} // namespace

/// Positions along both axes are counted in bins.
class RangePlot::Plot : public QCustomPlot {
public:
    Plot(QWidget* parent, Key key) : QCustomPlot(parent)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setFocusPolicy(Qt::NoFocus);
        // Cached labels are pixmaps, which blur when they are exported or change screens.
        setPlottingHint(QCP::phCacheLabels, false);

        plotLayout()->clear();
        plotLayout()->setRowSpacing(3);
        plotLayout()->setColumnSpacing(3);
        plotLayout()->setAutoMargins(QCP::msNone);
        plotLayout()->setMargins({8, 6, 8, 4});
        mFrame = addPanel(1, 0);
        mFrame->setAutoMargins(QCP::msAll);
        mTopBars = addHistogram(addPanel(0, 0), QCPAxis::atBottom, QCPAxis::atLeft);
        mSideBars = addHistogram(addPanel(1, 1), QCPAxis::atLeft, QCPAxis::atBottom);
        if (key == Key::ColourBar)
            addColourBar();
        alignPanels();
        mBinLayerable = new BinLayerable(this, mFrame, &bins);
    }

    [[nodiscard]] QRectF frame() const { return mFrame->rect(); }

    void refresh()
    {
        restyle();
        const int thickness = std::clamp(std::min(width(), height()) / 10, 20, 64);
        mTopBars->keyAxis()->axisRect()->setMinimumSize(1, thickness);
        mTopBars->keyAxis()->axisRect()->setMaximumSize(QWIDGETSIZE_MAX, thickness);
        mSideBars->keyAxis()->axisRect()->setMinimumSize(thickness, 1);
        mSideBars->keyAxis()->axisRect()->setMaximumSize(thickness, QWIDGETSIZE_MAX);
        fillHistogram(*mTopBars, bins.range.x);
        fillHistogram(*mSideBars, bins.range.y);

        const auto digits = static_cast<int>(formatNumber(bins.range.x.start(1)).size());
        showAxis(*mFrame->axis(QCPAxis::atBottom), bins.range.x,
                 (width() - (mColourBar != nullptr ? 160 : 90)) / (20 + 8 * digits));
        showAxis(*mFrame->axis(QCPAxis::atLeft), bins.range.y, (height() - 80) / 18);
        if (mColourBar != nullptr)
            refreshColourBar();
        replot(rpQueuedReplot);
    }

    BinLayer bins;

private:
    QCPAxisRect* addPanel(int row, int column)
    {
        auto* panel = new QCPAxisRect(this, false);
        panel->addAxes(QCPAxis::atLeft | QCPAxis::atBottom);
        panel->setMinimumMargins({});
        plotLayout()->addElement(row, column, panel);
        return panel;
    }

    static QCPBars* addHistogram(QCPAxisRect* panel, QCPAxis::AxisType key, QCPAxis::AxisType value)
    {
        for (QCPAxis* axis : panel->axes()) {
            axis->setVisible(false);
            axis->grid()->setVisible(false);
        }
        auto* bars = new QCPBars(panel->axis(key), panel->axis(value));
        bars->setWidth(0.86);
        bars->setPen(Qt::NoPen);
        return bars;
    }

    void addColourBar()
    {
        QCPColorGradient gradient;
        constexpr int stops = 8;
        for (int stop = 0; stop <= stops; ++stop)
            gradient.setColorStopAt(double(stop) / stops, scaleColour(double(stop) / stops));
        mColourBar = new QCPColorScale(this);
        plotLayout()->addElement(1, 2, mColourBar);
        mColourBar->setGradient(gradient);
        mColourBar->setBarWidth(9);
        mColourBar->setLabel(QCoreApplication::translate("RangePlot", "samples"));
        mColourBar->setMinimumMargins({8, 0, 0, 0});
    }

    void refreshColourBar()
    {
        const std::uint64_t peak = std::max<std::uint64_t>(bins.range.peak(), 1);
        mColourBar->setDataRange({0, static_cast<double>(peak)});
        setTicks(*mColourBar->axis(), countTicks(peak));
        for (QCPAxis* axis : mColourBar->axis()->axisRect()->axes())
            styleAxis(*axis, bins.theme);
        mColourBar->axis()->setLabelFont(interfaceFont(11));
        mColourBar->axis()->setLabelColor(bins.theme.mutedText);
    }

    void alignPanels()
    {
        auto* column = new QCPMarginGroup(this);
        mFrame->setMarginGroup(QCP::msLeft | QCP::msRight, column);
        mTopBars->keyAxis()->axisRect()->setMarginGroup(QCP::msLeft | QCP::msRight, column);
        auto* row = new QCPMarginGroup(this);
        mFrame->setMarginGroup(QCP::msTop | QCP::msBottom, row);
        mSideBars->keyAxis()->axisRect()->setMarginGroup(QCP::msTop | QCP::msBottom, row);
        if (mColourBar != nullptr)
            mColourBar->setMarginGroup(QCP::msTop | QCP::msBottom, row);
    }

    void restyle()
    {
        const Theme& theme = bins.theme;
        setBackground(theme.surface);
        for (QCPAxis* axis : mFrame->axes())
            styleAxis(*axis, theme);
        for (QCPBars* bars : {mTopBars, mSideBars})
            bars->setBrush(mix(theme.surface, theme.wall, 0.32));
    }

    static void showAxis(QCPAxis& shown, const Axis& axis, int mostTicks)
    {
        shown.setRange(0, std::max(axis.bins(), 1));
        shown.setLabel(QString::fromStdString(axis.name));
        setTicks(shown, binTicks(axis, mostTicks));
    }

    // The plot owns all of these.
    QCPAxisRect* mFrame = nullptr;
    QCPBars* mTopBars = nullptr;
    QCPBars* mSideBars = nullptr;
    QCPColorScale* mColourBar = nullptr;
    BinLayerable* mBinLayerable = nullptr;
};

RangePlot::RangePlot(QWidget* parent, Key key)
    : QWidget(parent), mPlot(std::make_unique<Plot>(this, key))
{
    setMinimumSize(key == Key::None ? 150 : 220, 140);
}

RangePlot::~RangePlot() = default;

void RangePlot::setTheme(const Theme& theme)
{
    mPlot->bins.theme = theme;
    mPlot->refresh();
}

void RangePlot::setRange(Range range)
{
    mPlot->bins.threshold = thresholdOf(mTarget, range.x, range.y);
    mPlot->bins.range = std::move(range);
    mPlot->refresh();
}

void RangePlot::setTarget(std::string condition)
{
    mTarget = std::move(condition);
    mPlot->bins.threshold = thresholdOf(mTarget, range().x, range().y);
    mPlot->replot(QCustomPlot::rpQueuedReplot);
}

const Range& RangePlot::range() const
{
    return mPlot->bins.range;
}

void RangePlot::setSelection(std::optional<BinArea> area)
{
    if (std::exchange(mPlot->bins.selection, area) != area)
        mPlot->replot(QCustomPlot::rpQueuedReplot);
}

void RangePlot::setCursorBin(std::optional<QPoint> bin)
{
    if (std::exchange(mPlot->bins.cursor, bin) != bin)
        mPlot->replot(QCustomPlot::rpQueuedReplot);
}

QRectF RangePlot::rectOf(const BinArea& area) const
{
    return mPlot->bins.rectOf(mPlot->frame(), area);
}

BinArea RangePlot::allBins() const
{
    return {0, std::max(range().x.bins() - 1, 0), 0, std::max(range().y.bins() - 1, 0)};
}

QPoint RangePlot::nearestBin(QPointF point) const
{
    const QRectF frame = mPlot->frame();
    const auto along = [](qreal offset, qreal length, int last) {
        return std::clamp(static_cast<int>(offset / std::max(length, 1.0) * (last + 1)), 0, last);
    };
    return {along(point.x() - frame.left(), frame.width(), allBins().lastColumn),
            along(frame.bottom() - point.y(), frame.height(), allBins().lastRow)};
}

void RangePlot::paintOn(QPaintDevice& device, bool asVectors)
{
    mPlot->resize(size());
    mPlot->refresh();
    QCPPainter painter(&device);
    painter.setMode(QCPPainter::pmVectorized, asVectors);
    // The colour bar learns the width of its labels only by being drawn.
    mPlot->replot();
    mPlot->toPainter(&painter, width(), height());
}

void RangePlot::resizeEvent(QResizeEvent* /*event*/)
{
    mPlot->resize(size());
    mPlot->refresh();
}

} // namespace oddsmith
