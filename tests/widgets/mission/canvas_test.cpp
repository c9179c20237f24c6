#include "base/files.h"
#include "catalog/catalog.h"
#include "common/appearance.h"
#include "generator/batch.h"
#include "mission/mission_editor.h"
#include "paint/edge_route.h"
#include "paint/figure_painter.h"
#include "paint/mission_diagram.h"
#include "paint/symbol_icons.h"
#include "results/results_pane.h"

#include <QApplication>
#include <QDrag>
#include <QFileDialog>
#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QMimeData>
#include <QSignalSpy>
#include <QTemporaryDir>
#include <QTest>

#include <random>

using namespace oddsmith;

namespace {

using Ids = std::vector<std::string>;

Alphabet dungeonAlphabet()
{
    return {{.name = "e", .title = "Entrance", .roles = {.start = true}},
            {.name = "g", .title = "Goal", .roles = {.goal = true}},
            {.name = "k", .title = "Key", .roles = {.key = true}},
            {.name = "l", .title = "Lock", .roles = {.lock = true}},
            {.name = "C", .title = "Chain", .terminal = false}};
}

Mission corridor()
{
    Mission mission{{{"a", "e"}, {"b", "C"}, {"c", "g"}}, {{"a", "b"}, {"b", "c"}}};
    mission.provenance.unknownFields = R"({"note":1})";
    mission.nodes[1].provenance.unknownFields = R"({"note":2})";
    return mission;
}

/// A deep tree, with some more edges that may close cycles.
Mission randomMission(unsigned seed, unsigned size, unsigned extraEdges)
{
    std::mt19937 random(seed);
    Mission mission;
    for (unsigned node = 0; node < size; ++node) {
        mission.nodes.push_back({std::to_string(node), node % 3 == 0 ? "k" : "C"});
        if (node > 0)
            mission.edges.push_back(
                {std::to_string(node - 1 - random() % std::min(node, 3U)), std::to_string(node)});
    }
    for (unsigned edge = 0; edge < extraEdges; ++edge)
        mission.edges.push_back({std::to_string(random() % size), std::to_string(random() % size),
                                 edge % 2 == 0 ? "unlocks" : ""});
    return mission;
}

/// A canvas whose owner hands each edit back, as an undo command does.
struct Bench {
    explicit Bench(const Mission& mission = corridor())
    {
        canvas.setAlphabet(dungeonAlphabet());
        canvas.setMission(mission);
        canvas.resize(480, 320);
        canvas.show();
        QObject::connect(&canvas, &MissionCanvas::edited, &canvas, [this](const Mission& made) {
            ++edits;
            canvas.setMission(made);
        });
    }

    void click(QPoint point) { QTest::mouseClick(canvas.viewport(), Qt::LeftButton, {}, point); }
    void press(Qt::Key key, Qt::KeyboardModifiers held = {})
    {
        QTest::keyClick(&canvas, key, held);
    }

    void drag(QPoint from, QPoint to, Qt::KeyboardModifiers held = {})
    {
        QTest::mousePress(canvas.viewport(), Qt::LeftButton, {}, from);
        QTest::mouseMove(canvas.viewport(), (from + to) / 2);
        QTest::mouseMove(canvas.viewport(), to);
        QTest::mouseRelease(canvas.viewport(), Qt::LeftButton, held, to);
    }

    void drop(const QByteArray& symbol, QPoint point)
    {
        QMimeData carried;
        carried.setData(symbolMimeType, symbol);
        QDragEnterEvent enter(point, Qt::CopyAction, &carried, Qt::LeftButton, {});
        QApplication::sendEvent(canvas.viewport(), &enter);
        QDropEvent fall(point, Qt::CopyAction, &carried, Qt::LeftButton, {});
        QApplication::sendEvent(canvas.viewport(), &fall);
    }

    static void choose(const QString& text)
    {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        for (QAction* choice : menu->actions()) {
            if (choice->text().remove('&').startsWith(text))
                choice->trigger();
        }
        menu->close();
    }

