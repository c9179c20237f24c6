#include "english/report_panes.h"

#include "common/appearance.h"
#include "common/controls.h"
#include "common/icons.h"
#include "english/english_generator.h"
#include "english/syntax/inflection.h"
#include "paint/sentence.h"
#include "paint/words.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

namespace oddsmith::english {
namespace {

constexpr int askedRole = Qt::UserRole + 1;
constexpr int achievedRole = Qt::UserRole + 2;
constexpr int unmetRole = Qt::UserRole + 3;
constexpr int requestRole = Qt::UserRole + 4;
constexpr int detailRole = Qt::UserRole + 5;
constexpr int askedColumn = 1;
constexpr int achievedColumn = 2;

/// A bar for the achieved share, with a notch at the one that was asked for.
class ShareDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        if (!index.data(achievedRole).isValid())
            return;
        const Theme& theme = currentTheme();
        const QRectF bar(option.rect.left() + 10, option.rect.center().y() - 2,
                         option.rect.width() - 64, 6);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->setPen(Qt::NoPen);
        painter->setBrush(theme.border);
        painter->drawRoundedRect(bar, 3, 3);
        painter->setBrush(index.data(unmetRole).toBool() ? theme.warning : theme.accent);
        const QSizeF filled(bar.width() * index.data(achievedRole).toDouble(), bar.height());
        painter->drawRoundedRect(QRectF(bar.topLeft(), filled), 3, 3);
        const qreal notch = bar.left() + bar.width() * index.data(askedRole).toDouble();
        painter->fillRect(QRectF(notch - 0.75, bar.top() - 2, 1.5, bar.height() + 4), theme.text);
        painter->restore();
    }
};

/// A test beside its mark, over its example or its proof.
class VerdictDelegate : public QStyledItemDelegate {
public:
    explicit VerdictDelegate(QListWidget* list) : QStyledItemDelegate(list), mList(list) {}

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& /*option*/,
                                 const QModelIndex& index) const override
    {
        return {mList->viewport()->width(),
                heightOf(index, Qt::DisplayRole) + heightOf(index, detailRole) + 2 * padding + 2};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override
    {
        mList->style()->drawPrimitive(QStyle::PE_PanelItemViewItem, &option, painter, mList);
        QRect room = option.rect.adjusted(indent, padding, -padding, 0);
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, option.rect.left() + padding, room.top(), 16, 16);
        painter->save();
        for (const int role : {int{Qt::DisplayRole}, detailRole}) {
            painter->setFont(fontOf(role));
            painter->setPen(role == detailRole ? currentTheme().mutedText : currentTheme().text);
            painter->drawText(room, Qt::TextWordWrap, index.data(role).toString());
            room.setTop(room.top() + heightOf(index, role) + 2);
        }
        painter->restore();
    }

private:
    static QFont fontOf(int role)
    {
        return role == detailRole ? interfaceFont(12) : interfaceFont(13, QFont::Medium);
    }

    [[nodiscard]] int heightOf(const QModelIndex& index, int role) const
    {
        const int width = mList->viewport()->width() - indent - padding;
        return QFontMetrics(fontOf(role))
            .boundingRect(0, 0, width, 0, Qt::TextWordWrap, index.data(role).toString())
            .height();
    }

    static constexpr int padding = 6;
    static constexpr int indent = 28;
    QListWidget* mList;
};

void showShare(QTreeWidgetItem& row, double asked, std::optional<double> achieved, bool met)
{
    row.setText(askedColumn, percentText(asked, 1));
    row.setText(achievedColumn, achieved ? percentText(*achieved, 1) : QStringLiteral("–"));
    for (const int column : {askedColumn, achievedColumn})
        row.setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
    row.setData(achievedColumn, askedRole, asked);
    row.setData(achievedColumn, unmetRole, !met);
    if (achieved)
        row.setData(achievedColumn, achievedRole, *achieved);
    else
        row.setToolTip(achievedColumn, KindsPane::tr("Nobody in this cast can be one of these."));
    if (!met) {
        row.setIcon(0, severityIcon(Severity::Warning));
        row.setToolTip(achievedColumn,
                       KindsPane::tr("The rules do not allow the share asked for."));
    }
}

