#pragma once

#include "formats/code/scope.h"

#include <QCoreApplication>
#include <QStringList>

namespace easeline
{

/// Keeps account of what a reading has applied, so that all else around its curve can be named.
class Account
{
    Q_DECLARE_TR_FUNCTIONS(Account)

public:
    Account(const SyntaxTree& tree, const Platform& platform) : m_tree(tree), m_platform(platform) {}

    void use(const Node& node) { m_used.insert(node); }
    const NodeSet& used() const { return m_used; }
    /// Each argument of this call must be accounted for.
    void open(const Node& call);
    void leaveOut(const QString& name) { m_leftOut << name; }

    /// Names each argument, key and wrapper that was not applied and is not known to be harmless.
    /// Empty if there is none.
    QString closingNote(const Scope& scope, const Node& curve);

private:
    QString nameOf(const Node& node, std::string_view key) const;
    void leaveOutArguments(const Node& call, std::size_t first);

    const SyntaxTree& m_tree;
    const Platform& m_platform;
    NodeSet m_used;
    std::vector<const Node*> m_opened;
    QStringList m_leftOut;
};

} // namespace easeline
