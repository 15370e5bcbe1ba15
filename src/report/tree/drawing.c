#include "report/tree/drawing.h"

#include "report/tree/layout.h"

/* The directions in which a branch leaves a cell. */
enum { UP = 1, DOWN = 2, WEST = 4, EAST = 8 };

static const char *const BRANCHES[(UP | DOWN | WEST | EAST) + 1] = {
    [0] = " ",
    [UP | DOWN] = "│",
    [WEST | EAST] = "─",
    [DOWN | EAST] = "┌",
    [DOWN | WEST] = "┐",
    [UP | EAST] = "└",
    [UP | WEST | EAST] = "┴",
    [DOWN | WEST | EAST] = "┬",
    [UP | DOWN | EAST] = "├",
    [UP | DOWN | WEST] = "┤",
    [UP | DOWN | WEST | EAST] = "┼",
};

/* One row of a window, written from left to right. */
typedef struct {
    Arena *arena;
    TreeDrawing drawing;
    size_t begin;
    size_t end;
    size_t column;
    Text text;
} Line;

static bool is_drawn(TreeDrawing drawing, size_t node) {
    return node <= drawing.done || drawing.layout->nodes[node].parent < drawing.done;
}

static bool has_younger_sibling(const TreeLayout *layout, size_t node) {
    const PlacedNode *placed = &layout->nodes[node];
    return placed->parent != NONE && placed->end < layout->nodes[placed->parent].end;
}

static Text shown_label(Arena *arena, TreeDrawing drawing, size_t node) {
    Text label = drawing.layout->tree.items[node].label;
    if (node >= drawing.done) {
        label.count = smaller(label.count, 1);
    }
    if (node == drawing.done) {
        label = text_with_mark(arena, label, MARK_CURRENT);
    }
    return displayable_text(arena, label, drawing.layout->spelling);
}

static void put(Line *line, size_t column, Text text) {
    const size_t from = larger(column, line->begin);
    if (from >= line->end) {
        return;
    }
    const Text part = text_columns(line->arena, text, from - column, line->end - column);
    const size_t width = text_width(part);
    if (width == 0) {
        return;
    }
    /* A wide character that the window's left edge cuts leaves a blank. */
    const size_t start = column + text_width(text_columns(line->arena, text, 0, from - column));
    const size_t blank = from + (from - start) - line->column;
    if (blank > 0) {
        StringBuilder spaces = {.arena = line->arena};
        string_append_repeated(&spaces, " ", blank);
        text_add(line->arena, &line->text, ROLE_PLAIN, string_built(&spaces));
    }
    text_append(line->arena, &line->text, part);
    line->column += blank + width;
}

/* Begins the line. `cells` has the directions for the window's columns. */
static void put_branches(Line *line, const uint8_t *cells, size_t count) {
    while (count > 0 && cells[count - 1] == 0) {
        count--;
    }
    StringBuilder builder = {.arena = line->arena};
    for (size_t i = 0; i < count; i++) {
        string_append(&builder, BRANCHES[cells[i]]);
    }
    const char *branches =
        displayable(line->arena, string_built(&builder), line->drawing.layout->spelling);
    if (count > 0) {
        text_add(line->arena, &line->text, ROLE_FAINT, branches);
        line->column += count;
    }
}

static size_t centre_of(const TreeLayout *layout, size_t node) {
    return layout->nodes[node].centre;
}

static size_t index_of(const TreeLayout *layout, size_t node) {
    (void)layout;
    return node;
}

/* The place in a level of the last node whose key is at most `limit`, or 0. */
static size_t last_up_to(const TreeLayout *layout, IndexList level,
                         size_t (*key)(const TreeLayout *, size_t), size_t limit) {
    size_t low = 0;
    size_t high = level.count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        *(key(layout, level.items[middle]) <= limit ? &low : &high) = middle;
    }
    return low;
}

/* The nodes of a level that stand in the window, and one more on each side. */
static IndexList nodes_in_view(const Line *line, size_t depth) {
    const TreeLayout *layout = line->drawing.layout;
    const IndexList level = layout->levels.items[depth];
    const size_t first = last_up_to(layout, level, centre_of, line->begin);
    const size_t end = smaller(last_up_to(layout, level, centre_of, line->end) + 2, level.count);
    return (IndexList){level.items + first, end - first, 0};
}

static void draw_labels(Line *line, size_t depth) {
    const IndexList nodes = nodes_in_view(line, depth);
    for (size_t i = 0; i < nodes.count; i++) {
        if (is_drawn(line->drawing, nodes.items[i])) {
            const Text label = shown_label(line->arena, line->drawing, nodes.items[i]);
            put(line,
                centre_of(line->drawing.layout, nodes.items[i]) - left_half(text_width(label)),
                label);
        }
    }
}

static void add_direction(const Line *line, uint8_t *cells, size_t column, unsigned direction) {
    if (column >= line->begin && column < line->end) {
        cells[column - line->begin] |= (uint8_t)direction;
    }
}

