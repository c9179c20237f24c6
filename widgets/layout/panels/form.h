#pragma once

#include "common/fields.h"
#include "layout/workbench.h"

#include <QFormLayout>
#include <QIcon>

#include <array>

namespace oddsmith::layout {

/// Rows of labelled controls, each of which reads its value afresh on refresh().
class FormRows : public QWidget {
    Q_OBJECT

public:
    /// Thrown by a setter, to say why what was typed will not do.
    struct Refusal {
        QString reason;
    };
    struct Option {
        QString text;
        QIcon icon;
        bool operator==(const Option& other) const { return text == other.text; }
    };
    using Options = std::vector<Option>;
    using Count = std::optional<int>;
    using Colour = std::optional<std::uint32_t>;
    template <typename Value>
    using Get = std::function<Value()>;
    template <typename Value>
    using Set = std::function<void(const Value&)>;

    FormRows();
    void refresh();

    void addHeading(const QString& text);
    void addNote(Get<QString> get);
    void addButton(const QString& text, const QString& toolTip, std::function<void()> act);
    /// Shows the row that was added last only while this holds.
    void onlyIf(Get<bool> test);
    /// Explains the row that was added last.
    void explain(const QString& toolTip);

    void addText(const QString& label, const QString& placeholder, Get<QString> get,
                 Set<QString> set);
    /// Two fields with a word between them.
    void addPair(const QString& label, const QString& word,
                 const std::array<QString, 2>& placeholders, Get<std::array<QString, 2>> get,
                 Set<std::array<QString, 2>> set);
    void addChoice(const QString& label, Get<Options> options, Get<int> get, Set<int> set);
    void addFlag(const QString& label, Get<bool> get, Set<bool> set);
    void addColour(Get<Colour> get, Set<Colour> set);
    /// A file that is typed or browsed for, and named relative to the layout's where that exists.
    void addFile(const QString& label, const QString& filter, const Workbench& bench,
                 Get<QString> get, Set<QString> set);
    /// From 0 to 1. `finish` comes when a drag of it is over.
    void addFraction(const QString& label, Get<double> get, Set<double> set,
                     std::function<void()> finish);
    /// Lines of code, which count as they are typed.
    void addCode(const QString& label, const QString& placeholder, Get<QString> get,
                 Set<QString> set);

    // Between numbers and what is typed. Nothing typed is no number. They throw a Refusal.
    static Count countIn(const QString& typed, int least = 0, int most = 1'000'000);
    static std::optional<double> numberIn(const QString& typed);
    static QString textOf(std::optional<double> number);
    static Options optionsOf(const QStringList& texts);

private:
    Field* makeField(const QString& name, const QString& placeholder, Get<QString> get,
                     Set<QString> set);
    void addRow(const QString& label, QWidget* control);

    QFormLayout* mRows;
    QWidget* mLast = nullptr;
    std::vector<std::function<void()>> mRefreshers;
};

/// A form for one item of a layout, whose every change is an undo step.
template <typename Item>
class Form : public FormRows {
public:
    using Change = std::function<void(Item&)>;

    /// `find` gives the item in a layout, const or not, as long as the part is there.
    template <typename Find>
    Form(Workbench& bench, Part part, Find find)
        : mBench(&bench), mPart(std::move(part)), mRead(find), mWrite(find)
    {
    }

    [[nodiscard]] Workbench& bench() const { return *mBench; }
    [[nodiscard]] const Part& part() const { return mPart; }
    [[nodiscard]] const Plan& plan() const { return planAt(mBench->value(), mPart.plan); }
    [[nodiscard]] const Item& item() const { return mRead(mBench->value()); }

    void editLayout(const QString& label, const std::function<void(Layout&)>& change)
    {
        if (holdsPart(mBench->value(), mPart))
            mBench->document().edit(FormRows::tr("Change %1").arg(label), change);
    }

    void editPlan(const QString& label, const std::function<void(Plan&)>& change)
    {
        editLayout(label, [&](Layout& whole) { change(planAt(whole, mPart.plan)); });
    }

    void edit(const QString& label, const Change& change)
    {
        editLayout(label, [&](Layout& whole) { change(mWrite(whole)); });
    }

    /// A setter that changes the item.
    template <typename Apply>
    auto setter(const QString& label, Apply apply)
    {
        return [this, label, apply](const auto& value) {
            edit(label, [&](Item& changing) { apply(changing, value); });
        };
    }

    void addString(const QString& label, const QString& placeholder, std::string Item::*field)
    {
        addText(
            label, placeholder, [this, field] { return asText(item().*field); },
            setter(label, [field](Item& changing, const QString& typed) {
                changing.*field = typed.toStdString();
            }));
    }

    void addWhole(const QString& label, int Item::*field, int least, int most)
    {
        addText(
            label, {}, [this, field] { return QString::number(item().*field); },
            setter(label, [=](Item& changing, const QString& typed) {
                changing.*field = countIn(typed, least, most).value_or(std::max(least, 0));
            }));
    }

    /// A choice among names, where an empty one stands for `none`.
    void addName(const QString& label, const QString& none, const Get<QStringList>& offered,
                 std::string Item::*field)
    {
        const auto names = [this, none, offered, field] {
            QStringList all = none.isEmpty() ? offered() : QStringList(QString()) + offered();
            if (!all.contains(asText(item().*field)))
                all << asText(item().*field);
            return all;
        };
        addChoice(
            label,
            [names, none] {
                Options options = optionsOf(names());
                options.front().text = none.isEmpty() ? options.front().text : none;
                return options;
            },
            [this, names, field] {
                return static_cast<int>(names().indexOf(asText(item().*field)));
            },
            setter(label, [names, field](Item& changing, int index) {
                changing.*field = names().value(index).toStdString();
            }));
    }

private:
    Workbench* mBench;
    Part mPart;
    std::function<const Item&(const Layout&)> mRead;
    std::function<Item&(Layout&)> mWrite;
};

} // namespace oddsmith::layout
