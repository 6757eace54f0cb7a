#include "formats/code/parser.h"

#include "core/numeric/decimal.h"
#include "formats/code/token_cursor.h"
#include "formats/text/text_input.h"

#include <QScopedValueRollback>

#include <cmath>

namespace easeline
{
namespace
{

class Parser : private TokenCursor
{
public:
    Parser(const Source& source, Span range, std::vector<Node>& nodes)
        : TokenCursor(source, range), m_source(source), m_nodes(nodes)
    {
    }

    bool run(std::vector<const Node*>& items)
    {
        // Nodes point at each other, so they must never move. Each but the root takes a token of its own.
        m_nodes.reserve(tokenCount() + 1);
        m_groups.resize(tokenCount() + 1);
        Node& root = makeNode(Type::Block);
        while (peek().type != TokenType::End) {
            readItems(root, {});
            take(); // A closing bracket whose opening one was not copied.
        }
        root.span.end = peek().span.end;
        handOutItems(items);
        return !m_isTooDeep;
    }

private:
    using Type = Node::Type;

    /// What is known of a node's children while it is being read.
    struct Group {
        int size = 0;
        const Node* last = nullptr;
    };

    Q_ALWAYS_INLINE Node& makeNode(Type type)
    {
        Q_ASSERT(m_nodes.size() < m_nodes.capacity());
        // Copying a blank node is quicker than the instruction with which GCC would clear a new one.
        static const Node blank;
        Node& node = m_nodes.emplace_back(blank);
        node.type = type;
        node.id = m_nodeCount++;
        node.span = peek().span;
        node.startsLine = peek().startsLine;
        return node;
    }

    void append(Node& parent, Node& item)
    {
        Group& group = m_groups[parent.id];
        item.parent = &parent;
        item.index = group.size++;
        group.last = &item;
    }

    /// Gives each node its children as a piece of one list, which saves an allocation for each.
    void handOutItems(std::vector<const Node*>& items)
    {
        items.resize(m_nodes.size());
        std::span rest(items);
        for (Node& node : m_nodes) {
            node.children = rest.first(m_groups[node.id].size);
            rest = rest.subspan(node.children.size());
        }
        for (const Node& node : m_nodes) {
            if (node.parent != nullptr && !node.isTrailingBlock() && !node.parent->children.empty()) {
                items[node.parent->children.data() - items.data() + node.index] = &node;
            }
        }
    }

    /// Reads items up to any closing bracket, and takes that bracket if it is `closing`.
    void readItems(Node& group, std::string_view closing)
    {
        if (++m_depth > nestingLimit) {
            m_isTooDeep = true;
            skipToEnd();
        }
        // The content of elements that are open, so that a missing end tag costs no recursion.
        std::vector<Node*> open;
        while (!atClosing()) {
            Node& parent = open.empty() ? group : *open.back();
            if (peek().is("<") && peek(1).is("/")) {
                closeElement(open);
            } else if (atElement()) {
                Node& element = makeNode(Type::Element);
                append(parent, element);
                if (Node* content = readElement(element);
                    content != nullptr && std::ssize(open) < nestingLimit) {
                    open.push_back(content);
                }
            } else if (!skip(",") && !skip(";")) {
                readItem(parent);
            }
        }
        group.isClosed = skip(closing);
        group.span.end = takenEnd();
        --m_depth;
    }

    Node& readGroup(Node& group, std::string_view closing)
    {
        take();
        readItems(group, closing);
        return group;
    }

    bool atElement() const { return peek().is("<") && isAttachedName(1); }

    void closeElement(std::vector<Node*>& open)
    {
        take();
        take();
        const std::string_view name = readMarkupName();
        const auto found = std::ranges::find_if(
            open.rbegin(), open.rend(), [&](const Node* content) { return content->parent->text == name; });
        if (found != open.rend()) {
            (*found)->span.end = takenEnd();
            open.erase(std::prev(found.base()), open.end());
        }
        skip(">");
    }

    /// The last part of a name such as `android:duration` or `DoubleAnimation.EasingFunction`.
    std::string_view readMarkupName()
    {
        std::string_view name = peek().type == TokenType::Name ? take().text : std::string_view();
        while ((isAttached(".") || isAttached(":") || isAttached("|")) && isAttachedName(1)) {
            const bool isModifier = take().is("|"); // As in Svelte's `transition:fly|local`.
            const std::string_view part = take().text;
            name = isModifier ? name : part;
        }
        return name;
    }

