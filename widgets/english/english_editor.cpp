#include "english/english_editor.h"

#include "common/appearance.h"
#include "common/controls.h"
#include "english/cast_desk.h"
#include "english/cast_views.h"
#include "english/companions.h"
#include "english/conversation.h"
#include "english/phrasebook.h"
#include "english/prompt.h"
#include "english/prompt_bar.h"
#include "english/report_panes.h"
#include "english/speech_highlighter.h"

#include <QFileInfo>
#include <QTabBar>

#include <algorithm>
#include <utility>

namespace oddsmith::english {
namespace {

/// The first sections show the cast.
constexpr int castSections = 2;

QString meaningOf(PartOfSpeech partOfSpeech)
{
    switch (partOfSpeech) {
    case PartOfSpeech::Kind:
        return EnglishEditor::tr("kind");
    case PartOfSpeech::Adjective:
        return EnglishEditor::tr("adjective");
    case PartOfSpeech::Verb:
        return EnglishEditor::tr("verb");
    case PartOfSpeech::Name:
        return EnglishEditor::tr("name");
    case PartOfSpeech::Property:
        return EnglishEditor::tr("property");
    default:
        return {};
    }
}

/// The generator's own words come first. Of the language's, only the long ones are worth offering.
std::vector<Completion> completionsFor(const Reading& reading)
{
    constexpr std::size_t shortest = 7;
    std::vector<Word> words = reading.vocabulary();
    std::erase_if(words, [](const Word& word) {
        return word.partOfSpeech == PartOfSpeech::Grammar && word.text.size() < shortest;
    });
    std::ranges::stable_sort(
        words, {}, [](const Word& word) { return word.partOfSpeech == PartOfSpeech::Grammar; });
    std::vector<Completion> completions;
    completions.reserve(words.size());
    for (const Word& word : words) {
        const QString text = QString::fromStdString(word.text);
        completions.push_back({text, text, meaningOf(word.partOfSpeech)});
    }
    return completions;
}

std::vector<Completion> withCommands(std::vector<Completion> completions)
{
    for (const std::string& command : Prompt::commands()) {
        const QString text = QString::fromStdString(command);
        std::erase_if(completions, [&](const Completion& each) {
            return each.word == text && each.meaning.isEmpty();
        });
        completions.push_back({text, text, EnglishEditor::tr("command")});
    }
    return completions;
}

bool understands(const Reading& reading, const std::string& request)
{
    return request.empty() ||
           problemsOf([&] { static_cast<void>(reading.request(request)); }).empty();
}

QString folderOf(const Source& source)
{
    return QString::fromStdU16String(source.path.parent_path().u16string());
}

} // namespace

EnglishEditor::EnglishEditor(const Source& source)
    : TextEditor(source, QStringLiteral("#")),
      mHighlighter(new SpeechHighlighter(code().document())),
      mConversation(new Conversation(TextEditor::document())), mPrompt(new PromptBar),
      mSections(new QTabWidget), mDesk(new CastDesk), mKinds(new KindsPane), mTests(new TestsPane),
      mPhrases(new Phrasebook), mWholeFolder(makeAction(this, tr("Read the Wh&ole Folder"))),
      mFolder(folderOf(source))
{
    TextDocument& text = TextEditor::document();
    text.setFolderOfCopy(mFolder);
    code().setAccessibleName(tr("Sentences"));
    code().setFont(interfaceFont(14));
    text.buffer().setDefaultFont(code().font());
    code().completer().setForProse();
    mConversation->setParent(this);
    addPanel(mPrompt);
    addSections();
    addCommands();
    connectConversation();

    connect(&text, &Document::edited, this, &EnglishEditor::reread);
    connect(&text, &Document::edited, mDesk, &CastDesk::expectRun);
    connect(&text.undoStack(), &QUndoStack::indexChanged, mDesk, &CastDesk::letGo);
    connect(&text, &Document::stateChanged, this, &EnglishEditor::followMove);
    connect(&mWatcher, &QFileSystemWatcher::fileChanged, mConversation, &Conversation::reload);
    reread();
}

void EnglishEditor::addSections()
{
    auto* cards = new CardsView;
    auto* relations = new RelationsView;
    mSections->setObjectName("sections");
    mSections->tabBar()->setAccessibleName(tr("Sections"));
    mSections->addTab(cards, tr("Cast"));
    mSections->addTab(relations, tr("Relations"));
    mSections->addTab(mKinds, tr("Kinds"));
    mSections->addTab(mTests, tr("Tests"));
    mSections->addTab(mPhrases, tr("Phrases"));

    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(mSections, 1);
    column->addWidget(mDesk);
    addPaneBeside(side);

    connect(mSections, &QTabWidget::currentChanged, mDesk,
            [this](int index) { mDesk->setVisible(index < castSections); });
    connect(mDesk, &CastDesk::castChanged, cards, &CardsView::setCast);
    connect(mDesk, &CastDesk::castChanged, relations, &RelationsView::setCast);
    connect(cards, &CardsView::keepToggled, mDesk, &CastDesk::toggleKept);
    connect(relations, &RelationsView::keepToggled, mDesk, &CastDesk::toggleKept);
    connect(mDesk, &CastDesk::message, this,
            [this](const QString& text) { mPrompt->showAnswer({}, text); });
    const auto follow = [this](const Place& place) {
        if (document().isFile(place.file))
            code().showPlace(place);
        else
            emit placeRequested(place);
    };
    connect(mKinds, &ReportPane::placeChosen, this, follow);
    connect(mTests, &ReportPane::placeChosen, this, follow);
    connect(mPhrases, &Phrasebook::chosen, this, [this](const QString& sentence) {
        mPrompt->field().display(sentence);
        mPrompt->setFocus();
    });
}

void EnglishEditor::addCommands()
{
    QAction* prompt = makeAction(this, tr("Go to the &Prompt"), tr("Ctrl+I"));
    connect(prompt, &QAction::triggered, mPrompt, qOverload<>(&QWidget::setFocus));
    addActions({prompt, mDesk->rerollAction(), mDesk->releaseAction(), mDesk->exportAction(),
                mWholeFolder});
    mWholeFolder->setCheckable(true);
    connect(mWholeFolder, &QAction::toggled, mConversation, &Conversation::setWholeFolder);
    for (int index = 0; index < mSections->count(); ++index) {
        QAction* open = makeAction(this, tr("Show %1").arg(mSections->tabText(index)),
                                   tr("Alt+%1").arg(index + 1));
        connect(open, &QAction::triggered, this, [this, index] {
            mSections->setCurrentIndex(index);
            focusInside(*mSections->currentWidget());
        });
        addAction(open);
    }
}

void EnglishEditor::connectConversation()
{
    connect(mPrompt, &PromptBar::said, this, &EnglishEditor::say);
    connect(mKinds, &KindsPane::said, this, &EnglishEditor::say);
    connect(mDesk, &CastDesk::keptChanged, mConversation, &Conversation::setKept);
    connect(mConversation, &Conversation::refused, mPrompt, &PromptBar::showRefusal);
    connect(mConversation, &Conversation::answered, this,
            [this](const QString& line, const QString& text) {
                mPrompt->showAnswer(line, text);
                mPrompt->setUndoable(mConversation->canUndo());
                mDesk->letGo();
            });
    connect(mConversation, &Conversation::imagined, this, &EnglishEditor::showCast);
    connect(mConversation, &Conversation::sentenceAdded, &code(), &CodeEditor::showPlace);
    connect(mConversation, &Conversation::testRequested, this,
            [this] { mSections->setCurrentWidget(mTests); });
    connect(
        mConversation, &Conversation::quitRequested, this, [this] { window()->close(); },
        Qt::QueuedConnection);
}

QString EnglishEditor::starterText()
{
    // The language is English, whatever that of the window.
    return tr("# One sentence a line. The cast follows each edit.\n") +
           QStringLiteral("Tabby, Persian and alley cat are kinds of cat.\n"
                          "A cat can be cuddly or haughty.\n"
                          "Cats are black, ginger (2), or grey.\n"
                          "30% of cats are sleepy.\n\n"
                          "Cats can love one other cat.\n\n"
                          "Cuddly ginger cats should exist.\n");
}

void EnglishEditor::say(const QString& line)
{
    if (line.isEmpty())
        showCast();
    else
        mConversation->say(line);
}

void EnglishEditor::showCast()
{
    if (mSections->currentIndex() >= castSections)
        mSections->setCurrentIndex(0);
    mDesk->reroll();
}

void EnglishEditor::showProblems(const std::vector<Diagnostic>& problems)
{
    TextEditor::showProblems(problems);
    const bool isBroken = std::ranges::count(problems, Severity::Error, &Diagnostic::severity) > 0;
    mDesk->setBroken(isBroken);
    mKinds->setBroken(isBroken);
    mTests->setBroken(isBroken);
}

void EnglishEditor::showGenerator(const std::shared_ptr<const Generator>& generator)
{
    mKinds->showGenerator(generator);
    mTests->showGenerator(generator);
}

void EnglishEditor::showRun(const std::shared_ptr<const Generator>& steered, std::uint64_t seed)
{
    mDesk->showRun(steered, seed);
}

void EnglishEditor::showSample(const std::shared_ptr<const Generator>& /*generator*/,
                               const Sample* sample)
{
    mDesk->showChosenSample(sample);
}

void EnglishEditor::changeEvent(QEvent* event)
{
    TextEditor::changeEvent(event);
    if (isThemeChange(*event)) {
        mHighlighter->rehighlight();
        mPhrases->followTheme();
    }
}

void EnglishEditor::reread()
{
    mReading.start([this, source = mConversation->asked()](const Monitor& monitor) {
        const auto reading = std::make_shared<const Reading>(read(source, monitor));
        return [this, source, reading] { showReading(*reading, source); };
    });
}

void EnglishEditor::showReading(const Reading& reading, const Source& source)
{
    mHighlighter->setSpans(QString::fromStdString(source.text), reading.spans);
    // A half-typed word would otherwise be offered as its own completion.
    if (!code().completer().popup()->isVisible()) {
        const std::vector<Completion> completions = completionsFor(reading);
        code().completer().setCompletions(completions);
        mPrompt->field().completer().setCompletions(withCommands(completions));
    }
    const bool works = understands(reading, mConversation->request());
    mPrompt->showReading(reading, works ? mConversation->request() : "");
    watch(companionsOf(reading, source));
    mConversation->setRequestWorks(works);
}

void EnglishEditor::watch(const QStringList& companions)
{
    mCompanions = companions;
    // A file that is saved by renaming drops out of the watch.
    const QStringList watched = mWatcher.files();
    for (const QString& path : watched) {
        if (!companions.contains(path))
            mWatcher.removePath(path);
    }
    for (const QString& path : companions) {
        if (!watched.contains(path))
            mWatcher.addPath(path);
    }
}

void EnglishEditor::followMove()
{
    if (document().filePath().isEmpty())
        return;
    const QString folder = QFileInfo(document().filePath()).path();
    const QString earlier = std::exchange(mFolder, folder);
    if (earlier == folder)
        return;
    const Carriage carriage = carryCompanions(mCompanions, earlier, folder);
    if (!carriage.leftBehind.isEmpty())
        mPrompt->showAnswer({}, tr("These could not be copied, so the generator now finds other "
                                   "files of the same name, or none: %1")
                                    .arg(carriage.leftBehind.join(", ")));
    else if (!carriage.copied.isEmpty())
        mPrompt->showAnswer(
            {}, tr("Copied beside it the files that it needs: %1").arg(carriage.copied.join(", ")));
    reread();
}

} // namespace oddsmith::english
