#pragma once

#include "common/task.h"
#include "generator/opener.h"
#include "paint/theme.h"
#include "window/examples.h"

#include <QListWidget>

#include <vector>

namespace oddsmith {

/// The examples as cards. Each picture is a real sample, drawn in the background once it is shown.
class ExampleShelf : public QListWidget {
    Q_OBJECT

public:
    static constexpr int pictureRole = Qt::UserRole + 2;

    explicit ExampleShelf(Opener open);

signals:
    void chosen(const oddsmith::Example& example);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Card {
        Example example;
        std::shared_ptr<const Content> sample = {};
        const Theme* theme = nullptr; ///< That its picture was painted for.
    };

    void fill();
    void paintNext();

    Opener mOpen;
    std::vector<Card> mCards;
    std::size_t mPainting = 0;
    Task mPainter;
};

} // namespace oddsmith
