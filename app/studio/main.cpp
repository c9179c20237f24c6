#include "catalog/catalog.h"
#include "common/background.h"
#include "language/language.h"
#include "paint/theme.h"
#include "window/main_window.h"

#include <QApplication>
#include <QCommandLineParser>

#include <clocale>
#include <csignal>

namespace {

QStringList pathsFromCommandLine()
{
    QCommandLineParser parser;
    parser.setApplicationDescription(
        QApplication::translate("main", "Build procedural generators, and see what they make."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument(
        "FILE", QApplication::translate("main", "Generators to open, or a project's folder."),
        "[FILE...]");
    parser.process(QApplication::arguments());
    return parser.positionalArguments();
}

int runStudio(const QStringList& paths)
{
    // A widget that is made before this keeps the system's font.
    QApplication::setFont(oddsmith::interfaceFont());
    oddsmith::MainWindow window(oddsmith::openGenerator);
    window.show();
    window.start(paths);
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv)
{
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Oddsmith");
    QApplication::setApplicationName("Oddsmith");
    QApplication::setApplicationVersion(ODDSMITH_VERSION);
    QApplication::setDesktopFileName("oddsmith");
    // Qt has taken up the system's locale, but the numbers in files never have decimal commas.
    std::setlocale(LC_NUMERIC, "C");
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // A limit on the size of files then fails the save, and no more.
#endif
    oddsmith::installLanguage(oddsmith::preferredLanguage());

    const int status = runStudio(pathsFromCommandLine());
    oddsmith::waitForBackground();
    return status;
}
