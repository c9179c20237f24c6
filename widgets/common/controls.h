#pragma once

#include <QAction>
#include <QLabel>
#include <QToolButton>

namespace oddsmith {

/// An action whose tooltip names its shortcut. The icon is the name of a drawn one, or empty.
QAction* makeAction(QObject* parent, const QString& text, const QKeySequence& shortcut = {},
                    const QString& icon = {});

/// A flat button that triggers an action.
QToolButton* makeButton(QAction* action);

/// The small title above a panel.
QLabel* makeHeading(const QString& text);

/// Quiet plain text.
QLabel* makeHint(const QString& text = {});

/// Leaves the undo and redo keys to the document, where the widget would keep them for itself.
void leaveUndoToDocument(QWidget* widget);

/// Gives the keyboard to a pane, or else to the first control in it that takes it.
void focusInside(QWidget& pane);

} // namespace oddsmith
