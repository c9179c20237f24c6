#pragma once

#include "common/editor.h"
#include "grammar/list_page.h"

class QTabWidget;

namespace oddsmith::grammar {

class DerivationPage;
class ExamplesPage;
class RulesPage;

/// Edits a mission grammar, with a tab for each Section.
class GrammarEditor : public Editor {
    Q_OBJECT

public:
    /// Throws a Failure if the JSON is broken or has the wrong shape.
    explicit GrammarEditor(const Source& source);
    ~GrammarEditor() override;

    static QString starterText();

    [[nodiscard]] GrammarDocument& document() override { return mDocument; }
    [[nodiscard]] bool showsLines() const override { return false; }
    [[nodiscard]] double share() const override { return 0.55; }
    void showProblems(const std::vector<Diagnostic>& problems) override;
    void goTo(const Place& place) override;
    void showGenerator(const std::shared_ptr<const Generator>& generator) override;
    void showFirstSample(const Sample& sample) override;
    void showSample(const std::shared_ptr<const Generator>& generator,
                    const Sample* sample) override;

private:
    void addSection(QWidget* page, const QString& title, const QString& command);
    /// Null for the derivation.
    [[nodiscard]] ListPage* pageOf(int section) const;
    void goToSpot(const Spot& spot);
    [[nodiscard]] GrammarDocument::Bookmark bookmark();

    GrammarDocument mDocument;
    QTabWidget* mSections;
    RulesPage* mRules;
    DerivationPage* mDerivation;
    ExamplesPage* mExamples;
};

} // namespace oddsmith::grammar
