#include "results/drawing_card.h"

#include "results/drawing_canvas.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QListWidget>

namespace oddsmith {
namespace {

constexpr QSize thumbnailSize(56, 56);

bool isDrawnOn(const std::shared_ptr<const Figure>& drawing)
{
    return std::ranges::any_of(std::get<MazeFigure>(*drawing).passages, [](const auto& passage) {
        return passage.odds != drawn::undecided;
    });
}

/// The passages of a sample, as they are or all undecided. Null for a sample that is no maze.
std::shared_ptr<const Figure> drawingOf(const Content& content, bool blank)
{
    const Figure figure = content.figure();
    const auto* maze = std::get_if<MazeFigure>(&figure);
    if (maze == nullptr || maze->passages.empty())
        return nullptr;
    MazeFigure drawing{maze->width, maze->height};
    for (const MazeFigure::Passage& passage : maze->passages)
        drawing.passages.push_back(
            {passage.from, passage.to, blank ? drawn::undecided : passage.odds});
    return std::make_shared<const Figure>(std::move(drawing));
}

} // namespace

class DrawingCard::Command : public QUndoCommand {
public:
    Command(DrawingCard& card, Pad after)
        : mCard(&card), mBefore(card.mPad), mAfter(std::move(after))
    {
    }

    void undo() override { mCard->showPad(mBefore); }
    void redo() override { mCard->showPad(mAfter); }

private:
    DrawingCard* mCard;
    Pad mBefore;
    Pad mAfter;
};

DrawingCard::DrawingCard()
    : mCanvas(new DrawingCanvas), mList(new QListWidget), mTeach(makeChip(tr("Teach"), "primary"))
{
    setFocusProxy(mCanvas);
    buildBar();
    mUndoStack.setUndoLimit(200);
    mList->setAccessibleName(tr("Drawings"));
    mList->setProperty("role", "strip");
    mList->setIconSize(thumbnailSize);
    mList->setFixedWidth(thumbnailSize.width() + 22);
    mList->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    QLabel* hint = makeNotice();
    setRole(*hint, "muted");
    hint->setText(tr("Drag through cells for a corridor, or along lines with Shift for a wall. "
                     "Click a line to change it. Dotted lines are left to chance."));
    auto* columns = new QHBoxLayout;
    columns->addWidget(mList);
    columns->addWidget(mCanvas, 1);
    body().addLayout(columns, 1);
    body().addWidget(hint);

    connect(mCanvas, &DrawingCanvas::strokeEnded, this,
            [this] { replaceCurrent(mCanvas->figure()); });
    connect(mList, &QListWidget::currentRowChanged, this, [this](int row) {
        if (row >= 0)
            showPad({mPad.drawings, static_cast<std::size_t>(row)});
    });
}

void DrawingCard::buildBar()
{
    bar().addWidget(new Caption("title", tr("Drawings")));
    bar().addStretch();
    const auto offer = [this](QToolButton* button, const QString& tip, auto slot) {
        button->setToolTip(tip);
        bar().addWidget(button);
        connect(button, &QToolButton::clicked, this, slot);
    };
    offer(makeChip(tr("New")), tr("Start a blank drawing"), [this] { add(mBlank); });
    offer(makeChip(tr("From sample")), tr("Start from the sample chosen in the gallery"),
          &DrawingCard::copyRequested);
    offer(makeChip(tr("Wall the rest")), tr("Shut every passage that is left to chance"),
          &DrawingCard::wallTheRest);
    offer(makeChip(tr("Remove")), tr("Remove this drawing"), &DrawingCard::removeCurrent);
    offer(mTeach, tr("Refit the weights to these drawings"), &DrawingCard::teachRequested);
    mTeach->setAccessibleName(tr("Teach from the drawings"));
}

void DrawingCard::setTheme(const Theme& theme)
{
    mTheme = theme;
    mCanvas->setTheme(theme);
    mPictured.clear();
    showThumbnails();
}

void DrawingCard::setModelSample(const Sample* sample)
{
    mJobs.dropWaitingJobs();
    mJobs.run([this, content = sample != nullptr ? sample->content : nullptr] {
        return [this, blank = content ? drawingOf(*content, true) : nullptr] { setBlank(blank); };
    });
}

void DrawingCard::addCopyOf(const Sample& sample)
{
    add(drawingOf(*sample.content, false));
}

std::vector<Figure> DrawingCard::drawings() const
{
    std::vector<Figure> figures;
    for (const Drawing& drawing : mPad.drawings) {
        if (isDrawnOn(drawing))
            figures.push_back(*drawing);
    }
    return figures;
}

int DrawingCard::drawingCount() const
{
    return static_cast<int>(std::ranges::count_if(mPad.drawings, isDrawnOn));
}

bool DrawingCard::event(QEvent* event)
{
    const auto* key = dynamic_cast<QKeyEvent*>(event);
    const bool undo = key != nullptr && key->matches(QKeySequence::Undo);
    const bool redo = key != nullptr && key->matches(QKeySequence::Redo);
    if (!undo && !redo)
        return Card::event(event);
    if (event->type() == QEvent::KeyPress)
        mUndoStack.setIndex(mUndoStack.index() + (undo ? -1 : 1));
    event->accept(); // Which also keeps the keys from the window's own shortcuts.
    return true;
}

void DrawingCard::showEvent(QShowEvent* /*event*/)
{
    showThumbnails();
}

void DrawingCard::setBlank(Drawing blank)
{
    mBlank = std::move(blank);
    if (mBlank && drawingCount() == 0)
        showPad({{mBlank}});
    emit changed();
}

void DrawingCard::add(Drawing drawing)
{
    if (!drawing)
        return;
    Pad pad = mPad;
    std::erase_if(pad.drawings, std::not_fn(isDrawnOn));
    pad.current = pad.drawings.size();
    pad.drawings.push_back(std::move(drawing));
    mUndoStack.push(new Command(*this, std::move(pad)));
    mCanvas->setFocus();
}

void DrawingCard::replaceCurrent(Drawing drawing)
{
    Pad pad = mPad;
    pad.drawings[pad.current] = std::move(drawing);
    mUndoStack.push(new Command(*this, std::move(pad)));
    mCanvas->setFocus();
}

void DrawingCard::removeCurrent()
{
    if (mPad.drawings.size() == 1) {
        replaceCurrent(mBlank);
        return;
    }
    Pad pad = mPad;
    pad.drawings.erase(pad.drawings.begin() + static_cast<std::ptrdiff_t>(pad.current));
    pad.current = std::min(pad.current, pad.drawings.size() - 1);
    mUndoStack.push(new Command(*this, std::move(pad)));
    mCanvas->setFocus();
}

void DrawingCard::wallTheRest()
{
    auto maze = std::get<MazeFigure>(*mPad.drawings[mPad.current]);
    for (MazeFigure::Passage& passage : maze.passages) {
        if (passage.odds == drawn::undecided)
            passage.odds = drawn::shut;
    }
    replaceCurrent(std::make_shared<const Figure>(std::move(maze)));
}

void DrawingCard::showPad(Pad pad)
{
    mPad = std::move(pad);
    mCanvas->setFigure(mPad.drawings[mPad.current]);
    mTeach->setEnabled(drawingCount() > 0);
    showThumbnails();
    emit changed();
}

void DrawingCard::showThumbnails()
{
    if (!isVisible())
        return;
    const QSignalBlocker quiet(mList);
    const auto count = static_cast<int>(mPad.drawings.size());
    while (mList->count() > count)
        delete mList->takeItem(count);
    mPictured.resize(mPad.drawings.size());
    for (int row = 0; row < count; ++row) {
        if (row == mList->count())
            mList->addItem(new QListWidgetItem);
        const Drawing& drawing = mPad.drawings[static_cast<std::size_t>(row)];
        if (std::exchange(mPictured[static_cast<std::size_t>(row)], drawing) == drawing)
            continue;
        const QPixmap picture = QPixmap::fromImage(
            renderFigure(*drawing, thumbnailSize, devicePixelRatioF(), View::Drawing, mTheme));
        QIcon icon(picture);
        icon.addPixmap(picture, QIcon::Selected);
        mList->item(row)->setIcon(icon);
        mList->item(row)->setData(Qt::AccessibleTextRole, tr("Drawing %1").arg(row + 1));
    }
    mList->setCurrentRow(static_cast<int>(mPad.current));
}

} // namespace oddsmith
