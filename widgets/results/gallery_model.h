#pragma once

#include "results/run_results.h"

#include <QAbstractListModel>

#include <functional>

namespace oddsmith {

/// The samples of a run that pass a filter. The run must outlive the model.
class GalleryModel : public QAbstractListModel {
    Q_OBJECT

public:
    using Filter = std::function<bool(const Sample&)>;

    explicit GalleryModel(const RunResults& run);

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] const Sample& sampleAt(int row) const;

    /// An empty filter passes everything.
    void setFilter(Filter filter);
    [[nodiscard]] bool isFiltered() const { return static_cast<bool>(mFilter); }

    /// Call one of these straight after the run changes.
    void samplesReplaced();
    void samplesAdded();

private:
    std::vector<std::size_t> passingSamples(std::size_t first) const;
    [[nodiscard]] QString describe(const Sample& sample) const;

    const RunResults* mRun;
    Filter mFilter;
    std::vector<std::size_t> mRows; ///< Positions in the run.
    std::size_t mExamined = 0;
};

} // namespace oddsmith
