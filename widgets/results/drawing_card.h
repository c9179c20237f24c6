#pragma once

#include "generator/sample.h"
#include "results/controls.h"
#include "results/job_queue.h"

#include <QUndoStack>

class QListWidget;

namespace oddsmith {

class DrawingCanvas;

/// The mazes that the designer draws as examples. They are no part of the document, and so have an
/// undo stack of their own, which the undo keys reach while the card has the keyboard.
class DrawingCard : public Card {
    Q_OBJECT

public:
    DrawingCard();

    void setTheme(const Theme& theme);
    /// New drawings take their size and their passages from this sample, if it is a maze.
    void setModelSample(const Sample* sample);
    [[nodiscard]] bool canDraw() const { return mBlank != nullptr; }

    void addCopyOf(const Sample& sample);
    /// Those with anything drawn on them.
    [[nodiscard]] std::vector<Figure> drawings() const;
    [[nodiscard]] int drawingCount() const;

signals:
    void changed();
    void copyRequested();
    void teachRequested();

protected:
    bool event(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    using Drawing = std::shared_ptr<const Figure>;
    struct Pad {
        std::vector<Drawing> drawings;
        std::size_t current = 0;
    };
    class Command;

    void buildBar();
    void setBlank(Drawing blank);
    void add(Drawing drawing);
    void replaceCurrent(Drawing drawing);
    void removeCurrent();
    void wallTheRest();
    void showPad(Pad pad);
    void showThumbnails();

    Theme mTheme = Theme::light();
    Drawing mBlank;
    Pad mPad;
    std::vector<Drawing> mPictured; ///< What the list's pictures show.
    QUndoStack mUndoStack;
    DrawingCanvas* mCanvas;
    QListWidget* mList;
    QToolButton* mTeach;
    JobQueue mJobs;
};

} // namespace oddsmith