QTreeWidgetItem* addRow(QTreeWidgetItem* parent, const QString& text)
{
    auto* row = new QTreeWidgetItem(parent, QStringList{text});
    row->setSizeHint(0, {0, 24});
    row->setToolTip(0, plainToolTip(text));
    if (row->parent() == nullptr)
        row->setFont(0, interfaceFont(13, QFont::DemiBold));
    return row;
}

/// An example starts with the individual that was tested.
QString exampleText(const Sample& example)
{
    const auto* content = dynamic_cast<const CastContent*>(example.content.get());
    const Cast cast = content != nullptr ? content->cast() : Cast();
    return cast.members.empty() ? QString() : QString::fromStdString(cast.members.front().text);
}

} // namespace

ReportPane::ReportPane(QAbstractItemView* view) : mView(view), mSummary(makeHint())
{
    mSummary->setWordWrap(true);
    mSummary->setContentsMargins(12, 8, 12, 6);
    view->setFrameShape(QFrame::NoFrame);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(mSummary);
    column->addWidget(view, 1);
    setFocusProxy(view);

    connect(view, &QAbstractItemView::clicked, this, [this](const QModelIndex& index) {
        if (const QVariant place = index.siblingAtColumn(0).data(placeRole); place.isValid())
            emit placeChosen(Place(mPlaces[place.toInt()]));
    });
    connect(&mTask, &Task::ended, this, [this](const std::vector<Diagnostic>& failure) {
        if (!failure.empty())
            setSummary(tr("This could not be worked out: %1").arg(translated(failure[0].message)));
    });
}

void ReportPane::showGenerator(const std::shared_ptr<const Generator>& generator)
{
    mTask.stop();
    mWaiting = generator;
    if (isVisible())
        inquire();
}

void ReportPane::setBroken(bool broken)
{
    mView->setEnabled(!broken);
    setSummary(mSummaryText);
}

void ReportPane::setSummary(const QString& text)
{
    mSummaryText = text;
    mSummary->setText(mView->isEnabled() ? text : tr("Out of date, until the error is mended."));
}

int ReportPane::remember(const Place& place)
{
    mPlaces.push_back(place);
    return static_cast<int>(mPlaces.size()) - 1;
}

void ReportPane::showEvent(QShowEvent* /*event*/)
{
    inquire();
}

void ReportPane::inquire()
{
    if (!mWaiting)
        return;
    if (mPlaces.empty())
        setSummary(tr("Working it out…"));
    mTask.start(inquiry(std::exchange(mWaiting, nullptr)));
}

KindsPane::KindsPane(QTreeWidget* tree) : ReportPane(tree), mTree(tree)
{
    mTree->setAccessibleName(tr("Kinds"));
    mTree->setProperty("role", "tree");
    mTree->setHeaderLabels({QString(), tr("Asked"), tr("Achieved")});
    mTree->setIndentation(14);
    mTree->setExpandsOnDoubleClick(false);
    mTree->setItemDelegateForColumn(achievedColumn, new ShareDelegate(mTree));
    QHeaderView* header = mTree->header();
    header->setStyleSheet(QStringLiteral("QHeaderView, QHeaderView::section { background: "
                                         "transparent; border: none; font-size: 12px; }"));
    header->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    header->setStretchLastSection(false);
    header->setSectionResizeMode(0, QHeaderView::Stretch);
    header->resizeSection(askedColumn, 56);
    header->resizeSection(achievedColumn, 120);
    connect(mTree, &QTreeWidget::itemActivated, this, [this](const QTreeWidgetItem* row) {
        if (const QVariant request = row->data(0, requestRole); request.isValid())
            emit said(request.toString());
    });
}

Task::Work KindsPane::inquiry(std::shared_ptr<const Generator> generator)
{
    return [this, asked = std::dynamic_pointer_cast<const EnglishGenerator>(generator)](
               const Monitor& monitor) -> Task::Finish {
        if (!asked)
            return {};
        return [this, asked, shares = asked->inference().shares(monitor)] {
            showShares(asked->reading().ontology, shares);
        };
    };
}

