#pragma once

#include "formats/code/account.h"
#include "formats/code/project_facts.h"
#include "formats/code/reading.h"
#include "formats/shapes/shape_fit.h"
#include "formats/shapes/springs.h"

#include <QCoreApplication>

#include <memory>

namespace easeline
{

/// A paste wants the whole motion, with its notes. A scan wants each curve that the code names by itself, so
/// it does not join key frames.
enum class Purpose { Paste, Scan };

/// Helps one platform to read one curve, and keeps account. Whatever the platform takes through it counts as
/// applied. In the end it names every other argument, key and wrapper that is not known to be harmless.
/// A failure is remembered, so a platform's reader can go on as if all were well.
class Reader
{
    Q_DECLARE_TR_FUNCTIONS(Reader)

public:
    Reader(const SyntaxTree& tree, const ProjectFacts& facts, const Platform& platform, const Node& start,
           Purpose purpose)
        : m_tree(tree), m_facts(facts), m_platform(platform), m_start(start), m_purpose(purpose)
    {
    }

    /// Nothing if the node starts no curve of this platform.
    std::optional<ErrorOr<Reading>> read();
    /// For a player that names no curve, and so plays its default.
    std::optional<ErrorOr<Reading>> readDefault();

    /// How much speaks for this platform, from the code that was read alone.
    int evidence() const;
    const NodeSet& usedNodes() const { return state().account.used(); }
    /// The further motions that the same code plays.
    const std::vector<Reading>& others() const { return state().others; }
    /// The value that the reading failed on, because the text does not define it. It may be null.
    const Node* unknown() const { return state().unknown; }
    /// The same for a duration, which the reading went on without.
    const Node* unknownTime() const { return state().unknownTime; }

    // The rest is for platforms.

    const SyntaxTree& tree() const { return m_tree; }
    const ProjectFacts& facts() const { return m_facts; }
    const Platform& platform() const { return m_platform; }
    const Node& start() const { return m_start; }
    bool isScan() const { return m_purpose == Purpose::Scan; }
    /// Whether the node is where the reading started, and not an argument of a wrapper.
    bool isStart(const Node& node) const { return &node == &m_start; }
    /// Whether the node stands where this platform takes a curve, or is all of the text.
    bool isCurvePlace(const Node& node) const;
    /// Whether the node is an object, or the loose lines of one, that has one of these keys.
    static bool isSettingsGroup(const Node& node, Words keys);
    /// Whether the text mentions one of these names anywhere.
    bool mentions(Words names) const { return m_tree.mentions(names); }
    Scope& scope();

    /// The argument with one of these labels, or else the one at that position. Null if there is none.
    const Node* argument(const Node& call, int position, Words labels = {});
    /// The argument at that position, whatever its label. It throws unless the call has that many.
    const Node& argumentAt(const Node& call, std::size_t position);
    /// The value of one of these keys in the scope. Null if there is none.
    const Node* setting(Words keys);
    /// As setting(), but it counts as applied only once it is asked for.
    bool hasSetting(Words keys);
    /// Adds the keys of an object to the scope. A value that is no object is refused. It may be null.
    void addSettings(const Node* options);
    /// Counts a node as applied, and all that is in it.
    void use(const Node& node) { state().account.use(node); }

    /// The number that a value stands for, or `absent` if there is no value.
    double number(const Node* value, double absent);
    /// The same, for a number that must be there.
    double number(const Node* value);
    std::optional<double> numberIfKnown(const Node* value) const;
    /// All the numbers in a list, a call or a string, through any points and inner lists.
    std::vector<double> numbers(const Node* value);
    /// The last name of a value, or what its string holds.
    std::string_view word(const Node* value) const;
    bool isTrue(const Node* value) const { return Words("true True YES").contains(word(value)); }
    std::optional<Milliseconds> time(const Node* value);

    /// The curve that an argument spells, or `absent` if there is no argument.
    Shape curve(const Node* value, const Shape& absent = {});

    /// The curve that a function of time works out, or nothing if the node starts no function.
    std::optional<Shape> formula(const Node& function);

    // Each of these fails if its numbers make no curve.
    Shape cubic(const std::vector<double>& numbers);
    /// Four numbers as a cubic, or six for each segment of a path.
    Shape segments(const std::vector<double>& numbers);
    Shape steps(double count, Jump jump);
    Shape spring(const Checked<SpringEasing>& spring);
    Shape pathData(std::string_view data);
    Shape pathPoints(const std::vector<Point>& points);
    Shape shapeOf(const ErrorOr<Easing>& easing);
    /// A spring's start velocity. One that comes from a gesture is taken as 0, with a note.
    double startVelocity(const Node* value);
    /// A start velocity in the value's own units, as a share of the distance. Without that, it is left out.
    double velocityShare(double velocity, std::optional<double> distance);

