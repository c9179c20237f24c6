#include "base/files.h"
#include "generator/sample_line.h"
#include "programs.h"

#include <QRegularExpression>
#include <QTest>

#include <cmath>

using namespace oddsmith;
using namespace oddsmith::logic;
using namespace oddsmith::logic::testing;

namespace {

/// A connected maze of two by two cells, whose passages come from a rule.
std::string square(const std::string& rule)
{
    return "next(1,2). next(1,3). next(2,4). next(3,4).\n" + rule +
           "\nreach(1).\n"
           "reach(Y) :- reach(X), edge(X,Y).\n"
           "reach(X) :- reach(Y), edge(X,Y).\n"
           "evidence(reach(2)). evidence(reach(3)). evidence(reach(4)).\n"
           "query(edge(_,_)).\n";
}

Lesson learn(const std::string& program, const Examples& examples)
{
    const Source source{"program.pl", program};
    return openProgram(source, {})->learn(source, examples, {});
}

Lesson learnFrom(const std::string& program, const std::string& examples)
{
    return learn(program, Source{"examples", examples});
}

Failure refusalOf(const std::string& program, const std::string& examples)
{
    try {
        learnFrom(program, examples);
    } catch (const Failure& failure) {
        return failure;
    }
    return {Ending::Cancelled, {}, phrase("no failure")};
}

std::string times(int count, const std::string& example)
{
    std::string text;
    for (int i = 0; i < count; ++i)
        text += example + "\n---\n";
    return text;
}

std::string linesOf(const std::string& program, int count)
{
    std::string lines;
    const auto generator = open(program);
    for (const Sample& sample : samplesOf(*generator, count))
        lines += sampleLine(sample, generator->metrics(), 1) + '\n';
    return lines;
}

/// Each line with probabilities, without them and its blanks, and those probabilities.
std::multimap<QString, std::vector<double>> clausesIn(const QStringList& lines)
{
    const QRegularExpression number("([\\d.]+)::");
    const QRegularExpression rest("[\\d.]+::|\\s|%.*");
    std::multimap<QString, std::vector<double>> clauses;
    for (QString line : lines) {
        std::vector<double> numbers;
        for (const QRegularExpressionMatch& match : number.globalMatch(line.section('%', 0, 0)))
            numbers.push_back(match.captured(1).toDouble());
        if (!numbers.empty())
            clauses.emplace(line.remove(rest), numbers);
    }
    return clauses;
}

std::vector<double> numbersIn(const std::string& text)
{
    return clausesIn({QString::fromStdString(text).replace('\n', ' ')}).begin()->second;
}

} // namespace

class LearnTest : public QObject {
    Q_OBJECT

private slots:
    void matchesProbLogsExpectedPrograms()
    {
        const auto folder = sharedData(ODDSMITH_SOURCE_DIR, "problog/learning");
        if (!folder)
            QSKIP("The outside test data is absent.");
        for (std::filesystem::path path : std::filesystem::directory_iterator(*folder)) {
            if (path.extension() != ".pl")
                continue;
            const std::string program = readText(path);
            QStringList comment;
            for (const QString& line :
                 QString::fromStdString(program).section("outcome:\n", 1).split('\n')) {
                if (!line.startsWith('%'))
                    break;
                comment.append(line.mid(1));
            }
            const Lesson lesson = learnFrom(program, readText(path.replace_extension(".ev")));
            const auto near = [](double x, double y) { return std::abs(x - y) < 1e-4; };
            const auto same = [&](const auto& first, const auto& second) {
                return first.first == second.first &&
                       std::ranges::equal(first.second, second.second, near);
            };
            QVERIFY2(std::ranges::equal(clausesIn(comment),
                                        clausesIn(QString::fromStdString(lesson.text).split('\n')),
                                        same),
                     (path.string() + '\n' + lesson.text).c_str());
        }
    }

    void keepsCommentsLayoutAndFixedOdds()
    {
        const Lesson lesson =
            learnFrom("% t(_)::é\nt(_) :: a ;\n\tt(0.1)::b; 1/5::c. /* x */ 0.50::d.",
                      times(3, "evidence(a).") + times(1, "evidence(b). evidence(d)."));
        QCOMPARE(lesson.text, "% t(_)::é\n0.6 :: a ;\n\t0.2::b; 1/5::c. /* x */ 0.50::d.");
        QCOMPARE(lesson.draft.value_or(""),
                 "% t(_)::é\nt(0.6) :: a ;\n\tt(0.2)::b; 1/5::c. /* x */ 0.50::d.");
        QVERIFY(lesson.notes.empty());
    }

