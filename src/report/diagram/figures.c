/* A diagram is drawn as its breadth-first tree, from left to right.
 *
 *     to draw a box:
 *         to its right, one under another, draw the boxes that are first reached from it
 *         under those, end each other arrow at a connector: the number of the box that it leads to
 *
 * Each subtree has rows of its own, so nothing crosses. A box that would leave the page gets a
 * connector too, and starts another figure. Hence the recursion is only as deep as a page is wide.
 */
#include "report/diagram/figures.h"

enum {
    PAGE_WIDTH = 1000,
    PAGE_HEIGHT = 1100,
    MARGIN = 4,
    CHARACTER = 9,
    LINE = 20,
    BASELINE = 15, /* below the top of a line */
    PADDING = 9,   /* beside a box's text, and an arrow's label */
    BOX_GAP = 14,
    LOOP_SIZE = 20,
    /* An arrow runs this far below the top of what it leads to, which leaves room for its label. */
    ARROW_DROP = 18,
    LABEL_RISE = 5,
    CONNECTOR_PITCH = 26,
    /* In characters. */
    WIDEST_LINE = 90,
    WIDEST_LABEL = 24,
};

typedef struct {
    Arena *arena;
    const Diagram *diagram;
    Spelling spelling;
    /* By box: the indexes of the arrows that leave it; and of the one that first reaches it. */
    IndexList *leaving;
    size_t *tree_arrows;
    /* The boxes that start a figure. */
    IndexList roots;
    Figure figure;
} Drawing;

/* A box, in its place. */
typedef struct {
    size_t index;
    FigurePoint top_left;
    FigurePoint bottom_right;
    size_t arrow_end; /* the x at which its arrows arrive */
} PlacedBox;

static Text shown(const Drawing *drawing, Text text, size_t widest) {
    return text_shortened(drawing->arena, displayable_text(drawing->arena, text, drawing->spelling),
                          widest, drawing->spelling);
}

static Text label_of(const Drawing *drawing, size_t arrow) {
    return shown(drawing, drawing->diagram->arrows.items[arrow].label, WIDEST_LABEL);
}

static size_t target_of(const Drawing *drawing, size_t arrow) {
    return drawing->diagram->arrows.items[arrow].to;
}

/* The first arrow from the box to itself, or NONE. */
static size_t loop_of(const Drawing *drawing, size_t box) {
    const IndexList arrows = drawing->leaving[box];
    for (size_t i = 0; i < arrows.count; i++) {
        if (target_of(drawing, arrows.items[i]) == box) {
            return arrows.items[i];
        }
    }
    return NONE;
}

/* It has a character to spare, since an arrow in its text may be wider than a letter. */
static FigurePoint box_size(const Drawing *drawing, size_t index) {
    const DiagramBox *box = &drawing->diagram->boxes.items[index];
    size_t columns = text_width(shown(drawing, box->title, WIDEST_LINE));
    for (size_t i = 0; i < box->lines.count; i++) {
        columns = larger(columns, text_width(shown(drawing, box->lines.items[i], WIDEST_LINE)));
    }
    size_t width = (columns + 1) * CHARACTER;
    const size_t loop = loop_of(drawing, index);
    if (loop != NONE) {
        width = larger(width, text_width(label_of(drawing, loop)) * CHARACTER + LOOP_SIZE + LINE);
    }
    return (FigurePoint){PADDING + width + PADDING, (box->lines.count + 1) * LINE + MARGIN};
}

static size_t arrow_length(const Drawing *drawing, size_t box) {
    size_t columns = 2;
    for (size_t i = 0; i < drawing->leaving[box].count; i++) {
        columns = larger(columns, text_width(label_of(drawing, drawing->leaving[box].items[i])));
    }
    return PADDING + (columns + 1) * CHARACTER + PADDING;
}

