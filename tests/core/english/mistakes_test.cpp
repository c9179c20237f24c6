#include "casts.h"

#include "base/random.h"
#include "english/syntax/forms.h"

#include <QTest>

using namespace oddsmith;
using namespace oddsmith::english;

namespace {

void mistake(const QString& sentence, const QString& start, const QString& advice)
{
    QTest::newRow(qPrintable(sentence)) << sentence << start << advice;
}

} // namespace

class MistakesTest : public QObject {
    Q_OBJECT

private slots:
    void aSentenceThatIsNotUnderstoodIsPlaced_data()
    {
        QTest::addColumn<QString>("sentence");
        QTest::addColumn<QString>("start");
        QTest::addColumn<QString>("advice");
        mistake("Cats cna be small", "2:6: reading stops at 'cna'", "'A cat can be cuddly'");
        mistake("Cats purr loudly", "2:6: reading stops at 'purr'", "Nearest forms: '");
        mistake("Cats have an age between 1 and old", "2:32: reading stops at 'old'",
                "'Cats have an age between 1 and 20'");
        mistake("Cats have an age betwen 1 and 9", "2:18: reading stops at 'betwen'", "'between'");
        mistake("A manx is a knid of cat", "2:13: reading stops at 'knid'", "is a kind of cat");
        mistake("Big cats should exsit", "2:17: reading stops at 'exsit'", "should exist");
        mistake("Cats must love at most 2 cats", "2:16: an upper limit", "between 1 and 2");
        mistake("Cats can love at least 2 cats", "2:15: 'at least' goes with 'must'", "must");
        mistake("Cats must love each other", "2:16: 'each other' goes with 'can'", "each other");
        mistake("Cats are any 3 of sly or shy", "2:10: this asks for 3", "any two of");
        mistake("130% of cats are big", "2:1: a percentage lies between 0 and 100", "30% of cats");
        mistake("Cats are sly + shy", "2:14: the sign '+'", "Nearest forms");
        mistake("A cat is described as \"sly", "2:23: this quote is never closed", "described as");
        mistake("imagine a cat", "2:1: 'imagine' is a command", "Pressing");
        mistake("A cat is a kind of cat", "2:3: this would make 'cat' a kind of itself", "");
        mistake("A cat has a name from names", "2:23: there is no list 'names.txt'", "");
        mistake("A cat has a cat called its kitten", "2:1: each kitten would have", "a verb");
        mistake("Import \"dogs\"", "2:8: there is no generator to import", "");
    }

    void aSentenceThatIsNotUnderstoodIsPlaced()
    {
        QFETCH(QString, sentence);
        QFETCH(QString, start);
        QFETCH(QString, advice);
        const Refusal refusal = refusalOf(sourceOf("A cat can be big\n" + sentence));
        QVERIFY2(refusal.ending == Ending::Fault && refusal.messages.startsWith(start) &&
                     refusal.messages.contains(advice),
                 qPrintable(refusal.messages));
    }

    void everySuggestedFormIsUnderstood()
    {
        const Folder folder;
        folder.write("cats/cat names.txt", "Tom");
        folder.write("mice.gen", "Mice can be shy");
        QString text;
        for (const Form& form : sentenceForms())
            text += QString::fromStdString(std::string(form.example)) + '\n';
        const Source source{folder.path() / "cats/all.gen", text.toStdString(), {}};
        QCOMPARE(describe(read(source).only(Severity::Error)), "");
    }

    void anAmbiguousNameGetsBothReadings()
    {
        const QString bears = "black bear and panda are kinds of bear\nBears are black or white\n";
        const QString both = "the kind 'black bear', or the adjective 'black' with the kind 'bear'";
        QVERIFY(refusalOf(sourceOf(bears + "Black bears are shy")).messages.contains(both));
        QVERIFY(refusalOf(sourceOf(bears, "a black bear")).messages.contains(both));
        const Refusal orange =
            refusalOf(sourceOf("orange and fig are kinds of fruit\nCats are black or orange"));
        QVERIFY(orange.messages.startsWith("2:19: 'orange' is ambiguous: it is an adjective here, "
                                           "and a kind in 'orange and fig are kinds of fruit'"));
    }

