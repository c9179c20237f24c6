#include "results/sample_view.h"

#include "paint/words.h"
#include "results/figure_canvas.h"
#include "results/keys.h"
#include "results/row_list.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QStackedWidget>
#include <QTreeWidget>

namespace oddsmith {

SampleView::SampleView()
    : mTitle(new Caption("title")), mPlace(new Caption("muted")),
      mPrevious(new GlyphButton(Glyph::Previous, tr("Previous sample (Left)"))),
      mNext(new GlyphButton(Glyph::Next, tr("Next sample (Right)"))),
      mStar(new GlyphButton(Glyph::Star, tr("Star this sample (S)"))), mPages(new QStackedWidget),
      mCanvas(new FigureCanvas(View::Enlarged)), mRows(new RowList(tr("Sample"))),
      mMetrics(new QTreeWidget)
{
    setObjectName("sample");
    setFocusProxy(mCanvas);
    buildBar();
    mCanvas->setAccessibleName(tr("Sample"));
    mPages->addWidget(mCanvas);
    mPages->addWidget(mRows);

    mMetrics->setObjectName("metrics");
    mMetrics->setAccessibleName(tr("Metrics"));
    mMetrics->setColumnCount(2);
    mMetrics->setHeaderHidden(true);
    mMetrics->setRootIsDecorated(false);
    mMetrics->header()->setStretchLastSection(false);
    mMetrics->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    mMetrics->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    mMetrics->setMaximumWidth(210);

    auto* columns = new QHBoxLayout;
    columns->addWidget(mPages, 3);
    columns->addWidget(mMetrics, 2);
    body().addLayout(columns, 1);
}

void SampleView::buildBar()
{
    auto* back = new GlyphButton(Glyph::Back, tr("Back to the gallery (Esc)"));
    auto* save = new GlyphButton(Glyph::Export, tr("Export this sample"));
    bar().setContentsMargins({});
    bar().addWidget(back);
    bar().addWidget(mTitle);
    bar().addStretch();
    for (QWidget* widget : std::initializer_list<QWidget*>{mPrevious, mPlace, mNext, mStar, save})
        bar().addWidget(widget);
    mStar->setCheckable(true);
    connect(mStar, &QToolButton::clicked, this, &SampleView::starToggled);
    connect(back, &QToolButton::clicked, this, &SampleView::closed);
    connect(save, &QToolButton::clicked, this, &SampleView::exportRequested);
    connect(mPrevious, &QToolButton::clicked, this, [this] { emit stepped(-1); });
    connect(mNext, &QToolButton::clicked, this, [this] { emit stepped(1); });
}

void SampleView::setTheme(const Theme& theme)
{
    mCanvas->setTheme(theme);
    mRows->setTheme(theme);
}

void SampleView::showSample(const Sample& sample, const std::vector<Metric>& metrics, int row,
                            int rows)
{
    mPlace->setText(tr("%L1 of %L2").arg(row + 1).arg(rows));
    mPrevious->setEnabled(row > 0);
    mNext->setEnabled(row + 1 < rows);
    mTitle->setText(tr("Sample %1").arg(sample.index));
    setSample(sample, metrics);
}

void SampleView::showAlone(const Sample& sample, const std::vector<Metric>& metrics,
                           const QString& title)
{
    mPlace->clear();
    mPrevious->setEnabled(false);
    mNext->setEnabled(false);
    mTitle->setText(title);
    setSample(sample, metrics);
}

void SampleView::setSample(const Sample& sample, const std::vector<Metric>& metrics)
{
    if (sample.content == mSample.content && sample.index == mSample.index)
        return;
    mSample = sample;
    showMetrics(metrics);
    mJobs.dropWaitingJobs();
    mJobs.run([this, content = sample.content] {
        return [this, content, figure = std::make_shared<const Figure>(content->figure())] {
            if (content == mSample.content)
                showFigure(figure);
        };
    });
}

void SampleView::forgetSample()
{
    mSample = {};
    mCanvas->setFigure(nullptr);
    mRows->setRows(0, {});
}

void SampleView::keyPressEvent(QKeyEvent* event)
{
    const auto direction = arrowDirection(*event);
    if (event->key() == Qt::Key_Escape)
        emit closed();
    else if (isStarKey(*event))
        emit starToggled();
    else if (direction && direction->x() != 0)
        emit stepped(direction->x());
    else
        Card::keyPressEvent(event);
}

void SampleView::showFigure(const std::shared_ptr<const Figure>& figure)
{
    const auto* table = std::get_if<TableFigure>(figure.get());
    if (table != nullptr && !table->rows.empty()) {
        mRows->setRows(table->rows.size(),
                       [figure, table](std::size_t row) { return table->rows[row]; });
        mPages->setCurrentWidget(mRows);
    } else {
        mCanvas->setFigure(figure);
        mPages->setCurrentWidget(mCanvas);
    }
    setFocusProxy(mPages->currentWidget());
}

void SampleView::showMetrics(const std::vector<Metric>& metrics)
{
    mMetrics->clear();
    mMetrics->setVisible(!metrics.empty());
    for (std::size_t i = 0; i < std::min(metrics.size(), mSample.metrics.size()); ++i) {
        auto* item = new QTreeWidgetItem(
            {QString::fromStdString(metrics[i].name), valueText(mSample.metrics[i])});
        item->setFont(1, interfaceFont(12, QFont::DemiBold));
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        for (const int column : {0, 1})
            item->setToolTip(column, plainToolTip(translated(metrics[i].meaning)));
        mMetrics->addTopLevelItem(item);
    }
}

} // namespace oddsmith