    void findsAHiddenCause()
    {
        // 1 - (1 - p)(1 - 0.2) = 0.7
        const Lesson lesson = learnFrom("t(_)::a. 0.2::b. c :- a. c :- b.",
                                        times(7, "evidence(c).") + times(3, "evidence(c,false)."));
        QCOMPARE(numbersIn(lesson.text).front(), 0.625);
    }

    void fitsTheOddsOfValidWorlds()
    {
        // Among connected mazes the ring has p / (p + 4(1 - p)), which is 1/2 at p = 0.8.
        const std::string ring =
            "{\"atoms\":[\"edge(1,2)\",\"edge(1,3)\",\"edge(2,4)\",\"edge(3,4)\"]}";
        const std::string bend = "{\"atoms\":[\"edge(1,2)\",\"edge(1,3)\",\"edge(2,4)\"]}";
        const std::string program = square("t(_)::edge(X,Y) :- next(X,Y).");
        QCOMPARE(numbersIn(learnFrom(program, ring + '\n' + bend).text).front(), 0.8);

        // And a passage is shut in (1 - p) / (p + 4(1 - p)) of them, which is 1/8 there.
        const std::string partial =
            times(7, "evidence(edge(1,2)).") + times(1, "evidence(edge(1,2), false).");
        QCOMPARE(numbersIn(learnFrom(program, partial).text).front(), 0.8);
    }

    void accountsForPreferences()
    {
        // 3p² / (3p² + 1 - p²) = 1/2
        const Lesson lesson =
            learnFrom("t(0.3)::on(X) :- between(1,2,X). both :- on(1), on(2). prefer(both, 3).",
                      times(1, "evidence(both).") + times(1, "evidence(both, false)."));
        QCOMPARE(numbersIn(lesson.text).front(), 0.5);
    }

    void keepsAndReportsWhatNoExampleBearsOn()
    {
        const Lesson lesson =
            learnFrom("t(_)::a.\nt(0.3)::b.\nt(0.4)::c :- \\+a.\nt(0.2,X)::d(X) :- between(1,2,X).",
                      "evidence(a). evidence(c, false). evidence(d(1)).");
        QCOMPARE(lesson.text, "1.0::a.\n0.3::b.\n0.4::c :- \\+a.\n"
                              "1.0::d(1) :- between(1,2,1).\n0.2::d(2) :- between(1,2,2).");
        std::vector<int> lines;
        for (const Diagnostic& note : lesson.notes)
            lines.push_back(note.place.line);
        QCOMPARE(lines, (std::vector{2, 3, 4}));
    }

    void placesImpossibleExamplesAndTheEvidenceTheyBreak()
    {
        const std::string program = square("t(_)::edge(X,Y) :- next(X,Y).");
        const std::string cutOff = "evidence(edge(2,4),false). evidence(edge(3,4),false).";
        const Lesson lesson = learnFrom(program, times(1, "evidence(edge(1,2)).") + cutOff);
        QCOMPARE(lesson.notes.at(0).place.file, "examples");
        QCOMPARE(lesson.notes.at(0).place.line, 3);
        QCOMPARE(lesson.notes.at(1).place.line, 6);
        QCOMPARE(lesson.notes.at(1).place.column, 41);
        QCOMPARE(refusalOf(program, cutOff).ending(), Ending::Impossible);
    }

    void placesFaultsInTheExamples()
    {
        for (const char* wrong : {"evidence(a", "a.", "evidence(a, maybe).", "evidence(a(X)).",
                                  "evidence(unheard_of)."}) {
            const Failure failure = refusalOf("t(_)::a.", times(1, "evidence(a).") + wrong);
            QCOMPARE(failure.ending(), Ending::Fault);
            QCOMPARE(failure.diagnostics().front().place.file, "examples");
            QCOMPARE(failure.diagnostics().front().place.line, 3);
        }
        for (const char* wrong : {"{", "[]", "{\"atoms\":[1]}", "{\"atoms\":[\"a(\"]}", "{}"}) {
            const Failure failure = refusalOf("t(_)::a.", std::string("{\"atoms\":[]}\n") + wrong);
            QCOMPARE(failure.diagnostics().front().place.line, 2);
        }
    }

    void movesASettingWhileOneNumberFits()
    {
        const std::string rule = "P::edge(X,Y) :- next(X,Y), param(open, P).";
        const std::string truth = square("param(open, 0.8). " + rule);
        const std::string text =
            learnFrom(square("param(open, 0.5). " + rule), linesOf(truth, 2000)).text;
        QVERIFY2(text.find(rule) != std::string::npos && text.size() < truth.size() + 6,
                 text.c_str());
        QVERIFY(largestGap(probabilitiesOf(text), probabilitiesOf(truth)) < 0.01);
    }

