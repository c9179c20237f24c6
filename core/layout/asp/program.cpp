#include "layout/asp/program.h"

#include <algorithm>
#include <sstream>

namespace oddsmith::layout {
namespace {

bool isControl(char letter)
{
    return static_cast<unsigned char>(letter) < ' ';
}

bool isConstant(const std::string& name)
{
    constexpr std::string_view letters =
        "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";
    return !name.empty() && name.front() >= 'a' && name.front() <= 'z' && name != "not" &&
           name.find_first_not_of(letters) == std::string::npos;
}

std::string termFor(const std::string& name)
{
    if (isConstant(name))
        return name;
    std::string term = "\"";
    for (const char letter : name) {
        if (letter == '"' || letter == '\\')
            term += {'\\', letter};
        else if (letter == '\n')
            term += "\\n";
        else if (isControl(letter))
            term += "\\\\" + std::to_string(letter) + ';';
        else
            term += letter;
    }
    return term + '"';
}

/// Its own predicates start with an underscore, to keep clear of the designer's.
class Writer {
public:
    Writer(const Problem& problem, const AspRules& rules) : mProblem(problem), mRules(rules)
    {
        screenRules(rules);
        mOut.imbue(std::locale::classic());
        for (const std::string& name : problem.regions)
            mRegions.push_back(termFor(name));
        writeSpace();
    }

    [[nodiscard]] std::string text() const { return mOut.str(); }

    void writeProblem()
    {
        writeDivision();
        for (const Demand& demand : mProblem.demands) {
            ++mDemand;
            comment(demand.words.text());
            std::visit([this](const auto& what) { write(what); }, demand.what);
        }
        writeAims();
    }

    void writeAssignment(const Assignment& assignment)
    {
        for (int index = 0; index < mProblem.board.size(); ++index) {
            if (assignment[index] != unused)
                mOut << "_given(" << cell(index) << ',' << mRegions[assignment[index]] << ").\n";
        }
        mOut << "belongs(C,R) :- _given(C,R).\n:- belongs(C,R), not _given(C,R).\n#show.\n";
    }

    void showOwners()
    {
        for (int index = 0; index < mProblem.board.size(); ++index)
            mOut << "_cell(" << cell(index) << ',' << index << ").\n";
        for (int index = 0; index < mProblem.regionCount(); ++index)
            mOut << "_region(" << mRegions[index] << ',' << index << ").\n";
        mOut << "#show.\n#show _owner(I,J) : belongs(C,R), _cell(C,I), _region(R,J).\n";
    }

private:
    [[nodiscard]] int cell(int index) const
    {
        return mRules.cellNumbers.empty() ? index : mRules.cellNumbers[index];
    }

    void comment(std::string words)
    {
        std::ranges::replace_if(words, isControl, ' ');
        mOut << "\n% " << words << '\n';
    }

    /// Keeps a run of facts to a few on each line.
    void separate(std::size_t written, std::size_t count)
    {
        constexpr std::size_t factsOnALine = 6;
        mOut << (written % factsOnALine == 0 || written == count ? '\n' : ' ');
    }

    void writeCells(const char* predicate, const std::vector<int>& cells)
    {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            mOut << predicate << '(' << mDemand << ',' << cell(cells[i]) << ").";
            separate(i + 1, cells.size());
        }
    }

    void writeSpace()
    {
        mOut << "% The cells, each with its neighbours.\n";
        for (int index = 0; index < mProblem.board.size(); ++index) {
            mOut << "node(" << cell(index) << ").";
            for (const int neighbour : mProblem.board.neighbours[index])
                mOut << " edge(" << cell(index) << ',' << cell(neighbour) << ").";
            mOut << '\n';
        }
        comment("The regions.");
        for (const std::string& region : mRegions)
            mOut << "partition(" << region << ").\n";
    }

    void writeDivision()
    {
        comment("A cell belongs to one region at most, and every region has a cell.");
        mOut << "{ belongs(C,R) : partition(R) } 1 :- node(C).\n"
                ":- belongs(C,_), not node(C).\n"
                ":- belongs(_,R), not partition(R).\n"
                ":- partition(R), not belongs(_,R).\n";
        comment("A region is in one piece: all of its cells are reached from its first.");
        for (int index = 1; index < mProblem.board.size(); ++index) {
            mOut << "_next(" << cell(index - 1) << ',' << cell(index) << ").";
            separate(index, mProblem.board.size() - 1);
        }
        mOut << "_begun(D,R) :- _next(C,D), belongs(C,R).\n"
                "_begun(D,R) :- _next(C,D), _begun(C,R).\n"
                "_reached(C,R) :- belongs(C,R), not _begun(C,R).\n"
                "_reached(D,R) :- _reached(C,R), edge(C,D), belongs(D,R).\n"
                ":- belongs(C,R), not _reached(C,R).\n";
        comment("Regions touch where their cells are neighbours.");
        mOut << "_beside(C,R) :- edge(C,D), belongs(D,R).\n"
                "_touch(R,S) :- belongs(C,R), _beside(C,S), R != S.\n";
    }