    void aContradictionQuotesOnlyTheSentencesThatClash()
    {
        const Refusal traits = refusalOf(
            sourceOf("Cats are big or small\nCats can be shy\nCats are loud\nShy cats are small\n"
                     "Big cats are never loud\nSmall cats are not loud\nCats can be grey",
                     "a cat"));
        QCOMPARE(traits.ending, Ending::Impossible);
        QCOMPARE(traits.messages.split('\n').mid(1),
                 (QStringList{"1:1: “Cats are big or small”", "3:1: “Cats are loud”",
                              "5:1: “Big cats are never loud”", "6:1: “Small cats are not loud”"}));

        const Refusal odd = refusalOf(sourceOf("People can wed each other\nPeople can be shy\n"
                                               "People must wed one other person",
                                               "101 people"));
        QCOMPARE(odd.messages.split('\n').mid(1),
                 (QStringList{"1:1: “People can wed each other”",
                              "3:1: “People must wed one other person”"}));
    }

    void aBadRequestIsWrongUsage()
    {
        const Refusal refusal = refusalOf(sourceOf("Cats can be cuddly", "two cudly cats"));
        QCOMPARE(refusal.ending, Ending::Usage);
        QCOMPARE(refusal.messages, "1:5: no sentence brings in 'cudly'; did you mean 'cuddly'?");
        QCOMPARE(refusalOf(sourceOf("Cats can be big", "50000 cats")).ending, Ending::OutOfBudget);
    }

    void likelySlipsWarn()
    {
        QVERIFY(warningsOf(sourceOf("Cats can be cuddly\nCats can be big\nBig cats are cudddly"))
                    .contains("did you mean 'cuddly'?"));
        QVERIFY(warningsOf(sourceOf("Cats are black and white")).contains("'and' picks one"));
        QVERIFY(warningsOf(sourceOf("A cat is never seen near the river after the sun has set"))
                    .contains("read as one adjective"));
        QVERIFY(warningsOf(sourceOf("30% of cats are grey\n60% of cats are grey"))
                    .startsWith("2:1: both shares cannot be met"));
    }

    void testsFindExamplesAndProofs()
    {
        const EnglishGenerator generator(
            sourceOf(
                "punt and yawl are kinds of boat\nBoats can be swift or leaky\nPunts are leaky\n"
                "A boat must tow two other boats\nEvery kind of swift boat should exist\n"
                "Swift leaky boats should not exist\nLeaky yawls should never exist"),
            {});
        const std::vector<Verdict> verdicts = generator.runTests({});
        QStringList outcomes;
        for (const Verdict& verdict : verdicts)
            outcomes << QString::fromStdString(verdict.test) + (verdict.passed ? ": yes" : ": no") +
                            (verdict.example ? ", shown" : "");
        QCOMPARE(outcomes, (QStringList{"Swift punts should exist: no",
                                        "Swift yawls should exist: yes, shown",
                                        "Swift leaky boats should not exist: yes",
                                        "Leaky yawls should never exist: no, shown"}));
        QVERIFY(verdicts[2].reason.text().ends_with("proved by “Boats can be swift or leaky”"));
    }

    void mangledSentencesAreReadOrRefusedWithAReason()
    {
        std::vector<QStringList> forms;
        for (const Form& form : sentenceForms())
            forms.push_back(QString::fromStdString(std::string(form.example)).split(' '));
        Random random(5);
        int opened = 0;
        for (int round = 0; round < 3000; ++round) {
            QString text;
            for (int line = 0; line < 3; ++line) {
                QStringList words = forms[random.below(forms.size())];
                const QStringList& other = forms[random.below(forms.size())];
                const auto at = static_cast<qsizetype>(random.below(words.size()));
                if (random.chance(0.3))
                    words[at] = other[static_cast<qsizetype>(random.below(other.size()))];
                else if (random.chance(0.2))
                    words.remove(at, random.chance(0.5) ? 1 : words.size() - at);
                text += words.join(' ') + '\n';
            }
            const Refusal refusal = refusalOf(sourceOf(text));
            QVERIFY2(refusal.ending != Ending::Usage, qPrintable(text + refusal.messages));
            QVERIFY2(refusal.ending ? !refusal.messages.isEmpty()
                                    : !draw(sourceOf(text), 1)[0].members.empty(),
                     qPrintable(text));
            opened += refusal.ending ? 0 : 1;
        }
        QVERIFY(opened > 1000);
    }
};

QTEST_GUILESS_MAIN(MistakesTest)
#include "mistakes_test.moc"
