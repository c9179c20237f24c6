#include "grammar/file/grammar_file.h"
#include "grammar/grammar_editor.h"
#include "mission/mission_canvas.h"
#include "studio_fixture.h"
#include "window/editor_kinds.h"

#include <QAbstractButton>
#include <QTest>

using namespace oddsmith;
using namespace oddsmith::grammar;

namespace {

Grammar starter()
{
    return readGrammar({"starter.grammar.json", GrammarEditor::starterText().toStdString(), {}});
}

Mission lineOf(const std::vector<std::string>& symbols)
{
    Mission mission;
    for (const std::string& symbol : symbols) {
        const std::string id = std::to_string(mission.nodes.size() + 1);
        if (!mission.nodes.empty())
            mission.edges.push_back({mission.nodes.back().id, id});
        mission.nodes.push_back({id, symbol});
    }
    return mission;
}

constexpr auto pggText = R"({"name": "Tiny", "axiom": {"nodes": [{"id": "a", "abbrev": "S"}]},
  "rules": [{"name": "End", "lhs": {"nodes": [{"id": "a", "abbrev": "S", "mark": "1"}]},
             "rhs": [{"graph": {"nodes": [{"id": "a", "abbrev": "g", "mark": "1"}]}}]}]})";

} // namespace

class GrammarEditorTest : public QObject {
    Q_OBJECT

    std::unique_ptr<StudioFixture> mStudio;

    void open(const Grammar& grammar)
    {
        const QByteArray text = QByteArray::fromStdString(writeGrammar(grammar));
        QVERIFY(mStudio->workspace().openFile(mStudio->write("own.grammar.json", text)));
        QVERIFY(mStudio->settle());
    }

    [[nodiscard]] Grammar saved() const
    {
        return readGrammar(mStudio->page().document().snapshot());
    }
    [[nodiscard]] QUndoStack& undoStack() const { return mStudio->page().document().undoStack(); }

    template <typename Control>
    [[nodiscard]] Control& the(const QString& name) const
    {
        return dynamic_cast<Control&>(*mStudio->control(name));
    }

    void click(const QString& name) const
    {
        QTest::mouseClick(mStudio->control(name), Qt::LeftButton);
    }

    void type(const QString& name, const QString& text) const
    {
        auto& field = the<QLineEdit>(name);
        field.selectAll();
        QTest::keyClicks(&field, text);
        QTest::keyClick(&field, Qt::Key_Return);
    }

    [[nodiscard]] bool reachesStep(int step) const
    {
        const auto& caption = the<QLabel>("Progress of Derivation");
        return QTest::qWaitFor(
            [&] { return caption.text().startsWith(QStringLiteral("Step %1 of").arg(step)); });
    }

private slots:
    void init() { mStudio = std::make_unique<StudioFixture>(); }
    void cleanup() { mStudio.reset(); }

    void theStarterRunsAndShowsItsFirings()
    {
        mStudio->workspace().createDocument(*kindOf("any.grammar.json"));
        QVERIFY(mStudio->settle());
        QVERIFY(mStudio->page().problems().problems().empty());
        const auto& rules = the<QListWidget>("Rules");
        QCOMPARE(rules.count(), 4);
        for (int row = 1; row < rules.count(); ++row)
            QVERIFY(rules.item(row)->data(ItemList::noteRole).toString().endsWith(u'×'));
    }

    void aPggFileIsSavedBesideItself()
    {
        const QString path = mStudio->write("tiny.json", pggText);
        QVERIFY(mStudio->workspace().openFile(path));
        QCOMPARE(mStudio->page().document().name(), "tiny.grammar.json");
        const int tabs = mStudio->workspace().count();
        QVERIFY(mStudio->workspace().openFile(path));
        QCOMPARE(mStudio->workspace().count(), tabs);

        mStudio->answerWithFile("tiny.grammar.json");
        mStudio->press(QKeySequence::Save);
        QCOMPARE(mStudio->read("tiny.json"), pggText);
        QVERIFY(mStudio->read("tiny.grammar.json").contains(R"("kind": "grammar")"));
    }

