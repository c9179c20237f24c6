#include "studio_fixture.h"

#include "layout/edit/plan_edits.h"
#include "layout/layout_editor.h"
#include "layout/map/map_canvas.h"
#include "layout/panels/status_line.h"
#include "layout/plan_graph.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QListView>
#include <QMimeData>
#include <QTest>
#include <QToolButton>

using namespace oddsmith;
using namespace oddsmith::layout;

namespace {

using State = LiveSolver::State;
using Type = Constraint::Type;

/// The studio with a layout open, by default the starter: 10 by 8, with "start" pinned at cell 61.
class LayoutStudio : public StudioFixture {
public:
    explicit LayoutStudio(const QString& text = LayoutEditor::starterText())
    {
        window().openPaths({write("keep.layout.json", text.toUtf8())});
        window().activateWindow();
        if (!QTest::qWaitForWindowActive(&window()))
            qFatal("The window did not open");
        answered();
    }

    [[nodiscard]] LayoutEditor& editor() const
    {
        return dynamic_cast<LayoutEditor&>(page().editor());
    }
    [[nodiscard]] Workbench& bench() const { return editor().bench(); }
    [[nodiscard]] const Plan& plan() const { return bench().plan(); }
    [[nodiscard]] MapCanvas* map() const { return editor().findChild<MapCanvas*>(); }
    [[nodiscard]] PlanGraph* graph() const { return editor().findChild<PlanGraph*>(); }
    [[nodiscard]] QUndoStack& steps() const { return editor().document().undoStack(); }

