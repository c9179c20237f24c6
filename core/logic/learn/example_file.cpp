#include "logic/learn/example_file.h"

#include "base/json.h"
#include "logic/syntax/parser.h"
#include "logic/syntax/printer.h"
#include "logic/syntax/source_file.h"

#include <algorithm>
#include <map>

namespace oddsmith::logic {
namespace {

constexpr const char* blanks = " \t\r\n";

/// Each line that is not blank, without the blanks around it.
std::vector<Span> linesOf(std::string_view text)
{
    std::vector<Span> lines;
    std::size_t begin = text.find_first_not_of(blanks);
    while (begin != std::string_view::npos) {
        const std::size_t end = std::min(text.find('\n', begin), text.size());
        lines.push_back({begin, text.find_last_not_of(blanks, end - 1) + 1});
        begin = text.find_first_not_of(blanks, end);
    }
    return lines;
}

class ExampleReader {
public:
    ExampleReader(const Source& file, const Monitor& monitor)
        : mFile(file.path.string(), file.text), mLines(linesOf(file.text)), mMonitor(monitor)
    {
    }

    StatedExamples run()
    {
        // No evidence starts with a bracket, so a JSON array gets the message about sample lines.
        const std::string_view first = mLines.empty() ? "" : textOf(mLines.front());
        mResult.listsAllTruths = first.starts_with('{') || first.starts_with('[');
        if (mResult.listsAllTruths)
            std::ranges::for_each(mLines, [&](Span line) { readSampleLine(line); });
        else
            readEvidence();
        if (mResult.examples.empty()) {
            throw Failure(Ending::Fault, {mFile.name()},
                          phrase("there are no examples here; give sample lines, or lines such as "
                                 "evidence(open(1,2), true). with --- between examples"));
        }
        return std::move(mResult);
    }

private:
    [[nodiscard]] std::string_view textOf(Span span) const
    {
        return std::string_view(mFile.text()).substr(span.begin, span.end - span.begin);
    }

    [[nodiscard]] Failure fault(Span span, Phrase message) const
    {
        return {Ending::Fault, mFile.place(span), std::move(message)};
    }

    int numberOf(Term atom, Span span)
    {
        if (!mTerms.isCallable(atom) || !mTerms.isGround(atom))
            throw fault(span, phrase("an example speaks of atoms without variables, not of %1",
                                     printBriefly(mTerms, atom)));
        const int number = mNumbers.number(atom.bits());
        if (number == std::ssize(mResult.atoms))
            mResult.atoms.push_back({print(mTerms, atom), mFile.place(span)});
        return number;
    }

    int numberOf(const std::string& name, Span line)
    {
        if (const auto known = mNumbersByName.find(name); known != mNumbersByName.end())
            return known->second;
        const auto parsed = parseTerm(name, mTerms);
        if (!parsed)
            throw fault(line, phrase("“%1” is not an atom", name));
        return mNumbersByName[name] = numberOf(parsed->term, line);
    }

    void readSampleLine(Span line)
    {
        mMonitor.check();
        const Place place = mFile.place(line);
        const Json json = Json::parse(textOf(line), place.file, place.line);
        const Json* atoms = json.find("atoms");
        if (atoms == nullptr)
            throw fault(line, phrase("a sample line needs \"atoms\", a list of strings; make it "
                                     "from a logic program, without --metrics-only"));
        StatedExamples::Example example{place};
        for (const Json& atom : atoms->items())
            example.claims.push_back({numberOf(atom.text(), line)});
        mResult.examples.push_back(std::move(example));
    }

    void readEvidence()
    {
        // Blanking the dividers lets one parse keep every place right.
        std::string text = mFile.text();
        std::vector<std::size_t> dividers;
        for (const Span line : mLines) {
            if (!textOf(line).starts_with("---"))
                continue;
            dividers.push_back(line.begin);
            text.replace(line.begin, line.end - line.begin, line.end - line.begin, ' ');
        }
        const ParsedText parsed = parse(text, mTerms, mMonitor);
        if (!parsed.errors.empty())
            throw fault(parsed.errors.front().span, parsed.errors.front().message);

        std::ptrdiff_t latest = -1;
        for (const Sentence& sentence : parsed.sentences) {
            const auto section =
                std::ranges::lower_bound(dividers, sentence.span.begin) - dividers.begin();
            if (std::exchange(latest, section) != section)
                mResult.examples.push_back({mFile.place(sentence.span)});
            addClaim(sentence);
        }
    }

    void addClaim(const Sentence& sentence)
    {
        const Term fact = sentence.term;
        if (!mTerms.is(fact, "evidence"_atom, 1) && !mTerms.is(fact, "evidence"_atom, 2))
            throw fault(sentence.span, phrase("an example is made of lines such as "
                                              "evidence(open(1,2), true)."));
        const Term stated = mTerms.arity(fact) == 2 ? mTerms.argument(fact, 1) : "true"_atom;
        if (plainText(mTerms, stated) == "none")
            return;
        if (stated != "true"_atom && stated != "false"_atom)
            throw fault(sentence.spanOf(stated),
                        phrase("evidence is true or false, not %1", printBriefly(mTerms, stated)));
        Term atom = mTerms.argument(fact, 0);
        bool holds = stated == "true"_atom;
        for (; mTerms.is(atom, "\\+"_atom, 1) || mTerms.is(atom, "not"_atom, 1); holds = !holds)
            atom = mTerms.argument(atom, 0);
        mResult.examples.back().claims.push_back({numberOf(atom, sentence.spanOf(atom)), holds});
    }

    SourceFile mFile;
    std::vector<Span> mLines;
    const Monitor& mMonitor;
    Terms mTerms;
    Numbering mNumbers;
    std::map<std::string, int> mNumbersByName;
    StatedExamples mResult;
};

} // namespace

StatedExamples readExamples(const Source& file, const Monitor& monitor)
{
    return ExampleReader(file, monitor).run();
}

} // namespace oddsmith::logic
