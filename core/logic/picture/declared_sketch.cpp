#include "logic/picture/lattice.h"
#include "logic/picture/sketch.h"
#include "logic/syntax/printer.h"

#include <algorithm>

namespace oddsmith::logic {
namespace {

using Kind = Sketch::Kind;

/// False if the shape is not one that can be drawn.
bool addShape(Sketch& sketch, Terms& terms, const GroundAtom& shape)
{
    const std::string signature = signatureOf(terms, shape.term);
    const std::vector<Term> parts = terms.arguments(shape.term);
    const auto addLink = [&](Kind kind) {
        const GroundAtom atom{terms.compound("picture"_atom, {shape.term}), shape.literal,
                              shape.origin};
        sketch.links.push_back({parts[0], parts[1], atom, signature == "wall/2"});
        sketch.kind = kind;
    };
    if (signature == "passage/2" || signature == "wall/2") {
        addLink(Kind::Maze);
    } else if (signature == "edge/2" || signature == "arrow/2") {
        addLink(signature == "edge/2" ? Kind::Graph : Kind::Arrows);
    } else if (signature == "tile/3" && parts[0].isSmall() && parts[1].isSmall()) {
        sketch.tiles.push_back({{parts[0].smallValue(), parts[1].smallValue()},
                                plainText(terms, parts[2]),
                                shape.literal});
        sketch.kind = Kind::Grid;
    } else if (signature == "mark/2") {
        sketch.marks.push_back({parts[0], plainText(terms, parts[1]), shape.literal});
    } else if (signature == "position/3" && terms.isNumber(parts[1]) && terms.isNumber(parts[2])) {
        sketch.positions.push_back(
            {parts[0], terms.numberValue(parts[1]), terms.numberValue(parts[2])});
    } else {
        return false;
    }
    return true;
}

} // namespace

Sketch declaredSketch(Model& model)
{
    Sketch sketch;
    const Statement* warned = nullptr;
    for (const GroundAtom& shape : model.picture) {
        if (addShape(sketch, model.terms, shape) ||
            std::exchange(warned, shape.origin) == shape.origin)
            continue;
        model.notes.push_back(
            {Severity::Warning, model.program.place(*shape.origin),
             phrase("%1 cannot be drawn; a picture is made of passage(A,B), wall(A,B), edge(A,B), "
                    "arrow(A,B), tile(X,Y,Label), mark(A,Label) and position(A,X,Y)",
                    printBriefly(model.terms, shape.term))});
    }
    if (sketch.kind == Kind::Maze && !latticeOf(model.terms, sketch.links))
        sketch.kind = Kind::Graph;
    return sketch;
}

} // namespace oddsmith::logic