    State answered() const
    {
        if (!QTest::qWaitFor([this] { return !bench().solver().isBusy(); }, 60'000))
            qFatal("The solver did not answer");
        return bench().solver().state();
    }

    [[nodiscard]] std::vector<int> cellsOf(const std::string& name) const
    {
        answered();
        return bench().cellsOf(regionNamed(plan(), name));
    }

    [[nodiscard]] bool holds(const std::string& name, int cell) const
    {
        return std::ranges::count(cellsOf(name), cell) == 1;
    }

    void choose(const std::string& name) const
    {
        QTest::mouseClick(graph()->viewport(), Qt::LeftButton, {}, graph()->nodeCentre(name));
    }

    void click(const QString& name) const
    {
        QCoreApplication::processEvents();
        QTest::mouseClick(control(name), Qt::LeftButton);
    }

    void type(const QString& name, const QString& text) const
    {
        QCoreApplication::processEvents();
        auto* field = qobject_cast<QLineEdit*>(control(name));
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
    }

    void pick(const QString& name, const QString& option) const
    {
        QCoreApplication::processEvents();
        auto* box = qobject_cast<QComboBox*>(control(name));
        QVERIFY(box->findText(option) >= 0);
        emit box->activated(box->findText(option));
    }

    void command(const QString& text) const
    {
        for (QAction* action : editor().actions()) {
            if (action->text() == text)
                action->trigger();
        }
    }

    void moveTo(QPoint point) const
    {
        QMouseEvent move(QEvent::MouseMove, point, map()->mapToGlobal(point), Qt::NoButton,
                         Qt::LeftButton, {});
        QCoreApplication::sendEvent(map(), &move);
    }

    void stroke(const std::vector<int>& cells) const
    {
        QTest::mousePress(map(), Qt::LeftButton, {}, map()->cellCentre(cells.front()));
        for (const int cell : cells)
            moveTo(map()->cellCentre(cell));
        QTest::mouseRelease(map(), Qt::LeftButton, {}, map()->cellCentre(cells.back()));
    }

    static void drop(QWidget* target, QPoint point, const char* format, const QByteArray& bytes)
    {
        QMimeData dragged;
        dragged.setData(format, bytes);
        QDragEnterEvent enter(point, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QCoreApplication::sendEvent(target, &enter);
        QDropEvent fall(point, Qt::CopyAction, &dragged, Qt::LeftButton, {});
        QCoreApplication::sendEvent(target, &fall);
    }

    static void dropChip(QWidget* target, QPoint point, Chip::Kind kind)
    {
        drop(target, point, chipMimeType, QByteArray::number(static_cast<int>(kind)));
    }

    /// Just inside the first region, at its border with the second.
    [[nodiscard]] QPoint border(const std::string& first, const std::string& second) const
    {
        for (const int cell : cellsOf(first)) {
            for (const int other : bench().solver().space()->cells[cell].neighbours) {
                if (holds(second, other))
                    return map()->cellCentre(cell) * 0.55 + map()->cellCentre(other) * 0.45;
            }
        }
        return {};
    }
};

} // namespace

class LayoutEditorTest : public QObject {
    Q_OBJECT

private slots:
    void solvesAsAPinIsDraggedInOneStep()
    {
        const LayoutStudio studio;
        const auto before = studio.cellsOf("start");
        QTest::mousePress(studio.map(), Qt::LeftButton, {}, studio.map()->cellCentre(61));
        for (const int cell : {62, 53, 44, 35}) {
            studio.moveTo(studio.map()->cellCentre(cell));
            QVERIFY(studio.holds("start", cell));
        }
        QCOMPARE(studio.steps().count(), 0);
        QTest::mouseRelease(studio.map(), Qt::LeftButton, {}, studio.map()->cellCentre(35));
        QCOMPARE(studio.steps().count(), 1);
        QCOMPARE(studio.plan().constraints.at(0).cells, std::vector{35});
        studio.steps().undo();
        QCOMPARE(studio.cellsOf("start"), before);
    }

    void escapeCancelsADragAndLeavingTheMapPullsThePin()
    {
        const LayoutStudio studio;
        QTest::mousePress(studio.map(), Qt::LeftButton, {}, studio.map()->cellCentre(61));
        studio.moveTo(studio.map()->cellCentre(8));
        QTest::keyClick(studio.map(), Qt::Key_Escape);
        QTest::mouseRelease(studio.map(), Qt::LeftButton);
        QCOMPARE(studio.steps().count(), 0);
        QVERIFY(studio.holds("start", 61));

        QTest::mousePress(studio.map(), Qt::LeftButton, {}, studio.map()->cellCentre(61));
        studio.moveTo({2, 2});
        QTest::mouseRelease(studio.map(), Qt::LeftButton, {}, {2, 2});
        QVERIFY(studio.plan().constraints.empty());
    }

    void pinsADroppedRegionAndMovesItByKeys()
    {
        const LayoutStudio studio;
        LayoutStudio::drop(studio.map(), studio.map()->cellCentre(18), missionNodeMimeType, "boss");
        QVERIFY(studio.holds("boss", 18));
        QTest::keyClick(studio.map(), Qt::Key_Down, Qt::ShiftModifier);
        QCOMPARE(studio.plan().constraints.at(1).cells, std::vector{28});
        QVERIFY(studio.holds("boss", 28));
        QCOMPARE(studio.steps().count(), 2);
    }

    void chipsFallOnBordersRegionsAndTheSelection()
    {
        const LayoutStudio studio;
        LayoutStudio::dropChip(studio.map(), studio.border("hall", "fight"), Chip::Kind::Gate);
        QVERIFY(constraintOn(studio.plan(), Type::Border, "fight", "hall") >= 0);
        LayoutStudio::dropChip(studio.graph()->viewport(), studio.graph()->nodeCentre("goal"),
                               Chip::Kind::Shape);
        QCOMPARE(studio.cellsOf("goal").size(), 4U);

        studio.choose("start");
        studio.click("Apart chip");
        studio.choose("boss");
        QVERIFY(constraintOn(studio.plan(), Type::Apart, "start", "boss") >= 0);
        studio.choose("hall");
        studio.click("Smallest chip");
        QCOMPARE(studio.cellsOf("hall").size(), 8U);
        QTest::keyClick(studio.map(), Qt::Key_Delete);
        QCOMPARE(constraintOn(studio.plan(), Type::Smallest, "hall"), -1);
    }

    void paintsAndErases()
    {
        const LayoutStudio studio;
        studio.choose("boss");
        studio.command("Paint a Core");
        studio.stroke({15, 18});
        QCOMPARE(studio.plan().constraints.back().cells, (std::vector{15, 16, 17, 18}));
        QVERIFY(studio.holds("boss", 15) && studio.holds("boss", 18));
        studio.stroke({18});
        QCOMPARE(studio.plan().constraints.back().cells, (std::vector{15, 16, 17}));

        studio.command("Paint Shared Cells");
        studio.stroke({40, 41});
        QCOMPARE(studio.answered(), State::Solved);
        QVERIFY(studio.bench().regionAt(40) >= 0);
        QCOMPARE(studio.bench().regionAt(40), studio.bench().regionAt(41));
        studio.command("Paint Terrain");
        studio.stroke({0, 2});
        QCOMPARE(studio.bench().value().properties.at(0).cells, (std::vector{0, 1, 2}));
        studio.command("Leave Cells Out");
        studio.stroke({17, 19});
        QCOMPARE(studio.answered(), State::Solved);
        QCOMPARE(studio.bench().regionAt(17), -1);
        QCOMPARE(studio.steps().count(), 5);
    }

    void keepsItsGraphWhenSavedInAnotherFolder()
    {
        LayoutStudio studio;
        studio.write("ring.dot", "graph { a -- b -- c -- a }");
        studio.window().openPaths(
            {studio.write("ring.layout.json", R"({"kind": "layout", "format": 1,
            "space": {"type": "graph", "file": "ring.dot"}, "regions": ["all"]})")});
        QCOMPARE(studio.answered(), State::Solved);
        QVERIFY(QDir().mkdir(studio.path("other")));
        studio.editor().document().saveAs(studio.path("other/ring.layout.json"));
        QVERIFY(studio.read("other/ring.layout.json").contains(R"("file": "../ring.dot")"));
        studio.click("Reroll Rest");
        QCOMPARE(studio.answered(), State::Solved);
    }

    void rerollsAllButWhatIsLocked()
    {
        const LayoutStudio studio;
        const auto hall = studio.cellsOf("hall");
        studio.choose("hall");
        studio.click("Lock Region");
        std::set<std::vector<int>> bosses;
        for (int roll = 0; roll < 5; ++roll) {
            studio.click("Reroll Rest");
            QCOMPARE(studio.cellsOf("hall"), hall);
            bosses.insert(studio.cellsOf("boss"));
        }
        QVERIFY(bosses.size() > 1);
    }

    void stopsOptimisingAtTheBestSoFar()
    {
        const LayoutStudio studio(R"({"kind": "layout", "format": 1, "contact": "walls",
            "space": {"type": "grid", "width": 100, "height": 100}, "links": [["sea", "isle"]],
            "regions": ["sea", "isle"], "removal": true})");
        studio.choose("sea");
        studio.click("Largest chip");
        const LiveSolver& solver = studio.bench().solver();
        QVERIFY(QTest::qWaitFor([&] { return solver.state() != State::Searching; }, 60'000));
        if (solver.state() == State::Solved)
            QSKIP("The optimum came before there was anything to stop");
        QTest::mouseClick(studio.editor().findChild<StatusLine*>()->findChild<QToolButton*>(),
                          Qt::LeftButton);
        QCOMPARE(solver.state(), State::Stopped);
        QVERIFY(solver.map() && !solver.isStale());
    }

    void lightsAClashAndRelaxesIt()
    {
        const LayoutStudio studio;
        studio.choose("start");
        studio.click("Pin chip");
        studio.stroke({9});
        QCOMPARE(studio.answered(), State::Impossible);
        QVERIFY(studio.bench().solver().isStale() && studio.bench().solver().map());
        QCOMPARE(studio.bench().solver().impasse()->culprits.size(), 3U);
        QCOMPARE(studio.graph()->lit(MissionCanvas::Light::Fault).nodes.at(0), "start");
        studio.click("Relax");
        QCOMPARE(studio.answered(), State::Solved);
        QVERIFY(studio.graph()->lit(MissionCanvas::Light::Fault).nodes.empty());
    }

    void renamingFollowsEveryUseAndKeepsTheMap()
    {
        const LayoutStudio studio;
        const auto cells = studio.cellsOf("start");
        studio.choose("start");
        studio.type("Name", "boss");
        QCOMPARE(studio.steps().count(), 0);
        studio.type("Name", "Front door");
        QCOMPARE(studio.cellsOf("Front door"), cells);
        QCOMPARE(studio.plan().links.at(0).first, "Front door");
        QCOMPARE(studio.plan().constraints.at(0).region, "Front door");

        Layout whole = studio.bench().value();
        whole.plan.rules = ":- belongs(N, hall), hall(N), not belongs(N, hall2). % hall";
        renameRegion(whole, {}, 1, "Great hall");
        QCOMPARE(whole.plan.rules,
                 ":- belongs(N, \"Great hall\"), hall(N), not belongs(N, hall2). % hall");
    }

    void editsTheGraphAndTheForms()
    {
        const LayoutStudio studio;
        studio.choose("fight");
        QTest::keyClick(studio.graph(), Qt::Key_N);
        QVERIFY(linkBetween(studio.plan(), "fight", "region") >= 0);
        studio.type("Size to", "2");
        QCOMPARE(studio.cellsOf("region").size(), 2U);
        studio.choose("start");
        QTest::keyClick(studio.graph(), Qt::Key_Delete);
        QCOMPARE(regionNamed(studio.plan(), "start"), -1);
        QVERIFY(studio.plan().constraints.empty());
        QCOMPARE(studio.plan().links.at(linkBetween(studio.plan(), "hall", "boss")).lock, "gold");

        studio.pick("Type", "Hexes");
        studio.type("Cells", "12");
        QCOMPARE(studio.answered(), State::Solved);
        QCOMPARE(studio.bench().solver().map()->space->cells.size(), 96U);
        QCOMPARE(studio.bench().solver().map()->space->form, Space::Form::Hex);
    }

    void opensRegionsAndGroups()
    {
        const LayoutStudio studio;
        studio.choose("hall");
        studio.click("Divide Again");
        const std::size_t divided = studio.cellsOf("part1").size() + studio.cellsOf("part2").size();
        studio.command("Leave Region");
        QCOMPARE(studio.cellsOf("hall").size(), divided);

        studio.pick("Open plan", "Add groups");
        QCOMPARE(studio.answered(), State::Solved);
        LayoutStudio::drop(studio.map(), studio.map()->cellCentre(61), missionNodeMimeType,
                           "group2");
        QCOMPARE(studio.plan().constraints.at(0).cells, std::vector{0});
        QVERIFY(studio.holds("group2", 61));
        studio.steps().setIndex(0);
        QVERIFY(studio.bench().path() == PlanPath());
        QCOMPARE(studio.answered(), State::Solved);
    }

    void showsTheChosenSample()
    {
        const LayoutStudio studio;
        QVERIFY(studio.settle());
        const auto before = studio.cellsOf("boss");
        auto* gallery = qobject_cast<QListView*>(studio.control("Gallery"));
        gallery->setCurrentIndex(gallery->model()->index(3, 0));
        QVERIFY(studio.cellsOf("boss") != before);
    }

    void aProblemLeadsToItsPart()
    {
        LayoutStudio studio(
            LayoutEditor::starterText().replace(R"(["boss", "goal"])", R"(["boss", "gaol"])"));
        QCOMPARE(studio.answered(), State::Failed);
        QVERIFY(studio.settle());
        studio.press(QKeySequence("F8"));
        QVERIFY((studio.bench().selected() == Part{Part::Kind::Link, 4}));
        studio.pick("And", "goal");
        QCOMPARE(studio.answered(), State::Solved);
    }

    void importsAMissionAndExports()
    {
        LayoutStudio studio;
        studio.answerWithFile(studio.write("mission.json", R"({"graph": {
            "nodes": [{"id": 0, "symbol": "e"}, {"id": 1, "symbol": "k"}, {"id": 2, "symbol": "k"},
                      {"id": 3, "symbol": "l"}, {"id": 4, "symbol": "g"}],
            "edges": [{"from": 0, "to": 1}, {"from": 0, "to": 2}, {"from": 0, "to": 3},
                      {"from": 3, "to": 4}, {"from": 1, "to": 3, "type": "unlocks"},
                      {"from": 2, "to": 3, "type": "unlocks"}]}})"));
        studio.command("Import Mission…");
        QTRY_COMPARE(studio.steps().count(), 1);
        const Plan& plan = studio.plan();
        QCOMPARE(plan.links.at(linkBetween(plan, "e", "gate")).lock, "k");
        QCOMPARE(plan.links.at(linkBetween(plan, "gate", "l")).lock, "k2");
        QCOMPARE(plan.regions.at(2).keys, std::vector<std::string>{"k2"});
        QCOMPARE(studio.bench().value().goal, "g");
        QCOMPARE(studio.answered(), State::Solved);

        const std::map<QString, QByteArray> marks{{"out.svg", "<svg"},
                                                  {"out.png", "PNG"},
                                                  {"out.json", "\"gate\""},
                                                  {"out.tmx", "<map"},
                                                  {"out.lp", "belongs("}};
        for (const auto& each : marks) {
            studio.answerWithFile(studio.path(each.first));
            studio.command(each.first.endsWith(".lp") ? "Export Problem as ASP…"
                                                      : "Export Shown Layout…");
            QTRY_VERIFY(studio.read(each.first).contains(each.second));
        }
    }
};

QTEST_MAIN(LayoutEditorTest)
#include "layout_editor_test.moc"
