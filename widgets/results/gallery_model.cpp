#include "results/gallery_model.h"

#include "paint/words.h"

namespace oddsmith {

GalleryModel::GalleryModel(const RunResults& run, const Stars& stars) : mRun(&run), mStars(&stars)
{
}

int GalleryModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : static_cast<int>(mRows.size());
}

QVariant GalleryModel::data(const QModelIndex& index, int role) const
{
    if (!index.isValid())
        return {};
    if (role == Qt::AccessibleTextRole)
        return (isStarred(index.row()) ? tr("Sample %1, starred") : tr("Sample %1"))
            .arg(sampleAt(index.row()).index);
    if (role == Qt::ToolTipRole)
        return plainToolTip(describe(sampleAt(index.row())));
    return {};
}

const Sample& GalleryModel::sampleAt(int row) const
{
    return samples()[mRows[static_cast<std::size_t>(row)]];
}

bool GalleryModel::isStarred(int row) const
{
    return mShowsStarred || mStars->holds(sampleAt(row));
}

bool GalleryModel::isOfRun(int row) const
{
    return !mShowsStarred || mStars->isOfRun(mRows[static_cast<std::size_t>(row)]);
}

quint64 GalleryModel::keyOf(int row) const
{
    return mShowsStarred ? sampleAt(row).content->hash() : sampleAt(row).index;
}

const std::vector<Sample>& GalleryModel::samples() const
{
    return mShowsStarred ? mStars->samples() : mRun->samples;
}

void GalleryModel::showStarred(bool only)
{
    mShowsStarred = only;
    samplesReplaced();
}

void GalleryModel::setFilter(Filter filter)
{
    mFilter = std::move(filter);
    samplesReplaced();
}

void GalleryModel::samplesReplaced()
{
    beginResetModel();
    mRows = passingSamples(0);
    mExamined = samples().size();
    endResetModel();
}

void GalleryModel::samplesAdded()
{
    const std::vector<std::size_t> added = passingSamples(mExamined);
    mExamined = samples().size();
    if (added.empty())
        return;
    beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(added.size()) - 1);
    mRows.insert(mRows.end(), added.begin(), added.end());
    endInsertRows();
}

std::vector<std::size_t> GalleryModel::passingSamples(std::size_t first) const
{
    std::vector<std::size_t> positions;
    for (std::size_t position = first; position < samples().size(); ++position) {
        if (!mFilter || mFilter(samples()[position]))
            positions.push_back(position);
    }
    return positions;
}

QString GalleryModel::describe(const Sample& sample) const
{
    constexpr std::size_t mostMetrics = 12;
    QStringList lines{tr("Sample %1").arg(sample.index)};
    const std::size_t count = std::min({mRun->metrics.size(), sample.metrics.size(), mostMetrics});
    for (std::size_t i = 0; i < count; ++i)
        lines << QString::fromStdString(mRun->metrics[i].name) + ": " +
                     valueText(sample.metrics[i]);
    return lines.join('\n');
}

} // namespace oddsmith