    /// The duration that the code gives, or else its player's default.
    std::optional<Milliseconds> duration();
    void setDuration(std::optional<Milliseconds> duration);
    /// Where the duration's digits stand, if they are only a part of a node.
    void setDurationPlace(TimePlace place) { state().durationAt = place; }
    void setDefaultDuration(double milliseconds) { state().defaultDuration = Milliseconds(milliseconds); }
    void setDelay(Milliseconds delay) { state().delay = delay; }
    /// The delay so far, with that of the platform's own keys.
    Milliseconds delay();
    /// Adds a time that passes before the motion. It may be null.
    void addDelay(const Node* pause);
    /// Plays the motion that many times as fast, and leaves its delay alone. The factor may be null.
    Shape speedUp(const Shape& shape, const Node* factor);
    Shape speedUp(const Shape& shape, double speed);
    /// Where the curve stands, if that is only a part of the node.
    void setSpan(Span span) { state().span = span; }
    /// What a scan may write into this place beyond the values that stand there.
    Openings& openings() { return state().openings; }
    /// Lets a scan add a delay as the last attribute of the element that plays the curve, if that has none.
    void offerDelayAttribute(const char* pattern, bool isClock = false);
    /// Narrows the motion to a part of its duration, as that of one key frame is.
    void narrowTo(Range shares);
    /// Offers a further motion that the same code plays, such as that of an exit. A scan lists it too if it
    /// has a span.
    void offerToo(const QString& subject, const Motion& motion, Span span = {},
                  const Openings& openings = {});

    /// Says that this spelling is the platform's own (above 0), or that others are more likely (below 0).
    void addEvidence(int weight) { state().evidence += weight; }
    void setProperty(const QString& property) { state().property = property; }
    void describeAs(const QString& subject) { state().subject = subject; }
    void describeAsDefault()
    {
        state().subject = tr("default curve");
        state().isDefault = true;
    }
    void note(const QString& note) { state().notes << note; }
    /// A note that also holds when another curve is saved into this place.
    void warn(const QString& warning) { note(state().openings.warning = warning); }
    /// Says that this key or name makes the spring stop where it first reaches its target.
    void noteClamping(const QString& cause);
    /// Names something that may affect the motion but is not applied.
    void leaveOut(const QString& name) { state().account.leaveOut(name); }
    /// Returns a curve to go on with.
    Shape fail(const QString& reason);
    /// The same, because of a value that the text does not define.
    Shape failOn(const Node& value, const QString& reason);

private:
    /// All that a reading gathers.
    struct State {
        State(const SyntaxTree& tree, const Platform& platform) : account(tree, platform) {}

        Account account;
        std::optional<Scope> scope;
        std::optional<Span> span;
        Openings openings;
        std::optional<Milliseconds> duration;
        std::optional<Milliseconds> defaultDuration;
        std::optional<TimePlace> durationAt;
        std::vector<std::pair<const Node*, Milliseconds>> times; ///< Every time that was read.
        const Node* inner = nullptr; ///< The curve that the start holds under a key such as `easing`.
        std::optional<Easing> innerEasing;
        const Node* settingsElsewhere = nullptr; ///< An object that the code gives by a variable's name.
        bool hasReadDuration = false;
        bool hasReadDelay = false;
        bool isDefault = false;
        bool isFormula = false;
        bool isNarrowed = false;
        Milliseconds delay{0};
        int evidence = 0;
        int depth = 0;
        QString subject;
        QString property;
        QStringList notes;
        std::vector<Reading> others;
        const Node* unknown = nullptr;
        const Node* unknownTime = nullptr;
        std::optional<Error> error;
    };

    /// It is made at its first use, because a scan offers each node to every platform, and few take it.
    State& state() const
    {
        if (!m_state) {
            m_state = std::make_unique<State>(m_tree, m_platform);
        }
        return *m_state;
    }

    const Setting* findSetting(Words keys);
    void collectNumbers(const Node& value, std::vector<double>& numbers, int depth);
    bool isGivenAsCurve(const Node& node) const;

    static bool isDelay(const Node& time);
    bool isShared(const Node& time);
    void refuseUnknownSpread();
    Span curveSpan() const;
    std::optional<TimePlace> placeOfTime(std::optional<Milliseconds> time, bool wantsDelay);
    QString noteOnNewKey(const Node& object);
    void openTimesAfterCurve(Reading& reading);
    ErrorOr<Reading> finish(const Shape& given);

    const SyntaxTree& m_tree;
    const ProjectFacts& m_facts;
    const Platform& m_platform;
    const Node& m_start;
    Purpose m_purpose;
    mutable std::unique_ptr<State> m_state;
};

} // namespace easeline