    /// Returns the block for its content, or null if it has none.
    Node* readElement(Node& element)
    {
        take();
        element.text = readMarkupName();
        while (peek().type == TokenType::Name || peek().is("{") || peek().is(":") || peek().is("@")) {
            if (!skip(":")) {
                skip("@");
            }
            const std::string_view name = readMarkupName();
            if (Node* value = skip("=") || name.empty() ? readAttributeValue() : nullptr) {
                value->label = name.empty() && value->label == "..." ? value->label : name;
                value->labelSign = '=';
                append(element, *value);
            }
        }
        const bool isEmpty = skip("/");
        element.isClosed = skip(">");
        element.span.end = takenEnd();
        if (isEmpty || !element.isClosed) {
            return nullptr;
        }
        Node& content = makeNode(Type::Block);
        content.parent = &element;
        element.block = &content;
        return &content;
    }

    /// The braces of JSX and Svelte only mark that code follows, so the value is what they hold.
    Node* readAttributeValue()
    {
        if (!peek().is("{")) {
            return readAtom();
        }
        Node& braces = readGroup(makeNode(Type::Block), "}");
        if (m_groups[braces.id].size != 1) {
            return &braces;
        }
        return mutableNode(std::exchange(m_groups[braces.id], {}).last);
    }

    /// The parser owns every node, though the links between them are const for those who read the tree.
    static Node* mutableNode(const Node* node) { return const_cast<Node*>(node); }

    void readItem(Node& parent)
    {
        const Node* before = m_groups[parent.id].last;
        const bool followsType = !peek().startsLine && before != nullptr && before->label.empty()
                                 && before->last().span.end == takenEnd()
                                 && before->last().type == Type::Name;
        const bool hasKeyword =
            peek(1).type == TokenType::Name && isName(0, "const let var val final auto local property");
        if (hasKeyword && take().text == "property" && peek(1).type != TokenType::End) {
            take(); // In QML a type follows.
            skipTypeArguments();
        }
        // In `var a = 1, b = 2`, the keyword holds for both.
        const bool declaresMore =
            before != nullptr && before->isDeclaration && lastTaken().is(",") && peek(1).is("=");
        const bool isSpread = skip("...");
        Node* value = readExpression();
        if (value == nullptr) {
            if (!atClosing() && !atElement()) {
                take();
            }
            return;
        }
        value->label = isSpread ? "..." : "";
        while (value != nullptr && (peek().is("=") || peek().is(":"))
               && (value->type == Type::Name || value->type == Type::String || value->isDeclaration)) {
            const bool declares =
                hasKeyword || declaresMore
                || (followsType && peek().is("=") && peek().followsSpace && value->next == nullptr);
            value = readLabelled(parent, *value, declares);
        }
        if (value != nullptr) {
            labelShorthand(parent, *value);
            append(parent, *value);
        }
    }

    /// Reads the value after a label. In `let a: Type = b`, the first label is the one that counts.
    Node* readLabelled(Node& parent, Node& label, bool declares)
    {
        const Node& name = label.last();
        const bool isAttachedSign = !peek().followsSpace;
        const char sign = take().text.front();
        Node* value =
            sign == '=' && isAttachedSign && isAttached("{") ? readAttributeValue() : readExpression();
        if (value == nullptr) {
            append(parent, label);
            return nullptr;
        }
        // In `clsx({ "transition ease-out": isOn })`, the key is a list of classes, and so a value too.
        if (label.type == Type::String && sign == ':' && label.text.find("ease-") != std::string_view::npos
            && holdsAnyOf(label.text, " ")) {
            append(parent, label);
            return value;
        }
        value->label = label.isDeclaration ? label.label : name.text;
        value->labelSign = sign;
        value->isDeclaration = declares;
        value->startsLine = label.startsLine;
        if (name.previous != nullptr && !label.isDeclaration) {
            value->labelOwner = m_source.view({label.span.start, name.previous->span.end});
        }
        // What was read as a name is only a label, and must not be found as a value.
        for (Node* link = &label; link != nullptr; link = mutableNode(link->next)) {
            link->text = link->type == Type::Call ? link->text : std::string_view();
            link->isDeclaration = false;
        }
        return value;
    }

    /// In an object, `{ duration }` is short for `{ duration: duration }`.
    void labelShorthand(const Node& parent, Node& value) const
    {
        const bool isBareName = value.type == Type::Name && value.next == nullptr && value.block == nullptr
                                && value.label.empty() && !value.startsWithDot;
        if (isBareName && parent.type == Type::Block && parent.parent == nullptr && m_depth > 1
            && (peek().is(",") || (peek().is("}") && m_groups[parent.id].size > 0))) {
            value.label = value.text;
            value.labelSign = ':';
        }
    }

