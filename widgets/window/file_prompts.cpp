#include "window/file_prompts.h"

#include "common/appearance.h"
#include "common/folders.h"
#include "paint/sentence.h"
#include "paint/words.h"
#include "window/editor_kinds.h"

#include <QFileDialog>
#include <QMessageBox>

namespace oddsmith {
namespace {

QString filterFor(const QString& name, std::span<const EditorKind> kinds)
{
    return QStringLiteral("%1 (%2)").arg(name, namePatterns(kinds).join(u' '));
}

void compose(QMessageBox& box, Severity severity, const QString& text, const QString& detail)
{
    constexpr int iconSize = 36;
    box.setIconPixmap(severityIcon(severity).pixmap(iconSize));
    box.setTextFormat(Qt::RichText);
    box.setText(QStringLiteral("<p><b>%1</b></p><p>%2</p>")
                    .arg(text.toHtmlEscaped(), detail.toHtmlEscaped()));
}

} // namespace

QString sentencesFor(const std::vector<Diagnostic>& problems)
{
    QStringList sentences;
    for (const Diagnostic& problem : problems) {
        QString text = translated(problem.message);
        if (problem.place.line > 0 && problem.place.column == 0)
            text = FilePrompts::tr("Line %1: %2").arg(problem.place.line).arg(text);
        else if (problem.place.line > 0)
            text = FilePrompts::tr("Line %1, column %2: %3")
                       .arg(problem.place.line)
                       .arg(problem.place.column)
                       .arg(text);
        sentences << fullSentenceOf(verbatim(text.toStdString()));
    }
    return sentences.join(u' ');
}

QString reasonFor(const Failure& failure)
{
    return sentencesFor(failure.diagnostics());
}

QStringList FilePrompts::askFilesToOpen(const QString& folder) const
{
    const QStringList filters{filterFor(tr("Generators"), editorKinds()),
                              tr("Example Maps (%1)").arg(materialPatterns().join(u' ')),
                              tr("All Files (*)")};
    return QFileDialog::getOpenFileNames(mParent, tr("Open"), folder,
                                         filters.join(QStringLiteral(";;")));
}

QString FilePrompts::askSavePath(const Document& document, const QString& folder) const
{
    const bool hasFile = !document.origin().isEmpty();
    return askPath(tr("Save As"), document.name(),
                   hasFile ? QFileInfo(document.origin()).path() : folder);
}

QString FilePrompts::askPath(const QString& title, const QString& name, const QString& folder) const
{
    QFileDialog dialog(mParent, title);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    const EditorKind* kind = kindOf(name);
    if (kind != nullptr) {
        dialog.setNameFilter(filterFor(kind->name, {kind, 1}));
        dialog.setDefaultSuffix(kind->suffixes.front());
    }
    dialog.setDirectory(folder);
    dialog.selectFile(name);
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    return kind != nullptr ? withSuffix(path, kind->suffixes.front()) : path;
}

FilePrompts::Choice FilePrompts::askAboutUnsaved(const Document& document) const
{
    QMessageBox box(mParent);
    compose(box, Severity::Warning, tr("Save the changes to %1?").arg(document.name()),
            tr("They will be lost if you don’t."));
    box.setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        return Choice::Save;
    return answer == QMessageBox::Discard ? Choice::Discard : Choice::Cancel;
}

bool FilePrompts::askToOverwrite(const Document& document) const
{
    QMessageBox box(mParent);
    compose(box, Severity::Warning, tr("Another program has changed %1.").arg(document.name()),
            tr("If you save now, its changes will be lost."));
    box.setStandardButtons(QMessageBox::Save | QMessageBox::Cancel);
    box.setDefaultButton(QMessageBox::Cancel);
    return box.exec() == QMessageBox::Save;
}

void FilePrompts::tellNotOpened(const QString& path, const QString& reason) const
{
    tell(tr("%1 could not be opened.").arg(QFileInfo(path).fileName()), reason);
}

void FilePrompts::tellNotCreated(const QString& path, const QString& reason) const
{
    tell(tr("%1 could not be created.").arg(QFileInfo(path).fileName()), reason);
}

void FilePrompts::tellNotSaved(const QString& path, const QString& reason) const
{
    tell(tr("%1 could not be saved.").arg(QFileInfo(path).fileName()),
         tr("%1 Your work is still open: use Save As to keep it elsewhere.").arg(reason));
}

void FilePrompts::tell(const QString& text, const QString& detail) const
{
    QMessageBox box(mParent);
    compose(box, Severity::Error, text, detail);
    box.exec();
}

} // namespace oddsmith
