#include "ui/app/preferences.h"

#include "formats/css/css_parser.h"
#include "formats/motion/easing_text.h"
#include "formats/text/numbers.h"
#include "formats/text/point_list.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace easeline
{
namespace
{

// A codec turns a value into text and back. Text that it cannot read leaves the value as it was.

/// An enumeration or a flag, by the names of its values in order.
struct NameCodec {
    QStringList names;

    template <typename Value>
    QString write(Value value) const
    {
        return names[static_cast<int>(value)];
    }

    template <typename Value>
    void read(const QString& text, Value& value) const
    {
        if (const qsizetype index = names.indexOf(text); index >= 0) {
            value = static_cast<Value>(index);
        }
    }
};

template <typename Numbers>
struct ChoiceCodec {
    Numbers allowed;

    QString write(double value) const { return formatNumber(value); }

    void read(const QString& text, typename Numbers::value_type& value) const
    {
        for (const auto candidate : allowed) {
            value = write(candidate) == text ? candidate : value;
        }
    }
};

struct NumberCodec {
    Range limits;

    QString write(double value) const { return formatNumber(value); }
    void read(const QString& text, double& value) const
    {
        if (const ErrorOr<double> number = parseNumber(text, {});
            number && limits.including(*number) == limits) {
            value = *number;
        }
    }
};

/// Types that have a spelling of their own.
struct TextCodec {

    QString write(const Target* target) const { return target->id; }
    QString write(const QString& text) const { return text; }
    QString write(const Bezier& curve) const { return toPointList(curve); }

    QString write(const QByteArray& bytes) const { return QString::fromLatin1(bytes.toHex()); }

    template <typename Value, typename Parsed>
    static void take(const ErrorOr<Parsed>& parsed, Value& value)
    {
        if (parsed) {
            value = *parsed;
        }
    }

    void read(const QString& text, const Target*& target) const
    {
        target = findTarget(text) ? findTarget(text) : target;
    }
    void read(const QString& text, QString& value) const { value = text; }
    void read(const QString& text, Bezier& curve) const { take(parsePointList(text), curve); }

    void read(const QString& text, QByteArray& bytes) const { bytes = QByteArray::fromHex(text.toLatin1()); }
};

/// Paths may hold any character, so they are stored as addresses with spaces between them.
struct PathsCodec {
    QString write(const QStringList& paths) const
    {
        QStringList encoded;
        for (const QString& path : paths) {
            encoded << QString::fromLatin1(path.toUtf8().toPercentEncoding("/"));
        }
        return encoded.join(u' ');
    }

    void read(const QString& text, QStringList& paths) const
    {
        for (const QString& path : text.split(u' ', Qt::SkipEmptyParts)) {
            paths << QString::fromUtf8(QByteArray::fromPercentEncoding(path.toUtf8()));
        }
    }
};

/// One of the three parts of a motion, each of which has a key. The easing is read first.
struct MotionCodec {
    enum class Part { Easing, Duration, Delay };
    Part part;

    QString write(const Motion& motion) const
    {
        if (part == Part::Easing) {
            return toText(motion.easing);
        }
        return formatNumber((part == Part::Duration ? motion.duration() : motion.delay).count());
    }
    QString write(const std::optional<Motion>& motion) const { return motion ? write(*motion) : QString(); }

    void read(const QString& text, Motion& motion) const
    {
        if (part == Part::Easing) {
            TextCodec::take(parseEasing(text, Grammar::Lenient), motion.easing);
        } else if (part == Part::Duration) {
            TextCodec::take(parseDuration(text), motion.givenDuration);
        } else {
            TextCodec::take(parseDelay(text), motion.delay);
        }
    }
    void read(const QString& text, std::optional<Motion>& motion) const
    {
        if (part == Part::Easing && parseEasing(text, Grammar::Lenient)) {
            motion.emplace();
        }
        if (motion) {
            read(text, *motion);
        }
    }
};

template <typename Setup, typename Visitor>
void forEachStageKey(Setup& setup, const Visitor& visit)
{
    for (const SceneInfo& scene : sceneTable()) {
        if (scene.distances) {
            visit("stage/" + scene.id + "Distance", setup.distances.at(static_cast<std::size_t>(scene.kind)),
                  NumberCodec{*scene.distances});
        }
    }
    visit("stage/stagger", setup.stagger, NumberCodec{staggers});
    visit("stage/pinUse", setup.pinUse, NameCodec{{"race", "shape", "way-back"}});
    visit("stage/artwork", setup.artwork, TextCodec{});
    visit("stage/background", setup.background, TextCodec{});
    for (std::size_t index = 0; auto& pose : setup.poses) {
        const QString key = index++ == 0 ? "stage/start" : "stage/end";
        visit(key + "X", pose.x, NumberCodec{poseOffsets});
        visit(key + "Y", pose.y, NumberCodec{poseOffsets});
        visit(key + "Scale", pose.scale, NumberCodec{poseScales});
        visit(key + "Rotation", pose.rotation, NumberCodec{poseRotations});
        visit(key + "Opacity", pose.opacity, NumberCodec{{0, 1}});
    }
}

/// The file's format. Released keys and names never change their meaning.
template <typename Values, typename Visitor>
void forEachKey(Values& values, const Visitor& visit)
{
    const NameCodec flag{{"false", "true"}};
    visit("view/theme", values.theme, NameCodec{{"system", "light", "dark"}});
    visit("view/reduceMotion", values.reducesMotion, flag);
    visit("view/construction", values.showsConstruction, flag);
    visit("preview/ghosts", values.showsGhosts, flag);
    visit("view/physics", values.showsPhysics, flag);
    visit("view/export", values.showsExport, flag);
    visit("view/curveShare", values.curveShare, NumberCodec{{0, 1}});
    NameCodec scenes;
    std::ranges::transform(sceneTable(), std::back_inserter(scenes.names), &SceneInfo::id);
    visit("preview/kind", values.preview, scenes);
    forEachStageKey(values.stageSetup, visit);
    visit("preview/framesPerSecond", values.framesPerSecond, ChoiceCodec<decltype(frameRates)>{frameRates});
    visit("preview/speed", values.speed, ChoiceCodec<decltype(playbackSpeeds)>{playbackSpeeds});
    visit("preview/loop", values.loopMode, NameCodec{{"once", "loop", "back-and-forth"}});
    visit("export/target", values.target, TextCodec{});
    visit("export/tolerance", values.tolerance, ChoiceCodec<decltype(tolerances)>{tolerances});
    visit("curve/easing", values.motion, MotionCodec{MotionCodec::Part::Easing});
    visit("curve/duration", values.motion, MotionCodec{MotionCodec::Part::Duration});
    visit("curve/delay", values.motion, MotionCodec{MotionCodec::Part::Delay});
    visit("curve/pinned", values.pinned, MotionCodec{MotionCodec::Part::Easing});
    visit("curve/pinnedDuration", values.pinned, MotionCodec{MotionCodec::Part::Duration});
    visit("curve/pinnedDelay", values.pinned, MotionCodec{MotionCodec::Part::Delay});
    visit("construct/points", values.freeCurve, TextCodec{});
    visit("project/recent", values.recentProjects, PathsCodec{});
    visit("window/geometry", values.windowGeometry, TextCodec{});
}

bool writeKeys(const QString& path, const QMap<QString, QString>& texts)
{
    QSettings file(path, QSettings::IniFormat);
    for (const auto& [key, text] : texts.asKeyValueRange()) {
        file.setValue(key, text);
    }
    file.sync();
    return file.status() != QSettings::AccessError;
}

} // namespace

Preferences::Preferences(const QString& path, QObject* parent) : QObject(parent), m_path(path)
{
    const QSettings file(path, QSettings::IniFormat);
    forEachKey(m_values, [&](const QString& key, auto& value, const auto& codec) {
        // QSettings takes commas outside quotes, as someone editing the file leaves them, for a list.
        codec.read(file.value(key).toStringList().join(u", "), value);
    });
    // A pin from version 1 has no duration of its own. It played over the current one.
    if (m_values.pinned && !m_values.pinned->givenDuration) {
        m_values.pinned->givenDuration = m_values.motion.givenDuration;
    }
    forEachKey(m_values, [&](const QString& key, const auto& value, const auto& codec) {
        m_saved[key] = codec.write(value);
    });
    m_saveTimer.setSingleShot(true);
    m_saveTimer.setInterval(1000);
    connect(&m_saveTimer, &QTimer::timeout, this, &Preferences::save);
}

Preferences::~Preferences()
{
    save();
}

QString Preferences::standardPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/easeline/settings.ini";
}

void Preferences::save()
{
    m_saveTimer.stop();
    forEachKey(m_values, [&](const QString& key, const auto& value, const auto& codec) {
        if (const QString text = codec.write(value); text != m_saved[key]) {
            m_saved[key] = text;
            m_unwritten[key] = text;
        }
    });
    if (m_unwritten.isEmpty()) {
        return;
    }
    m_writes.add([path = m_path, changes = m_unwritten] { return writeKeys(path, changes); },
                 [this, changes = m_unwritten](bool written) {
                     if (written) {
                         m_unwritten.removeIf([&](const auto& entry) {
                             return changes.contains(entry.key()) && changes[entry.key()] == entry.value();
                         });
                     } else {
                         emit saveFailed(tr("The settings could not be written to %1, so they will not come "
                                            "back at the next start")
                                             .arg(QDir::toNativeSeparators(m_path)));
                     }
                 });
}

} // namespace easeline
