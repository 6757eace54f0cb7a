#include "formats/platforms/mobile/drawn_path.h"

namespace easeline
{
namespace
{

using CallsByReceiver = std::map<std::string_view, std::vector<const Node*>>;

CallsByReceiver findCallsByReceiver(const SyntaxTree& tree)
{
    CallsByReceiver calls;
    for (const Node& node : tree.nodes()) {
        if (node.type == Node::Type::Call && node.previous != nullptr) {
            calls[node.previous->text].push_back(&node);
        }
    }
    return calls;
}

/// The calls in the `apply` block that makes a path, and then those on its variable.
std::vector<const Node*> callsOnPath(const SyntaxTree& tree, const Node& path)
{
    std::vector<const Node*> calls;
    if (const Node* block = tree.resolved(path).last().block) {
        std::ranges::copy_if(block->children, std::back_inserter(calls),
                             [](const Node* item) { return item->type == Node::Type::Call; });
    }
    const CallsByReceiver& all = tree.remembered(findCallsByReceiver);
    const auto named = all.find(path.text);
    if (named == all.end()) {
        return calls;
    }
    // Another function may have a path of the same name.
    const Node* made = tree.definition(path.text, path);
    const Span reach = made != nullptr && made->parent != nullptr ? made->parent->span : tree.root().span;
    const auto startOf = [](const Node* call) { return call->span.start; };
    for (auto call = std::ranges::lower_bound(named->second, reach.start, {}, startOf);
         call != named->second.end() && startOf(*call) < reach.end; ++call) {
        if (tree.definition(path.text, **call) == made) {
            calls.push_back(*call);
        }
    }
    return calls;
}

} // namespace

Shape readDrawnPath(Reader& reader, const Node& path)
{
    static const std::map<std::string_view, char> commands{
        {"moveTo", 'M'}, {"lineTo", 'L'}, {"quadTo", 'Q'}, {"quadraticTo", 'Q'}, {"quadraticBezierTo", 'Q'},
        {"cubicTo", 'C'}};
    QString data;
    for (const Node* call : callsOnPath(reader.tree(), path)) {
        if (const auto command = commands.find(call->text); command != commands.end()) {
            data += QChar(command->second) + joinNumbers(reader.numbers(call), " ");
        } else if (!call->is("apply also")) {
            reader.leaveOut(quoted(toQString(call->text)));
        }
    }
    if (data.isEmpty()) {
        return reader.fail(Reader::tr("The path %1 is drawn elsewhere; paste that too")
                               .arg(quoted(reader.tree().textFrom(path))));
    }
    return reader.pathData(QString(data.startsWith(u'M') ? data : "M0 0" + data).toStdString());
}

} // namespace easeline
