#include "results/odds_card.h"

#include "paint/words.h"
#include "results/note_list.h"
#include "results/passage_canvas.h"
#include "results/row_list.h"

#include <QBoxLayout>
#include <QSplitter>

#include <cmath>
#include <numbers>

namespace oddsmith {
namespace {

/// A percentage, or a power of ten for what is too rare for one.
QString chanceText(double logarithm)
{
    const double decimalLogarithm = logarithm / std::numbers::ln10;
    if (decimalLogarithm >= -3 || !std::isfinite(decimalLogarithm))
        return percentText(std::exp(logarithm), 2);

    constexpr double roundingRoom = 0.0003; // So that 9.996 becomes 1.00 of the next power.
    const double exponent = std::floor(decimalLogarithm + roundingRoom);
    const QString superscripts = QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹");
    QString text = QString::number(std::pow(10.0, decimalLogarithm - exponent), 'f', 2) +
                   QStringLiteral(" × 10⁻");
    for (const QChar digit : QString::number(-exponent, 'f', 0))
        text += superscripts[digit.digitValue()];
    return text;
}

std::vector<double> standardErrorsOf(const Odds& odds)
{
    std::vector<double> errors;
    if (odds.guarantee != Guarantee::Exact)
        std::ranges::transform(odds.entries, std::back_inserter(errors),
                               &Odds::Entry::standardError);
    return errors;
}

} // namespace

OddsCard::OddsCard()
    : mTitle(new Caption("title")), mCaution(new QLabel(tr("Approximate"))),
      mEvidence(new Caption("muted")), mCanvas(new PassageCanvas),
      mEntries(new RowList(tr("Table of probabilities"))), mNotice(makeNotice()),
      mHint(new Caption("muted")), mNotes(new NoteList(tr("Notes on the probabilities")))
{
    auto* save = new GlyphButton(Glyph::Export, tr("Export the probabilities"));
    mEvidence->setObjectName("evidence");
    mEvidence->setToolTip(tr("How likely a sample would be to meet the evidence by chance alone"));
    mCaution->setObjectName("approximate");
    mCaution->setProperty("role", "caution");
    mCaution->setToolTip(
        tr("These are estimates from samples. Each is given ± one standard error."));
    bar().addWidget(mTitle);
    bar().addWidget(mCaution, 0, Qt::AlignVCenter);
    bar().addStretch();
    bar().addWidget(mEvidence);
    bar().addWidget(save);

    auto* columns = new QSplitter;
    columns->addWidget(mCanvas);
    columns->addWidget(mEntries);
    columns->setStretchFactor(0, 1);
    columns->setCollapsible(0, false);
    columns->setSizes({360, 230});
    mEntries->setObjectName("oddsTable");
    mNotice->setText(tr("This generator asks for no probabilities."));
    mHint->setAlignment(Qt::AlignCenter);
    mHint->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    columns->addWidget(mNotice);
    body().addWidget(columns, 1);
    body().addWidget(mHint);
    body().addWidget(mNotes);

    connect(save, &QToolButton::clicked, this, &OddsCard::exportRequested);
    connect(mCanvas, &PassageCanvas::passageForced, this, &OddsCard::passageForced);
    connect(mCanvas, &PassageCanvas::described, this, &OddsCard::showHint);
}

void OddsCard::setTheme(const Theme& theme)
{
    mCanvas->setTheme(theme);
    mEntries->setTheme(theme);
}

void OddsCard::setOdds(std::shared_ptr<const Odds> odds)
{
    mOdds = std::move(odds);
    if (!mOdds) {
        mCanvas->setFigure(nullptr);
        mEntries->setRows(0, {});
        return;
    }

    const bool exact = mOdds->guarantee == Guarantee::Exact;
    mTitle->setText(exact ? tr("Exact probabilities") : tr("Estimated probabilities"));
    mCaution->setVisible(!exact);
    mNotes->setNotes(mOdds->notes);
    mCanvas->setEstimated(!exact);
    // Evidence that is certain, as it is where there is none, is not worth a line.
    mEvidence->setText(
        mOdds->logEvidence && std::abs(*mOdds->logEvidence) > 1e-12
            ? (exact ? tr("Probability of the evidence: %1") : tr("Evidence: about %1"))
                  .arg(chanceText(*mOdds->logEvidence))
            : QString());

    // A table figure would only repeat the entries.
    const bool pictured = !std::holds_alternative<TableFigure>(mOdds->figure);
    mCanvas->setFigure({mOdds, &mOdds->figure});
    mCanvas->setVisible(pictured);
    mEntries->setRows(
        mOdds->entries.size(),
        [shown = mOdds](std::size_t row) {
            return TableFigure::Row{shown->entries[row].name, shown->entries[row].probability};
        },
        standardErrorsOf(*mOdds));
    mEntries->setVisible(!mOdds->entries.empty());
    mNotice->setVisible(!pictured && mOdds->entries.empty());
    mHint->setVisible(mCanvas->maze() != nullptr);
}

void OddsCard::showHint(const QString& text)
{
    setRole(*mHint, text.isEmpty() ? "muted" : "detail");
    mHint->setText(
        text.isEmpty() ? tr("The chance that each passage is open. Click one to force it.") : text);
}

} // namespace oddsmith
