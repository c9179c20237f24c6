#pragma once

#include "generator/sample.h"
#include "tiles/tiles_model.h"

namespace oddsmith::tiles {

/// Sets the shares of a batch of maps beside those that were asked for.
class ShareReport {
public:
    /// It passes over samples of other kinds. The maps must be of one model.
    void add(const Sample& sample);
    /// A table, or nothing if there was no map.
    [[nodiscard]] std::string text(const Phrase::Translator& translate = {}) const;

private:
    std::shared_ptr<const Model> mModel;
    Shares mSums;
};

} // namespace oddsmith::tiles
