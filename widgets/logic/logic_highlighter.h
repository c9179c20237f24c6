#pragma once

#include "common/appearance.h"

#include <QRegularExpression>
#include <QSet>
#include <QSyntaxHighlighter>
#include <QTimer>

namespace oddsmith::logic {

/// Colours the text of a logic program, a long one in turns so that the window stays alive.
class LogicHighlighter : public QSyntaxHighlighter {
    Q_OBJECT

public:
    explicit LogicHighlighter(QTextDocument* text);

    /// Takes up the colours of the application's palette.
    void followTheme();

protected:
    void highlightBlock(const QString& line) override;

private:
    void takeNextTurn();
    /// Colours a block comment whose end is sought from `body`, and returns where it ends.
    int highlightComment(const QString& line, int start, int body);
    void highlightToken(const QRegularExpressionMatch& token, const QString& line);

    QRegularExpression mToken;
    QSet<QString> mBuiltIns;
    const Theme* mTheme;
    QTimer mNextTurn;
    int mLinesThisTurn = 0;
    bool mInComment = false;
    bool mInBody = false; ///< Between a rule's :- and its full stop.
};

} // namespace oddsmith::logic
