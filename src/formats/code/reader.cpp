#include "formats/code/reader.h"

#include "core/numeric/decimal.h"
#include "formats/code/component_options.h"
#include "formats/code/formulas/formula.h"

#include <stdexcept>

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

/// Whether code that follows the player gives its variable a duration, as a branch of an `if` may.
bool isDurationSetLater(const Source& source, const Node& player)
{
    const std::string_view variable = player.first().isDeclaration ? player.first().label : "";
    constexpr qsizetype reach = 4000; // The bound keeps a long file linear.
    const Span rest{player.span.end, std::min(source.size(), player.span.end + reach)};
    return !variable.empty() && Words(".Duration .duration .setDuration(").any([&](std::string_view member) {
        const qsizetype at = source.find(std::string(variable).append(member), rest);
        return at < rest.end && !isNameCharacter(source.at(at - 1));
    });
}

} // namespace

std::optional<ErrorOr<Reading>> Reader::read()
{
    std::optional<Shape> shape =
        m_platform.readCurve != nullptr ? m_platform.readCurve(*this, m_start) : std::nullopt;
    if (!shape && m_platform.takesFunctions && m_start.previous == nullptr && mayStartFunction(m_start)
        && isGivenAsCurve(m_start)) {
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
        return item->labelOwner.empty() && !item->isDeclaration && item->type != Node::Type::Block
               && keys.containsKey(item->label);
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
    if (position >= call.children.size()) {
        throw std::out_of_range("The call has no argument at that position");
    }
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
    // A component may count its own `delay` in another unit, or mean something else by it.
    const auto isComponentsOwn = [this](const Setting& setting) {
        return isScan() && Words("duration delay velocity").contains(setting.key)
               && m_platform.fileEndings.contains("js") && isOptionDefault(*setting.node)
               && !m_tree.handsOn(setting.key);
    };
    for (const Setting& setting : scope().settings()) {
        if (keys.containsKey(setting.key) && !isComponentsOwn(setting)
            && (nearest == nullptr || distance(setting) < distance(*nearest))) {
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
        if (isScan() && object.type == Node::Type::Block && !m_start.holds(object)
            && !object.holds(m_start)) {
            state().settingsElsewhere = &object;
        }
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
               && !hasSetting("...") && !isDurationSetLater(m_tree.source(), *call)) {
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
        return shape;
    }
    return speedUp(shape, speed);
}

Shape Reader::speedUp(const Shape& shape, double speed)
{
    openings().speed *= speed;
    if (const SpringEasing* given = shape.exact ? shape.exact->as<SpringEasing>() : nullptr) {
        return spring(fasterSpring(*given, speed));
    }
    if (const std::optional<Milliseconds> length = duration()) {
        setDuration(playableDuration(length->count() / speed).value_or(*length / speed));
    } else {
        note(tr("It plays at %1 times its speed, but has no duration to apply that to")
                 .arg(briefNumber(speed)));
    }
    return shape;
}

void Reader::offerToo(const QString& subject, const Motion& motion, Span span, const Openings& openings)
{
    state().others.push_back({.motion = motion,
                              .platform = m_platform.name,
                              .subject = subject,
                              .property = state().property,
                              .span = span,
                              .standsApart = span.size() > 0,
                              .openings = openings});
}

void Reader::narrowTo(Range shares)
{
    if (const std::optional<Milliseconds> whole = duration(); whole && shares != Range()) {
        setDelay(delay() + Milliseconds(roundedTo(whole->count() * shares.low, 3)));
        setDuration(playableDuration(roundedTo(whole->count() * shares.size(), 3)));
    }
    state().isNarrowed = shares != Range();
}

void Reader::noteClamping(const QString& cause)
{
    note(tr("With %1 it stops when it first reaches the target, which was left out").arg(cause));
    openings().overshootWarning =
        tr("With %1 the spring stops when it first reaches the target; remove that to see it swing")
            .arg(cause);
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

} // namespace easeline