    Q_ALWAYS_INLINE bool atOperator(int openQuestions) const
    {
        return peek().type == TokenType::Symbol && !isOneOf(peek().sign, ",;)]}{")
               && isOperator(openQuestions);
    }

    bool isOperator(int openQuestions) const
    {
        const CodeToken& token = peek();
        if (token.is(":") || token.is("=")) {
            return token.is(":") && openQuestions > 0;
        }
        if (token.is("-") || token.is("+")) {
            return !token.followsSpace
                   || (peek(1).followsSpace && !token.startsLine); // `0.3 -0.2` is two numbers.
        }
        if (token.is("<") || token.is(">")) {
            return token.followsSpace && peek(1).followsSpace;
        }
        if (token.is("%")) {
            return token.followsSpace || !peek(1).startsLine; // A line may end with `80%`.
        }
        return token.is("*") || (token.is("?") && (token.followsSpace || peek(1).type == TokenType::String))
               || Words("/ ?? ?: || && | => -> == === != !== <= >=").contains(token.text);
    }

    Node* readExpression()
    {
        Node* operand = readOperand();
        if (operand == nullptr || !atOperator(0)) {
            return operand;
        }
        Node& expression = makeNode(Type::Expression);
        expression.span.start = operand->span.start;
        expression.startsLine = operand->startsLine;
        for (int openQuestions = 0; operand != nullptr;) {
            append(expression, *operand);
            expression.span.end = takenEnd();
            // The body of a lambda may assign, and that must not start another argument.
            if (!atOperator(openQuestions) && !(operand->operation == "=>" && peek().is("="))) {
                break;
            }
            const std::string_view operation = take().text;
            openQuestions += static_cast<int>(operation == "?") - static_cast<int>(operation == ":");
            if (operand = readOperand(); operand != nullptr) {
                operand->operation = operation;
            }
        }
        return &expression;
    }

    /// Kotlin's `if (a) b else c`, where it is a value, is read as `a ? b : c`.
    Node& readConditional()
    {
        const QScopedValueRollback depth(m_depth, m_depth + 1);
        Node& expression = makeNode(Type::Expression);
        const auto addPart = [&](Node* part, std::string_view operation) {
            if (part != nullptr) {
                part->operation = operation;
                append(expression, *part);
            }
        };
        for (bool hasMore = true; hasMore;) {
            take();
            addPart(&readGroup(makeNode(Type::Call), ")"), m_groups[expression.id].size > 0 ? ":" : "");
            addPart(readExpression(), "?");
            if (!isName(0, "else")) {
                break;
            }
            take();
            if (hasMore = isName(0, "if") && peek(1).is("("); !hasMore) {
                addPart(readExpression(), ":");
            }
        }
        expression.span.end = takenEnd();
        return expression;
    }

    Node* readOperand()
    {
        if (peek(1).is("(") && isName(0, "if") && m_nodeCount > 1 && isOneOf(lastTaken().sign, "=(,")) {
            return &readConditional();
        }
        bool isConstructed = false;
        while ((peek(1).followsSpace && (peek(1).type == TokenType::Name || peek(1).is("."))
                && isName(0, "new const await return yield"))
               || (peek(1).is("{") && !peek(1).startsLine && isName(0, "return")) || peek().is("!")
               || peek().is("^") || peek().is("&") || peek().is("@")) {
            isConstructed = take().text == "new" || isConstructed;
        }
        if (peek().is("-") && peek(1).type != TokenType::Number && (isAttachedName(1) || peek(1).is("("))) {
            Node& negation = makeNode(Type::Expression);
            take();
            if (Node* operand = readChain(false)) {
                operand->operation = "-";
                append(negation, *operand);
            }
            negation.span.end = takenEnd();
            return &negation;
        }
        return readChain(isConstructed);
    }

    Node* readChain(bool isConstructed)
    {
        Node* head = readAtom();
        for (Node* link = head; link != nullptr;) {
            readSuffixes(*link, isConstructed);
            Node* next = readNextLink(*link);
            if (next != nullptr) {
                link->next = next;
                next->previous = link;
                next->otherEnd = head;
                head->otherEnd = next;
            }
            link = next;
        }
        if (head != nullptr && peek(1).type == TokenType::Name && !peek().startsLine
            && isName(0, "as satisfies")) {
            take();
            take();
        }
        return head;
    }

