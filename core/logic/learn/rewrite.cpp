#include "logic/learn/rewrite.h"

#include "logic/syntax/printer.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <charconv>
#include <cmath>
#include <map>

namespace oddsmith::logic {
namespace {

using Words = std::vector<std::string>;

struct Edit {
    Span span;
    std::string text;
};

/// The part of a text within a span, with edits that lie inside it and do not overlap.
std::string edited(std::string_view text, Span within, std::vector<Edit> edits)
{
    std::ranges::stable_sort(edits, {}, [](const Edit& edit) { return edit.span.begin; });
    std::string result;
    std::size_t at = within.begin;
    for (const Edit& edit : edits) {
        result.append(text.substr(at, edit.span.begin - at)).append(edit.text);
        at = edit.span.end;
    }
    return result.append(text.substr(at, within.end - at));
}

std::string joined(const Words& words, const std::string& between)
{
    std::string text;
    for (const std::string& word : words)
        text += (&word == words.data() ? "" : between) + word;
    return text;
}

std::string call(const std::string& name, Words keys, const Words& values)
{
    keys.insert(keys.end(), values.begin(), values.end());
    return name + '(' + joined(keys, ", ") + ')';
}

bool isWord(std::string_view text)
{
    return std::ranges::all_of(
        text, [](unsigned char letter) { return std::isalnum(letter) != 0 || letter == '_'; });
}

/// With a decimal point and no exponent.
std::string decimal(double odds)
{
    constexpr int mostDecimals = 12;
    std::array<char, 32> buffer{};
    const auto written = std::to_chars(buffer.data(), buffer.data() + buffer.size(),
                                       std::max(odds, 0.0), std::chars_format::fixed, mostDecimals);
    std::string text(buffer.data(), written.ptr);
    text.erase(std::max(text.find_last_not_of('0'), text.find('.') + 1) + 1);
    return text;
}

/// Rounds without making a possible outcome impossible, or an impossible one possible.
std::vector<double> rounded(const Parameter& parameter, int decimals)
{
    constexpr double leastUnits = 10;
    std::vector<double> odds = parameter.odds;
    double scale = std::pow(10.0, decimals);
    for (const int outcome : parameter.free) {
        while (odds[outcome] > 0 && odds[outcome] * scale < leastUnits)
            scale *= 10;
    }
    const int none = static_cast<int>(odds.size()) - 1;
    const int remainder =
        parameter.free.back() == none && odds[none] * scale > none
            ? none
            : std::ranges::max(parameter.free, {}, [&](int o) { return odds[o]; });
    for (const int outcome : parameter.free) {
        if (outcome == remainder)
            continue;
        const double near = std::round(odds[outcome] * scale) / scale;
        odds[remainder] += std::exchange(odds[outcome], near) - near;
    }
    return odds;
}

class Rewriter {
public:
    Rewriter(std::string text, const Model& model, Spelling spelling)
        : mText(std::move(text)), mModel(model), mTerms(model.terms), mSpelling(spelling)
    {
    }

    std::string run(std::span<const Subject> subjects)
    {
        for (const Subject& subject : subjects) {
            if (subject.parameters.empty())
                continue;
            if (subject.form == Subject::Form::Shared)
                writeShared(subject);
            else if (subject.form == Subject::Form::Instances)
                writeInstances(subject);
            else if (std::ranges::any_of(subject.parameters, &Parameter::moved))
                subject.lookup ? updateTable(subject, *subject.lookup) : addTable(subject);
        }
        std::string result = edited(mText, {0, mText.size()}, mEdits);
        if (!mAppendix.empty() && !result.ends_with('\n'))
            result += '\n';
        return result + mAppendix;
    }

private:
    [[nodiscard]] std::string textOf(Span span) const
    {
        return mText.substr(span.begin, span.end - span.begin);
    }

    /// One for each head.
    [[nodiscard]] Words numbersOf(const Parameter& parameter) const
    {
        Words numbers;
        for (const double odds :
             parameter.moved() ? rounded(parameter, mSpelling.decimals) : parameter.start)
            numbers.push_back(decimal(odds));
        numbers.pop_back();
        return numbers;
    }

    [[nodiscard]] std::vector<Edit> numberEdits(const Subject& subject,
                                                const Parameter& parameter) const
    {
        const Statement& statement = *subject.statement;
        const Words numbers = numbersOf(parameter);
        std::vector<Edit> edits;
        for (std::size_t head = 0; head < numbers.size(); ++head) {
            const Span span = subject.setting.value_or(statement.written->annotations[head]);
            if (!subject.marked)
                edits.push_back({span, numbers[head]});
            else if (isLearnable(mTerms, *statement.heads[head].probability))
                edits.push_back(
                    {span, mSpelling.keepMarks ? "t(" + numbers[head] + ')' : numbers[head]});
        }
        return edits;
    }

    void writeShared(const Subject& subject)
    {
        const Parameter& parameter = subject.parameters.front();
        if (parameter.moved() || (subject.marked && !mSpelling.keepMarks))
            std::ranges::move(numberEdits(subject, parameter), std::back_inserter(mEdits));
    }

