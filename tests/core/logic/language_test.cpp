#include "programs.h"

#include <QTest>

using namespace oddsmith;
using namespace oddsmith::logic::testing;

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void answers_data()
    {
        QTest::addColumn<QString>("program");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* name, const char* program, const char* expected) {
            QTest::newRow(name) << program << expected;
        };
        row("range", "q(1..3).", "q(1) q(2) q(3)");
        row("the engine's own goals, misused",
            "q(1). q(2) :- '$path'(a, b, c) ; '$without'(0, 9, [a], _).", "q(1)");
        row("computed range", "param(n, 2). q(0..N-1) :- param(n, N).", "q(0) q(1)");
        row("the largest integers", "q(X) :- between(9223372036854775806, 9223372036854775807, X).",
            "q(9223372036854775806) q(9223372036854775807)");
        row("division", "q(X) :- X is 4/2 ; X is -7//2 ; X is -7 mod 3.", "q(-4) q(2.0) q(2)");
        row("precedence", "q(X) :- X is 2+3*4-2**3**0 - 1.", "q(11)");
        row("rounding", "q(X) :- X is 0.1+0.2, X = 0.3.", "q(0.3)");
        row("tight operators", "a. q(X):-X= -1,\\+\\+a. q(X):-X is 1+-3.", "q(-2) q(-1)");
        row("lists", "q([H|T]) :- sort([c,a,b,a], [H|T]).", "q([a, b, c])");
        row("quotes", "q('it''s'). q(\"text\"). q('plain').", "q(\"text\") q('it\\'s') q(plain)");
        row("other scripts", "q(höhle). q(洞窟).", "q(höhle) q(洞窟)");
        row("conditional", "q(Y) :- between(1,2,X), (X > 1 -> Y = big ; Y = small).",
            "q(big) q(small)");
        row("proofs", "r(a). r(b). r(a). s(X) :- r(X). q(L) :- findall(X, s(X), L).",
            "q([a, b, a])");
        row("univ", "q(T) :- T =.. [f, 1, 2].", "q(f(1,2))");
        row("occurs", "q(1) :- X = f(X). q(2).", "q(2)");
        row("odd and even",
            "e(0). e(N) :- N > 0, M is N-1, \\+ e(M). q(N) :- between(0,3,N), e(N).", "q(0) q(2)");
        row("game", "m(1,2). m(2,3). w(X) :- m(X,Y), \\+ w(Y). q(X) :- w(X).", "q(2)");
        row("deep", "d(0). d(N) :- N > 0, M is N-1, d(M). q(1) :- d(200000).", "q(1)");
        row("deep terms",
            "t(0, z). t(N, s(T)) :- N > 0, M is N-1, t(M, T). "
            "q(O) :- t(100000, A), t(99999, B), copy_term(A-_, C-_), compare(O, C, B).",
            "q('>')");
        row("a general call does not answer for a test on free variables",
            "p(X) :- X \\= a, X = b. q(1) :- p(_). q(2) :- p(b).", "q(2)");
        row("a guard on a free target stops the recursion, as in ProbLog",
            "e(1,2). e(2,3). p(X,Y) :- e(X,Y). p(X,Y) :- e(X,Z), Y \\= Z, p(Z,Y). q(Y) :- p(1,Y).",
            "q(2)");
        row("a step that needs the closure",
            "e(1,2). e(2,3) :- p(1,2). p(X,Y) :- e(X,Y). p(X,Y) :- e(X,Z), p(Z,Y). q(Y) :- p(1,Y).",
            "q(2) q(3)");
        row("other last step",
            "e(1,2). f(2,3). p(X,Y) :- f(X,Y). p(X,Y) :- e(X,Z), p(Z,Y). q(Y) :- p(1,Y).", "q(3)");
    }

    void answers()
    {
        QFETCH(QString, program);
        QFETCH(QString, expected);
        QStringList found;
        for (const Odds::Entry& entry :
             oddsOf(*open(program.toStdString() + " query(q(_)).")).entries) {
            QCOMPARE(entry.probability, 1.0);
            found << QString::fromStdString(entry.name);
        }
        QCOMPARE(found.join(' '), expected);
    }

    void settingsOverrideParameters()
    {
        const std::string text = "param(odds, 0.5). P::a :- param(odds, P). query(a).";
        QCOMPARE(probabilitiesOf(*open(text, {{"odds", "0.25"}})).at("a"), 0.25);
        QCOMPARE(failureOf(text, {{"ods", "1"}}).ending(), Ending::Usage);
        QCOMPARE(failureOf(text, {{"odds", "high"}}).ending(), Ending::Usage);
    }

    void aFractionalSettingIsBlamed()
    {
        const Failure failure = failureOf(
            "param(size, 5).\nc(1..N) :- param(size, N).\nquery(c(_)).", {{"size", "2.5"}});
        QCOMPARE(failure.diagnostics().size(), 2U);
        QVERIFY(QString(failure.what()).contains("a whole number is needed here, not 2.5"));
        QVERIFY(failure.diagnostics().back().message.text().starts_with("size is set to 2.5"));
    }

    void faults_data()
    {
        QTest::addColumn<QString>("program");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* program, const char* place, const char* words) {
            QTest::newRow(words) << program << place << words;
        };
        row("a.\nb :- a\nc.", "2:6", "full stop");
        row("a(1, 2.", "1:2", "no closing )");
        row("a :- 1 <= 2.", "1:8", "write =<");
        row("é('x).", "1:3", "quote is not closed");
        row("a(“x”).", "1:3", "curly quote");
        row("Door(1).", "1:1", "starts with a capital");
        row("door(1).\na :- \\+ dor(1).\nquery(a).", "2:9", "did you mean door?");
        row("door(1).\nquery(door(1, 2)).", "2:7", "did you mean door/1");
        row("0.5::a.\n\\+ evidence(a).\nevidence(lost).", "0:0", "lost/0 is not defined");
        row("x.\n0.6::a; 0.6::b.", "2:1", "add up to 1.2");
        row("0.5:a.", "1:1", "two colons; write 0.5::a");
        row("a:1/3; b:2/3.", "1:1", "comes first; write 1/3::a");
        row("0,5::a; 0,5::b.", "1:1", "decimal point");
        row("25%::a.\nb.", "1:1", "percentage; write 0.25");
        row("a(_, _).\n0.4::c(X) :- a(X, Spare).\nquery(c(1)).", "2:19", "Spare is still free");
        row("a :- findall(1, true, b).\nquery(a).", "1:6", "gives a list");
        row(":- use_module('tools.py').", "1:15", "Python externs are not supported");
        row(":- use_module(library(db)).", "1:15", "databases are not supported");
        row("town:a.", "1:1", "scopes are not supported");
        row("x ~ normal(0, 1).", "1:1", "continuous distributions are not supported");
        row("normal(0, 1)::x.\nquery(x).", "1:1", "and continuous distributions");
        row("a :- member(1, Items).\nquery(a).", "1:6", "Items has no value");
        row("a :- append(Front, [1], _).\nquery(a).", "1:6", "Front has no value");
        row("1.5::a.", "1:1", "between 0 and 1");
        row("0.5::a; b.", "1:9", "needs a probability");
        row("0.5::a(Cell).\nquery(a(_)).", "1:8", "Cell is still free");
        row("a :- N > 1, N = 2.\nquery(a).", "1:6", "N has no value");
        row("a :- _ is 1/0.\nquery(a).", "1:6", "divides by zero");
        row("0.5::c.\na :- c, \\+ b.\nb :- \\+ a.\nquery(a).", "3:6", "its own negation");
    }

    void faults()
    {
        QFETCH(QString, program);
        QFETCH(QString, place);
        QFETCH(QString, words);
        const Failure failure = failureOf(program.toStdString());
        QVERIFY2(QString(failure.what()).contains(words), failure.what());
        QCOMPARE(failure.ending(), Ending::Fault);
        const Place& found = failure.diagnostics().front().place;
        QCOMPARE(QString("%1:%2").arg(found.line).arg(found.column), place);
    }

    void endlessGroundingStopsAtItsRule()
    {
        for (const char* rule :
             {"n(M) :- n(N), M is N+1.", "n(X) :- n(f(X)).", "n(X) :- between(1,inf,X), X < 0.",
              "n(M) :- n(N), N >= 0, M is N+1."}) {
            const Failure failure = failureOf(std::string("n(0).\n") + rule + "\nquery(n(_)).");
            QCOMPARE(failure.ending(), Ending::OutOfBudget);
            QCOMPARE(failure.diagnostics().front().place.line, 2);
        }
    }

    void anUnguardedRecursionNamesItsVariable()
    {
        const Failure failure = failureOf(
            "w(s,0).\n0.5::w(s,Day); 0.5::w(r,Day) :- D is Day-1, w(s,D).\nquery(w(r,3)).");
        QVERIFY2(QString(failure.what()).contains("bounds Day"), failure.what());
    }

    void aRuleThatCouldRunAwayMayStillEnd()
    {
        const std::string text = "t(0, z). t(N, s(T)) :- N > 0, M is N-1, t(M, T). "
                                 "nat(z). nat(s(N)) :- nat(N). q :- t(50000, T), nat(T). query(q).";
        QCOMPARE(probabilitiesOf(text).at("q"), 1.0);
        const std::string search = "m(X, [X|_]). m(X, [_|T]) :- m(X, T). ";
        QCOMPARE(probabilitiesOf(
                     search + "q :- numlist(1, 200, L), m(X, L), m(Y, L), X*Y =:= 40000. query(q).")
                     .at("q"),
                 1.0);
        QVERIFY(QString(failureOf(search + "query(m(1, _)).").what()).contains("bounds T"));
        QCOMPARE(
            probabilitiesOf("n(0). n(M) :- n(N), M is N+1. \\+n(3000). q :- n(2999). query(q).")
                .at("q"),
            1.0);
    }

    void deepNestingIsRefused()
    {
        QVERIFY(QString(failureOf("a(" + std::string(100000, '[')).what()).contains("nest"));
    }
};

QTEST_APPLESS_MAIN(LanguageTest)
#include "language_test.moc"
