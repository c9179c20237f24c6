#include "tiles/tile_chooser.h"

#include "paint/pixels.h"
#include "tiles/learn/stacks.h"
#include "tiles/map/render.h"
#include "tiles/map_pictures.h"
#include "tiles/tile_edits.h"

#include <QBoxLayout>

#include <algorithm>

namespace oddsmith::tiles {
namespace {

SwatchGrid::Swatch swatchOfStack(const TileMap& example, const Stack& stack)
{
    TileMap map = blankLike(example, 1, 1);
    QStringList names;
    for (std::size_t layer = 0; layer < std::min(stack.size(), map.layers.size()); ++layer) {
        map.layers[layer].cells.front() = stack[layer];
        names << nameOfCell(map, stack[layer]);
    }
    return {toQImage(renderMap(map, 64)), names.join(QStringLiteral(" + ")), true};
}

} // namespace

TileChooser::TileChooser()
    : mGrid(new SwatchGrid(tr("Tiles of the Rule"), {38, 38})),
      mProperties(new Field(tr("Properties"), tr("Classes or properties"))),
      mOthers(new QCheckBox(tr("All but these")))
{
    mGrid->setSelectionMode(QAbstractItemView::NoSelection);
    mOthers->setAccessibleName(mOthers->text());
    auto* row = new QHBoxLayout;
    row->setContentsMargins(10, 0, 0, 0);
    row->addWidget(mOthers);
    row->addWidget(mProperties, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(mGrid, 1);
    column->addLayout(row);

    connect(mGrid, &SwatchGrid::struck, this, &TileChooser::toggle);
    connect(mOthers, &QCheckBox::clicked, this, [this](bool others) {
        TileChoice choice = mChoice;
        choice.others = others;
        emit changed(choice);
    });
    connect(mProperties, &Field::committed, this, [this](const QString& typed) {
        TileChoice choice = mChoice;
        choice.properties.clear();
        for (const QString& name : typed.split(u',')) {
            if (!name.trimmed().isEmpty())
                choice.properties.push_back(name.trimmed().toStdString());
        }
        emit changed(choice);
    });
}

void TileChooser::display(const TileChoice& choice, const std::shared_ptr<const TileMap>& example)
{
    mIsToggling = mIsToggling && choice == mChoice && example == mExample;
    mChoice = choice;
    if (example && example != mExample)
        mUsed = idsIn(*example);
    mExample = example;
    mOthers->setChecked(choice.others);
    QStringList names;
    for (const std::string& name : choice.properties)
        names << QString::fromStdString(name);
    mProperties->display(names.join(QStringLiteral(", ")));
    mProperties->setVisible(
        !names.isEmpty() ||
        (example && example->origin == TileMap::Origin::Tiled && !example->trained));
    if (!example)
        return;
    if (!mIsToggling)
        mIds = mUsed;
    for (const Cell id : choice.ids) {
        if (std::ranges::count(mIds, id) == 0)
            mIds.push_back(id);
    }
    // What the rule is about comes first, but stays in place while the designer ticks.
    if (!mIsToggling)
        std::stable_partition(mIds.begin(), mIds.end(), [this](Cell id) { return isTicked(id); });
    mGrid->setSwatches(static_cast<int>(mIds.size() + choice.stacks.size()),
                       [this, example](int index) {
                           if (index >= std::ssize(mIds))
                               return swatchOfStack(*example, mChoice.stacks[index - mIds.size()]);
                           const Cell id = mIds[index];
                           return SwatchGrid::Swatch{pictureOfCell(*example, id),
                                                     nameOfCell(*example, id), isTicked(id)};
                       });
}

bool TileChooser::isTicked(Cell id) const
{
    return isChosen({.ids = mChoice.ids, .properties = mChoice.properties}, {id}, *mExample);
}

void TileChooser::toggle(int index)
{
    TileChoice choice = mChoice;
    if (index >= std::ssize(mIds)) {
        choice.stacks.erase(choice.stacks.begin() + (index - std::ssize(mIds)));
    } else if (!isTicked(mIds[index])) {
        choice.ids.push_back(mIds[index]);
    } else {
        // To take one tile out of a class, the others are listed in its place.
        if (isChosen({.properties = choice.properties}, {mIds[index]}, *mExample)) {
            choice.properties.clear();
            choice.ids = mIds;
            std::erase_if(choice.ids, [this](Cell id) { return !isTicked(id); });
        }
        std::erase(choice.ids, mIds[index]);
    }
    mChoice = choice;
    mIsToggling = true;
    emit changed(choice);
}

} // namespace oddsmith::tiles
