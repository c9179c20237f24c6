#pragma once

#include "generator/generator.h"
#include "grammar/examiner.h"
#include "grammar/list_page.h"

#include <QPushButton>

namespace oddsmith {
class MissionEditor;
}

namespace oddsmith::grammar {

class MissionSample;

/// The missions that the designer draws for the grammar to learn from.
class ExamplesPage : public ListPage {
    Q_OBJECT

public:
    explicit ExamplesPage(GrammarDocument& document);

    /// The one that a drawing can start from, or null.
    void setSample(std::shared_ptr<const MissionSample> sample);

signals:
    void teachRequested(const QString& description, const oddsmith::Examples& examples);

protected:
    [[nodiscard]] std::vector<ItemList::Row> rows() const override;
    void showItem(int item, bool isAnother) override;
    void add(Grammar& grammar) const override;
    void duplicate(Grammar& grammar, int item) const override;
    void remove(Grammar& grammar, int item) const override;
    void exchange(Grammar& grammar, int item, int other) const override;
    void showEvent(QShowEvent* event) override;

private:
    QWidget* makeOffer();
    void examine();
    void showFinding(const Finding* finding);
    void showSuggestion(const Suggestion& suggestion);
    void copySample();
    void acceptSuggestion();
    void teach();

    Examiner mExaminer;
    std::shared_ptr<const MissionSample> mSample;

    MissionEditor* mEditor;
    QLabel* mVerdictIcon;
    QLabel* mVerdict;
    QWidget* mOffer = nullptr;
    MissionCanvas* mOfferedLeft;
    MissionCanvas* mOfferedRight;
    QPushButton* mCopy;
    QPushButton* mTeach;
};

} // namespace oddsmith::grammar
