#pragma once

#include "base/diagnostic.h"

#include <QScrollArea>

class QLabel;

namespace oddsmith {

/// The engine's notes on a result, in full. It takes a few lines at most, and none without notes.
class NoteList : public QScrollArea {
public:
    explicit NoteList(const QString& name);

    void setNotes(const std::vector<Diagnostic>& notes);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitText();

    QLabel* mText;
};

} // namespace oddsmith