    [[nodiscard]] QPoint at(const std::string& id) const { return canvas.nodeCentre(id); }
    [[nodiscard]] const Mission& mission() const { return canvas.mission(); }

    MissionCanvas canvas;
    int edits = 0;
};

} // namespace

class CanvasTest : public QObject {
    Q_OBJECT

private slots:
    void noEdgeRunsThroughANode()
    {
        for (unsigned seed = 0; seed < 300; ++seed) {
            const Mission mission = randomMission(seed, 30, 6);
            const QSizeF area =
                std::array{QSizeF(128, 128), QSizeF(900, 300), QSizeF(300, 900)}.at(seed % 3);
            const MissionDiagram diagram(mission, dungeonAlphabet(), arrangeMission(mission, area),
                                         {});
            for (int index = 0; index < 30; ++index) {
                const QPointF centre = diagram.nodes()[index].centre;
                for (int other = 0; other < index; ++other)
                    QVERIFY(QLineF(centre, diagram.nodes()[other].centre).length() > 60);
                for (const auto& edge : diagram.edges()) {
                    if (edge.ends.from != index && edge.ends.to != index)
                        QVERIFY2(distanceToLine(centre, edge.path.toSubpathPolygons().front()) > 19,
                                 qPrintable(QString::number(seed)));
                }
            }
        }
    }

    void aTreeHasNoCrossings()
    {
        for (unsigned seed = 0; seed < 20; ++seed) {
            const Mission tree = randomMission(seed, 30, 0);
            const auto points = arrangeMission(tree, {1e5, 1e5}).nodes;
            std::vector<QLineF> lines;
            for (const EdgeEnds ends : edgeEndsOf(tree)) {
                const QLineF whole(points[ends.from], points[ends.to]);
                QVERIFY(whole.dx() > 0);
                const QLineF inner(whole.pointAt(0.01), whole.pointAt(0.99));
                for (const QLineF& other : lines)
                    QVERIFY(inner.intersects(other, nullptr) != QLineF::BoundedIntersection);
                lines.push_back(inner);
            }
        }
    }

    void aDeepMissionFoldsIntoASquare()
    {
        const auto points = arrangeMission(randomMission(1, 60, 0), {128, 128}).nodes;
        const QSizeF size = QPolygonF(QList(points.begin(), points.end())).boundingRect().size();
        QVERIFY(size.width() < 1.6 * size.height() && size.height() < 1.6 * size.width());
    }

