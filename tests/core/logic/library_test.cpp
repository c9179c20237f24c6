#include "programs.h"

#include <QTest>

using namespace oddsmith;
using namespace oddsmith::logic::testing;

namespace {

const std::string helpers =
    "small(X) :- X < 3. add(A, B, C) :- C is A + B. "
    "half(A, B) :- A mod 2 =:= 0, B is A // 2. 0.25::lit(hall) :- small(1). ";

} // namespace

class LibraryTest : public QObject {
    Q_OBJECT

private slots:
    /// Each row is a goal, and the values that it gives X.
    void answers_data()
    {
        QTest::addColumn<QString>("goal");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* goal, const char* expected) {
            QTest::newRow(goal) << goal << expected;
        };
        row("findall(Y, member(Y, [b,a,b]), X)", "[b,a,b]");
        row("findall(1, member(b, [b,a,b]), X)", "[1,1]");
        row("length(X, 2), member(a, X), member(b, X)", "[a,b] [b,a]");
        row("memberchk(f(X), [g(0),f(1),f(2)])", "1");
        row("append(A, B, [1,2]), X = A-B", "[]-[1,2] [1]-[2] [1,2]-[]");
        row("append(X, [3], [1,2,3])", "[1,2]");
        row("append(_, [X|_], [1,2])", "1 2");
        row("append([[1],[],[2,3]], X)", "[1,2,3]");
        row("select(Y, [a,b], R), X = Y-R", "a-[b] b-[a]");
        row("select(a, X, [b])", "[a,b] [b,a]");
        row("select(a, [a,b,a], z, X)", "[a,b,z] [z,b,a]");
        row("selectchk(a, [b,a,c,a], X)", "[b,c,a]");
        row("nth1(X, [a,b,a], a)", "1 3");
        row("nth0(1, [a,b], X) ; nth0(2, [a,b], X) ; nth1(0, [a], X)", "b");
        row("nth1(2, X, z, [a,b])", "[a,z,b]");
        row("nextto(a, X, [a,b,a,c])", "b c");
        row("reverse(X, [1,2])", "[2,1]");
        row("findall(P, permutation([1,2,3], P), Ps), length(Ps, X)", "6");
        row("flatten([1,[[2],[]],3], X)", "[1,2,3]");
        row("delete([f(1),a,f(2)], f(_), X)", "[a]");
        row("union([1,2], [2,3], X) ; intersection([1,2], [2,3], X)", "[1,2,3] [2]");
        row("list_to_set([b,a,b], X), is_set(X), subset([a], X)", "[b,a]");
        row("max_list([1,3,2], X) ; min_list([2,1], X) ; sum_list([], X)", "0 1 3");
        row("max_member(X, [a,c,b]) ; min_member(X, [b,a])", "a c");
        row("sub_list([a,b,c], [_], 2, _, X)", "[b,c]");
        row("sub_string(cave, X, _, e, av)", "c");
        row("groupby([[a,1],[a,2],[b,3]], X)", "[[a,[[2],[1]]],[b,[[3]]]]");
        row("append([X,_], [1])", "[] [1]");
        row("enum_groups([(a,1),(b,2),(a,3)], K, V), X = K-V", "a-[1,3] b-[2]");
        row("keysort([b-1,a-2,b-0], X)", "[a-2,b-1,b-0]");
        row("maplist(add, [1,2], [3,4], X)", "[4,6]");
        row("foldl(add, [1,2,3], 0, X)", "6");
        row("scanl(add, [1,2], 0, X)", "[0,1,3]");
        row("partition(small, [1,5,2], A, B), X = A-B", "[1,2]-[5]");
        row("partition(half, [], _, _, X)", "[]");
        row("convlist(half, [2,3,8], X)", "[1,4]");
        row("aggregate_all(sum(Y), member(Y, [2,2]), X)", "4");
        row("concat([room, '_', 3], X) ; join(x, [a,b], X)", "axb room_3");
        row("str2lst(hé, X)", "[h,é]");
        row("atom_concat(X, b, ab) ; atom_length(höhle, X)", "5 a");
        row("atom_number('-2.5', X) ; atom_number(two, X)", "-2.5");
        row("clause(lit(R), B, P), X = [R,B,P]", "[hall,small(1),0.25]");
        row("subsumes_term(f(_), f(a)), \\+ subsumes_term(f(a), f(_)), X = 1", "1");
        row("copy_term(f(A,A), X), X = f(1,_), var(A)", "f(1,1)");
        row("numbervars(f(A,_,A), T), varnumbers(T, X), X = f(1,2,_)", "f(1,2,1)");
        row("seq(A), seq(B), X is B - A", "1");
        row("subquery(lit(hall), [small(1)], X)", "0.25");
        row("numlist(1, 50000, L), member(Y, L), Y > 49999, nth1(X, L, Y)", "50000");
        row("numlist(1, 50000, L), maplist(succ, L, M), foldl(add, M, 0, X)", "1250075000");
    }

    void answers()
    {
        QFETCH(QString, goal);
        QFETCH(QString, expected);
        QStringList found;
        const auto program = open(helpers + "q(X) :- " + goal.toStdString() + ". query(q(_)).");
        for (const Odds::Entry& entry : oddsOf(*program).entries) {
            QCOMPARE(entry.probability, 1.0);
            found << QString::fromStdString(entry.name).mid(2).chopped(1).remove(' ');
        }
        QCOMPARE(found.join(' '), expected);
    }

    /// Each program gives q a probability that was worked out by hand.
    void chances_data()
    {
        QTest::addColumn<QString>("program");
        QTest::addColumn<double>("expected");
        const auto row = [](const char* name, const char* program, double expected) {
            QTest::newRow(name) << program << expected;
        };
        row("two aces",
            "q :- numlist(1, 20, D), select_uniform(1, D, A, R), A =< 4, "
            "select_uniform(2, R, B, _), B =< 4.",
            4.0 / 20 * 3 / 19);
        row("one draw for one name", "d(X) :- select_uniform(die, [1,2,3], X, _). q :- d(1), d(2).",
            0);
        row("weights of nothing", "q :- select_weighted(w, [1,0,3,0], [a,b,c,d], c, _).", 0.75);
        row("Monty Hall",
            "car(C) :- select_uniform(car, [1,2,3], C, _). "
            "shown(S) :- car(C), subtract([2,3], [C], L), select_uniform(host, L, S, _). "
            "evidence(shown(3)). q :- car(2).",
            2.0 / 3);
        row("packing",
            "w(a,2). w(b,4). w(c,5). 1/W::in(I) :- w(I,W). "
            "q :- findall(W, (in(I), w(I,W)), Ws), sum_list(Ws, S), S > 6.",
            0.2 * (1 - 0.5 * 0.75));
        row("grammar",
            "0.4::more(P); 0.6::stop(P). s([a|T], P) :- more(P), N is P+1, s(T, N). "
            "s([b], P) :- stop(P). q :- s([a,a,b], 0).",
            0.4 * 0.4 * 0.6);
        row("uncertain test", "0.5::ok(_). q :- include(ok, [a,b,c], [_,_]).", 3.0 / 8);
        row("ordered rules", "0.3::r(1, a). 0.5::r(2, b). r(10, c). q :- cut(r(X)), X = c.",
            0.7 * 0.5);
        row("uncertain aggregate",
            "0.5::v(g,1). 0.5::v(g,3). v(h,9). m(G, avg<X>) :- v(G,X). q :- m(g, 2.0).", 0.25);
        row("own definitions come first",
            "append(_, _, own). q :- append([], [], own), prefix([1], [1,2]).", 1);
        row("renamed import", ":- use_module(library(lists), [member/2 as in]). q :- in(1, [1]).",
            1);
        row("declared without clauses", ":- dynamic((a/0, b/1)). q :- \\+ a, \\+ b(_).", 1);
        row("counting own atoms with a library name",
            "0.5::last(1..2, x). q :- count_between(1, 1, last(_, _)).", 0.5);
        row("counts with a gap", "0.5::c(1..4). q :- count(c(_), N), N =\\= 2.", 10.0 / 16);
        row("negative head", "0.8::f(X) :- b(X). 0.5::\\+f(p). b(p). q :- f(p).", 0.4);
        row("p and -p exclude each other", "0.5::p. 0.5::-p. q :- p.", 1.0 / 3);
        row("-p is not the absence of p", "0.5::p. q :- \\+ -p.", 1);
        row("a denial that lists nothing", "0.5::p(1). 0.5::s(1). -p(X) :- X > 0, s(X). q :- p(1).",
            1.0 / 3);
        row("a rule that lists nothing", "0.5::p(_). 0.5::-p(1). q :- call(-p, 1).", 1.0 / 3);
        row("default", "0.2::-flies(t). flies(t) :- \\+ -flies(t). q :- flies(t).", 0.8);
    }

    void chances()
    {
        QFETCH(QString, program);
        QFETCH(double, expected);
        const double found = probabilitiesOf(program.toStdString() + " query(q).").at("q");
        QVERIFY2(std::abs(found - expected) < 1e-12, qPrintable(QString::number(found)));
    }

    void countsFollowTheBinomialLaw_data()
    {
        QTest::addColumn<QString>("body");
        QTest::addColumn<int>("low");
        QTest::addColumn<int>("high");
        QTest::newRow("few") << "count_between(2, 4, t(_))" << 2 << 4;
        QTest::newRow("wide") << "count_between(3, 390, t(_))" << 3 << 390;
        QTest::newRow("compared") << "count(t(_), N), N >= 5" << 5 << 400;
        QTest::newRow("listed") << "findall(R, t(R), L), length(L, N), N > 1" << 2 << 400;
    }

    void countsFollowTheBinomialLaw()
    {
        QFETCH(QString, body);
        QFETCH(int, low);
        QFETCH(int, high);
        double expected = 0;
        double term = std::pow(0.99, 400);
        for (int count = 0; count <= high; ++count) {
            expected += count >= low ? term : 0;
            term *= (400.0 - count) / (count + 1) / 99;
        }
        const Odds odds =
            oddsOf(*open("0.01::t(1..400). q :- " + body.toStdString() + ". query(q)."));
        QCOMPARE(odds.guarantee, Guarantee::Exact);
        QVERIFY(std::abs(odds.entries.front().probability - expected) < 1e-10);
    }

    void certainContradictionIsImpossible()
    {
        QCOMPARE(failureOf("p.\n-p.\nquery(p).").ending(), Ending::Impossible);
    }

    void writingLeavesANote()
    {
        const auto notes = open("a :- writenl(size, f(1)), nl. query(a).")->warnings();
        QCOMPARE(notes.size(), 1U);
        QCOMPARE(notes.front().message, verbatim("size f(1)"));
    }
};

QTEST_APPLESS_MAIN(LibraryTest)
#include "library_test.moc"