    void brokenJsonIsLocated()
    {
        mStudio->answer(QMessageBox::Ok);
        QVERIFY(!mStudio->workspace().openFile(
            mStudio->write("bad.grammar.json", "{\n\n  \"kind\" 1}")));
        QVERIFY2(mStudio->lastMessage().contains("Line 3"), qPrintable(mStudio->lastMessage()));
    }

    void aDragOfAWeightIsOneStepThatIsUndoneInSight()
    {
        open(starter());
        the<QListWidget>("Rules").setCurrentRow(3);
        QCOMPARE(the<QLabel>("Share of Right Side 2").text(), "25%");
        auto& slider = the<QSlider>("Weight of Right Side 1");
        slider.setSliderDown(true);
        for (const int notch : {60, 50, 40})
            slider.setSliderPosition(notch);
        slider.setSliderDown(false);
        QCOMPARE(the<QLabel>("Share of Right Side 2").text(), "50%");
        QCOMPARE(undoStack().count(), 1);

        mStudio->press(QKeySequence("Alt+2"));
        mStudio->press(QKeySequence::Undo);
        QVERIFY(saved() == starter());
        QCOMPARE(the<QLabel>("Share of Right Side 2").text(), "25%");
    }

    void marksTakeCareOfThemselves()
    {
        open(starter());
        click("Add Rule");
        the<MissionCanvas>("Left Side").addNode("key");
        Rule rule = saved().rules.back();
        QCOMPARE(rule.left.nodes.back().mark, "2");
        QVERIFY(rule.rights[0].graph == rule.left);

        the<MissionCanvas>("Right Side 1").addNode("monster");
        the<MissionCanvas>("Left Side").addNode("lock");
        click("Add Right Side");
        rule = saved().rules.back();
        QCOMPARE(rule.rights[0].graph.nodes[2].mark, "");
        QCOMPARE(rule.rights[0].graph.nodes[3].mark, "3");
        QVERIFY(rule.rights[1].graph == rule.left);

        undoStack().setIndex(0);
        QVERIFY(saved() == starter());
    }

    void namesAreFollowedEverywhere()
    {
        Grammar grammar = starter();
        grammar.recipes = {{"Plan", {{"Lengthen", 1, 2}, {"Fill a room"}}}};
        grammar.recipe = "Plan";
        grammar.training = {{{{"Lengthen", {1.0}}}}};
        grammar.examples = {lineOf({"entrance", "Task", "goal"})};
        open(grammar);
        type("Rule Name", "Fill a room");
        QCOMPARE(the<QLineEdit>("Rule Name").text(), "Lengthen");
        type("Rule Name", "Grow");
        mStudio->press(QKeySequence("Alt+2"));
        type("Symbol Name", "Job");
        mStudio->press(QKeySequence("Alt+3"));
        type("Recipe Name", "Scheme");
        QString renamed = QString::fromStdString(writeGrammar(grammar));
        renamed.replace("Lengthen", "Grow").replace("Task", "Job").replace("Plan", "Scheme");
        QVERIFY(saved() == readGrammar({"renamed", renamed.toStdString(), {}}));

        type("Least of Step 1", "3");
        QCOMPARE(saved().recipes[0].steps[0].most, 3);
        mStudio->press(QKeySequence("Alt+1"));
        click("Forget Training");
        click("Delete Rule");
        QVERIFY(saved().training.empty());
        QCOMPARE(saved().recipes[0].steps.size(), 1U);
    }

