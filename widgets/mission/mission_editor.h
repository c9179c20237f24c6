#pragma once

#include "mission/mission_canvas.h"
#include "mission/symbol_palette.h"

class QBoxLayout;

namespace oddsmith {

/// A palette, a canvas and a small tool bar, for drawing a single mission.
class MissionEditor : public QWidget {
    Q_OBJECT

public:
    explicit MissionEditor(QWidget* parent = nullptr);

    void setMission(const Mission& mission);
    [[nodiscard]] const Mission& mission() const;
    void setAlphabet(const Alphabet& alphabet);
    /// Also hides the palette and the tools that edit.
    void setReadOnly(bool readOnly);

    /// Puts a control of the owner's at the end of the tool bar.
    void addTool(QWidget* tool);

    [[nodiscard]] MissionCanvas* canvas() const { return mCanvas; }
    [[nodiscard]] SymbolPalette* symbolPalette() const { return mPalette; }

signals:
    /// As MissionCanvas::edited().
    void edited(const oddsmith::Mission& mission, const QString& description);

private:
    SymbolPalette* mPalette;
    MissionCanvas* mCanvas;
    QWidget* mEditingTools;
    QBoxLayout* mTools;
};

} // namespace oddsmith
