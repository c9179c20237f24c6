#pragma once

#include "common/editor.h"

class QSplitter;

namespace oddsmith::layout {

class MapCanvas;
class PlanGraph;
class SidePanel;
class Workbench;

/// Edits a layout: its graph and its map, with chips to drag onto both.
class LayoutEditor : public Editor {
    Q_OBJECT

public:
    /// Throws a Failure if the JSON is broken or has the wrong shape.
    explicit LayoutEditor(const Source& source);
    ~LayoutEditor() override;

    static QString starterText();

    [[nodiscard]] Workbench& bench() const { return *mBench; }

    [[nodiscard]] Document& document() override;
    [[nodiscard]] bool showsLines() const override { return false; }
    [[nodiscard]] double share() const override { return 0.63; }
    void showProblems(const std::vector<Diagnostic>& problems) override;
    void goTo(const Place& place) override;
    void showSample(const std::shared_ptr<const Generator>& generator,
                    const Sample* sample) override;

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    std::unique_ptr<Workbench> mBench;
    PlanGraph* mGraph;
    MapCanvas* mMap;
    SidePanel* mSide;
    QSplitter* mStage;
    std::optional<std::uint64_t> mChosenSample;
};

} // namespace oddsmith::layout
