#include "base/files.h"
#include "programs.h"

#include <QDir>
#include <QRegularExpression>
#include <QTest>

using namespace oddsmith;
using namespace oddsmith::logic::testing;

namespace {

/// What a program's comments say that it gives.
struct Expectation {
    Probabilities probabilities;
    QString error;
};

Expectation expectationOf(const std::string& text)
{
    static const QRegularExpression listed(R"(^%\s+(\S.*?)\s+(\S+)$)");
    static const QRegularExpression beside(R"(^query\((.*)\)\.\s*% outcome: (.*)$)");
    Expectation expected;
    bool inList = false;
    for (const QString& raw : QString::fromStdString(text).split('\n')) {
        const QString line = raw.trimmed();
        const auto match = (inList ? listed : beside).match(line);
        if (match.captured(1).startsWith("ERROR"))
            expected.error = match.captured(2);
        else if (match.hasMatch())
            expected.probabilities[match.captured(1).toStdString()] = match.captured(2).toDouble();
        inList = line.startsWith("%Expected outcome") || (inList && match.hasMatch());
    }
    return expected;
}

std::shared_ptr<const Generator> openFile(const std::filesystem::path& path)
{
    return logic::openProgram({path, readText(path)}, {}, nullptr);
}

} // namespace

class ConformanceTest : public QObject {
    Q_OBJECT

private slots:
    void outcomes_data()
    {
        const auto problog = sharedData(ODDSMITH_SOURCE_DIR, "problog");
        const auto own = sharedData(ODDSMITH_SOURCE_DIR, "logic");
        if (!problog || !own)
            QSKIP("The outside test data is absent.");
        QTest::addColumn<QString>("path");
        const QStringList larger = {"two-routes.pl", "weather-200.pl", "rumour-8.pl", "fire-9.pl"};
        for (const QFileInfo& file :
             QDir(*problog).entryInfoList({"*.pl"}) + QDir(*own).entryInfoList(larger))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void outcomes()
    {
        QFETCH(QString, path);
        const Expectation expected = expectationOf(readText(path.toStdString()));
        QVERIFY(!expected.error.isEmpty() || !expected.probabilities.empty());
        try {
            const Probabilities found = probabilitiesOf(*openFile(path.toStdString()));
            QCOMPARE(expected.error, "");
            QCOMPARE(found.size(), expected.probabilities.size());
            for (const auto& [atom, probability] : expected.probabilities)
                QVERIFY2(found.contains(atom) && std::abs(found.at(atom) - probability) < 1e-7,
                         atom.c_str());
        } catch (const Failure& failure) {
            QVERIFY2(!expected.error.isEmpty(), failure.what());
            QCOMPARE(failure.ending(),
                     expected.error.contains("Inconsistent") ? Ending::Impossible : Ending::Fault);
        }
    }

    void examplesAreFitToShow_data()
    {
        QTest::addColumn<QString>("path");
        for (const QFileInfo& file :
             QDir(ODDSMITH_SOURCE_DIR "/resources/examples").entryInfoList({"*.pl"}))
            QTest::newRow(qPrintable(file.fileName())) << file.filePath();
    }

    void examplesAreFitToShow()
    {
        QFETCH(QString, path);
        const auto example = openFile(path.toStdString());
        QVERIFY(example->warnings().empty());
        std::set<std::set<std::string>> different;
        for (const Sample& sample : samplesOf(*example, 12))
            different.insert(atomsOf(sample));
        QVERIFY(different.size() >= 10);
    }
};

QTEST_APPLESS_MAIN(ConformanceTest)
#include "conformance_test.moc"
