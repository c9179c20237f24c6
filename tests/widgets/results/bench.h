#pragma once

#include "made_up.h"
#include "results/bin_chooser.h"
#include "results/gallery_list.h"
#include "results/results_pane.h"

namespace oddsmith {

/// A results pane on the screen, and the ways in which tests reach into it.
class Bench {
public:
    Bench();

    template <typename Part>
    [[nodiscard]] Part& part(const QString& name = {}) const
    {
        Part* found = pane.findChild<Part*>(name);
        if (found == nullptr)
            qFatal("The pane has no part named %s", qPrintable(name));
        return *found;
    }

    [[nodiscard]] GalleryList& gallery() const { return part<GalleryList>(); }
    [[nodiscard]] BinChooser& heatmap() const { return part<BinChooser>(); }
    [[nodiscard]] QString textOf(const QString& label) const;
    [[nodiscard]] std::vector<Sample> shownSamples() const;
    [[nodiscard]] QPoint centreOf(int column, int row) const;

    void begin(std::size_t expectedSamples);
    /// Feeds a whole run, and lets the views settle.
    void run(std::vector<Sample> samples);
    void run(std::vector<Sample> samples, std::vector<Metric> metrics);

    ResultsPane pane;
};

} // namespace oddsmith
