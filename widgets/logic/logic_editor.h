#pragma once

#include "common/text_editor.h"
#include "logic/logic_highlighter.h"
#include "logic/outline.h"
#include "logic/parameter_panel.h"

#include <QFutureWatcher>

namespace oddsmith::logic {

class WhyPane;

/// Edits a logic program.
class LogicEditor : public TextEditor {
    Q_OBJECT

public:
    explicit LogicEditor(const Source& source);

    /// What a new program starts as.
    [[nodiscard]] static QString starterText();

    void forcePassage(const Generator& generator, std::size_t passage,
                      MazeFigure::Forced forced) override;
    void showSample(const std::shared_ptr<const Generator>& generator,
                    const Sample* sample) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void addWhyPane();
    void requestOutline();
    void showOutline(const Outline& outline);

    LogicHighlighter* mHighlighter;
    ParameterPanel* mParameters;
    WhyPane* mWhy;
    QFutureWatcher<Outline> mOutline;
};

} // namespace oddsmith::logic
