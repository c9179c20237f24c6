#include "results/pairs_card.h"

#include "results/keys.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QMouseEvent>
#include <QPainter>

#include <utility>

namespace oddsmith {
namespace {

/// There may be hundreds of pairs, and their small pictures show no more with more samples.
constexpr std::size_t mostSamples = 3000;

QString namesOf(const RankedPair& pair)
{
    return QCoreApplication::translate("PairsCard", "%1 and %2")
        .arg(QString::fromStdString(pair.range.x.name), QString::fromStdString(pair.range.y.name));
}

} // namespace

PairsCard::PairsCard(const RunResults& run)
    : ChartCard(tr("All pairs of metrics")), mRun(&run), mSuggestion(new Caption("detail")),
      mShow(makeChip(tr("Show it"), "primary")), mReadOut(new Caption("muted"))
{
    setObjectName("pairs");
    mSuggestion->setObjectName("suggestedPair");
    mSuggestion->setToolTip(tr("The pair whose samples spread over the most bins: both metrics "
                               "vary, and neither follows from the other."));
    mShow->setAccessibleName(tr("Show the most telling pair"));
    mReadOut->setAlignment(Qt::AlignCenter);
    mReadOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    bar().addWidget(new Caption("title", tr("All pairs")));
    bar().addStretch();
    bar().addWidget(mSuggestion);
    bar().addWidget(mShow);
    addExportButton();
    body().addWidget(mReadOut);

    view().setMouseTracking(true);
    view().setFocusPolicy(Qt::StrongFocus);
    view().installEventFilter(this);
    connect(mShow, &QToolButton::clicked, this,
            [this] { choose(mGrid ? mGrid->pairs().data() : nullptr); });
}

void PairsCard::refresh()
{
    workOut([this, census = censusOf(*mRun, mostSamples)]() -> JobQueue::Result {
        const auto grid = std::make_shared<const PairGrid>(rankPairs(census.measurements()));
        return [this, grid] { showGrid(grid->pairs().empty() ? nullptr : grid); };
    });
}

void PairsCard::showGrid(std::shared_ptr<const PairGrid> grid)
{
    mGrid = std::move(grid);
    mShow->setVisible(mGrid != nullptr);
    mReadOut->setVisible(mGrid != nullptr);
    mSuggestion->setText(mGrid ? tr("Most telling: %1").arg(namesOf(mGrid->pairs().front()))
                               : QString());
    if (mGrid)
        showChart(pairsChart(mGrid));
    else
        showNotice(tr("A pair needs two metrics that vary, and these samples have fewer."));
    pointAt(mCursor);
}

void PairsCard::paintMarks(QPainter& painter, const Theme& theme) const
{
    if (!mGrid || !mCursor)
        return;
    painter.setPen(QPen(theme.text, 2));
    painter.drawRoundedRect(mGrid->rectOf(*mCursor, view().rect()).adjusted(-1, -1, 1, 1), 3, 3);
}

bool PairsCard::eventFilter(QObject* watched, QEvent* event)
{
    if (!mGrid)
        return false;
    if (event->type() == QEvent::KeyPress)
        return followKey(dynamic_cast<const QKeyEvent&>(*event));
    if (const auto* mouse = dynamic_cast<const QMouseEvent*>(event)) {
        if (const auto cell = cellAt(mouse->position()); cell != mCursor)
            pointAt(cell);
        if (event->type() == QEvent::MouseButtonRelease && mouse->button() == Qt::LeftButton &&
            mCursor)
            choose(mGrid->pairAt(*mCursor));
    } else if (event->type() == QEvent::Leave) {
        pointAt(std::nullopt);
    }
    return ChartCard::eventFilter(watched, event);
}

std::optional<QPoint> PairsCard::cellAt(QPointF point) const
{
    for (const RankedPair& pair : mGrid->pairs()) {
        if (mGrid->rectOf(mGrid->cellOf(pair), view().rect())
                .adjusted(-2, -2, 2, 2)
                .contains(point))
            return mGrid->cellOf(pair);
    }
    return std::nullopt;
}

bool PairsCard::followKey(const QKeyEvent& key)
{
    const QPoint from = mCursor.value_or(mGrid->cellOf(mGrid->pairs().front()));
    if (const auto step = arrowDirection(key)) {
        pointAt(mCursor && mGrid->pairAt(from + *step) != nullptr ? from + *step : from);
        return true;
    }
    if (isActivation(key))
        choose(mGrid->pairAt(from));
    return isActivation(key);
}

void PairsCard::pointAt(std::optional<QPoint> cell)
{
    const RankedPair* pair = cell && mGrid ? mGrid->pairAt(*cell) : nullptr;
    mCursor = pair != nullptr ? cell : std::nullopt;
    setRole(*mReadOut, pair != nullptr ? "detail" : "muted");
    mReadOut->setText(pair != nullptr ? tr("%1: spread over %L2 bins, correlation %L3")
                                            .arg(namesOf(*pair))
                                            .arg(qRound(pair->spread))
                                            .arg(pair->correlation, 0, 'f', 2)
                                      : tr("Click a pair to put it on the heatmap."));
    view().update();
}

void PairsCard::choose(const RankedPair* pair)
{
    if (pair != nullptr)
        emit chosen(QString::fromStdString(pair->range.x.name),
                    QString::fromStdString(pair->range.y.name));
}

} // namespace oddsmith
