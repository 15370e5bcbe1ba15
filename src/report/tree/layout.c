/* Reingold and Tilford's method: subtrees are pushed together until their outlines touch. */
#include "report/tree/layout.h"

#include <stdlib.h>

enum {
    GAP = 2,
    /* A parent this close to a child's column moves there, which saves a kink in the branch. */
    SNAP_DISTANCE = 1,
};

typedef enum { LEFT, RIGHT } Side;

/* A node on an outline, and its centre. */
typedef struct {
    size_t node; /* NONE below the outline's end */
    int64_t x;
} Point;

typedef struct {
    int64_t offset; /* from its parent's centre; at first from its eldest sibling's */
    /* On each side, where the outline goes on one level down, measured from this node. */
    Point below[2];
} Shape;

/* Unless packing is tight, each leaf has an unseen child, numbered `count` higher, which keeps the
 * place under it free: a branch of another subtree there would seem to grow from the leaf. */
typedef struct {
    const PlacedNode *nodes;
    size_t count;
    Shape *shapes;
    bool is_tight;
} Packer;

static Point down(const Packer *packer, Point point, Side side) {
    const Point below = packer->shapes[point.node].below[side];
    return (Point){below.node, point.x + below.x};
}

static size_t width_at(const Packer *packer, Point point) {
    return point.node < packer->count ? packer->nodes[point.node].width : 1;
}

static int64_t left_edge(const Packer *packer, Point point) {
    return point.x - (int64_t)left_half(width_at(packer, point));
}

static int64_t right_edge(const Packer *packer, Point point) {
    return left_edge(packer, point) + (int64_t)width_at(packer, point);
}

static void continue_outline(const Packer *packer, Point end, Side side, Point next) {
    packer->shapes[end.node].below[side] = (Point){next.node, next.x - end.x};
}

/* Sets a subtree beside the siblings from `first` to `last`, in time that goes with the lesser
 * height of the two. */
static void place_beside(const Packer *packer, size_t first, size_t last, size_t node) {
    Point old[] = {{first, 0}, {last, packer->shapes[last].offset}};
    Point new[] = {{node, 0}, {node, 0}};
    int64_t shift = INT64_MIN;
    for (;;) {
        const int64_t needed = right_edge(packer, old[RIGHT]) + GAP - left_edge(packer, new[LEFT]);
        shift = needed > shift ? needed : shift;
        if (down(packer, old[RIGHT], RIGHT).node == NONE ||
            down(packer, new[LEFT], LEFT).node == NONE) {
            break;
        }
        for (Side side = LEFT; side <= RIGHT; side++) {
            old[side] = down(packer, old[side], side);
            new[side] = down(packer, new[side], side);
        }
    }
    packer->shapes[node].offset = shift;
    new[LEFT].x += shift;
    new[RIGHT].x += shift;
    if (down(packer, new[LEFT], LEFT).node != NONE) {
        continue_outline(packer, old[LEFT], LEFT, down(packer, new[LEFT], LEFT));
    } else {
        continue_outline(packer, new[RIGHT], RIGHT, down(packer, old[RIGHT], RIGHT));
    }
}

/* Packing leaves a leaf between two subtrees, such as an operator, stuck to the left one. */
static void spread_leaves(const Packer *packer, size_t left, size_t right) {
    const size_t first = packer->nodes[left].end;
    if (first == right) {
        return;
    }
    const int64_t slack = left_edge(packer, (Point){right, packer->shapes[right].offset}) - GAP -
                          right_edge(packer, (Point){right - 1, packer->shapes[right - 1].offset});
    for (size_t leaf = first; leaf < right; leaf++) {
        packer->shapes[leaf].offset +=
            slack * (int64_t)(leaf - first + 1) / (int64_t)(right - first + 1);
    }
}

/* Places the siblings from `first` up to `end`, and returns the last. */
static size_t place_siblings(const Packer *packer, size_t first, size_t end) {
    size_t last = first;
    size_t anchor = first;
    for (size_t node = packer->nodes[first].end; node < end; node = packer->nodes[node].end) {
        place_beside(packer, first, last, node);
        if (packer->nodes[node].end > node + 1) {
            spread_leaves(packer, anchor, node);
            anchor = node;
        }
        last = node;
    }
    return last;
}

