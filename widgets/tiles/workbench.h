#pragma once

#include "common/task.h"
#include "tiles/map/tile_map.h"
#include "tiles/tile_document.h"
#include "tiles/tiles_generator.h"

#include <QImage>

namespace oddsmith::tiles {

/// What the parts of the editor share: the document, the example, the brush and the latest output.
class Workbench : public QObject {
    Q_OBJECT

public:
    /// Why there is no map, and what to mark for it.
    struct Trouble {
        QString message;
        std::optional<Spot> cell;
        std::vector<Spot> pins;
        std::vector<int> constraints;
    };
    struct Brush {
        Cell id = 0;
        int layer = 0;
        bool layerAlone = false; ///< The other layers fade, and a selection leaves them out.
    };

    /// What the stamp tool puts on the output: the cells that are selected in the example.
    struct Piece {
        QRect cells;
        QImage picture; ///< Null unless the cells are oblong.
    };

    explicit Workbench(const Source& source);

    [[nodiscard]] TileDocument& document() { return mDocument; }
    [[nodiscard]] const Tiles& value() const { return mDocument.value(); }

    // Each of these is null until there is one, and then stays until there is a better one.
    /// The example as it was read, and as it is painted.
    [[nodiscard]] const TileMap* original() const { return mOriginal.get(); }
    [[nodiscard]] const std::shared_ptr<const TileMap>& example() const { return mExample; }
    [[nodiscard]] const std::shared_ptr<const Model>& model() const { return mModel; }
    [[nodiscard]] const std::shared_ptr<const TilesSample>& output() const { return mOutput; }

    /// Null from each edit until its run has started.
    [[nodiscard]] const std::shared_ptr<const TilesGenerator>& generator() const
    {
        return mGenerator;
    }
    [[nodiscard]] const std::optional<Trouble>& trouble() const { return mTrouble; }
    [[nodiscard]] const Brush& brush() const { return mBrush; }
    [[nodiscard]] const Piece& piece() const { return mPiece; }
    /// The constraint that the designer is looking at, or null.
    [[nodiscard]] const Constraint* ruleInSight() const;

    void setBrush(const Brush& brush);
    void setPiece(const Piece& piece);
    void setRuleInSight(int index);
    void setGenerator(std::shared_ptr<const TilesGenerator> generator);
    void setOutput(const Sample& sample);
    void setOutput(std::shared_ptr<const TilesSample> output);
    void setTrouble(Trouble trouble);
    /// The run has failed for this reason. Finds out in the background what to mark.
    void investigate(const Phrase& reason);

    static Trouble troubleOf(const Setback& setback);

signals:
    void exampleChanged();
    void exampleFailed(const QString& reason);
    void brushChanged();
    /// The piece, or the rule in sight.
    void marksChanged();
    /// The designer wants to train on the example, or to train its model further.
    void trainingRequested();
    void generatorChanged();
    /// The output, the model or the trouble.
    void outputChanged();

private:
    void followEdit();
    void readExample();
    void applyPaint();

    TileDocument mDocument;
    ExampleSpec mSpec; ///< That of the example, or of the one being read.
    std::shared_ptr<const TileMap> mOriginal;
    std::shared_ptr<const TileMap> mExample;
    std::shared_ptr<const Model> mModel;
    std::shared_ptr<const TilesGenerator> mGenerator;
    std::shared_ptr<const TilesSample> mOutput;
    std::optional<Trouble> mTrouble;
    Brush mBrush;
    Piece mPiece;
    int mRuleInSight = -1;
    Task mReading;
    Task mInquiry;
};

} // namespace oddsmith::tiles
