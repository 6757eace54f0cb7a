#pragma once

#include "formats/css/css_parser.h"
#include "formats/paste/paste.h"

#include <QCommandLineParser>
#include <QCoreApplication>

#include <stdexcept>

namespace easeline
{

enum class ExitStatus { Done = 0, BadInput = 1, WrongUsage = 2 };

/// Ends a command. main() prints the message and exits with the status.
class CommandError : public std::runtime_error
{
public:
    CommandError(ExitStatus status, const QString& message)
        : std::runtime_error(message.toStdString()), m_status(status)
    {
    }

    ExitStatus status() const { return m_status; }

private:
    ExitStatus m_status;
};

/// The value, or a CommandError with the error's message.
template <typename Value>
Value require(const ErrorOr<Value>& outcome, ExitStatus status = ExitStatus::BadInput)
{
    if (!outcome) {
        throw CommandError(status, outcome.error().message);
    }
    return *outcome;
}

inline void require(const std::optional<Error>& error)
{
    if (error) {
        throw CommandError(ExitStatus::BadInput, error->message);
    }
}

/// Writes a line to standard output.
void print(const QString& line);

/// Writes a line to standard error, after the program's name.
void warn(const QString& line);

/// Fails if anything that was printed could not be written.
void finishOutput();

class Invocation;

struct Command {
    QString name;
    QString arguments; ///< As the usage line shows them.
    QString summary;
    QString example;
    QList<QCommandLineOption> options;
    void (*run)(const Invocation&);
};

/// One command's arguments. Whatever is missing or wrong throws a CommandError.
class Invocation
{
    Q_DECLARE_TR_FUNCTIONS(Invocation)

public:
    Invocation(const Command& command, const QStringList& arguments);

    bool has(const QString& option) const { return m_parser.isSet(option); }
    QString value(const QString& option) const { return m_parser.value(option); }
    QStringList values(const QString& option) const { return m_parser.values(option); }
    int count(const QString& option, int least, int most) const;
    void insistOn(const QString& option) const;

    /// Which of the names the option's value is.
    int choice(const QString& option, const QStringList& names) const;

    QStringList allOperands() const { return m_parser.positionalArguments(); }

    /// The arguments that are not options, which must be as many as there are names.
    QStringList operands(const QStringList& names) const;

    /// The argument, or standard input if it is "-".
    static QString textFrom(const QString& argument);

    /// Reads an EASING argument and passes on the parser's note.
    static Motion motionFrom(const QString& argument, Grammar grammar = Grammar::Lenient);

    /// An EASING argument over the duration that the option gives, if it is given. A spring keeps its own.
    Motion timedMotion(const QString& argument, const QString& option,
                       Grammar grammar = Grammar::Lenient) const;

    /// Two motions timed by --duration and --versus-duration. One with no duration takes the other's.
    std::pair<Motion, Motion> motionPair(const QString& first, const QString& second) const;

    QString help() const;

private:
    const Command& m_command;
    QCommandLineParser m_parser;
};

} // namespace easeline
