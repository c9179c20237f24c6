#include "logic/picture/pictures.h"

#include "logic/picture/maze_picture.h"

#include <algorithm>
#include <cctype>

namespace oddsmith::logic {

std::shared_ptr<const Picture> pictureOf(Model& model)
{
    Sketch sketch = declaredSketch(model);
    if (sketch.kind == Sketch::Kind::Table) {
        Sketch guessed = guessedSketch(model);
        if (!sketch.marks.empty())
            guessed.marks = std::move(sketch.marks);
        guessed.positions = std::move(sketch.positions);
        sketch = std::move(guessed);
    }
    switch (sketch.kind) {
    case Sketch::Kind::Maze:
        return std::make_shared<MazePicture>(sketch, model);
    case Sketch::Kind::Grid:
        return gridPicture(sketch, model);
    case Sketch::Kind::Table:
        return tablePicture(model);
    default:
        return graphPicture(sketch, model);
    }
}

std::string metricName(std::string label)
{
    const auto unfit = [](unsigned char letter) {
        return letter < 0x80 && std::isalnum(letter) == 0;
    };
    std::ranges::replace_if(label, unfit, '_');
    const bool startsWell = !label.empty() && (label.front() < '0' || label.front() > '9');
    return startsWell ? label : "value_" + label;
}

} // namespace oddsmith::logic
