#include "report/parse/indexed_tree.h"

#include "report/model/display.h"
#include "report/model/say.h"
#include "report/parse/trees.h"

enum { DESCRIBED_WIDTH = 54 };

IndexedTree index_tree(Arena *arena, ParseTree nodes, const Input *input) {
    NodeLinks *links = NEW_ARRAY(arena, NodeLinks, nodes.count + 1);
    IndexedTree tree = {
        .nodes = nodes, .input = input, .links = links, .done = NONE, .current = NONE};
    size_t open = NONE;
    for (size_t i = 0; i < nodes.count; i++) {
        const TreeNode *node = &nodes.items[i];
        for (; open != NONE && nodes.items[open].depth >= node->depth; open = links[open].parent) {
            links[open].end = i;
        }
        links[i] = (NodeLinks){open, nodes.count, tree.leaves.count};
        if (open == NONE) {
            ARRAY_PUSH(arena, &tree.roots, i);
        }
        if (node->token != NO_TOKEN || node->is_missing) {
            ARRAY_PUSH(arena, &tree.leaves, i);
        }
        open = i;
    }
    links[nodes.count].first_leaf = tree.leaves.count;
    return tree;
}

bool has_children(const IndexedTree *tree, size_t node) {
    return node < tree->done && tree->links[node].end > node + 1;
}

bool subtree_holds(const IndexedTree *tree, size_t top, size_t node) {
    return node >= top && node < tree->links[top].end;
}

static bool is_finished(const IndexedTree *tree, size_t node) {
    return tree->links[node].end <= tree->done;
}

Stretch covered_leaves(const IndexedTree *tree, size_t node) {
    const size_t end = smaller(tree->links[node].end, larger(tree->done, node));
    return (Stretch){tree->links[node].first_leaf, tree->links[end].first_leaf};
}

size_t postorder_number(const IndexedTree *tree, size_t node) {
    return tree->links[node].end - 1 - tree->nodes.items[node].depth;
}

static bool derived_nothing(const IndexedTree *tree, size_t node) {
    const Stretch covered = covered_leaves(tree, node);
    return is_finished(tree, node) && covered.begin == covered.end;
}

/* The child that stands for the node in a compact tree, or NONE if the node stays. */
static size_t only_child(const IndexedTree *tree, size_t node) {
    if (!has_children(tree, node) || node == tree->current || tree->links[node].parent == NONE) {
        return NONE;
    }
    size_t only = NONE;
    for (size_t child = node + 1; child < tree->links[node].end; child = tree->links[child].end) {
        if (derived_nothing(tree, child)) {
            continue;
        }
        if (only != NONE) {
            return NONE;
        }
        only = child;
    }
    return only;
}

static size_t end_of_unit_chain(const IndexedTree *tree, size_t node) {
    for (size_t next = node; next != NONE; next = only_child(tree, node)) {
        node = next;
    }
    return node;
}

IndexList shown_children(Arena *arena, const IndexedTree *tree, size_t node, bool is_compact) {
    /* An empty node is shown only as a root or as the current one, and then needs its ε. */
    const bool keeps_all = !is_compact || derived_nothing(tree, node);
    IndexList children = {0};
    for (size_t child = node + 1; child < tree->links[node].end; child = tree->links[child].end) {
        if (keeps_all || !derived_nothing(tree, child)) {
            ARRAY_PUSH(arena, &children, keeps_all ? child : end_of_unit_chain(tree, child));
        }
    }
    return children;
}

IndexList shown_path(Arena *arena, const IndexedTree *tree, size_t node, bool is_compact) {
    const size_t room = (size_t)tree->nodes.items[node].depth + 1;
    size_t *path = NEW_ARRAY(arena, size_t, room);
    size_t first = room;
    for (; node != NONE; node = tree->links[node].parent) {
        if (!is_compact || only_child(tree, node) == NONE) {
            path[--first] = node;
        }
    }
    return (IndexList){path + first, room - first, 0};
}