void KindsPane::showShares(const Ontology& ontology, const std::vector<Share>& shares)
{
    const int scrolled = mTree->verticalScrollBar()->value();
    mTree->clear();
    forgetPlaces();
    for (const KindNode& root : kindTree(ontology, shares))
        addKind(mTree->invisibleRootItem(), root);
    addOtherShares(ontology, shares);
    mTree->expandAll();
    mTree->doItemsLayout();
    mTree->verticalScrollBar()->setValue(scrolled);
    const auto unmet = std::ranges::count(shares, false, &Share::met);
    setSummary(unmet > 0 ? tr("The rules do not allow %L1 of these shares.").arg(unmet)
                         : tr("Each one’s share of the line above it. Write “tabby (3)” in a list "
                              "to make it three times as likely."));
}

void KindsPane::addKind(QTreeWidgetItem* parent, const KindNode& node)
{
    QTreeWidgetItem* row = addRow(parent, QString::fromStdString(node.name));
    row->setData(0, placeRole, remember(node.place));
    row->setData(
        0, requestRole,
        QString::fromStdString("imagine " + std::string(articleFor(node.name)) + ' ' + node.name));
    if (node.asked)
        showShare(*row, *node.asked, node.achieved, node.met);
    for (const KindNode& child : node.children)
        addKind(row, child);
}

void KindsPane::addOtherShares(const Ontology& ontology, const std::vector<Share>& shares)
{
    std::map<SentenceId, QTreeWidgetItem*> groups;
    QTreeWidgetItem* pairs = nullptr;
    for (const Share& share : shares) {
        const bool isVerb = share.of == Share::Of::Verb;
        if (share.of == Share::Of::Subkind)
            continue;
        const int place = remember(ontology.sentences[share.sentence].place);
        QTreeWidgetItem*& group = isVerb ? pairs : groups[share.sentence];
        if (group == nullptr) {
            group = addRow(mTree->invisibleRootItem(),
                           isVerb ? tr("pairs")
                                  : QString::fromStdString(ontology.words(share.among, true)));
            group->setData(0, placeRole, place);
        }
        QTreeWidgetItem* row =
            addRow(group, QString::fromStdString(isVerb ? ontology.verbs[share.verb].gerund
                                                        : ontology.words(share.literal)));
        row->setData(0, placeRole, place);
        showShare(*row, share.asked, share.achieved, share.met);
    }
}

TestsPane::TestsPane(QListWidget* list) : ReportPane(list), mList(list)
{
    mList->setAccessibleName(tr("Tests"));
    mList->setProperty("role", "panel");
    mList->setItemDelegate(new VerdictDelegate(mList));
    mList->setResizeMode(QListView::Adjust);
    mList->setWordWrap(true);
}

Task::Work TestsPane::inquiry(std::shared_ptr<const Generator> generator)
{
    return [this, asked = std::move(generator)](const Monitor& monitor) -> Task::Finish {
        std::vector<Verdict> verdicts = asked->runTests(monitor);
        std::ranges::stable_sort(verdicts, {}, &Verdict::passed);
        return [this, verdicts] { showVerdicts(verdicts); };
    };
}

void TestsPane::showVerdicts(const std::vector<Verdict>& verdicts)
{
    mList->clear();
    forgetPlaces();
    for (const Verdict& verdict : verdicts) {
        auto* row = new QListWidgetItem(verdict.passed ? drawnIcon("tick", &Theme::success)
                                                       : severityIcon(Severity::Error),
                                        QString::fromStdString(verdict.test), mList);
        QString detail = sentenceOf(verdict.reason);
        if (verdict.example)
            detail = (verdict.passed ? tr("For example: %1") : tr("But one does: %1"))
                         .arg(exampleText(*verdict.example));
        row->setData(detailRole, detail);
        row->setData(Qt::AccessibleDescriptionRole, detail);
        row->setData(placeRole, remember(verdict.place));
    }
    const auto passed = std::ranges::count(verdicts, true, &Verdict::passed);
    setSummary(verdicts.empty()
                   ? tr("No tests yet. Write a sentence such as “Big cats should exist” or “Small "
                        "fierce cats should not exist”, and it is checked here after every edit.")
                   : tr("%L1 of %L2 pass").arg(passed).arg(verdicts.size()));
}

} // namespace oddsmith::english