/* The child's part of the branches: down to it, and across to its next sibling. */
static void add_branch(const Line *line, uint8_t *cells, size_t child) {
    const TreeLayout *layout = line->drawing.layout;
    const PlacedNode *node = &layout->nodes[child];
    add_direction(line, cells, node->centre, DOWN | (child > node->parent + 1 ? WEST : 0));
    add_direction(line, cells, centre_of(layout, node->parent), UP);
    if (has_younger_sibling(layout, child)) {
        add_direction(line, cells, node->centre, EAST);
        const size_t end = smaller(centre_of(layout, node->end), line->end);
        for (size_t column = larger(node->centre + 1, line->begin); column < end; column++) {
            add_direction(line, cells, column, WEST | EAST);
        }
    }
}

static void draw_top_down_row(Line *line, size_t row) {
    if (row % 2 == 0) {
        draw_labels(line, row / 2);
        return;
    }
    uint8_t *cells = NEW_ARRAY(line->arena, uint8_t, line->end - line->begin);
    const IndexList children = nodes_in_view(line, row / 2 + 1);
    for (size_t i = 0; i < children.count; i++) {
        if (is_drawn(line->drawing, children.items[i])) {
            add_branch(line, cells, children.items[i]);
        }
    }
    put_branches(line, cells, line->end - line->begin);
}

static void draw_outline_row(Line *line, size_t node) {
    const TreeLayout *layout = line->drawing.layout;
    const size_t depth = layout->tree.items[node].depth;
    const size_t indent = depth * OUTLINE_INDENT;
    const size_t count = smaller(larger(indent, line->begin), line->end) - line->begin;
    uint8_t *cells = NEW_ARRAY(line->arena, uint8_t, count);
    for (size_t above = line->begin / OUTLINE_INDENT;
         above < depth && above * OUTLINE_INDENT < line->end; above++) {
        const IndexList level = layout->levels.items[above + 1];
        const size_t ancestor = level.items[last_up_to(layout, level, index_of, node)];
        const size_t column = above * OUTLINE_INDENT;
        add_direction(line, cells, column, has_younger_sibling(layout, ancestor) ? UP | DOWN : 0);
        if (ancestor == node) {
            add_direction(line, cells, column, UP | EAST);
            add_direction(line, cells, column + 1, WEST | EAST);
        }
    }
    put_branches(line, cells, count);
    put(line, indent, shown_label(line->arena, line->drawing, node));
}

/* The node on the outline's next row, or NONE. What is not done has no rows for its children. */
static size_t next_in_outline(TreeDrawing drawing, size_t node) {
    const size_t next = node < drawing.done ? node + 1 : drawing.layout->nodes[node].end;
    return next < drawing.layout->tree.count && is_drawn(drawing, next) ? next : NONE;
}

/* Goes down the outline to a row, or to its last if there are fewer, and returns the node there. */
static size_t walk_outline(TreeDrawing drawing, size_t *row) {
    const size_t wanted = *row;
    size_t node = smaller(smaller(wanted, drawing.done), drawing.layout->tree.count - 1);
    for (*row = node; *row < wanted && next_in_outline(drawing, node) != NONE; ++*row) {
        node = next_in_outline(drawing, node);
    }
    return node;
}

TreeArea tree_extent(TreeDrawing drawing) {
    const TreeLayout *layout = drawing.layout;
    if (layout->tree.count == 0) {
        return (TreeArea){0};
    }
    if (drawing.style == TREE_TOP_DOWN) {
        return (TreeArea){.height = layout->levels.count * 2 - 1, .width = layout->top_down_width};
    }
    size_t last_row = NONE;
    walk_outline(drawing, &last_row);
    return (TreeArea){.height = last_row + 1, .width = layout->outline_width};
}

TreeArea tree_node_area(TreeDrawing drawing, size_t node) {
    const TreeLayout *layout = drawing.layout;
    if (layout->tree.count == 0) {
        return (TreeArea){0};
    }
    node = smaller(node, layout->tree.count - 1);
    const size_t depth = layout->tree.items[node].depth;
    const size_t width = layout->nodes[node].width;
    return drawing.style == TREE_OUTLINE
               ? (TreeArea){node, depth * OUTLINE_INDENT, 1, width}
               : (TreeArea){depth * 2, centre_of(layout, node) - left_half(width), 1, width};
}

TextList tree_lines(Arena *arena, TreeDrawing drawing, TreeArea window) {
    const TreeArea extent = tree_extent(drawing);
    if (window.row >= extent.height) {
        return (TextList){0};
    }
    const size_t begin = smaller(window.column, extent.width);
    const size_t end = begin + smaller(window.width, extent.width - begin);
    size_t node = drawing.style == TREE_OUTLINE ? walk_outline(drawing, &window.row) : NONE;
    TextList lines = {0};
    for (size_t row = window.row; row < extent.height && lines.count < window.height; row++) {
        Line line = {
            .arena = arena, .drawing = drawing, .begin = begin, .end = end, .column = begin};
        if (drawing.style == TREE_OUTLINE) {
            draw_outline_row(&line, node);
            node = next_in_outline(drawing, node);
        } else {
            draw_top_down_row(&line, row);
        }
        ARRAY_PUSH(arena, &lines, line.text);
    }
    return lines;
}
