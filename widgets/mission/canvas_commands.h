#pragma once

#include "mission/board.h"

#include <QCoreApplication>

class QMenu;

namespace oddsmith {

/// The actions of a canvas, and the keys and menus that lead to them.
class CanvasCommands {
    Q_DECLARE_TR_FUNCTIONS(CanvasCommands)

public:
    using Command = MissionCanvas::Command;

    explicit CanvasCommands(Board& board);

    [[nodiscard]] QAction* action(Command command) const { return mActions.at(command); }
    /// Enables what suits the selection.
    void refresh();
    /// What a key does here, or nothing.
    [[nodiscard]] std::function<void()> meaningOf(const QKeyEvent& key);

    void showContextMenu(std::optional<QPointF> at);
    /// Asks for a symbol, and adds it. Without a place it finds a free one.
    void offerNode(std::optional<QPointF> at, std::optional<int> from,
                   const std::string& type = {});
    void addNode(const std::string& symbol, std::optional<QPointF> at, std::optional<int> from,
                 const std::string& type = {});
    void connectNodes(int from, int to, const std::string& type);
    void setSymbol(const std::string& symbol);
    [[nodiscard]] std::optional<int> onlyNode() const;

private:
    using Choose = std::function<void(const std::string&)>;
    using Fill = void (CanvasCommands::*)(QMenu&);

    void define(Command command, const QString& text, const QList<QKeySequence>& keys,
                const QString& icon, std::function<void()> act);
    void defineEdits();
    void defineViews();
    void setMark(const std::string& mark);
    void setType(const std::string& type);
    void rename();
    void reverse();
    void remove(const QString& description);
    void copy() const;
    void paste();
    void step(QPointF direction, bool extend);

    [[nodiscard]] QMenu* newMenu() const;
    void popUp(QMenu& menu, std::optional<QPointF> at) const;
    void offer(Fill fill);
    void listSymbols(QMenu& menu, const Choose& choose) const;
    void fillSymbols(QMenu& menu);
    void fillMarks(QMenu& menu);
    void fillTypes(QMenu& menu);
    void fillTargets(QMenu& menu);
    void askText(const QString& title, const QString& label, const std::string& text,
                 const Choose& choose) const;

    Board* mBoard;
    std::map<Command, QAction*> mActions;
};

} // namespace oddsmith