static void place_children(const Packer *packer, size_t parent) {
    const size_t first = parent + 1;
    const size_t end = packer->nodes[parent].end;
    Shape *shapes = packer->shapes;
    if (first == end) {
        const size_t unseen = parent + packer->count;
        shapes[parent].below[LEFT].node = shapes[parent].below[RIGHT].node =
            packer->is_tight ? NONE : unseen;
        shapes[unseen].below[LEFT].node = shapes[unseen].below[RIGHT].node = NONE;
        return;
    }
    const size_t last = place_siblings(packer, first, end);
    const int64_t middle = shapes[last].offset / 2;
    int64_t centre = middle;
    for (size_t child = packer->nodes[first].end; child < last; child = packer->nodes[child].end) {
        centre =
            llabs(shapes[child].offset - middle) <= SNAP_DISTANCE ? shapes[child].offset : centre;
    }
    for (size_t child = first; child < end; child = packer->nodes[child].end) {
        shapes[child].offset -= centre;
    }
    shapes[parent].below[LEFT] = (Point){first, shapes[first].offset};
    shapes[parent].below[RIGHT] = (Point){last, shapes[last].offset};
}

static void fix_columns(TreeLayout *layout, const Packer *packer) {
    int64_t leftmost = 0;
    int64_t rightmost = 0;
    for (size_t i = 0; i < layout->tree.count; i++) {
        const size_t parent = layout->nodes[i].parent;
        packer->shapes[i].offset += parent == NONE ? 0 : packer->shapes[parent].offset;
        const Point point = {i, packer->shapes[i].offset};
        leftmost = left_edge(packer, point) < leftmost ? left_edge(packer, point) : leftmost;
        rightmost = right_edge(packer, point) > rightmost ? right_edge(packer, point) : rightmost;
    }
    for (size_t i = 0; i < layout->tree.count; i++) {
        layout->nodes[i].centre = (size_t)(packer->shapes[i].offset - leftmost);
    }
    layout->top_down_width = (size_t)(rightmost - leftmost);
}

static void measure_node(Arena *arena, Arena *scratch, TreeLayout *layout, size_t node) {
    const TreeLabel label = layout->tree.items[node];
    while (label.depth >= layout->levels.count) {
        ARRAY_PUSH(arena, &layout->levels, (IndexList){0});
    }
    ARRAY_PUSH(arena, &layout->levels.items[label.depth], node);
    const size_t width = text_width(displayable_text(scratch, label.label, layout->spelling));
    layout->nodes[node] = (PlacedNode){
        .parent = label.depth == 0 ? NONE : ARRAY_LAST(&layout->levels.items[label.depth - 1]),
        .end = node + 1,
        .width = larger(width, 1),
    };
    layout->outline_width = larger(layout->outline_width, label.depth * OUTLINE_INDENT + width);
}

static const TreeLayout *lay_out(Arena *arena, LabelledTree tree, Spelling spelling,
                                 bool is_tight) {
    TreeLayout *layout = NEW(arena, TreeLayout);
    *layout = (TreeLayout){
        .tree = tree, .spelling = spelling, .nodes = NEW_ARRAY(arena, PlacedNode, tree.count)};
    if (tree.count == 0) {
        return layout;
    }
    Arena *scratch = arena_create();
    for (size_t i = 0; i < tree.count; i++) {
        measure_node(arena, scratch, layout, i);
    }
    const Packer packer = {layout->nodes, tree.count, NEW_ARRAY(scratch, Shape, tree.count * 2),
                           is_tight};
    for (size_t i = tree.count; i-- > 0;) {
        const PlacedNode *node = &layout->nodes[i];
        if (node->parent != NONE) {
            layout->nodes[node->parent].end = larger(layout->nodes[node->parent].end, node->end);
        }
        place_children(&packer, i);
    }
    place_siblings(&packer, 0, tree.count);
    fix_columns(layout, &packer);
    arena_destroy(scratch);
    return layout;
}

const TreeLayout *lay_out_tree(Arena *arena, LabelledTree tree, Spelling spelling) {
    return lay_out(arena, tree, spelling, false);
}

const TreeLayout *lay_out_tree_tightly(Arena *arena, LabelledTree tree, Spelling spelling) {
    return lay_out(arena, tree, spelling, true);
}