static Text written_leaf(Arena *arena, const IndexedTree *tree, size_t node) {
    if (tree->nodes.items[node].is_missing) {
        return text_of(arena, ROLE_ERROR, "✗");
    }
    const SourceRange range = tree->input->tokens.items[tree->nodes.items[node].token].range;
    return text_of(arena, ROLE_TERMINAL,
                   brief_string(arena, tree->input->source->text + range.offset, range.length));
}

Text indexed_label(Arena *arena, const IndexedTree *tree, size_t node, bool is_compact) {
    TreeNode shown = tree->nodes.items[node];
    if (node >= tree->done) {
        shown = tree_node(shown.symbol, NULL, 0);
    }
    if (is_compact && shown.token != NO_TOKEN) {
        return written_leaf(arena, tree, node);
    }
    return label_tree(arena, (ParseTree){&shown, 1, 0}, tree->input).items[0].label;
}

/* Takes leaves from both ends, two from the left for each from the right, and returns the rest. */
static Stretch leaves_left_out(Arena *arena, const IndexedTree *tree, Stretch rest, size_t width) {
    size_t used = 0;
    for (size_t taken = 0; rest.begin < rest.end; taken++) {
        const bool from_right = taken % 3 == 1;
        const size_t leaf = tree->leaves.items[from_right ? rest.end - 1 : rest.begin];
        const Text word = displayable_text(arena, written_leaf(arena, tree, leaf), (Spelling){0});
        const size_t ellipsis = rest.end - rest.begin > 1 ? 2 : 0;
        used += text_width(word) + (taken > 0 ? 1 : 0);
        if (taken > 0 && used + ellipsis > width) {
            break;
        }
        rest =
            from_right ? (Stretch){rest.begin, rest.end - 1} : (Stretch){rest.begin + 1, rest.end};
    }
    return rest;
}

static void add_leaves(Arena *arena, Text *text, const IndexedTree *tree, Stretch leaves) {
    for (size_t i = leaves.begin; i < leaves.end; i++) {
        add_word(arena, text, written_leaf(arena, tree, tree->leaves.items[i]));
    }
}

Text covered_text(Arena *arena, const IndexedTree *tree, size_t node, size_t width) {
    if (derived_nothing(tree, node)) {
        return epsilon_text(arena);
    }
    const Stretch all = covered_leaves(tree, node);
    const Stretch gap = leaves_left_out(arena, tree, all, width);
    Text text = {0};
    add_leaves(arena, &text, tree, (Stretch){all.begin, gap.begin});
    add_ellipsis_if(arena, &text, gap.begin < gap.end);
    add_leaves(arena, &text, tree, (Stretch){gap.end, all.end});
    add_ellipsis_if(arena, &text, !is_finished(tree, node));
    return text;
}

static Text node_sentence(Arena *arena, const IndexedTree *tree, size_t node) {
    const TreeNode *facts = &tree->nodes.items[node];
    const Text label = indexed_label(arena, tree, node, false);
    if (facts->symbol == NULL) {
        return SAY(arena, _("{0} is the empty string: this leaf covers no input."), label);
    }
    if (node >= tree->done) {
        return SAY(arena, _("{0} is still on the stack."), label);
    }
    if (facts->is_missing) {
        return SAY(arena, _("{0} was missing, and recovery popped it."), facts->symbol);
    }
    if (facts->token != NO_TOKEN) {
        const SourcePosition place = source_position(
            tree->input->source, tree->input->tokens.items[facts->token].range.offset);
        return SAY(arena, _("{0} was read at line {1}, column {2}."), label, place.line,
                   place.column);
    }
    return SAY(arena, _("{0} covers “{1}”."), label,
               covered_text(arena, tree, node, DESCRIBED_WIDTH));
}

TextList describe_node(Arena *arena, const IndexedTree *tree, size_t node) {
    const Production *rule = tree->nodes.items[node].rule;
    TextList sentences = {0};
    ARRAY_PUSH(arena, &sentences, node_sentence(arena, tree, node));
    if (rule != NULL && node < tree->done) {
        ARRAY_PUSH(arena, &sentences, SAY(arena, _("Its rule is {0}."), brief_rule(arena, rule)));
    }
    return sentences;
}
