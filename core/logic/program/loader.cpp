#include "logic/program/loader.h"

#include "base/encoding.h"
#include "base/files.h"
#include "base/spelling.h"
#include "logic/program/closure.h"
#include "logic/program/library.h"
#include "logic/program/translate.h"
#include "logic/program/unifier.h"
#include "logic/syntax/printer.h"

#include <algorithm>
#include <set>

namespace oddsmith::logic {
namespace {

namespace fs = std::filesystem;

class Loader {
public:
    Loader(const Source& source, Terms& terms, const Monitor& monitor)
        : mSource(source), mTerms(terms), mMonitor(monitor)
    {
    }

    Program run()
    {
        loadLibrary();
        loadFile(mSource.path, mSource.text);
        if (!mErrors.empty())
            throw Failure(Ending::Fault, std::move(mErrors));
        checkSettings();
        bridgeNegativeHeads();
        findClosures(mProgram, mTerms, mMonitor);
        for (auto& [key, predicate] : mProgram.own)
            predicate.buildIndex(mTerms);
        for (auto& [key, predicate] : mProgram.denied)
            predicate.buildIndex(mTerms);
        return std::move(mProgram);
    }

private:
    void loadLibrary()
    {
        for (const Sentence& sentence : parse(libraryText(), mTerms).sentences) {
            Statement statement = translate(sentence, mTerms);
            statement.scope = Scope::Library;
            define(mProgram.add(std::move(statement)), mProgram.library);
        }
        // A strong negation that nothing gives is false, not undefined.
        mProgram.library[pairKey("-"_atom.bits(), 1)] = {};
    }

    void loadFile(const fs::path& path, const std::string& text)
    {
        mLoaded.insert(identityOf(path));
        const auto file = static_cast<int>(mProgram.files.size());
        mProgram.files.emplace_back(path.string(), text);
        ParsedText parsed = parse(text, mTerms, mMonitor);
        for (const SyntaxError& error : parsed.errors)
            report(file, error);

        Pulse pulse(mMonitor);
        for (Sentence& each : parsed.sentences) {
            pulse.step();
            try {
                load(mProgram.sentences.emplace_back(std::move(each)), file);
            } catch (const SyntaxError& error) {
                report(file, error);
            }
        }
    }

    static fs::path identityOf(const fs::path& path)
    {
        std::error_code ignored;
        return fs::weakly_canonical(path, ignored);
    }

    void report(int file, const SyntaxError& error)
    {
        constexpr std::size_t maxErrors = 40;
        if (mErrors.size() < maxErrors)
            mErrors.push_back(
                {Severity::Error, mProgram.files[file].place(error.span), error.message});
    }

    void load(const Sentence& sentence, int file)
    {
        if (mTerms.is(sentence.term, ":-"_atom, 1)) {
            for (const Term goal : mTerms.operands(mTerms.argument(sentence.term, 0), ","_atom)) {
                if (!obey(goal, sentence, file))
                    return addDirective(sentence, file);
            }
            return;
        }
        Statement statement = translate(sentence, mTerms);
        statement.file = file;
        statement.written = &sentence;
        applySetting(statement);
        define(mProgram.add(std::move(statement)), mProgram.own);
    }

    void define(const Statement& statement, KeyedList<Predicate>& predicates)
    {
        int outcome = 0;
        for (const Statement::Head& head : statement.heads) {
            const Clause clause{head.atom, &statement, outcome++};
            (head.negative ? mBlockers : predicates)[predicateKey(mTerms, head.atom)].add(clause);
            if (!head.negative && mTerms.is(head.atom, "-"_atom, 1)) {
                const Term atom = mTerms.argument(head.atom, 0);
                mProgram.denied[predicateKey(mTerms, atom)].add({atom, &statement, clause.outcome});
            }
        }
    }

    void addDirective(const Sentence& sentence, int file)
    {
        Statement statement = makeRule("true"_atom, {{mTerms.argument(sentence.term, 0)}}, mTerms);
        statement.file = file;
        statement.written = &sentence;
        mProgram.directives.push_back(&mProgram.add(std::move(statement)));
    }

