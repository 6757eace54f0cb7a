#include "formats/code/reader.h"

#include "core/numeric/decimal.h"
#include "formats/code/values.h"

namespace easeline
{
namespace
{

/// Whether the value is a variable's, or that of a member of one.
bool mayBeVariable(const Node& value)
{
    const Node* node = &value;
    while (!node->isDeclaration && !node->label.empty() && node->parent != nullptr) {
        node = &node->parent->first();
    }
    return node->isDeclaration;
}

} // namespace

std::optional<ErrorOr<Reading>> Reader::read()
{
    std::optional<Shape> shape =
        m_platform.readCurve != nullptr ? m_platform.readCurve(*this, m_start) : std::nullopt;
    if (!shape && m_platform.takesFunctions && m_start.previous == nullptr && isGivenAsCurve(m_start)) {
        shape = formula(m_start);
    }
    if (!shape) {
        return std::nullopt;
    }
    if (m_start.type == Node::Type::Call) {
        state().account.open(m_start);
    }
    return finish(*shape);
}

std::optional<ErrorOr<Reading>> Reader::readDefault()
{
    const auto player = std::ranges::find_if(m_platform.players, [&](const Player& each) {
        return each.defaultCurve != nullptr && each.matches(m_start);
    });
    const auto isObject = [&](const Node* item) {
        return m_tree.resolved(*item).type == Node::Type::Block && item->label.empty();
    };
    // On a timeline, such names as `to` and `add` are animations only if they have settings.
    if (player == m_platform.players.end() || !m_start.isClosed
        || (!m_platform.timelines.isEmpty() && player->takesAnyReceiver()
            && std::ranges::none_of(m_start.children, isObject))) {
        return std::nullopt;
    }
    scope().addLabelled(m_start);
    if (m_start.block != nullptr && m_start.type == Node::Type::Name) {
        scope().addLabelled(*m_start.block);
    }
    if (const auto options =
            std::ranges::find_if(m_start.children.rbegin(), m_start.children.rend(), isObject);
        options != m_start.children.rend()) {
        addSettings(*options);
    } else if (m_start.type == Node::Type::Call && m_start.children.size() > 1
               && m_start.children.back()->type == Node::Type::Name
               && m_start.children.back()->label.empty()) {
        note(tr("%1 may set another curve or time").arg(quoted(m_tree.textFrom(*m_start.children.back()))));
    }
    const bool takesCurve = m_platform.curveKeys.containsKey(m_start.text) && !m_start.children.empty();
    const Setting* named = findSetting(m_platform.curveKeys);
    if (takesCurve || (named != nullptr && !named->isInherited)) {
        return std::nullopt;
    }
    if (named != nullptr) {
        const Node* inherited = setting(m_platform.curveKeys);
        const Shape shape = curve(inherited);
        describeAs(shortened(inherited->type == Node::Type::String ? toQString(inherited->text)
                                                                   : m_tree.textFrom(*inherited)));
        return finish(shape);
    }
    describeAsDefault();
    note(tr("No easing is named, so this is %1's default").arg(m_platform.name));
    if (!m_platform.timelines.isEmpty() && scope().timeline() == nullptr && player->takesAnyReceiver()) {
        note(tr("Its timeline is made elsewhere, and may set another curve or time"));
    }
    return finish(knownShape(player->defaultCurve));
}

int Reader::evidence() const
{
    constexpr int playerWeight = 4;
    const std::optional<Scope>& known = state().scope;
    return state().evidence + (known && known->player() != nullptr ? playerWeight : 0);
}

bool Reader::isCurvePlace(const Node& node) const
{
    return !isStart(node) || isGivenAsCurve(node) || m_tree.isAlone(node);
}

bool Reader::isGivenAsCurve(const Node& node) const
{
    const auto hasCurveKey = [&](const Node* value) {
        return m_platform.curveKeys.containsKey(value->key());
    };
    return m_platform.curveKeys.containsKey(node.key())
           || (mayBeVariable(node.first()) && std::ranges::any_of(m_tree.usesOf(node.first()), hasCurveKey));
}

bool Reader::isSettingsGroup(const Node& node, Words keys)
{
    const auto isSetting = [&](const Node* item) {
        return item->labelOwner.empty() && !item->isDeclaration && keys.containsKey(item->label);
    };
    return node.type == Node::Type::Block && !node.isTrailingBlock()
           && std::ranges::any_of(node.children, isSetting) && node.child("damping-ratio") == nullptr;
}

Scope& Reader::scope()
{
    std::optional<Scope>& known = state().scope;
    return known ? *known : known.emplace(m_tree, m_platform, m_start);
}

const Node* Reader::argument(const Node& call, int position, Words labels)
{
    const Node* found = call.child(labels);
    if (found == nullptr && position >= 0 && position < std::ssize(call.children)
        && call.children[position]->label.empty()) {
        found = call.children[position];
    }
    state().account.open(call);
    use(call);
    if (found != nullptr) {
        use(*found);
    }
    return found;
}

const Node& Reader::argumentAt(const Node& call, std::size_t position)
{
    Q_ASSERT(position < call.children.size());
    const Node& found = *call.children[position];
    state().account.open(call);
    use(call);
    use(found);
    return found;
}

const Setting* Reader::findSetting(Words keys)
{
    const Setting* nearest = nullptr;
    // What an object says itself overrides what is spread into it, and what the object around it says.
    const auto distance = [this](const Setting& setting) {
        return std::tuple(setting.isInherited, setting.node->parent != &m_start,
                          setting.node->parent != m_start.first().parent,
                          std::abs(setting.node->span.start - m_start.span.start));
    };
    for (const Setting& setting : scope().settings()) {
        if (keys.containsKey(setting.key) && (nearest == nullptr || distance(setting) < distance(*nearest))) {
            nearest = &setting;
        }
    }
    return nearest;
}

const Node* Reader::setting(Words keys)
{
    const Setting* found = findSetting(keys);
    if (found != nullptr) {
        use(*found->node);
    }
    // A default that is overridden has been dealt with. A curve among the defaults is still one by itself.
    for (const Setting& other : scope().settings()) {
        if (other.isInherited && keys.containsKey(other.key)
            && !m_platform.curveKeys.containsKey(other.key)) {
            use(*other.node);
        }
    }
    return found != nullptr ? found->value : nullptr;
}

bool Reader::hasSetting(Words keys)
{
    return findSetting(keys) != nullptr;
}

void Reader::addSettings(const Node* options)
{
    if (options == nullptr) {
        return;
    }
    if (const Node& object = m_tree.resolved(*options);
        object.type == Node::Type::Block || object.type == Node::Type::Element) {
        use(*options);
        use(object);
        scope().addLabelled(object);
    } else if (!object.is("undefined null")) {
        failOn(*options, tr("The settings are in %1, which is defined elsewhere; paste that too")
                             .arg(quoted(m_tree.textFrom(*options))));
    }
}

void Reader::setDuration(std::optional<Milliseconds> duration)
{
    state().hasReadDuration = true;
    state().duration = duration;
}

std::optional<Milliseconds> Reader::duration()
{
    if (std::exchange(state().hasReadDuration, true)) {
        return state().duration;
    }
    const Player* player = scope().player();
    const Node* call = scope().playerNode();
    const Node* value = setting(m_platform.durationKeys);
    if (value == nullptr && player != nullptr && player->durationPosition >= 0
        && player->durationPosition < std::ssize(call->children)
        && call->children[player->durationPosition]->label.empty()
        && m_tree.resolved(*call->children[player->durationPosition]).type != Node::Type::Block) {
        value = call->children[player->durationPosition];
        use(*value);
    }
    if (value == nullptr && !scope().variable().empty()) {
        value = m_tree.definition(std::string(scope().variable()) + "Duration");
    }
    if (value != nullptr) {
        state().duration = time(value);

    } else if (player != nullptr && player->defaultDuration > 0 && call->isClosed
               && (call->block == nullptr || call->block->isClosed || call->type == Node::Type::Element)
               && !hasSetting("...")) {
        state().duration = Milliseconds(player->defaultDuration);
    } else {
        state().duration = state().defaultDuration;
    }
    return state().duration;
}

Milliseconds Reader::delay()
{
    if (!std::exchange(state().hasReadDelay, true)) {
        state().delay += time(setting(m_platform.delayKeys)).value_or(Milliseconds(0));
    }
    return state().delay;
}

void Reader::addDelay(const Node* pause)
{
    setDelay(delay() + time(pause).value_or(Milliseconds(0)));
}

Shape Reader::speedUp(const Shape& shape, const Node* factor)
{
    const double speed = numberIfKnown(factor).value_or(0);
    if (factor == nullptr) {
        return shape;
    }
    use(*factor);
    if (!(speed > 0)) {
        note(tr("The speed %1 is not a plain number above 0, so it was left out")
                 .arg(quoted(m_tree.textFrom(*factor))));
    } else if (const SpringEasing* given = shape.exact ? shape.exact->as<SpringEasing>() : nullptr) {
        const Oscillator motion = given->motion();
        return spring(oscillatorSpring({motion.frequency * speed, motion.ratio, motion.velocity * speed}));
    } else if (const std::optional<Milliseconds> length = duration()) {
        setDuration(playableDuration(length->count() / speed).value_or(*length / speed));
        state().speed *= speed;
    } else {
        note(tr("It plays at %1 times its speed, but has no duration to apply that to")
                 .arg(briefNumber(speed)));
    }
    return shape;
}

void Reader::offerToo(const QString& subject, const Motion& motion, Span span)
{
    state().others.push_back({.motion = motion,
                              .platform = m_platform.name,
                              .subject = subject,
                              .span = span,
                              .standsApart = span.size() > 0});
}

void Reader::narrowTo(Range shares)
{
    if (const std::optional<Milliseconds> whole = duration(); whole && shares != Range()) {
        setDelay(delay() + Milliseconds(roundedTo(whole->count() * shares.low, 3)));
        setDuration(playableDuration(roundedTo(whole->count() * shares.size(), 3)));
    }
    state().isNarrowed = shares != Range();
}

Shape Reader::failOn(const Node& value, const QString& reason)
{
    state().unknown = state().error ? state().unknown : &value;
    return fail(reason);
}

Shape Reader::fail(const QString& reason)
{
    if (!state().error) {
        state().error = Error{reason};
    }
    return {};
}

/// From the names before the start, as in `Curves.easeIn`, to the last link that was applied.
Span Reader::curveSpan() const
{
    const Node* first = &m_start;
    while (first->previous != nullptr && first->previous->type == Node::Type::Name) {
        first = first->previous;
    }
    const Node* last = &m_start;
    while (last->next != nullptr && usedNodes().contains(last->next)) {
        last = last->next;
    }
    return {first->span.start, last->span.end};
}

bool Reader::isDelay(const Node& time)
{
    const bool isSecondOfTween =
        time.label.empty() && time.index == 1 && time.parent != nullptr && time.parent->isCall("tween");
    return isSecondOfTween
           || Words("*delay *delayMillis BeginTime DelayTime startOffset").containsKey(time.key());
}

/// Nothing unless the text states just that time. It does not if two were added up, for instance.
std::optional<TimePlace> Reader::placeOfTime(std::optional<Milliseconds> time, bool wantsDelay) const
{
    const double speed = wantsDelay ? 1 : state().speed;
    for (const auto& [value, stated] : state().times) {
        if (time && !state().isNarrowed && isDelay(*value) == wantsDelay
            && std::abs((stated / speed - *time).count()) < 1e-3) {
            const std::optional<TimePlace> place = timePlaceOf(m_tree, m_platform, *value);
            return place ? std::optional(TimePlace{place->digits, place->unit / speed}) : std::nullopt;
        }
    }
    return std::nullopt;
}

/// Where the curve is the value of a key, and the platform's default duration plays, more keys can follow it.
void Reader::openTimesAfterCurve(Reading& reading)
{
    constexpr std::size_t mostKeys = 200; // The bound keeps a long file linear.
    const Node& value = state().inner != nullptr ? *state().inner : m_start.first();
    const bool isOfKey =
        m_platform.curveKeys.containsKey(value.labelOwner.empty() ? value.label : value.labelOwner);
    if (!isOfKey || value.isDeclaration || value.last().span.end != reading.span.end || state().isNarrowed
        || !reading.motion.givenDuration || value.parent == nullptr
        || value.parent->children.size() > mostKeys || value.parent->type == Node::Type::Element
        || value.parent->child("...") != nullptr || (state().inner != nullptr && !m_start.holds(value))
        || (value.labelSign == '=' && value.parent->type != Node::Type::Call)) {
        return;
    }
    const auto isStated = [&](Words keys) {
        const Setting* found = findSetting(keys);
        // A method, as in `{ delay(element, index) {…} }`, is a setting too.
        return (found != nullptr && !found->isInherited)
               || std::ranges::any_of(value.parent->children,
                                      [&](const Node* item) { return item->isCall(keys); });
    };
    if (!isStated(m_platform.durationKeys) && std::ranges::all_of(state().times, [&](const auto& time) {
            return isDelay(*time.first) || hasSetting(m_platform.durationKeys);
        })) {
        reading.openings.duration = {reading.span.end, m_platform.spellings.addedDuration};
    }
    if (state().delay.count() == 0 && !reading.delayAt && !isStated(m_platform.delayKeys)) {
        reading.openings.delay = {reading.span.end, m_platform.spellings.addedDelay};
    }
}

ErrorOr<Reading> Reader::finish(const Shape& given)
{
    use(m_start);
    scope();
    const Shape shape =
        m_platform.readTiming != nullptr && !state().error ? m_platform.readTiming(*this, given) : given;
    const ErrorOr<FittedShape> fitted = state().error ? *state().error : fitShape(shape);
    if (!fitted) {
        return fitted.error();
    }
    Reading reading{
        .motion = {fitted->easing}, .platform = m_platform.name, .span = state().span.value_or(curveSpan())};
    reading.subject = state().subject.isEmpty() ? shortened(m_start.type == Node::Type::String
                                                                ? toQString(m_start.text).simplified()
                                                                : m_tree.source().label(reading.span))
                                                : state().subject;
    if (fitted->error > 0) {
        note(state().isFormula ? tr("The formula is followed within %1").arg(formatError(fitted->error))
                               : tr("It is a formula that only %1 has, so it is followed within %2")
                                     .arg(m_platform.name, formatError(fitted->error)));
    }
    const std::optional<Milliseconds> length =
        fitted->easing.as<SpringEasing>() != nullptr ? std::nullopt : duration();
    if (const double wait = delay().count(); wait > 0 && wait < 1 && m_platform.timeUnit == 1) {
        note(tr("%1 counts in milliseconds, so this delay is %2 ms and not %2 seconds")
                 .arg(m_platform.name, briefNumber(wait)));
    }
    reading.isDefault = state().isDefault;
    reading.durationAt = placeOfTime(length, false);
    reading.delayAt = placeOfTime(state().delay, true);
    if (state().inner != nullptr && state().innerEasing == fitted->easing) {
        reading.span = {state().inner->span.start, state().inner->last().span.end};
    }
    if (const auto fault = checkSizes({{"The delay", state().delay.count()}})) {
        return describe(*fault);
    }
    reading.motion.delay = state().delay;
    if (const QString left =
            m_purpose == Purpose::Paste ? state().account.closingNote(scope(), m_start) : QString();
        !left.isEmpty()) {
        note(left);
    }
    reading.notes = state().notes;
    if (length) {
        reading.setDuration(*length);
    }
    if (reading.notes.size() > 1) {
        reading.notes.removeDuplicates();
    }
    if (isScan()) {
        reading.openings = state().openings;
        openTimesAfterCurve(reading);
    }
    return reading;
}

} // namespace easeline
