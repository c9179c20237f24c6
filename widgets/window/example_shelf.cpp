#include "window/example_shelf.h"

#include "common/appearance.h"
#include "generator/batch.h"
#include "paint/figure_painter.h"
#include "paint/words.h"
#include "window/editor_kinds.h"

#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <algorithm>

namespace oddsmith {
namespace {

constexpr int summaryRole = Qt::UserRole;
constexpr int kindRole = Qt::UserRole + 1;

constexpr QSize pictureSize(196, 132);
constexpr int gap = 6;
constexpr int padding = 10;
constexpr int captionHeight = 84;
constexpr QSize leastCard(pictureSize.width() + 2 * (gap + padding),
                          pictureSize.height() + captionHeight + 2 * (gap + padding));

class CardDelegate : public QStyledItemDelegate {
public:
    explicit CardDelegate(QListWidget* list) : QStyledItemDelegate(list), mList(list) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& /*index*/) const override
    {
        return mList->gridSize();
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        const Theme& theme = currentTheme();
        const QRect card = option.rect.adjusted(gap, gap, -gap, -gap);
        const bool lit =
            option.state.testAnyFlags(QStyle::State_MouseOver | QStyle::State_HasFocus);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(QPen(lit ? theme.accent : theme.border, lit ? 2 : 1));
        painter->setBrush(theme.surface);
        painter->drawRoundedRect(QRectF(card).adjusted(0.5, 0.5, -0.5, -0.5), 8, 8);

        const QRect inside = card.adjusted(padding, padding, -padding, -padding);
        const QPoint corner(inside.left() + (inside.width() - pictureSize.width()) / 2,
                            inside.top());
        painter->drawImage(corner, index.data(ExampleShelf::pictureRole).value<QImage>());
        paintCaption(*painter, inside.adjusted(0, pictureSize.height() + padding, 0, 0), index);
        painter->restore();
    }

private:
    static void paintCaption(QPainter& painter, QRect area, const QModelIndex& index)
    {
        const auto write = [&](int role, const QFont& font, const QColor& colour, int lines) {
            painter.setFont(font);
            painter.setPen(colour);
            const QFontMetrics metrics(font);
            // Wrapping leaves the ends of lines empty, so less fits than their whole width.
            const int room = lines == 1 ? area.width() : lines * area.width() * 7 / 8;
            const QRect place(area.topLeft(), QSize(area.width(), lines * metrics.lineSpacing()));
            painter.drawText(place, Qt::TextWordWrap,
                             metrics.elidedText(index.data(role).toString(), Qt::ElideRight, room));
            area.setTop(place.bottom() + 3);
        };
        const Theme& theme = currentTheme();
        write(kindRole, interfaceFont(11, QFont::DemiBold), theme.accent, 1);
        write(Qt::DisplayRole, interfaceFont(14, QFont::DemiBold), theme.text, 1);
        write(summaryRole, interfaceFont(11), theme.mutedText, 3);
    }

    QListWidget* mList;
};

/// The first example of each kind, then the second of each, so that the top row shows them all.
std::vector<Example> interleaved(const std::vector<Example>& all)
{
    std::map<const EditorKind*, int> seen;
    std::multimap<int, Example> ranked;
    for (const Example& example : all)
        ranked.emplace(seen[kindOf(example.file)]++, example);
    std::vector<Example> mixed;
    for (const auto& entry : ranked)
        mixed.push_back(entry.second);
    return mixed;
}

} // namespace

ExampleShelf::ExampleShelf(Opener open) : mOpen(std::move(open))
{
    setAccessibleName(tr("Examples with pictures"));
    setProperty("role", "shelf");
    setViewMode(IconMode);
    setMovement(Static);
    setResizeMode(Adjust);
    setGridSize(leastCard);
    setMouseTracking(true);
    setVerticalScrollMode(ScrollPerPixel);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setItemDelegate(new CardDelegate(this));

    const auto choose = [this](const QModelIndex& index) {
        emit chosen(mCards[static_cast<std::size_t>(index.row())].example);
    };
    connect(this, &QListWidget::clicked, this, choose);
    connect(this, &QListWidget::activated, this, choose);
    connect(&mPainter, &Task::ended, this, [this](const std::vector<Diagnostic>& problems) {
        if (!problems.empty()) // Its card stays blank, and opening it shows the problem.
            mCards[mPainting].theme = &currentTheme();
        paintNext();
    });
}

void ExampleShelf::showEvent(QShowEvent* event)
{
    QListWidget::showEvent(event);
    if (mCards.empty())
        fill();
    paintNext();
}

void ExampleShelf::hideEvent(QHideEvent* event)
{
    QListWidget::hideEvent(event);
    mPainter.stop();
}

void ExampleShelf::changeEvent(QEvent* event)
{
    QListWidget::changeEvent(event);
    if (isThemeChange(*event) && isVisible())
        paintNext();
}

/// The cards widen to fill their rows.
void ExampleShelf::resizeEvent(QResizeEvent* event)
{
    const int room = viewport()->width() - 1;
    const int columns = std::max(1, room / leastCard.width());
    setGridSize({std::max(room / columns, leastCard.width()), leastCard.height()});
    QListWidget::resizeEvent(event);
    verticalScrollBar()->setSingleStep(leastCard.height() / 8);
}

void ExampleShelf::fill()
{
    for (const Example& example : interleaved(examples())) {
        auto* card = new QListWidgetItem(example.title, this);
        card->setData(summaryRole, example.summary);
        card->setData(Qt::AccessibleDescriptionRole, example.summary);
        card->setData(kindRole, kindOf(example.file)->name);
        card->setToolTip(plainToolTip(example.summary));
        mCards.push_back({example});
    }
}

void ExampleShelf::paintNext()
{
    const Theme* theme = &currentTheme();
    const auto next =
        std::ranges::find_if(mCards, [theme](const Card& card) { return card.theme != theme; });
    if (next == mCards.end() || mPainter.isBusy())
        return;
    mPainting = static_cast<std::size_t>(next - mCards.begin());
    mPainter.start([this, open = mOpen, card = *next, theme,
                    ratio = devicePixelRatio()](const Monitor& monitor) {
        auto sample = card.sample;
        if (!sample)
            sample =
                drawSample(*open(card.example.source(), monitor, nullptr), 1, 0, monitor).content;
        return [this, sample, theme,
                picture =
                    renderFigure(sample->figure(), pictureSize, ratio, View::Thumbnail, *theme)] {
            mCards[mPainting].sample = sample;
            mCards[mPainting].theme = theme;
            item(static_cast<int>(mPainting))->setData(pictureRole, picture);
        };
    });
}

} // namespace oddsmith