    void givesInstancesTheirOwnOddsWhenTheyDiffer()
    {
        const std::string first =
            square("0.9::edge(1,2). 0.3::edge(1,3). 0.6::edge(2,4). 0.7::edge(3,4).");
        const std::string second =
            square("0.2::edge(1,2). 0.9::edge(1,3). 0.6::edge(2,4). 0.7::edge(3,4).");
        const std::string once =
            learnFrom(square("0.5::edge(X,Y) :- next(X,Y) ; fail."), linesOf(first, 3000)).text;
        QVERIFY2(largestGap(probabilitiesOf(once), probabilitiesOf(first)) < 0.03, once.c_str());

        const std::string twice = learnFrom(once, linesOf(second, 3000)).text;
        QVERIFY2(largestGap(probabilitiesOf(twice), probabilitiesOf(second)) < 0.03, twice.c_str());
        QCOMPARE(std::ranges::count(twice, '\n'), std::ranges::count(once, '\n'));
    }

    void aTableOfAlternativesStillAddsUp()
    {
        const std::string asks = " query(a(_)). query(b(_)). query(c(_)).";
        const std::string truth =
            "0.7::a(1); 0.2::b(1); 0.1::c(1). 0.1::a(2); 0.3::b(2); 0.6::c(2).";
        const std::string text =
            learnFrom("1/3::a(X); 1/3::b(X); 1/3::c(X) :- between(1,2,X)." + asks,
                      linesOf(truth + asks, 2999))
                .text;
        Probabilities taught = probabilitiesOf(text);
        QVERIFY2(largestGap(taught, probabilitiesOf(truth + asks)) < 0.03, text.c_str());
        QCOMPARE(taught["a(1)"] + taught["b(1)"] + taught["c(1)"], 1.0);
    }

    void aDrawingPullsWithoutRulingOut()
    {
        // Two imagined mazes, with each passage open in 0.8 of them, join the drawn one.
        const MazeFigure bend{2, 2, {{0, 1, 1}, {2, 0, 1}, {1, 3, 1}}};
        const MazeFigure apart{2, 2, {{0, 1, 1}}};
        const Lesson lesson = learn(square("0.5::edge(X,Y) :- next(X,Y)."),
                                    std::vector<Figure>{bend, apart, MazeFigure{3, 3}});
        const Probabilities expected{{"edge(1,2)", 2.6 / 3},
                                     {"edge(1,3)", 2.6 / 3},
                                     {"edge(2,4)", 2.6 / 3},
                                     {"edge(3,4)", 1.6 / 3}};
        QVERIFY2(largestGap(probabilitiesOf(lesson.text), expected) < 0.005, lesson.text.c_str());
        QCOMPARE(std::ranges::count(lesson.notes, Severity::Warning, &Diagnostic::severity), 2);

        const MazeFigure sketch{2, 2, {{0, 1, 0.5}, {0, 2, 0.5}, {1, 3, 0.5}}};
        const Lesson same =
            learn(square("0.5::edge(X,Y) :- next(X,Y)."), std::vector<Figure>{sketch});
        QVERIFY(largestGap(probabilitiesOf(same.text), expected) < 0.005);
    }

    void starsTeachAlikeBeforeAndAfterAnEdit()
    {
        const Source source{"program.pl", square("0.5::edge(X,Y) :- next(X,Y).")};
        const auto generator = openProgram(source, {});
        std::vector<Sample> stars = samplesOf(*generator, 1000);
        std::erase_if(stars,
                      [](const Sample& star) { return atomsOf(star).contains("edge(1,3)"); });
        const Probabilities taught = probabilitiesOf(generator->learn(source, stars, {}).text);
        QVERIFY(taught.at("edge(1,3)") > 0 && taught.at("edge(1,3)") < 0.02);

        const std::string edited = "0.5::extra. 0.5::more :- extra.\n" + source.text;
        QVERIFY(largestGap(probabilitiesOf(learn(edited, stars).text), taught) < 0.002);
    }

    void preferencesAreExactInQueriesAndSamples()
    {
        const auto generator = open("0.5::open(1..4).\n"
                                    "route(V) :- between(2,3,V), open(1), open(V), open(4).\n"
                                    "both :- route(2), route(3). crossed :- route(_).\n"
                                    "evidence(crossed). prefer(both, 2).\n"
                                    "query(both). query(route(2)).");
        QVERIFY(largestGap(probabilitiesOf(*generator), {{"both", 0.5}, {"route(2)", 0.75}}) <
                1e-12);
        Probabilities shares;
        for (const Sample& sample : samplesOf(*generator, 20000)) {
            QCOMPARE(sample.guarantee, Guarantee::Exact);
            for (const std::string& atom : atomsOf(sample))
                shares[atom] += 1.0 / 20000;
        }
        QVERIFY(largestGap(shares, probabilitiesOf(*generator)) < 0.012);
    }
};

QTEST_GUILESS_MAIN(LearnTest)
#include "learn_test.moc"
