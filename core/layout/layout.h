#pragma once

#include "generator/mission.h"

#include <variant>

namespace oddsmith::layout {

// A layout as its file has it: a plain value, which may hold mistakes. Cells are numbered as in
// the whole space; on a grid a cell is y * width + x.

struct Bounds {
    int least = 0;
    std::optional<int> most;
    bool operator==(const Bounds&) const = default;
};

struct SpaceSpec {
    enum class Type { Grid, Hex, Voronoi, Graph };

    Type type = Type::Grid;
    int width = 0; ///< In cells. For Voronoi, it has width * height cells in that proportion.
    int height = 0;
    int seed = 1;             ///< Of the Voronoi points and of the blocks.
    int relax = 3;            ///< Rounds of Lloyd's relaxation.
    std::string file;         ///< Of a graph: GraphML, DOT or JSON, relative to the layout.
    std::string mask;         ///< A picture, whose dark or transparent parts are left out.
    std::vector<int> without; ///< Cells painted out.
    /// Groups the cells into so many blocks. Sizes, shapes and borders then count blocks.
    std::optional<int> blocks;
    Provenance provenance;

    bool operator==(const SpaceSpec&) const = default;
};

/// Something that cells have: a terrain, which is painted, or a number such as height.
struct Property {
    std::string name;
    std::optional<std::uint32_t> colour;
    std::vector<int> cells;     ///< Those that have the value 1, if there are no values.
    std::vector<double> values; ///< One for each cell.
    Provenance provenance;

    bool operator==(const Property&) const = default;
};

struct Plan;

struct Region {
    std::string name;
    std::optional<Bounds> size;
    /// Edges that its cells must have among them. It fixes their number.
    std::vector<std::pair<int, int>> shape;
    std::optional<std::uint32_t> colour;
    std::string icon;
    std::vector<std::string> keys;          ///< That lie in it.
    std::optional<Mission::Point> position; ///< In the editor's graph.
    std::vector<Plan> inside;               ///< None, or the one plan that divides it again.
    Provenance provenance;

    bool operator==(const Region&) const;
};

/// Two regions that must touch, and get a door.
struct Link {
    std::string first;
    std::string second;
    std::string lock; ///< The key that its door needs, if any.
    Provenance provenance;

    bool operator==(const Link&) const = default;
};

struct Constraint {
    enum class Type {
        Pin,      ///< The cells belong to `region`, which may have more: a pin, or a core.
        Area,     ///< The cells are exactly `region`.
        Together, ///< The cells share a region, whichever it is.
        Apart,    ///< `region` and `other` do not touch.
        Free,     ///< They may touch or not, whatever the contact.
        Border,   ///< The length of their border lies in `bounds`; with no regions, of every link.
        Quota,    ///< Of the cells of `region`, a share in [leastShare, mostShare] has `property`.
        Smallest, ///< `region` is as small as can be found.
        Largest,
        Shortest, ///< The border of `region` and `other` is; with no regions, that of every link.
    };

    Type type = Type::Pin;
    std::string region;
    std::string other;
    std::vector<int> cells;
    Bounds bounds;
    std::string property;
    /// A cell has the property if its value lies between these; with neither, if it is not 0.
    std::optional<double> leastValue;
    std::optional<double> mostValue;
    double leastShare = 0;
    double mostShare = 1;
    int priority = 0; ///< Of the last three types. Higher ones are met first.
    Provenance provenance;

    bool operator==(const Constraint&) const = default;
};

/// How to divide some cells.
struct Plan {
    enum class Contact {
        Exact, ///< Regions touch if and only if they are linked.
        Walls, ///< Others may touch, with a wall between.
    };

    Contact contact = Contact::Exact;
    bool removal = false;     ///< Cells may stay unused.
    double compactness = 0.6; ///< From 0, for any shape, to 1.
    std::vector<Region> regions;
    std::vector<Link> links;
    std::vector<Constraint> constraints;
    std::string rules; ///< The designer's own ASP.
    Provenance provenance;
    Provenance contactAt; ///< Where single fields were read, for messages.
    Provenance removalAt;
    Provenance rulesAt;

    bool operator==(const Plan&) const = default;
};

struct Layout {
    std::string title;
    std::string summary;
    SpaceSpec space;
    std::vector<Property> properties;
    Plan plan; ///< Its fields lie at the top of the file.
    /// Groups the regions into larger ones: its cells are the plan's regions, in order.
    std::optional<Plan> groups;
    /// Names of regions. Without them: those called start and goal, or else the first and the last.
    std::string start;
    std::string goal;
    Provenance startAt;
    Provenance goalAt;

    bool operator==(const Layout&) const = default;
};

} // namespace oddsmith::layout