    void hugeAndWrongMissionsArePainted()
    {
        const Mission wrong{{{"a", "zz"}, {"a", "k"}}, {{"a", "x"}, {"y", "z"}, {"a", "a"}}};
        for (const Mission& mission : {randomMission(2, 10'000, 300), wrong}) {
            const QImage picture = renderFigure(MissionFigure{dungeonAlphabet(), mission},
                                                {300, 300}, 1, View::Enlarged, Theme::light());
            QImage blank = picture;
            blank.fill(Qt::transparent);
            QVERIFY(picture != blank);
        }
    }

    void symbolsHaveIconsAndDefaults()
    {
        for (const QString& name : symbolIconNames()) {
            const QRectF bounds = symbolIconPath(name, {0, 0, 24, 24}).boundingRect();
            QVERIFY2(bounds.width() > 8 && QRectF(0, 0, 24, 24).contains(bounds), qPrintable(name));
        }
        QCOMPARE(lookOf(Symbol{.name = "x", .roles = {.lock = true}}).icon, "lock");
        QCOMPARE(lookOf(Symbol{.name = "x", .title = "Hidden passage"}).icon, "eye");
        QCOMPARE(lookOf(Symbol{.name = "key", .colour = 0x123456}).colour, QColor(0x123456));
    }

    void aMoveIsOneEditThatKeepsTheRest()
    {
        Bench bench;
        QVERIFY(bench.mission() == corridor());
        const QPoint first = bench.at("a");
        const QPoint target = bench.at("b") + QPoint(0, 70);
        bench.drag(bench.at("b"), target);
        QCOMPARE(bench.edits, 1);
        QCOMPARE(bench.at("b"), target);
        QCOMPARE(bench.at("a"), first);
        QVERIFY(bench.mission().provenance == corridor().provenance);
        QVERIFY(bench.mission().nodes[1].provenance == corridor().nodes[1].provenance);

        bench.canvas.setMission(corridor());
        QCOMPARE(bench.canvas.selection().nodes, Ids{"b"});
        QCOMPARE(bench.at("a"), first);
    }

    void edgesArePulledFromTheRimAndChanged()
    {
        Bench bench;
        const QPoint rim = bench.at("a") + QPoint(0, 26);
        bench.drag(rim, bench.at("c"), Qt::ShiftModifier);
        QVERIFY((bench.mission().edges.back() == Mission::Edge{"a", "c", "unlocks"}));
        bench.drag(rim, bench.at("b"));
        QCOMPARE(bench.edits, 1);

        bench.press(Qt::Key_R);
        bench.press(Qt::Key_T);
        Bench::choose("Unlocks");
        QVERIFY((bench.mission().edges.front() == Mission::Edge{"b", "a", "unlocks"}));

        bench.drag(rim, rim + QPoint(0, 80));
        Bench::choose("Key");
        QVERIFY((bench.mission().edges.back() == Mission::Edge{"a", "k"}));
        QCOMPARE(bench.edits, 4);
    }

    void aDropAddsChangesOrInserts()
    {
        Bench bench;
        bench.drop("*", {60, 60});
        QCOMPARE(bench.edits, 0);
        bench.drop("k", {60, 60});
        QCOMPARE(bench.at("k"), QPoint(60, 60));
        bench.drop("l", bench.at("b"));
        QCOMPARE(bench.mission().nodes[1].symbol, "l");
        bench.drop("k", (bench.at("a") + bench.at("b")) / 2);
        QCOMPARE(bench.mission().edges.front().to, "k2");
        QVERIFY((bench.mission().edges.back() == Mission::Edge{"k2", "b"}));
    }

    void aBandIsCutAndPastedElsewhere()
    {
        Bench from;
        from.drag(from.at("a") - QPoint(50, 50), from.at("b") + QPoint(20, 50));
        from.press(Qt::Key_X, Qt::ControlModifier);
        QCOMPARE(from.mission().nodes.size(), 1U);
        QVERIFY(from.mission().edges.empty());

        Bench to;
        to.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(to.canvas.selection().nodes, (Ids{"a2", "b2"}));
        QVERIFY((to.mission().edges.back() == Mission::Edge{"a2", "b2"}));
        QVERIFY(to.mission().nodes.back().provenance == corridor().nodes[1].provenance);
    }

    void theKeyboardSelectsMarksConnectsAndRenames()
    {
        Bench bench;
        bench.canvas.setMarksAllowed(true);
        bench.press(Qt::Key_Right);
        bench.press(Qt::Key_1);
        QCOMPARE(bench.mission().nodes[0].mark, "1");
        bench.press(Qt::Key_Right);
        QCOMPARE(bench.canvas.selection().edges, std::vector{0});
        bench.press(Qt::Key_Right);
        bench.press(Qt::Key_1);
        QCOMPARE(bench.mission().nodes[0].mark, "");
        bench.press(Qt::Key_Left, Qt::ShiftModifier);
        bench.press(Qt::Key_C);
        QVERIFY((bench.mission().edges.back() == Mission::Edge{"b", "a"}));

        bench.canvas.setCaption(MissionCanvas::Caption::Id);
        bench.click(bench.at("b"));
        bench.press(Qt::Key_F2);
        auto* dialog = bench.canvas.findChild<QInputDialog*>();
        dialog->setTextValue("hall");
        dialog->accept();
        QCOMPARE(bench.mission().edges.front().to, "hall");
    }

    void faultsAreKeptUntilTheyAreRemoved()
    {
        Bench bench({{{"a", "zz"}}, {{"a", "gone"}}});
        bench.drag(bench.at("a"), bench.at("a") + QPoint(-30, 30));
        QCOMPARE(bench.mission().nodes[0].symbol, "zz");
        QCOMPARE(bench.mission().edges.size(), 1U);
        bench.press(Qt::Key_Right);
        bench.press(Qt::Key_Delete);
        QVERIFY(bench.mission().edges.empty());
        QCOMPARE(bench.mission().nodes.size(), 1U);
    }

    void aReadOnlyCanvasOnlyReports()
    {
        Bench bench;
        bench.canvas.setReadOnly(true);
        QSignalSpy clicks(&bench.canvas, &MissionCanvas::nodeClicked);
        bench.click(bench.at("b"));
        QCOMPARE(clicks.value(0).value(0).toString(), "b");
        bench.press(Qt::Key_Delete);
        bench.press(Qt::Key_Down, Qt::ControlModifier);
        bench.drag(bench.at("b"), {30, 30});
        bench.drop("k", {200, 200});
        QVERIFY(bench.mission() == corridor());

        const QImage unlit = bench.canvas.grab().toImage();
        bench.canvas.setLit(MissionCanvas::Light::Fault, {{"b", "missing"}, {0, 99}});
        QVERIFY(bench.canvas.grab().toImage() != unlit);
    }

    void aNodeDraggedOutStaysWhereItWas()
    {
        Bench bench;
        bench.canvas.setNodesDraggableOut(true);
        const QPoint start = bench.at("b");
        bench.drag(start, {520, 100});
        const auto* drag = bench.canvas.findChild<QDrag*>();
        QVERIFY(drag);
        QCOMPARE(drag->mimeData()->data(missionNodeMimeType), "b");
        QCOMPARE(bench.edits, 0);
        QCOMPARE(bench.at("b"), start);
    }

    void theResultsOfferWhatAMissionHas()
    {
        const Monitor monitor;
        const auto generator = openGenerator(
            readSource(ODDSMITH_SOURCE_DIR "/resources/examples/dungeon-mission.grammar.json"),
            monitor);
        ResultsPane pane;
        pane.show();
        pane.beginRun(generator->metrics(), generator->method(), 100, generator);
        drawBatch(*generator, {.count = 100}, monitor,
                  [&pane](std::vector<Sample> samples) { pane.addSamples(std::move(samples)); });
        pane.finishRun();
        QTRY_COMPARE(pane.sampleCount(), 100U);
        for (const char* name : {"showOdds", "showDrawings", "mostProbable"})
            QVERIFY2(!pane.findChild<QAction*>(name)->isEnabled(), name);

        const QTemporaryDir folder;
        QSignalSpy messages(&pane, &ResultsPane::statusMessage);
        for (const auto& [name, opening] : {std::pair("a.dot", "digraph"), {"a.json", "{"}}) {
            pane.findChild<QAction*>("exportSample")->trigger();
            auto* field = pane.findChild<QFileDialog*>()->findChild<QLineEdit*>("fileNameEdit");
            field->setText(folder.filePath(name));
            QTest::keyClick(field, Qt::Key_Return);
            QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
            QVERIFY(messages.wait());
            QVERIFY(readText(folder.filePath(name).toStdString()).starts_with(opening));
        }
    }

    void thePaletteAddsToTheEditor()
    {
        MissionEditor editor;
        applyTheme(Theme::light(), editor);
        editor.setAlphabet(dungeonAlphabet());
        editor.show();
        emit editor.symbolPalette()->symbolChosen("e");
        emit editor.symbolPalette()->symbolChosen("g");
        QVERIFY((editor.mission().edges == std::vector<Mission::Edge>{{"e", "g"}}));
    }
};

QTEST_MAIN(CanvasTest)
#include "canvas_test.moc"
