#pragma once

#include "formats/motion/stage_setup.h"
#include "formats/platforms/platforms.h"
#include "model/common/job_queue.h"
#include "model/common/playback.h"
#include "model/teaching/construct_document.h"

#include <QMap>
#include <QObject>
#include <QTimer>

namespace easeline
{

enum class ThemeChoice { System, Light, Dark };

inline constexpr std::array playbackSpeeds{1.0, 0.5, 0.25, 0.1};
inline constexpr std::array tolerances{0.0001, 0.0002, 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05};
inline constexpr std::array frameRates{24, 30, 60, 120};

/// All that comes back at the next start.
struct Settings {
    ThemeChoice theme = ThemeChoice::System;
    bool reducesMotion = false;
    bool showsConstruction = true;
    bool showsGhosts = true;
    SceneKind preview = SceneKind::Move;
    StageSetup stageSetup;
    bool showsPhysics = false;
    bool showsExport = false;
    double curveShare = 0; ///< Of the width that the curve and the stage share. At 0 the window decides.
    int framesPerSecond = 60;
    double speed = 1;
    LoopMode loopMode = LoopMode::Loop;
    const Target* target = &targets().front();
    double tolerance = defaultTolerance;
    Motion motion;
    std::optional<Motion> pinned;
    Bezier freeCurve = defaultFreeCurve();
    QByteArray windowGeometry;
    QStringList recentProjects; ///< The latest first.
};

/// The settings in use, kept in an INI file. Only keys that this process has changed are written, so
/// what another copy or a later version put in the file stays there, readable to us or not.
class Preferences : public QObject
{
    Q_OBJECT

public:
    explicit Preferences(const QString& path, QObject* parent = nullptr);
    ~Preferences() override;

    static QString standardPath();

    const Settings& values() const { return m_values; }

    template <typename Value>
    void set(Value Settings::* field, const std::type_identity_t<Value>& value)
    {
        if (m_values.*field != value) {
            m_values.*field = value;
            m_saveTimer.start();
            emit changed();
        }
    }

    /// Calls `apply` with the field's value now and whenever it changes, while `context` lives.
    template <typename Value, typename Apply>
    void follow(Value Settings::* field, const QObject* context, Apply apply)
    {
        apply(m_values.*field);
        connect(this, &Preferences::changed, context, [this, field, apply, last = m_values.*field]() mutable {
            if (last != m_values.*field) {
                last = m_values.*field;
                apply(last);
            }
        });
    }

    /// Writes on another thread. Happens by itself shortly after a change, and on destruction, which waits.
    void save();

signals:
    void changed();
    void saveFailed(const QString& message);

private:
    QString m_path;
    Settings m_values;
    QMap<QString, QString> m_saved;     ///< Each key as it was read, or as save() last saw it.
    QMap<QString, QString> m_unwritten; ///< Changes that are not yet known to be in the file.
    QTimer m_saveTimer;
    JobQueue m_writes;
};

} // namespace easeline
