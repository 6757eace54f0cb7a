#pragma once

#include "formats/code/platform.h"

#include <functional>

namespace easeline
{

/// A key and its value, however the code spells them: `duration: 3`, `a.duration = 3` or `.setDuration(3)`.
struct Setting {
    std::string_view key;
    const Node* node;         ///< The labelled item, or the link.
    const Node* value;        ///< Null if a link has no argument.
    bool isInherited = false; ///< It is a default that the text sets, which any other setting overrides.
};

/// What stands around a curve and belongs to the same animation: its settings, the call that plays it, and
/// any other calls that it is wrapped in. It never reaches into another animation of the same text.
class Scope
{
public:
    /// `curve` may also be the player itself, if that names no curve.
    Scope(const SyntaxTree& tree, const Platform& platform, const Node& curve);

    const std::vector<Setting>& settings() const { return m_settings; }
    /// Calls and formulas around the curve that the platform does not know.
    const std::vector<const Node*>& wrappers() const { return m_wrappers; }
    const Player* player() const { return m_player; }
    const Node* playerNode() const { return m_playerNode; }
    /// The variable that the curve or its animation is declared as, if any.
    std::string_view variable() const { return m_variable; }

    /// The call that makes the timeline which the player is on. Null if there is none, or the text lacks it.
    const Node* timeline() const { return m_timeline; }

    /// A call on that timeline, in its own chain or in a statement near the player. Null if there is none.
    const Node* callOnTimeline(Words names) const;
    bool isFirstOnTimeline() const;

    /// Adds the labelled items of an object, a call or an element. An object that is spread into it counts
    /// too.
    void addLabelled(const Node& group);
    void addLinksAfter(const Node& link);
    void addSetting(const Setting& setting);
    /// Takes out the settings of a group that do not reach this animation, which are all but `kept`.
    void removeSettingsOf(const Node& group, Words kept);
    /// A variable's animation goes on in the statements that set something on it, and at its one use.
    void addVariable(const Node& item, std::string_view name);
    /// Adds the statements around a call that set something on the same object.
    void addStatementsOf(const Node& call);

private:
    void addLink(const Node& link);
    bool takePlayer(const Node& node);
    bool isOtherPlayer(const Node* call) const;
    void addChain(const Node& link);
    void addStatements(const Node& item, std::string_view owner);

    void inherit(const Node* object);
    void addDefaults();
    const Node* findOnTimeline(const std::function<bool(const Node&)>& matches) const;

    void climb(const Node& link);
    void leaveBlock(const Node& block);
    void enterCall(const Node& call);

    const SyntaxTree& m_tree;
    const Platform& m_platform;
    std::vector<Setting> m_settings;
    std::vector<const Node*> m_wrappers;
    std::vector<const Node*> m_addedGroups;
    std::vector<const Node*> m_climbedItems;
    const Player* m_player = nullptr;
    const Node* m_playerNode = nullptr;
    const Node* m_timeline = nullptr;
    std::string_view m_variable;
};

/// Whether a key or a call is known not to affect the motion on that platform.
bool isHarmless(const Platform& platform, std::string_view name);

} // namespace easeline