    /// Carries out a directive that concerns loading. False for any other goal.
    bool obey(Term goal, const Sentence& sentence, int file)
    {
        const std::string signature = signatureOf(mTerms, goal);
        if (signature == "unknown/1") {
            mProgram.unknownFails = mTerms.argument(goal, 0) == "fail"_atom;
        } else if (signature == "dynamic/1") {
            declare(mTerms.argument(goal, 0));
        } else if (const auto names = mTerms.items(goal)) {
            for (const Term name : *names)
                consult(name, sentence, file);
        } else if (signature == "consult/1" || signature == "use_module/1" ||
                   signature == "use_module/2" || signature == "ensure_loaded/1") {
            consult(mTerms.argument(goal, 0), sentence, file);
            if (mTerms.arity(goal) == 2)
                defineAliases(mTerms.argument(goal, 1));
        } else {
            return signature == "module/2" || signature == "nocache/2" ||
                   signature == "discontiguous/1" || signature == "table/1";
        }
        return true;
    }

    /// `dynamic((p/1, q/2))` lets these predicates have no clauses.
    void declare(Term signatures)
    {
        for (const Term each :
             mTerms.items(signatures).value_or(mTerms.operands(signatures, ","_atom))) {
            if (mTerms.is(each, "/"_atom, 2) && mTerms.argument(each, 1).isSmall())
                mProgram.own[pairKey(mTerms.argument(each, 0).bits(),
                                     mTerms.argument(each, 1).smallValue())];
        }
    }

    void consult(Term name, const Sentence& sentence, int file)
    {
        const Span span = sentence.spanOf(name);
        if (const auto names = mTerms.items(name)) {
            for (const Term each : *names)
                consult(each, sentence, file);
        } else if (mTerms.is(name, "library"_atom, 1)) {
            // The whole library is always there, so naming a part of it only needs checking.
            if (auto refusal = libraryRefusal(plainText(mTerms, mTerms.argument(name, 0))))
                throw SyntaxError{span, std::move(*refusal)};
        } else {
            const fs::path folder = fs::path(mProgram.files[file].name()).parent_path();
            consultFile(folder / plainText(mTerms, name), span);
        }
    }

    void consultFile(fs::path path, Span span)
    {
        std::error_code ignored;
        const auto existsWith = [&](const char* suffix) {
            return fs::is_regular_file(path.string() + suffix, ignored);
        };
        if (path.extension() == ".py" ||
            (existsWith(".py") && !existsWith("") && !existsWith(".pl")))
            throw SyntaxError{span, phrase("Python externs are not supported")};
        if (!fs::is_regular_file(path, ignored) && path.extension() != ".pl")
            path += ".pl";
        if (mLoaded.contains(identityOf(path)))
            return;
        if (!fs::is_regular_file(path, ignored))
            throw SyntaxError{span, phrase("there is no file %1", path.string())};
        constexpr std::size_t maxFiles = 500;
        if (mLoaded.size() >= maxFiles)
            throw SyntaxError{span, phrase("a program may consult at most %1 files", maxFiles)};
        const std::string bytes = readBytes(path);
        if (auto doubt = doubtAboutEncoding(bytes, path.string()))
            mProgram.doubtfulFiles.push_back(std::move(*doubt));
        loadFile(path, decodeText(bytes));
    }

    /// `use_module(library(lists), [member/2 as in])`, also inside `except(...)`.
    void defineAliases(Term imports)
    {
        if (mTerms.is(imports, "except"_atom, 1))
            imports = mTerms.argument(imports, 0);
        for (const Term item : mTerms.items(imports).value_or(std::vector<Term>{})) {
            if (!mTerms.is(item, "as"_atom, 2) || !mTerms.is(mTerms.argument(item, 0), "/"_atom, 2))
                continue;
            const Term name = mTerms.argument(mTerms.argument(item, 0), 0);
            const Term arity = mTerms.argument(mTerms.argument(item, 0), 1);
            const Term alias = mTerms.argument(item, 1);
            if (!arity.isSmall() || arity.smallValue() < 0 || arity.smallValue() > 64 ||
                mTerms.kind(name) != Terms::Kind::Atom || mTerms.kind(alias) != Terms::Kind::Atom)
                continue;
            const Frame arguments = emptyFrame(arity.smallValue());
            Statement rule = makeRule(mTerms.compound(alias, arguments),
                                      {{mTerms.compound(name, arguments)}}, mTerms);
            rule.scope = Scope::Library;
            define(mProgram.add(std::move(rule)), mProgram.own);
        }
    }