    [[nodiscard]] std::string contactsOf(int first, int second) const
    {
        return "edge(C,D), belongs(C," + mRegions[first] + "), belongs(D," + mRegions[second] + ")";
    }

    void writeBounds(const std::string& elements, int least, int most)
    {
        if (least > 1)
            mOut << ":- #count { " << elements << " } < " << least << ".\n";
        if (most != unbounded)
            mOut << ":- #count { " << elements << " } > " << most << ".\n";
    }

    void write(const Border& border)
    {
        const std::string touch =
            "_touch(" + mRegions[border.first] + ',' + mRegions[border.second] + ").\n";
        if (border.least > 0)
            mOut << ":- not " << touch;
        if (border.most == 0)
            mOut << ":- " << touch;
        else
            writeBounds("C,D : " + contactsOf(border.first, border.second), border.least,
                        border.most);
    }

    void write(const OnlyContacts& contacts)
    {
        for (const auto& [first, second] : contacts.allowed)
            mOut << "_allowed(" << mDemand << ',' << mRegions[first] << ',' << mRegions[second]
                 << ").\n";
        mOut << ":- _touch(R,S), not _allowed(" << mDemand << ",R,S), not _allowed(" << mDemand
             << ",S,R).\n";
    }

    void write(const AllUsed& /*demand*/) { mOut << ":- node(C), not belongs(C,_).\n"; }

    void write(const Size& size)
    {
        writeBounds("C : belongs(C," + mRegions[size.region] + ")", size.least, size.most);
    }

    void write(const Shape& shape)
    {
        const std::string& region = mRegions[shape.region];
        const std::string part = "_part(" + std::to_string(mDemand) + ',';
        const int last = shape.cellCount - 1;
        mOut << "1 { " << part << "P,C) : node(C) } 1 :- P = 0.." << last << ".\n"
             << ":- " << part << "_,C), not belongs(C," << region << ").\n"
             << ":- belongs(C," << region << "), #count { P : " << part << "P,C) } != 1.\n";
        for (const auto& [first, second] : shape.edges)
            mOut << ":- " << part << first << ",C), not " << part << second << ",D) : edge(C,D).\n";
    }

    void write(const Holds& holds)
    {
        const std::string& region = mRegions[holds.region];
        writeCells("_held", holds.cells);
        mOut << ":- _held(" << mDemand << ",C), not belongs(C," << region << ").\n";
        if (holds.exactly)
            mOut << ":- belongs(C," << region << "), not _held(" << mDemand << ",C).\n";
    }

    void write(const Together& together)
    {
        if (together.cells.empty())
            return;
        const int first = cell(together.cells.front());
        writeCells("_together", together.cells);
        mOut << ":- not belongs(" << first << ",_).\n"
             << ":- belongs(" << first << ",R), _together(" << mDemand
             << ",C), not belongs(C,R).\n";
    }

    void write(const Quota& quota)
    {
        for (int index = 0; index < mProblem.board.size(); ++index) {
            mOut << "_score(" << mDemand << ',' << cell(index) << ',' << quota.scores[index]
                 << ").";
            separate(index + 1, quota.scores.size());
        }
        mOut << ":- #sum { S,C : belongs(C," << mRegions[quota.region] << "), _score(" << mDemand
             << ",C,S) } < 0.\n";
    }

    void writeAims()
    {
        if (!mProblem.aims.empty())
            comment("The aims, the most important first.");
        std::size_t priority = mProblem.aims.size();
        for (const Aim& aim : mProblem.aims) {
            mOut << "#minimize { " << (aim.larger ? "-1@" : "1@") << priority--;
            if (aim.other)
                mOut << ",C,D : " << contactsOf(aim.region, *aim.other) << " }.\n";
            else
                mOut << ",C : belongs(C," << mRegions[aim.region] << ") }.\n";
        }
    }

    const Problem& mProblem;
    const AspRules& mRules;
    std::vector<std::string> mRegions;
    std::ostringstream mOut;
    int mDemand = 0; ///< Numbers the facts of the demand being written.
};

} // namespace

std::string aspProgram(const Problem& problem, const AspRules& rules)
{
    Writer writer(problem, rules);
    writer.writeProblem();
    std::string program = writer.text() + "\n#show belongs/2.\n";
    if (!rules.text.empty())
        program += "\n% The designer's own rules.\n" + rules.text + '\n';
    return program;
}

std::string programToSolve(const Problem& problem, const AspRules& rules)
{
    Writer writer(problem, rules);
    writer.writeProblem();
    writer.showOwners();
    return writer.text();
}

std::string programToCheck(const Problem& problem, const AspRules& rules,
                           const Assignment& assignment)
{
    Writer writer(problem, rules);
    writer.writeAssignment(assignment);
    return writer.text();
}

} // namespace oddsmith::layout
