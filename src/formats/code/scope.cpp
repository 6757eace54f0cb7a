#include "formats/code/scope.h"

namespace easeline
{
namespace
{

/// How many statements to either side may belong to one animation. The bound keeps a long file linear.
constexpr int statementReach = 40;

/// What is animated and who is told of it, on any platform.
constexpr Words harmlessEverywhere =
    "x y z width height opacity alpha scale* rotat* translat* transform* skew* top left right bottom color "
    "colour background* border* margin* padding* filter clipPath fill stroke* fontSize size position offset "
    "from to fromValue toValue target targets property properties id name key value child children class "
    "className  style onComplete* onStart* onUpdate* onEnd onRest onFinish* onChange onBegin onRepeat* "
    "onInterrupt onStop* onAnimation* onPlay completion callback start play then animations label tag xmlns";

/// The first call of a chain: `c` of `a.b.c().d()`. Null if it has none.
const Node* firstCallOf(const Node& head)
{
    const Node* link = &head;
    while (link != nullptr && link->type == Node::Type::Name && link->block == nullptr) {
        link = link->next;
    }
    return link != nullptr && link->isNamed() ? link : nullptr;
}

std::string_view ownerOf(const Source& source, const Node& call)
{
    return call.previous == nullptr ? std::string_view()
                                    : source.view({call.first().span.start, call.previous->span.end});
}

std::span<const Node* const> statementsAround(const Node& item)
{
    const std::span all = item.parent != nullptr ? item.parent->children : std::span<const Node* const>();
    const auto bounded = [&](int index) { return std::clamp<std::ptrdiff_t>(index, 0, std::ssize(all)); };
    return {all.begin() + bounded(item.index - statementReach),
            all.begin() + bounded(item.index + statementReach + 1)};
}

/// In Kotlin's `apply {…}`, `this.duration` is the same as `duration`.
bool assignsTo(const Node& assignment, std::string_view owner)
{
    return assignment.labelOwner == owner
           || (owner.empty() && assignment.labelOwner == "this" && assignment.parent->isTrailingBlock()
               && assignment.parent->parent->is("apply"));
}

bool isTransparent(const Node& parent, const Node& item)
{
    const bool isBracket = parent.type == Node::Type::Call && parent.text.empty()
                           && parent.previous == nullptr && parent.children.size() == 1;
    const Node* after = item.sibling(1);
    const bool isBranch =
        parent.type == Node::Type::Expression
        && (Words("? : ?? ?: ||").contains(item.operation)
            || (item.index == 0 && after != nullptr && Words("?? ?: ||").contains(after->operation)));
    return isBracket || isBranch;
}

} // namespace

bool isHarmless(const Platform& platform, std::string_view name)
{
    return platform.harmless.containsKey(name) || harmlessEverywhere.containsKey(name);
}

Scope::Scope(const SyntaxTree& tree, const Platform& platform, const Node& curve)
    : m_tree(tree), m_platform(platform)
{
    takePlayer(curve);
    addLinksAfter(curve);
    if (curve.previous != nullptr && platform.chainsSettings) {
        addChain(curve);
    }
    climb(curve);
    if (!platform.timelines.isEmpty() && m_playerNode != nullptr) {
        addDefaults();
    }
}

void Scope::inherit(const Node* object)
{
    if (object == nullptr) {
        return;
    }
    const Node& settings = m_tree.resolved(*object);
    for (const Node* item :
         settings.children.first(std::min<std::size_t>(settings.children.size(), statementReach))) {
        const auto isSame = [&](const Setting& other) {
            return other.isInherited && other.key == item->label;
        };
        if (std::ranges::none_of(m_settings, isSame)) {
            addSetting({item->label, item, item, true});
        }
    }
}

/// A timeline's defaults come before those that a statement such as `gsap.defaults({…})` sets for all.
void Scope::addDefaults()
{
    const Node& head = m_playerNode->first();
    const Node* owner = head.is("this") && head.next != nullptr ? head.next : &head;
    for (const Node* chain : {&head, m_tree.definition(owner->text, head)}) {
        const Node* call = chain != nullptr ? firstCallOf(*chain) : nullptr;
        m_timeline = call != nullptr && call->isCall(m_platform.timelines) ? call : m_timeline;
    }
    if (m_timeline != nullptr && !m_timeline->children.empty()) {
        const Node& options = m_tree.resolved(*m_timeline->children.front());
        // The timelines of anime.js 3 hand down their own settings.
        inherit(options.child("easing") != nullptr || m_timeline->follows("anime")
                    ? &options
                    : options.child("defaults"));
    }
    for (const Node* statement : m_tree.root().leadingChildren()) {
        const Node* call = statement->next;
        if (call != nullptr && call->isCall("defaults") && statement->is(m_platform.signs)
            && call->children.size() == 1) {
            inherit(call->children.front());
        }
    }
}

const Node* Scope::findOnTimeline(const std::function<bool(const Node&)>& matches) const
{
    const Node& made = m_timeline->first();
    const int reach = made.label.empty() ? 0 : statementReach;
    for (int offset = 0; offset <= reach; ++offset) {
        const Node* link = offset == 0 ? m_timeline : made.sibling(offset);
        if (link == nullptr || (offset > 0 && link->text != made.label)) {
            continue;
        }
        for (int count = 0; link != nullptr && count < statementReach; ++count, link = link->next) {
            if (matches(*link)) {
                return link;
            }
        }
    }
    return nullptr;
}

const Node* Scope::callOnTimeline(Words names) const
{
    return findOnTimeline([&](const Node& link) { return link.isCall(names); });
}

bool Scope::isFirstOnTimeline() const
{
    return m_playerNode == findOnTimeline([&](const Node& link) { return m_player->matches(link); });
}

void Scope::addSetting(const Setting& setting)
{
    if (std::ranges::find(m_settings, setting.node, &Setting::node) == m_settings.end()) {
        m_settings.push_back(setting);
    }
}

void Scope::removeSettingsOf(const Node& group, Words kept)
{
    std::erase_if(m_settings, [&](const Setting& setting) {
        return setting.node->parent == &group && !kept.contains(setting.key);
    });
}

void Scope::addLabelled(const Node& group)
{
    if (std::ranges::count(m_addedGroups, &group) > 0) {
        return;
    }
    m_addedGroups.push_back(&group);
    for (const Node* item : group.leadingChildren()) {
        const Node& spread = m_tree.resolved(*item);
        if (item->label == "..." && spread.type == Node::Type::Block) {
            addLabelled(spread);
        } else if (!item->label.empty() && !item->isDeclaration) {
            addSetting({item->label, item, item});
        } else if (item->type == Node::Type::Call && withoutSetPrefix(item->text) != item->text) {
            addLink(*item);
        }
    }
}

void Scope::addLink(const Node& link)
{
    if (link.is("apply also run") && link.block != nullptr) {
        addLabelled(*link.block);
    } else if (!takePlayer(link)) {
        addSetting(
            {withoutSetPrefix(link.text), &link, link.children.empty() ? nullptr : link.children.front()});
    }
}

void Scope::addLinksAfter(const Node& link)
{
    const Node* next = link.next;
    for (int count = 0; next != nullptr && count < statementReach; ++count, next = next->next) {
        const auto matches = [&](const Player& player) { return player.matches(*next); };
        if (m_player != nullptr && std::ranges::any_of(m_platform.players, matches)) {
            return; // The next animation of the chain begins here.
        }
        addLink(*next);
    }
}

bool Scope::takePlayer(const Node& node)
{
    const auto found =
        std::ranges::find_if(m_platform.players, [&](const Player& player) { return player.matches(node); });
    if (found != m_platform.players.end() && m_player == nullptr) {
        m_player = &*found;
        m_playerNode = &node;
    }
    return found != m_platform.players.end();
}

/// Adds the calls before and after this one, as far as they set up the same animation.
void Scope::addChain(const Node& link)
{
    const Node* before = link.previous;
    for (int count = 0; m_playerNode != &link && before != nullptr && before->type == Node::Type::Call
                        && count < statementReach;
         ++count, before = before->previous) {
        if (takePlayer(*before)) {
            break;
        }
        addLink(*before);
    }
    addLinksAfter(link);
}

bool Scope::isOtherPlayer(const Node* call) const
{
    return call != nullptr && m_player != nullptr && call != m_playerNode
           && std::ranges::any_of(m_platform.players,
                                  [&](const Player& player) { return player.matches(*call); });
}

/// Adds the statements around `item` that set something on the same object.
void Scope::addStatements(const Node& item, std::string_view owner)
{
    for (const Node* other : statementsAround(item.first())) {
        const Node* call = other->label.empty() ? firstCallOf(*other) : nullptr;
        if (other->isDeclaration || isOtherPlayer(call)) {
            continue;
        }
        if (other->label == "..." && m_tree.resolved(*other).type == Node::Type::Block) {
            addLabelled(m_tree.resolved(*other));
        } else if (!other->label.empty()
                   && (other->labelSign == '=' ? assignsTo(*other, owner) : owner.empty())) {
            addSetting({other->label, other, other});
        } else if (call != nullptr && ownerOf(m_tree.source(), *call) == owner
                   && (!owner.empty() || withoutSetPrefix(call->text) != call->text)) {
            addLink(*call);
            addLinksAfter(*call);
        }
    }
    // The object may have been made by a call that has settings of its own.
    const Node* made = m_tree.definition(owner, item);
    for (const Node* link = made; link != nullptr && made != &item.first(); link = link->next) {
        if (link->type == Node::Type::Call
            && (takePlayer(*link) || (m_platform.chainsSettings && m_player != nullptr))) {
            addLink(*link);
        }
    }
}

void Scope::addStatementsOf(const Node& call)
{
    const Node& head = call.first();
    if (const Node* firstCall = firstCallOf(head); firstCall != nullptr && head.label.empty()) {
        addStatements(head, ownerOf(m_tree.source(), *firstCall));
    }
}

void Scope::addVariable(const Node& item, std::string_view name)
{
    m_variable = m_variable.empty() ? name : m_variable;
    addStatements(item, name);
    if (const std::vector<const Node*> uses = m_tree.usesOf(item); uses.size() == 1 && m_player == nullptr) {
        climb(*uses.front());
    }
}

void Scope::climb(const Node& link)
{
    const Node* item = &link.first();
    while (item->parent != nullptr && isTransparent(*item->parent, *item)) {
        item = item->parent;
        addLinksAfter(*item);
    }
    const Node* parent = item->parent;
    if (parent == nullptr || std::ranges::count(m_climbedItems, item) > 0
        || std::ssize(m_climbedItems) > statementReach) {
        return;
    }
    m_climbedItems.push_back(item);

    const bool isAssigned =
        item->labelSign == '=' && item->labelOwner.empty() && parent == &m_tree.root() && m_player != nullptr;
    if (item->isDeclaration || isAssigned) {
        addVariable(*item, item->label);
    } else if (parent->type == Node::Type::Expression) {
        if (m_platform.curveKeys.containsKey(parent->key()) || !Words("=> ->").contains(item->operation)) {
            m_wrappers.push_back(parent);
        }
    } else if (parent->type == Node::Type::Call) {
        enterCall(*parent);
    } else if (parent->type == Node::Type::Element) {
        // A component's other attributes are no settings, but those of an animation's element are.
        if (takePlayer(*parent)
            || (item->label == "interpolator" && m_platform.curveKeys.contains(item->label))) {
            addLabelled(*parent);
        }
    } else if (!item->label.empty()
               && (m_player == nullptr || item->type != Node::Type::Call || m_playerNode != item)) {
        addStatements(*item, item->labelSign == '=' ? item->labelOwner : std::string_view());
        leaveBlock(*parent);
    } else if (item->type == Node::Type::Element) {
        leaveBlock(*parent);
    }
}

void Scope::leaveBlock(const Node& block)
{
    if (!block.isTrailingBlock()) {
        const bool isArgument = block.parent != nullptr && block.parent->type == Node::Type::Call;
        if (isArgument || block.isDeclaration || m_platform.curveKeys.containsKey(block.label)) {
            climb(block);
        }
        return;
    }
    const Node& holder = *block.parent;
    if (m_platform.curveKeys.containsKey(holder.text) && holder.first().parent != nullptr) {
        if (holder.type != Node::Type::Element) {
            addStatements(holder, {});
        }
        leaveBlock(*holder.first().parent);
    } else if (const Node* name = holder.is("attr") ? holder.child("name") : nullptr;
               name != nullptr && name->text.ends_with(":interpolator") && holder.parent != nullptr
               && holder.parent->isTrailingBlock()) {
        // Android's `<aapt:attr>` stands for an attribute of the element around it.
        takePlayer(*holder.parent->parent);
        addLabelled(*holder.parent->parent);
    } else if (holder.is("apply also run")) {
        addChain(holder);
    } else if (const Node* type = holder.sibling(-2); type != nullptr && holder.sibling(-1)->is("on")) {
        // In QML's `NumberAnimation on x {…}`, the block follows the property.
        const auto found = std::ranges::find_if(m_platform.players,
                                                [&](const Player& player) { return type->is(player.names); });
        if (found != m_platform.players.end() && m_player == nullptr) {
            m_player = &*found;
            m_playerNode = &holder;
        }
    } else if (takePlayer(holder)) {
        addLabelled(holder);
    }
}

void Scope::enterCall(const Node& call)
{
    const bool hadPlayer = m_player != nullptr;
    const bool isSetter = m_platform.curveKeys.containsKey(withoutSetPrefix(call.text));
    const bool isPlayer = takePlayer(call);
    if (!isSetter && !isPlayer && !isHarmless(m_platform, withoutSetPrefix(call.text))) {
        m_wrappers.push_back(&call);
    }
    if (!hadPlayer || !isPlayer) {
        addLabelled(call);
    }
    const Node& head = call.first();
    if (m_platform.chainsSettings && (isSetter || isPlayer)) {
        addChain(call);
        if (isSetter) {
            addStatementsOf(call);
        }
    }
    const bool isArgument = head.parent != nullptr && head.parent->type == Node::Type::Call;
    if (head.isDeclaration || (isArgument && head.label.empty())
        || m_platform.curveKeys.containsKey(head.label)) {
        climb(call);
    }
}

} // namespace easeline