    void applySetting(Statement& statement)
    {
        Term& atom = statement.heads.front().atom;
        if (!mTerms.is(atom, "param"_atom, 2) || statement.probabilistic())
            return;
        const Term name = mTerms.argument(atom, 0);
        mParameters.push_back(plainText(mTerms, name));
        const auto setting = mSource.settings.find(mParameters.back());
        if (setting == mSource.settings.end())
            return;

        const auto value = parseTerm(setting->second, mTerms);
        const bool wantsNumber = mTerms.isNumber(mTerms.argument(atom, 1));
        if (!value || !mTerms.isGround(value->term) ||
            (wantsNumber && !mTerms.isNumber(value->term))) {
            throw Failure(Ending::Usage, mProgram.place(statement),
                          phrase("%1 cannot be set to “%2”; give a value like the one here",
                                 setting->first, setting->second));
        }
        if (mTerms.kind(mTerms.argument(atom, 1)) == Terms::Kind::Integer &&
            mTerms.kind(value->term) == Terms::Kind::Float) {
            mProgram.doubtfulSettings.push_back(
                {Severity::Note, mProgram.place(statement, mTerms.argument(atom, 1)),
                 phrase("%1 is set to %2, but here it is a whole number", setting->first,
                        setting->second)});
        }
        atom = mTerms.compound("param"_atom, {name, value->term});
    }

    void checkSettings() const
    {
        for (const auto& [name, value] : mSource.settings) {
            if (std::ranges::find(mParameters, name) != mParameters.end())
                continue;
            const auto near = nearestName(name, mParameters);
            throw Failure(
                Ending::Usage, {mSource.path.string()},
                near ? phrase("there is no setting %1; did you mean %2?", name, *near)
                     : phrase("there is no setting %1; declare it with param(%1, Value).", name));
        }
    }

    /// With negative heads, an atom holds if a rule gives it and no negative rule takes it away.
    void bridgeNegativeHeads()
    {
        for (const auto& [key, blockers] : mBlockers) {
            const Term example = blockers.clauses().front().head;
            const Frame arguments = emptyFrame(mTerms.arity(example));
            const Predicate givers = std::exchange(mProgram.own[key], {});
            const auto rename = [&](const Predicate& predicate, const char* suffix) {
                const Term name = mTerms.atom(mTerms.text(mTerms.name(example)) + suffix);
                const Term goal = mTerms.compound(name, arguments);
                Predicate& renamed = mProgram.own[predicateKey(mTerms, goal)];
                for (const Clause& clause : predicate.clauses()) {
                    renamed.add({mTerms.compound(name, mTerms.arguments(clause.head)),
                                 clause.statement, clause.outcome});
                }
                return goal;
            };
            const std::array goals = {rename(givers, " given"),
                                      mTerms.compound("\\+"_atom, {rename(blockers, " blocked")})};
            const Term head = mTerms.compound(mTerms.name(example), arguments);
            define(mProgram.add(makeRule(head, goals, mTerms)), mProgram.own);
        }
    }

    const Source& mSource;
    Terms& mTerms;
    const Monitor& mMonitor;
    Program mProgram;
    KeyedList<Predicate> mBlockers;
    std::set<fs::path> mLoaded;
    std::vector<std::string> mParameters;
    std::vector<Diagnostic> mErrors;
};

} // namespace

Program loadProgram(const Source& source, Terms& terms, const Monitor& monitor)
{
    return Loader(source, terms, monitor).run();
}

} // namespace oddsmith::logic
