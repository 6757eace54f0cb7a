
#include "cli/commands.h"
#include "media/lessons_page.h"

#include <QFileInfo>

namespace easeline
{
namespace
{

struct LessonsCommandText {
    Q_DECLARE_TR_FUNCTIONS(LessonsCommandText)
};

void handOutLessons(const Invocation& call)
{
    const QString file = call.allOperands().isEmpty() ? QString() : call.operands({"FILE"}).first();
    call.insistOn("output");
    const Curves lessons =
        call.allOperands().isEmpty() ? builtInLessons() : require(readCurveFile(file)).curves;
    require(writeLessonsPage(lessons, QFileInfo(file).completeBaseName(), call.value("output")));
}

} // namespace

Command lessonsCommand()
{
    return {
        "lessons",
        "[FILE] -o PAGE.html",
        LessonsCommandText::tr("Write a .easeline file's lessons, or the built-in ones, as one web page."),
        "lessons -o lessons.html",
        {{{"o", "output"}, LessonsCommandText::tr("A name that ends in .html."), "PAGE.html"}},
        handOutLessons};
}

} // namespace easeline
