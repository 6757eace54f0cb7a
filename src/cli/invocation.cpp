#include "cli/invocation.h"

#include "formats/motion/kinds.h"
#include "formats/text/numbers.h"
#include "formats/text/text_input.h"

#include <QFile>
#include <QRegularExpression>

#include <cerrno>
#include <cstdio>

namespace easeline
{
namespace
{

/// `-webkit-transition: …`, `--enter: ease` and `-0.5,0 1,1` start with a dash but are no options.
/// A space in front keeps the option parser off them and means nothing to ours.
QString shielded(const QString& argument)
{
    static const QRegularExpression operand(R"(^-([\d.]|[\w-]+\s*:))");
    return operand.match(argument).hasMatch() ? u' ' + argument : argument;
}

QString spelled(const QString& option)
{
    return (option == u'o' ? "-" : "--") + option;
}

} // namespace

void print(const QString& line)
{
    const QByteArray bytes = line.toUtf8() + '\n';
    std::fwrite(bytes.constData(), 1, bytes.size(), stdout);
}

void warn(const QString& line)
{
    std::fprintf(stderr, "easeline-cli: %s\n", qUtf8Printable(line));
}

void finishOutput()
{
    if (std::fflush(stdout) != 0 || std::ferror(stdout) != 0) {
        throw CommandError(ExitStatus::BadInput,
                           Invocation::tr("Could not write the output: %1").arg(qt_error_string(errno)));
    }
}

Invocation::Invocation(const Command& command, const QStringList& arguments) : m_command(command)
{
    m_parser.addOptions(command.options);
    m_parser.addOption({{"h", "help"}, tr("Show this help.")});
    QStringList line{command.name};
    std::ranges::transform(arguments, std::back_inserter(line), shielded);
    if (!m_parser.parse(line)) {
        throw CommandError(ExitStatus::WrongUsage, m_parser.errorText());
    }
}

int Invocation::count(const QString& option, int least, int most) const
{
    bool isNumber = false;
    const int number = value(option).toInt(&isNumber);
    if (!isNumber || number < least || number > most) {
        throw CommandError(ExitStatus::WrongUsage, tr("--%1 is %2, but must be a whole number from %3 to %4")
                                                       .arg(option, quoted(value(option).trimmed()),
                                                            QString::number(least), QString::number(most)));
    }
    return number;
}

QStringList Invocation::operands(const QStringList& names) const
{
    QStringList given = m_parser.positionalArguments();
    if (given.size() < names.size()) {
        throw CommandError(ExitStatus::WrongUsage, tr("%1 is missing").arg(names[given.size()]));
    }
    if (given.size() > names.size()) {
        throw CommandError(ExitStatus::WrongUsage,
                           tr("%1 is one argument too many; put quotes around text that holds spaces")
                               .arg(quoted(given[names.size()])));
    }
    return given;
}

void Invocation::insistOn(const QString& option) const
{
    if (!has(option)) {
        throw CommandError(ExitStatus::WrongUsage, tr("%1 is missing").arg(spelled(option)));
    }
}

int Invocation::choice(const QString& option, const QStringList& names) const
{
    const qsizetype index = names.indexOf(value(option));
    if (index < 0) {
        throw CommandError(
            ExitStatus::WrongUsage,
            tr("--%1 is %2, but must be one of: %3").arg(option, quoted(value(option)), names.join(", ")));
    }
    return static_cast<int>(index);
}

QString Invocation::textFrom(const QString& argument)
{
    if (argument != u'-') {
        return argument;
    }
    QFile input;
    if (!input.open(stdin, QIODevice::ReadOnly)) {
        throw CommandError(ExitStatus::BadInput,
                           tr("Could not read standard input: %1").arg(input.errorString()));
    }
    // Enough to be past the limit in any encoding, however much more there is.
    QByteArray bytes;
    for (QByteArray chunk;
         bytes.size() <= 4 * easingTextLimit + 4 && !(chunk = input.read(1 << 16)).isEmpty();) {
        bytes += chunk;
    }
    return decodeText(bytes);
}

Motion Invocation::motionFrom(const QString& argument, Grammar grammar)
{
    const QString text = textFrom(argument);
    if (grammar == Grammar::Css) {
        return {require(parseEasing(text, grammar))};
    }
    const Pasted pasted = require(parsePasted(text));
    if (!pasted.note().isEmpty()) {
        warn(pasted.note());
    }
    return pasted.motion();
}

QString Invocation::help() const
{
    QStringList lines{tr("Usage: easeline-cli %1 %2").arg(m_command.name, m_command.arguments).trimmed(),
                      {},
                      m_command.summary};
    if (!m_command.options.isEmpty()) {
        lines << QString();
    }
    for (const QCommandLineOption& option : m_command.options) {
        const QString form = spelled(option.names().first()) + u' ' + option.valueName();
        lines << "  " + (form + "  ").leftJustified(20) + option.description();
    }
    if (m_command.arguments.contains(u"EASING")) {
        lines << QString() << tr("EASING is any text that the editor can paste, or - for standard input.");
    }
    lines << QString() << tr("Example:") << "  easeline-cli " + m_command.example;
    return lines.join(u'\n');
}

Motion Invocation::timedMotion(const QString& argument, const QString& option, Grammar grammar) const
{
    Motion motion = motionFrom(argument, grammar);
    if (has(option)) {
        motion.givenDuration = require(parseDuration(value(option)));
        if (motion.duration() != motion.givenDuration) {
            warn(tr("--%1 is left out: this spring lasts %2, until it settles")
                     .arg(option, formatDuration(motion.duration())));
        }
    }
    return motion;
}

std::pair<Motion, Motion> Invocation::motionPair(const QString& first, const QString& second) const
{
    std::pair pair{timedMotion(first, "duration"), timedMotion(second, "versus-duration")};
    if (!pair.second.knownDuration()) {
        pair.second.givenDuration = pair.first.givenDuration;
    }
    if (!pair.first.knownDuration() && !has("versus-duration")
        && !kindInfo(pair.second.easing).hasOwnDuration) {
        pair.first.givenDuration = pair.second.givenDuration;
    }
    return pair;
}

} // namespace easeline
