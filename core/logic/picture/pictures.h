#pragma once

#include "logic/picture/picture.h"
#include "logic/picture/sketch.h"

#include <memory>

namespace oddsmith::logic {

// Each of these adds the queries that its picture needs to the model's problem.

/// The picture that the program declares, or else the one that its queries suggest.
std::shared_ptr<const Picture> pictureOf(Model& model);

std::shared_ptr<const Picture> gridPicture(const Sketch& sketch, Model& model);
std::shared_ptr<const Picture> graphPicture(const Sketch& sketch, Model& model);
std::shared_ptr<const Picture> tablePicture(const Model& model);

/// A label as a name that a metric expression can use.
std::string metricName(std::string label);

} // namespace oddsmith::logic
