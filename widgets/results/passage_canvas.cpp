#include "results/passage_canvas.h"

#include "paint/words.h"
#include "results/keys.h"

#include <QContextMenuEvent>
#include <QMenu>

namespace oddsmith {
namespace {

/// The middle of a passage, in half cells.
QPoint middleOf(const MazeFigure& maze, std::size_t passage)
{
    const int from = maze.passages[passage].from;
    const int to = maze.passages[passage].to;
    return {from % maze.width + to % maze.width, from / maze.width + to / maze.width};
}

/// Left and right keep to a row of passages; up and down go to the next row.
std::size_t neighbourOf(const MazeFigure& maze, std::size_t passage, QPoint direction)
{
    const QPoint start = middleOf(maze, passage);
    // Rows are staggered, so leaning each way in turn keeps a vertical walk straight.
    const int lean = start.y() % 2 == 0 ? 1 : -1;
    std::size_t best = passage;
    std::pair<int, int> least(INT_MAX, INT_MAX);
    for (std::size_t other = 0; other < maze.passages.size(); ++other) {
        const QPoint move = middleOf(maze, other) - start;
        const std::pair<int, int> cost(std::abs(move.y()), std::abs(2 * move.x() - lean));
        const bool onCourse = direction.y() != 0 || move.y() == 0;
        if (QPoint::dotProduct(move, direction) > 0 && onCourse && cost < least) {
            least = cost;
            best = other;
        }
    }
    return best;
}

} // namespace

PassageCanvas::PassageCanvas() : FigureCanvas(View::Odds)
{
    setObjectName("oddsFigure");
    setAccessibleName(tr("Probabilities"));
    setMouseTracking(true);
}

void PassageCanvas::setFigure(std::shared_ptr<const Figure> figure)
{
    FigureCanvas::setFigure(std::move(figure));
    mAsked.clear();
    const bool stillThere = maze() != nullptr && mCurrent && *mCurrent < maze()->passages.size();
    pointAt(stillThere ? mCurrent : std::nullopt);
}

const MazeFigure* PassageCanvas::maze() const
{
    return std::get_if<MazeFigure>(figure().get());
}

void PassageCanvas::click(QPointF point)
{
    pointAt(passageAt(point));
    cycle();
}

void PassageCanvas::paintEvent(QPaintEvent* event)
{
    FigureCanvas::paintEvent(event);
    if (!mCurrent)
        return;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme().route, 2));
    const PassageMap map = passageMap();
    const qreal radius = map.lattice().pitch() * 0.09 + 2;
    painter.drawRoundedRect(map.rectOf(*mCurrent).adjusted(-2, -2, 2, 2), radius, radius);
}

void PassageCanvas::mouseMoveEvent(QMouseEvent* event)
{
    FigureCanvas::mouseMoveEvent(event);
    pointAt(passageAt(event->position()));
    setCursor(mCurrent ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void PassageCanvas::leaveEvent(QEvent* /*event*/)
{
    pointAt(std::nullopt);
}

void PassageCanvas::focusInEvent(QFocusEvent* event)
{
    const bool tabbed =
        event->reason() == Qt::TabFocusReason || event->reason() == Qt::BacktabFocusReason;
    if (tabbed)
        step({});
}

void PassageCanvas::keyPressEvent(QKeyEvent* event)
{
    if (const auto direction = arrowDirection(*event))
        step(*direction);
    else if (isActivation(*event))
        cycle();
    else if (mCurrent && (event->key() == Qt::Key_Delete || event->key() == Qt::Key_Backspace))
        force(*mCurrent, Forced::No);
    else
        FigureCanvas::keyPressEvent(event);
}

void PassageCanvas::contextMenuEvent(QContextMenuEvent* event)
{
    if (event->reason() == QContextMenuEvent::Mouse)
        pointAt(passageAt(event->pos()));
    if (!mCurrent)
        return;

    const std::size_t passage = *mCurrent;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& text, Forced forced) {
        QAction* action =
            menu->addAction(text, this, [this, passage, forced] { force(passage, forced); });
        action->setCheckable(true);
        action->setChecked(stateOf(passage) == forced);
    };
    offer(tr("Force &Open"), Forced::Open);
    offer(tr("Force &Shut"), Forced::Shut);
    offer(tr("Leave to &Chance"), Forced::No);
    menu->popup(mapToGlobal(passageMap().rectOf(passage).center().toPoint()));
}

PassageMap PassageCanvas::passageMap() const
{
    return {*maze(), figureArea(), devicePixelRatioF()};
}

std::optional<std::size_t> PassageCanvas::passageAt(QPointF point) const
{
    return maze() != nullptr ? passageMap().passageAt(point) : std::nullopt;
}

MazeFigure::Forced PassageCanvas::stateOf(std::size_t passage) const
{
    const auto asked = mAsked.find(passage);
    return asked != mAsked.end() ? asked->second : maze()->passages[passage].forced;
}

QString PassageCanvas::describe(std::size_t passage) const
{
    switch (stateOf(passage)) {
    case Forced::Open:
        return tr("Forced open. Click to force it shut.");
    case Forced::Shut:
        return tr("Forced shut. Click to leave it to chance.");
    case Forced::No:
        break;
    }
    if (mEstimated) {
        return tr("Open in about %1 of all mazes. Click to force it open.")
            .arg(percentText(maze()->passages[passage].odds));
    }
    return tr("Open in %1 of all mazes. Click to force it open.")
        .arg(percentText(maze()->passages[passage].odds, 2));
}

void PassageCanvas::pointAt(std::optional<std::size_t> passage)
{
    if (std::exchange(mCurrent, passage) != passage)
        update();
    emit described(passage ? describe(*passage) : QString());
}

void PassageCanvas::step(QPoint direction)
{
    if (maze() == nullptr || maze()->passages.empty())
        return;
    const std::size_t next = mCurrent ? neighbourOf(*maze(), *mCurrent, direction) : 0;
    pointAt(next);
    reveal(passageMap().rectOf(next).center());
}

void PassageCanvas::cycle()
{
    if (!mCurrent)
        return;
    const Forced state = stateOf(*mCurrent);
    if (state == Forced::No)
        force(*mCurrent, Forced::Open);
    else
        force(*mCurrent, state == Forced::Open ? Forced::Shut : Forced::No);
}

void PassageCanvas::force(std::size_t passage, Forced forced)
{
    // The maze may have changed under an open menu.
    if (maze() == nullptr || passage >= maze()->passages.size() || stateOf(passage) == forced)
        return;
    mAsked[passage] = forced;
    pointAt(passage);
    emit passageForced(passage, forced);
}

} // namespace oddsmith