    Node* readNextLink(const Node& link)
    {
        while (isAttached("!")) {
            take();
        }
        const bool isDot = peek().is(".") || peek().is("?.") || peek().is("..");
        const bool continues =
            (isDot && (!peek().followsSpace || (peek().startsLine && !link.is("in return else try"))))
            || isAttached("::") || isAttached("->");
        if (continues && isAttachedName(1)) {
            take();
            return readAtom();
        }
        if (link.type != Type::Number && isAttached("(")) {
            return &readGroup(makeNode(Type::Call), ")");
        }
        return link.isNamed() && isAttached("[") ? &readGroup(makeNode(Type::List), "]") : nullptr;
    }

    /// A name becomes a call if arguments follow, and either may have a block after it.
    void readSuffixes(Node& link, bool isConstructed)
    {
        if (link.type == Type::Name) {
            if (isAttached("<")) {
                skipTypeArguments();
            }
            link.span.end = takenEnd();
            // A space before the bracket is a matter of style in code, but in a sentence it starts an aside.
            const bool hasList = peek().is("(") && !peek().startsLine
                                 && (isConstructed || (peek(1).type == TokenType::Number && peek(2).is(",")));
            if (isAttached("(") || hasList) {
                link.type = Type::Call;
                readGroup(link, ")");
            }
        }
        // In the style of C# and C++, a body's brace has a line to itself.
        if (link.isNamed() && peek().is("{") && (isConstructed || !peek().startsLine || peek(1).startsLine)) {
            Node& block = makeNode(Type::Block);
            block.parent = &link;
            link.block = &block;
            readGroup(block, "}");
        }
    }

    /// Passes over the `<Float>` of `tween<Float>(…)`.
    void skipTypeArguments()
    {
        int depth = 0;
        for (std::size_t offset = 0; offset < farthestPeek && isAttached("<"); ++offset) {
            const CodeToken& token = peek(offset);
            depth += static_cast<int>(token.is("<")) - static_cast<int>(token.is(">"));
            if (token.type != TokenType::Name
                && (token.type != TokenType::Symbol || !Words("< > , . ?").contains(token.text))) {
                return;
            }
            if (depth == 0) {
                passOver(offset);
                take();
                return;
            }
        }
    }

    Node* readAtom()
    {
        if (peek().is("<") && isName(1, "double") && peek(2).is(">")) {
            passOver(3); // Dart gives a list's type before it.
        }
        if (peek().is("(") && isName(1, "float double CGFloat") && peek(2).is(")")
            && peek(peek(3).is("-") ? 4 : 3).type == TokenType::Number) {
            passOver(3); // A cast, as in `(float)0.4`.
        }
        if (peek().type == TokenType::Number
            || ((peek().is("-") || peek().is("+")) && peek(1).type == TokenType::Number)) {
            return &readNumber();
        }
        const bool startsWithDot = peek().is(".") && isAttachedName(1);
        if (startsWithDot || peek().type == TokenType::Name || peek().type == TokenType::String) {
            Node& node = makeNode(peek().type == TokenType::String ? Type::String : Type::Name);
            node.startsWithDot = skip(".");
            node.text = take().text;
            node.span.end = takenEnd();
            return &node;
        }
        if (peek().is("(")) {
            return &readGroup(makeNode(Type::Call), ")");
        }
        if (peek().is("[")) {
            return &readGroup(makeNode(Type::List), "]");
        }
        return peek().is("{") ? &readGroup(makeNode(Type::Block), "}") : nullptr;
    }

    Node& readNumber()
    {
        Node& node = makeNode(Type::Number);
        const double sign = peek().type == TokenType::Symbol && take().is("-") ? -1 : 1;
        const std::string_view text = take().text;
        std::string digits(holdsAnyOf(text, "_") ? text : std::string_view());
        const std::size_t separators = std::erase(digits, '_');
        const auto [number, length] = leadingNumber(separators > 0 ? digits : text);
        node.number = sign * number + 0.0;
        node.text = text.substr(std::min(text.size(), length + separators));
        node.span.end = takenEnd();
        return node;
    }

    const Source& m_source;
    std::vector<Node>& m_nodes;
    std::vector<Group> m_groups; ///< By the id of the node.
    int m_nodeCount = 0;
    int m_depth = 0;
    bool m_isTooDeep = false;
};

} // namespace

bool parseCode(const Source& source, Span range, std::vector<Node>& nodes, std::vector<const Node*>& items)
{
    return Parser(source, range, nodes).run(items);
}

} // namespace easeline
