#include "report/parse/brief.h"
#include "report/parse/trees.h"

enum { MOST_WORDS = 8 };

typedef struct {
    /* The same for two subtrees exactly if they have one structure over the same tokens. */
    size_t shape;
    size_t end; /* the first node after it */
    bool has_tokens;
} Subtree;

static size_t intern(Map *shapes, size_t first, size_t second) {
    const size_t key[] = {first, second};
    map_add(shapes, key, sizeof key);
    return map_get(shapes, key, sizeof key);
}

/* Shapes are never NONE, so the keys of tokens and of rules differ from those of pairs. */
static const Subtree *describe_subtrees(Map *shapes, ParseTree tree) {
    Subtree *subtrees = NEW_ARRAY(shapes->arena, Subtree, tree.count);
    for (size_t i = tree.count; i-- > 0;) {
        const TreeNode node = tree.items[i];
        Subtree subtree = {node.rule == NULL ? intern(shapes, NONE, node.token)
                                             : intern(shapes, node.rule->index, NONE),
                           i + 1, node.token != NO_TOKEN};
        while (subtree.end < tree.count && tree.items[subtree.end].depth > node.depth) {
            const Subtree child = subtrees[subtree.end];
            subtree = (Subtree){intern(shapes, subtree.shape, child.shape), child.end,
                                subtree.has_tokens || child.has_tokens};
        }
        subtrees[i] = subtree;
    }
    return subtrees;
}

typedef struct {
    Arena *arena;
    ParseTree tree;
    LabelledTree full;
    const Subtree *subtrees;
    Bitset shared; /* the other tree's shapes */
    size_t parting;
    LabelledTree folded;
    size_t words; /* in the last label, if it is a run of tokens; else 0 */
} Folder;

static void add_yield(Folder *folder, size_t root) {
    const size_t depth = folder->tree.items[root].depth;
    if (folder->words == 0 || ARRAY_LAST(&folder->folded).depth != depth) {
        ARRAY_PUSH(folder->arena, &folder->folded, (TreeLabel){.depth = depth});
        folder->words = 0;
    }
    Text *label = &ARRAY_LAST(&folder->folded).label;
    const Mark mark = root == folder->parting ? MARK_CURRENT : MARK_NONE;
    for (size_t i = root; i < folder->subtrees[root].end; i++) {
        if (folder->tree.items[i].token == NO_TOKEN) {
            continue;
        }
        if (folder->words < MOST_WORDS) {
            add_word(folder->arena, label,
                     text_with_mark(folder->arena, folder->full.items[i].label, mark));
        }
        add_ellipsis_if(folder->arena, label, folder->words++ == MOST_WORDS);
    }
}

static LabelledTree fold(Folder *folder) {
    for (size_t i = 0; i < folder->tree.count;) {
        const Subtree subtree = folder->subtrees[i];
        if (i > 0 && subtree.has_tokens && bitset_has(folder->shared, subtree.shape)) {
            add_yield(folder, i);
            i = subtree.end;
            continue;
        }
        TreeLabel node = folder->full.items[i];
        if (i++ == folder->parting) {
            node.label = text_with_mark(folder->arena, node.label, MARK_CURRENT);
        }
        ARRAY_PUSH(folder->arena, &folder->folded, node);
        folder->words = 0;
    }
    return folder->folded;
}

void label_differences(Arena *arena, const ParseTree trees[2], const Input *input,
                       LabelledTree labelled[2]) {
    Map shapes = {.arena = arena_create()};
    const Subtree *first = describe_subtrees(&shapes, trees[0]);
    const Subtree *const subtrees[] = {first, describe_subtrees(&shapes, trees[1])};
    for (size_t side = 0; side < 2; side++) {
        Folder folder = {.arena = arena,
                         .tree = trees[side],
                         .full = label_tree(arena, trees[side], input),
                         .subtrees = subtrees[side],
                         .shared = bitset_create(shapes.arena, shapes.count),
                         .parting = trees_part_at(trees[0], trees[1])};
        for (size_t i = 0; i < trees[1 - side].count; i++) {
            bitset_add(folder.shared, subtrees[1 - side][i].shape);
        }
        labelled[side] = fold(&folder);
    }
    arena_destroy(shapes.arena);
}