    /// Puts a value in the place of a variable, wherever no other edit does.
    void substitute(std::vector<Edit>& edits, const Sentence& sentence, Term variable,
                    const std::string& value) const
    {
        const std::string_view opening = std::string_view(value).substr(0, value.find('('));
        const bool enclosed = parseNumber(value) ? !value.starts_with('-')
                                                 : value.starts_with('[') ||
                                                       value.starts_with('\'') || isWord(opening);
        for (const Sentence::Part& part : sentence.parts) {
            const auto covers = [&](const Edit& edit) {
                return edit.span.begin < part.span.end && part.span.begin < edit.span.end;
            };
            if (part.term == variable && std::ranges::none_of(edits, covers))
                edits.push_back({part.span, enclosed ? value : '(' + value + ')'});
        }
    }

    void writeInstances(const Subject& subject)
    {
        const Sentence& sentence = *subject.statement->written;
        Words copies;
        for (const Parameter& parameter : subject.parameters) {
            std::vector<Edit> edits = numberEdits(subject, parameter);
            for (std::size_t key = 0; key < parameter.key.size(); ++key)
                substitute(edits, sentence, subject.keyVariables[key], parameter.key[key]);
            copies.push_back(edited(mText, sentence.span, std::move(edits)));
        }
        mEdits.push_back({sentence.span, joined(copies, "\n")});
    }

    /// The name, or the name with a number, so that the program has nothing like it yet.
    std::string freshPredicate(const Statement& statement)
    {
        const std::string head = plainText(mTerms, mTerms.name(statement.heads.front().atom));
        const bool plain = isWord(head) && std::islower(static_cast<unsigned char>(head[0])) != 0;
        const std::string stem = (plain ? head : "taught") + "_odds";
        const auto taken = [&](const std::string& name) {
            const auto has = [&](const std::string& text) {
                return text.find(name + '(') != std::string::npos;
            };
            return has(mAppendix) ||
                   std::ranges::any_of(mModel.program.files, has, &SourceFile::text);
        };
        std::string name = stem;
        for (int number = 2; taken(name); ++number)
            name = stem + '_' + std::to_string(number);
        return name;
    }

    void addTable(const Subject& subject)
    {
        const Statement& statement = *subject.statement;
        const Sentence& sentence = *statement.written;
        const std::string table = freshPredicate(statement);
        Words keys;
        for (const Term variable : subject.keyVariables)
            keys.push_back(sentence.variableNames[variable.index()]);
        Words variables;
        Words defaults;
        for (std::size_t head = 0; head < statement.heads.size(); ++head) {
            std::string name =
                statement.heads.size() > 1 ? "Odds" + std::to_string(head + 1) : "Odds";
            while (std::ranges::count(sentence.variableNames, name) > 0)
                name += '_';
            mEdits.push_back({sentence.annotations[head], name});
            defaults.push_back(name + " is " + textOf(sentence.annotations[head]));
            variables.push_back(name);
        }
        appendGoal(sentence, '(' + call(table, keys, variables) + " ; \\+ " +
                                 call(table, keys, Words(variables.size(), "_")) + ", " +
                                 joined(defaults, ", ") + ')');

        mAppendix += "\n% Taught odds. Where a row is missing, the rule's own odds hold.\n";
        for (const Parameter& parameter : subject.parameters) {
            if (parameter.moved())
                mAppendix += call(table, parameter.key, numbersOf(parameter)) + ".\n";
        }
    }

    void appendGoal(const Sentence& sentence, const std::string& goal)
    {
        const std::size_t end = sentence.parts.back().span.end;
        const Term whole = sentence.term;
        if (!mTerms.is(whole, ":-"_atom, 2) && !mTerms.is(whole, "<-"_atom, 2)) {
            mEdits.push_back({{end, end}, " :-\n    " + goal});
            return;
        }
        // The body is the last part but for the clause itself.
        const Sentence::Part& body = sentence.parts[sentence.parts.size() - 2];
        const bool loose = isControl(mTerms, body.term) && !mTerms.is(body.term, ","_atom, 2);
        if (loose)
            mEdits.push_back({{body.span.begin, body.span.begin}, "("});
        mEdits.push_back({{end, end}, (loose ? "),\n    " : ",\n    ") + goal});
    }

    void updateTable(const Subject& subject, Term lookup)
    {
        std::map<Words, Span> rows;
        for (const Clause& row :
             mModel.program.clauses(mTerms.name(lookup), mTerms.arity(lookup))) {
            const Statement& fact = *row.statement;
            if (fact.written == nullptr || fact.file != 0 || fact.written->term != row.head)
                continue;
            Words key;
            for (int position = 0; position < std::ssize(subject.keyVariables); ++position)
                key.push_back(print(mTerms, mTerms.argument(row.head, position)));
            rows.emplace(std::move(key), fact.written->span);
        }
        const std::string table = print(mTerms, mTerms.name(lookup));
        for (const Parameter& parameter : subject.parameters) {
            if (!parameter.moved())
                continue;
            const std::string row = call(table, parameter.key, numbersOf(parameter)) + '.';
            if (const auto found = rows.find(parameter.key); found == rows.end())
                mAppendix += row + '\n';
            else if (std::ranges::count(mEdits, found->second, &Edit::span) == 0)
                mEdits.push_back({found->second, row});
        }
    }

    std::string mText;
    const Model& mModel;
    const Terms& mTerms;
    Spelling mSpelling;
    std::vector<Edit> mEdits;
    std::string mAppendix;
};

} // namespace

std::string rewrite(std::string text, const Model& model, std::span<const Subject> subjects,
                    Spelling spelling)
{
    return Rewriter(std::move(text), model, spelling).run(subjects);
}

} // namespace oddsmith::logic
