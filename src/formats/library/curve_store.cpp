#include "formats/library/curve_store.h"

#include "formats/motion/easing_text.h"
#include "formats/text/files.h"

#include <QCoreApplication>
#include <QDir>
#include <QHash>
#include <QLockFile>
#include <QSet>
#include <QStandardPaths>

namespace easeline
{
namespace
{

struct StoreText {
    Q_DECLARE_TR_FUNCTIONS(StoreText)
};

constexpr qsizetype nameLimit = 200;

Curves::iterator findCurve(Curves& curves, const QString& name)
{
    return std::ranges::find(curves, name, &StoredCurve::name);
}

Error missing(const QString& name)
{
    return {StoreText::tr("There is no curve named %1").arg(quoted(name))};
}

bool isControl(QChar character)
{
    return character.category() == QChar::Other_Control || character == QChar::LineSeparator
           || character == QChar::ParagraphSeparator;
}

/// Equal curves have equal summaries, and few others do.
QString summaryOf(const StoredCurve& curve)
{
    const auto* motion = std::get_if<Motion>(&curve.content);
    return motion != nullptr ? toText(motion->easing) + u' ' + QString::number(motion->duration().count())
                             : QString();
}

std::optional<Error> checkNewName(Curves& curves, const QString& name)
{
    if (name.trimmed().isEmpty() || name.size() > nameLimit || std::ranges::any_of(name, isControl)) {
        return Error{
            StoreText::tr("A name needs 1 to %1 characters, on one line and with no tab").arg(nameLimit)};
    }
    if (findCurve(curves, name) != curves.end()) {
        return Error{StoreText::tr("There already is a curve named %1; pick another name, or remove that one")
                         .arg(quoted(name))};
    }
    return std::nullopt;
}

} // namespace

QString CurveStore::libraryPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation)
           + "/easeline/library.easeline";
}

ErrorOr<CurveFile> CurveStore::read() const
{
    return QFileInfo::exists(m_path) ? readCurveFile(m_path) : CurveFile();
}

ErrorOr<QStringList> CurveStore::change(const CurveEdit& edit) const
{
    QFileInfo(m_path).dir().mkpath(".");
    // QLockFile never breaks the lock of a running process, so this short time only clears a lock file
    // that a killed process left half written.
    QLockFile lock(m_path + ".lock");
    lock.setStaleLockTime(3000);
    // Qt waits ever longer between tries; many short waits keep a crowd of writers moving.
    constexpr int waitMilliseconds = 100;
    constexpr int mostTries = 300;
    for (int tries = 0; !lock.tryLock(waitMilliseconds); ++tries) {
        if (lock.error() != QLockFile::LockFailedError || tries == mostTries) {
            const QString cause = tries == mostTries
                                      ? StoreText::tr("another program has held its lock for 30 seconds")
                                      : StoreText::tr("its folder is full, missing or may not be written to");
            return Error{
                StoreText::tr("Could not write %1: %2").arg(QDir::toNativeSeparators(m_path), cause)};
        }
    }
    const ErrorOr<CurveFile> old = read();
    if (!old) {
        return Error{StoreText::tr("%1. It was left as it is").arg(old.error().message)};
    }
    CurveFile file = *old;
    ErrorOr<QStringList> notes = edit(file.curves);
    if (!notes || file.curves == old->curves) {
        return notes;
    }
    const QByteArray bytes = toBytes(file);
    if (bytes.size() > fileSizeLimit) {
        return Error{StoreText::tr("%1 would be larger than 64 MiB, the limit for a file")
                         .arg(QDir::toNativeSeparators(m_path))};
    }
    const std::optional<Error> error = writeAtomically(m_path, bytes);
    return error ? *error : notes;
}

CurveEdit addingCurve(const StoredCurve& curve, const QString& before)
{
    return [=](Curves& curves) -> ErrorOr<QStringList> {
        if (const auto error = checkNewName(curves, curve.name)) {
            return *error;
        }
        curves.insert(findCurve(curves, before), curve);
        return QStringList();
    };
}

CurveEdit replacingCurve(const StoredCurve& curve)
{
    return [=](Curves& curves) -> ErrorOr<QStringList> {
        const auto found = findCurve(curves, curve.name);
        if (found == curves.end()) {
            return addingCurve(curve)(curves);
        }
        found->content = curve.content;
        return QStringList();
    };
}

CurveEdit removingCurve(const QString& name)
{
    return [=](Curves& curves) -> ErrorOr<QStringList> {
        const auto found = findCurve(curves, name);
        if (found == curves.end()) {
            return missing(name);
        }
        curves.erase(found);
        return QStringList();
    };
}

CurveEdit renamingCurve(const QString& name, const QString& newName)
{
    return [=](Curves& curves) -> ErrorOr<QStringList> {
        const auto found = findCurve(curves, name);
        if (const auto error = found == curves.end() ? missing(name) : checkNewName(curves, newName)) {
            return *error;
        }
        found->name = newName;
        return QStringList();
    };
}

CurveEdit movingCurve(const QString& name, const QString& before)
{
    return [=](Curves& curves) -> ErrorOr<QStringList> {
        const auto found = findCurve(curves, name);
        if (found == curves.end()) {
            return missing(name);
        }
        if (name != before) {
            const StoredCurve curve = std::move(*found);
            curves.erase(found);
            curves.insert(findCurve(curves, before), curve);
        }
        return QStringList();
    };
}

CurveEdit mergingCurves(const Curves& incoming)
{
    return [=](Curves& curves) -> ErrorOr<QStringList> {
        QSet<QString> names;
        // By name and summary. A curve named "pop 2" is also found under "pop".
        QMultiHash<std::pair<QString, QString>, std::size_t> namesakes;
        const auto remember = [&](std::size_t index) {
            const QString& name = curves[index].name;
            const QString text = summaryOf(curves[index]);
            names << name;
            namesakes.insert({name, text}, index);
            if (name.section(u' ', -1).toInt() > 1) {
                namesakes.insert({name.section(u' ', 0, -2), text}, index);
            }
        };
        for (std::size_t index = 0; index < curves.size(); ++index) {
            remember(index);
        }
        QHash<QString, int> lastNumbers;
        QStringList notes;
        for (StoredCurve curve : incoming) {
            QString wanted =
                curve.name.trimmed().isEmpty() ? StoreText::tr("unnamed") : curve.name.left(nameLimit - 8);
            std::ranges::replace_if(wanted, isControl, u' ');
            const auto isSame = [&](std::size_t index) {
                return curves[index].content == curve.content && curves[index].solve == curve.solve;
            };
            if (names.contains(wanted)
                && std::ranges::any_of(namesakes.values({wanted, summaryOf(curve)}), isSame)) {
                continue;
            }
            for (curve.name = wanted; names.contains(curve.name);) {
                curve.name = wanted + u' ' + QString::number(++lastNumbers[wanted] + 1);
            }
            if (curve.name != wanted) {
                notes << StoreText::tr("There already is a different %1, so this one is %2")
                             .arg(quoted(wanted), quoted(curve.name));
            }
            curves.push_back(std::move(curve));
            remember(curves.size() - 1);
        }
        return notes;
    };
}

} // namespace easeline
