#pragma once

#include "generator/generator.h"
#include "results/controls.h"

#include <memory>

namespace oddsmith {

class NoteList;
class PassageCanvas;
class RowList;

/// The probabilities of a generator: their figure beside their table.
class OddsCard : public Card {
    Q_OBJECT

public:
    OddsCard();

    void setTheme(const Theme& theme);
    void setOdds(std::shared_ptr<const Odds> odds);
    [[nodiscard]] const std::shared_ptr<const Odds>& odds() const { return mOdds; }

signals:
    void passageForced(std::size_t passage, oddsmith::MazeFigure::Forced forced);
    void exportRequested();

private:
    void showHint(const QString& text);

    std::shared_ptr<const Odds> mOdds;
    Caption* mTitle;
    QLabel* mCaution;
    Caption* mEvidence;
    PassageCanvas* mCanvas;
    RowList* mEntries;
    QLabel* mNotice;
    Caption* mHint;
    NoteList* mNotes;
};

} // namespace oddsmith
