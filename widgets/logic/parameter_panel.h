#pragma once

#include "common/text_document.h"
#include "logic/outline.h"
#include "logic/parameter_slider.h"

#include <QScrollArea>

namespace oddsmith::logic {

/// A slider for each param of a program. Moving one edits the value in the text.
class ParameterPanel : public QScrollArea {
    Q_OBJECT

public:
    explicit ParameterPanel(TextDocument& document);

    /// Hides the panel if there are none.
    void setParameters(const std::vector<Outline::Parameter>& parameters);

private:
    void rebuild(const std::vector<Outline::Parameter>& parameters);
    void write(std::size_t index, const QString& literal);

    TextDocument* mDocument;
    std::vector<Outline::Parameter> mParameters;
    std::vector<ParameterSlider*> mSliders;
};

} // namespace oddsmith::logic