static void add_shape(Drawing *drawing, FigureShape shape) {
    Figure *figure = &drawing->figure;
    for (size_t i = 0; i < shape.point_count; i++) {
        figure->size.x = larger(figure->size.x, shape.points[i].x + MARGIN);
        figure->size.y = larger(figure->size.y, shape.points[i].y + MARGIN);
    }
    ARRAY_PUSH(drawing->arena, &figure->shapes, shape);
}

static void add_text(Drawing *drawing, ShapeKind kind, FigurePoint point, Text text) {
    add_shape(drawing, (FigureShape){kind, 1, {point}, text, ROLE_PLAIN});
}

static void draw_contents(Drawing *drawing, PlacedBox placed) {
    const DiagramBox *box = &drawing->diagram->boxes.items[placed.index];
    const FigurePoint corner = placed.top_left;
    if (box->shaded_from < box->lines.count) {
        const FigurePoint start = {corner.x, corner.y + (box->shaded_from + 1) * LINE};
        add_shape(drawing, (FigureShape){SHAPE_SHADE, 2, {start, placed.bottom_right}, {0}, 0});
    }
    add_shape(drawing,
              (FigureShape){SHAPE_FRAME, 2, {corner, placed.bottom_right}, {0}, box->tint});
    for (size_t row = 0; row <= box->lines.count; row++) {
        add_text(drawing, SHAPE_TEXT,
                 (FigurePoint){corner.x + PADDING, corner.y + row * LINE + BASELINE},
                 shown(drawing, row == 0 ? box->title : box->lines.items[row - 1], WIDEST_LINE));
    }
}

/* It hangs under the box. */
static void draw_loop(Drawing *drawing, PlacedBox box, size_t arrow) {
    const FigurePoint start = {box.top_left.x + PADDING, box.bottom_right.y};
    const FigurePoint far = {start.x + LOOP_SIZE, start.y + LOOP_SIZE};
    add_shape(
        drawing,
        (FigureShape){SHAPE_ARROW, 4, {start, {start.x, far.y}, far, {far.x, start.y}}, {0}, 0});
    add_text(drawing, SHAPE_TEXT, (FigurePoint){far.x + PADDING, far.y - MARGIN},
             label_of(drawing, arrow));
}

/* It leaves the box's side if it can, and else comes down from its bottom. */
static void draw_arrow(Drawing *drawing, PlacedBox box, size_t arrow, size_t y) {
    const FigurePoint corner = box.bottom_right;
    const FigurePoint end = {box.arrow_end, y};
    const size_t trunk = corner.x - PADDING;
    add_shape(drawing,
              y <= corner.y
                  ? (FigureShape){SHAPE_ARROW, 2, {{corner.x, y}, end}, {0}, 0}
                  : (FigureShape){SHAPE_ARROW, 3, {{trunk, corner.y}, {trunk, y}, end}, {0}, 0});
    add_text(drawing, SHAPE_CENTRED_TEXT,
             (FigurePoint){(corner.x + end.x) / 2 - MARGIN, y - LABEL_RISE},
             label_of(drawing, arrow));
}

static void draw_connector(Drawing *drawing, FigurePoint left, size_t target) {
    const Text number = number_text(drawing->arena, target);
    const size_t width = text_width(number) * CHARACTER + LINE - CHARACTER;
    const FigurePoint top_left = {left.x, left.y - LINE / 2};
    const FigurePoint bottom_right = {left.x + width, left.y + LINE / 2};
    add_shape(drawing, (FigureShape){SHAPE_CONNECTOR, 2, {top_left, bottom_right}, {0}, 0});
    add_text(drawing, SHAPE_CENTRED_TEXT, (FigurePoint){left.x + width / 2, top_left.y + BASELINE},
             number);
}

static bool fits_page(const Drawing *drawing, size_t box, FigurePoint corner) {
    const FigurePoint size = box_size(drawing, box);
    const size_t arrows = drawing->leaving[box].count > 0 ? arrow_length(drawing, box) + LINE : 0;
    return corner.x + size.x + arrows <= PAGE_WIDTH && corner.y + size.y <= PAGE_HEIGHT;
}