    void aProblemLeadsToItsNode()
    {
        Grammar grammar = starter();
        Mission::Node& node = grammar.rules[2].rights[1].graph.nodes[1];
        node.symbol = "tresure";
        open(grammar);
        QCOMPARE(mStudio->page().problems().problems().size(), 1U);
        mStudio->press(QKeySequence("Alt+3"));
        mStudio->press(QKeySequence("F8"));
        QCOMPARE(the<QLineEdit>("Rule Name").text(), "Fill a room");
        const MissionPart fault{{node.id}, {}};
        QVERIFY(the<MissionCanvas>("Right Side 2").lit(MissionCanvas::Light::Fault) == fault);
        QVERIFY(the<MissionCanvas>("Right Side 1").lit(MissionCanvas::Light::Fault) ==
                MissionPart());
    }

    void nodesStayPutAsAMissionGrows()
    {
        open(starter());
        mStudio->press(QKeySequence("Alt+4"));
        auto& slider = the<QSlider>("Step");
        const auto& canvas = the<MissionCanvas>("Growing Mission");
        QTRY_VERIFY(slider.maximum() > 0);
        const Mission last = canvas.mission();
        for (int step = slider.maximum() - 1; step >= 0; --step) {
            click("Step Back");
            QVERIFY(reachesStep(step));
            QVERIFY(!canvas.lit(MissionCanvas::Light::Match).nodes.empty());
            for (const Mission::Node& node : canvas.mission().nodes)
                QVERIFY(std::ranges::find(last.nodes, node.id, &Mission::Node::id)->position ==
                        node.position);
        }
        QCOMPARE(canvas.mission().nodes.size(), starter().axiom.nodes.size());
    }

    void stepsArePickedByHandAcrossARecipe()
    {
        Grammar grammar = starter();
        grammar.recipes = {{"Plan", {{"Lock and key", 0, 1}, {"Fill a room"}}}};
        grammar.recipe = "Plan";
        open(grammar);
        mStudio->press(QKeySequence("Alt+4"));
        auto& slider = the<QSlider>("Step");
        QTRY_VERIFY(slider.maximum() > 0);
        slider.setValue(0);
        QVERIFY(reachesStep(0));

        // The lock is skipped half the time. Each rule has two matches, and the sides weigh 3 to 1.
        auto& steps = the<QListWidget>("Next Steps");
        QStringList odds;
        for (int row = 0; row < steps.count(); ++row)
            odds << steps.item(row)->data(ItemList::noteRole).toString();
        QCOMPARE(odds, QStringList({"25%", "25%", "19%", "19%", "6%", "6%"}));

        const auto& canvas = the<MissionCanvas>("Growing Mission");
        const auto count = [&](const char* symbol) {
            return std::ranges::count(canvas.mission().nodes, symbol, &Mission::Node::symbol);
        };
        steps.setCurrentRow(5);
        click("Take This Step");
        QVERIFY(reachesStep(1));
        QCOMPARE(count("treasure"), 1);
        click("Finish by Chance");
        QVERIFY(reachesStep(2));
        QCOMPARE(count("Task") + count("lock"), 0);
        QCOMPARE(undoStack().count(), 0);
    }

    void aDrawnMissionGetsItsRuleAndTeaches()
    {
        Grammar grammar = starter();
        grammar.examples = {lineOf({"entrance", "monster", "treasure", "monster", "goal"})};
        open(grammar);
        mStudio->press(QKeySequence("Alt+5"));
        const auto& canvas = the<MissionCanvas>("Drawn Mission");
        const auto isFaulted = [&] {
            return canvas.lit(MissionCanvas::Light::Fault) != MissionPart();
        };
        QTRY_VERIFY_WITH_TIMEOUT(isFaulted(), 30'000);
        click("Add This Rule");
        QCOMPARE(saved().rules.size(), grammar.rules.size() + 1);
        QTRY_VERIFY_WITH_TIMEOUT(!the<QLabel>("Verdict").text().startsWith("Looking"), 30'000);
        QVERIFY(!isFaulted());

        QVERIFY(mStudio->settle());
        click("Teach from These");
        QVERIFY(mStudio->settle());
        QVERIFY(!saved().training.empty());
        QCOMPARE(undoStack().undoText(), "Teach");
    }
};

QTEST_MAIN(GrammarEditorTest)
#include "grammar_editor_test.moc"
