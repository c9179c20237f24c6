#pragma once

#include "common/anchored_document.h"
#include "layout/edit/chips.h"
#include "layout/edit/stroke.h"
#include "layout/file/layout_file.h"
#include "layout/live_solver.h"

namespace oddsmith::layout {

using LayoutDocument = AnchoredDocument<Layout, readLayout, writeLayout>;

inline QString asText(const std::string& text)
{
    return QString::fromStdString(text);
}

/// What the views of the layout editor share: the document, its shown map, the open plan, the
/// selection and the tool in hand. A region is an index into the open plan, or -1.
class Workbench : public QObject {
    Q_OBJECT

public:
    /// It returns what to select afterwards.
    using Change = std::function<Part(Layout&)>;

    /// Throws a Failure if the JSON is broken or has the wrong shape.
    explicit Workbench(const Source& source);

    [[nodiscard]] LayoutDocument& document() { return mDocument; }
    [[nodiscard]] const LiveSolver& solver() const { return mSolver; }
    /// The document's value, or what a drag would make of it.
    [[nodiscard]] const Layout& value() const { return mDraft ? *mDraft : mDocument.value(); }
    [[nodiscard]] const std::filesystem::path& file() const { return mFile; }

    /// One undo step, or none if nothing changes.
    void edit(const QString& description, const Change& change);
    /// Shows and solves a change to the document without making it. It replaces the last preview.
    void preview(const Change& change);
    void commitPreview(const QString& description);
    void cancelPreview();

    void solve(LiveSolver::Effort effort);
    void stop() { mSolver.stop(); }
    /// Shows a map, and mends it unless it is known to be of the document as it is.
    void showMap(const MapPointer& map, bool isCurrent);

    [[nodiscard]] const PlanPath& path() const { return mSelected.plan; }
    [[nodiscard]] const Plan& plan() const { return planAt(value(), path()); }
    /// Makes the plan if there is none.
    void openPlan(const PlanPath& path);

    [[nodiscard]] const Part& selected() const { return mSelected; }
    /// Opens its plan. Further regions may be selected with a region.
    void select(const Part& part, std::vector<int> companions = {});
    /// The selected regions, or those of the selected link or constraint.
    [[nodiscard]] std::vector<int> selectedRegions() const;
    void removeSelected();

    /// Whether an exact area holds the region where it is.
    [[nodiscard]] bool isLocked(int region) const;
    /// Locks the selected regions where they are shown, or unlocks them if all are locked.
    void toggleLock();

    [[nodiscard]] Tool tool() const { return mTool; }
    void setTool(Tool tool);
    /// The chip that the next click will place, or null.
    [[nodiscard]] const Chip* heldChip() const { return mHeldChip; }
    /// Puts a chip on the selection if it fits there, and otherwise holds it.
    void takeChip(const Chip& chip);
    void holdChip(const Chip& chip);
    /// A chip for a pair that falls on one region pairs it with the selected one.
    [[nodiscard]] ChipTarget completed(const Chip& chip, ChipTarget target) const;
    /// Returns whether it fitted.
    bool placeChip(const Chip& chip, const ChipTarget& target);

    // The shown map, as the open plan sees it.

    [[nodiscard]] const std::vector<int>& cellsOf(int region) const;
    [[nodiscard]] int regionAt(int cell) const;
    /// The plan's number for a cell of the space, which for the groups is a region's. Or -1.
    [[nodiscard]] int planCellAt(int cell) const;
    [[nodiscard]] std::vector<int> spaceCellsOf(const std::vector<int>& planCells) const;
    /// The region's position in the shown map, or -1.
    [[nodiscard]] int shownIndexOf(int region) const { return mShownIndices[region]; }

    /// What the terrain tool paints on a property that has numbers.
    double brushValue = 1;

signals:
    /// Anything above may be different.
    void changed();
    void chipHeld();
    /// Words for the status line.
    void said(const QString& message);

private:
    void follow();
    void survey();
    [[nodiscard]] LayoutDocument::Bookmark bookmark();

    LayoutDocument mDocument;
    std::filesystem::path mFile;
    LiveSolver mSolver;
    std::optional<Layout> mAsked; ///< What the solver was last given.
    std::optional<Layout> mDraft;
    /// What was shown and selected before the draft.
    std::optional<std::pair<MapPointer, Part>> mBeforeDraft;

    Part mSelected;
    std::vector<int> mCompanions;
    Tool mTool = Tool::Select;
    const Chip* mHeldChip = nullptr;

    MapPointer mSurveyed;
    std::vector<int> mShownIndices;
    std::vector<int> mRegionAt;
    std::vector<int> mTopRegionAt; ///< Only while the groups are open.
};

} // namespace oddsmith::layout