/* Returns the y below all that it drew. */
// NOLINTNEXTLINE(misc-no-recursion)
static size_t draw_subtree(Drawing *drawing, size_t index, FigurePoint corner) {
    const FigurePoint size = box_size(drawing, index);
    const PlacedBox box = {index,
                           corner,
                           {corner.x + size.x, corner.y + size.y},
                           corner.x + size.x + arrow_length(drawing, index)};
    const size_t loop = loop_of(drawing, index);
    draw_contents(drawing, box);
    if (loop != NONE) {
        draw_loop(drawing, box, loop);
    }
    FigurePoint next = {box.arrow_end, corner.y};
    IndexList connected = {0};
    for (size_t i = 0; i < drawing->leaving[index].count; i++) {
        const size_t arrow = drawing->leaving[index].items[i];
        const size_t target = target_of(drawing, arrow);
        const bool is_child = drawing->tree_arrows[target] == arrow;
        if (is_child && fits_page(drawing, target, next)) {
            draw_arrow(drawing, box, arrow, next.y + ARROW_DROP);
            next.y = draw_subtree(drawing, target, next);
        } else if (arrow != loop) {
            ARRAY_PUSH(drawing->arena, &connected, arrow);
            if (is_child) {
                ARRAY_PUSH(drawing->arena, &drawing->roots, target);
            }
        }
    }
    for (size_t i = 0; i < connected.count; i++, next.y += CONNECTOR_PITCH) {
        draw_arrow(drawing, box, connected.items[i], next.y + ARROW_DROP);
        draw_connector(drawing, (FigurePoint){next.x, next.y + ARROW_DROP},
                       target_of(drawing, connected.items[i]));
    }
    return larger(next.y + (connected.count > 0 ? BOX_GAP : 0),
                  box.bottom_right.y + (loop == NONE ? 0 : LOOP_SIZE) + BOX_GAP);
}

static void find_tree(Drawing *drawing) {
    const Diagram *diagram = drawing->diagram;
    for (size_t i = 0; i < diagram->arrows.count; i++) {
        ARRAY_PUSH(drawing->arena, &drawing->leaving[diagram->arrows.items[i].from], i);
    }
    for (size_t box = 0; box < diagram->boxes.count; box++) {
        drawing->tree_arrows[box] = NONE;
    }
    IndexList reached = {0};
    ARRAY_PUSH(drawing->arena, &reached, 0);
    for (size_t next = 0; next < reached.count; next++) {
        const IndexList arrows = drawing->leaving[reached.items[next]];
        for (size_t i = 0; i < arrows.count; i++) {
            const size_t target = target_of(drawing, arrows.items[i]);
            if (target != 0 && drawing->tree_arrows[target] == NONE) {
                drawing->tree_arrows[target] = arrows.items[i];
                ARRAY_PUSH(drawing->arena, &reached, target);
            }
        }
    }
}

/* The lowest box that waits for a figure. */
static size_t take_root(IndexList *roots) {
    size_t least = 0;
    for (size_t i = 1; i < roots->count; i++) {
        least = roots->items[i] < roots->items[least] ? i : least;
    }
    const size_t root = roots->items[least];
    const size_t last = ARRAY_POP(roots);
    roots->items[least] = last;
    return root;
}

FigureList diagram_figures(Arena *arena, const Diagram *diagram, Spelling spelling) {
    Drawing drawing = {.arena = arena,
                       .diagram = diagram,
                       .spelling = spelling,
                       .leaving = NEW_ARRAY(arena, IndexList, diagram->boxes.count),
                       .tree_arrows = NEW_ARRAY(arena, size_t, diagram->boxes.count)};
    find_tree(&drawing);
    FigureList figures = {0};
    ARRAY_PUSH(arena, &drawing.roots, 0);
    while (drawing.roots.count > 0) {
        drawing.figure = (Figure){0};
        draw_subtree(&drawing, take_root(&drawing.roots), (FigurePoint){MARGIN, MARGIN});
        ARRAY_PUSH(arena, &figures, drawing.figure);
    }
    return figures;
}
