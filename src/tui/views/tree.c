/* The parse tree as it grows: top-down with branches, or as an outline. */
#include "report/parse/trees.h"
#include "report/tree/drawing.h"
#include "tui/draw/page.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

enum { PAN_ROWS = 2, MOST_NODES_LAID_OUT_ANEW = 3000 };

typedef struct {
    Growth growth;
    const TreeLayout *layout;
    bool lambda;
    TreeArea window;
    /* The node and the size that the window last panned for, so that the arrows can pan it too. */
    size_t followed_node;
    size_t followed_room;
} Tree;

static const TreeLayout *layout_of(Arena *arena, const App *app, ParseTree tree) {
    return lay_out_tree(arena, label_tree(arena, tree, app->run.parse->input), app_spelling(app));
}

/* Nodes stand in their final places if the whole tree fits. Otherwise those places would leave the
 * window to bare branches, so what has grown so far is drawn close together. */
static TreeDrawing current_drawing(const Scene *scene, Tree *tree, TreeStyle style) {
    const App *app = scene->app;
    const Player *player = &app->run.player;
    const bool lags = player_is_animating(player) && player->phase < PHASE_POP;
    const size_t step = lags ? player->position - 1 : resting_step(app);
    if (update_growth(&tree->growth, app, step) || tree->lambda != app_spelling(app).lambda) {
        tree->layout = layout_of(tree->growth.arena, app, tree->growth.tree);
        tree->lambda = app_spelling(app).lambda;
    }
    TreeDrawing drawing = {tree->layout, style, tree->growth.done};
    const TreeArea extent = tree_extent(drawing);
    if ((extent.width > tree->window.width || extent.height > tree->window.height) &&
        tree->growth.tree.count <= MOST_NODES_LAID_OUT_ANEW) {
        drawing.layout =
            layout_of(scene->arena, app,
                      app->run.parse->method->tree_at_step(scene->arena, app->run.parse, step));
    }
    return drawing;
}

/* Moves a window along one axis as little as it takes to show a stretch with some room around. */
static size_t panned(size_t first, size_t size, size_t begin, size_t length) {
    const size_t margin = minus(size, length) / 3;
    return smaller(larger(first, minus(begin + length + margin, size)), minus(begin, margin));
}

static void follow(Tree *tree, TreeDrawing drawing) {
    TreeArea *window = &tree->window;
    const size_t room = window->width * window->height;
    if (tree->followed_node != drawing.done || tree->followed_room != room) {
        const TreeArea node = tree_node_area(drawing, drawing.done);
        window->row = panned(window->row, window->height, node.row, 1);
        window->column = panned(window->column, window->width, node.column, node.width);
        tree->followed_node = drawing.done;
        tree->followed_room = room;
    }
}

static Overflow draw_as(const Scene *scene, Tree *tree, Area area, TreeStyle style) {
    if (refuse_large_tree(scene->app, area)) {
        return (Overflow){0};
    }

    TreeArea *window = &tree->window;
    area = area_right_of(area, 1);
    window->width = area.width;
    window->height = area.height;
    const TreeDrawing drawing = current_drawing(scene, tree, style);
    const TreeArea extent = tree_extent(drawing);
    follow(tree, drawing);
    window->row = smaller(window->row, minus(extent.height, area.height));
    window->column = smaller(window->column, minus(extent.width, area.width));

    const size_t indent = style == TREE_TOP_DOWN ? minus(area.width, extent.width) / 2 : 0;
    const TextList lines = tree_lines(scene->arena, drawing, *window);
    for (size_t y = 0; y < lines.count; y++) {
        draw_window(area_right_of(area_row(area, y), indent), lines.items[y], 0, LIGHT_NONE);
    }
    Overflow overflow = rows_overflow(window->row, area.height, extent.height);
    const Overflow sideways = rows_overflow(window->column, area.width, extent.width);
    overflow.past[SIDE_LEFT] = sideways.past[SIDE_UP];
    overflow.past[SIDE_RIGHT] = sideways.past[SIDE_DOWN];
    return overflow;
}

Overflow draw_tree_beside(const Scene *scene, Area area) {
    return draw_as(scene, view_state(scene->app, &TREE_VIEW), area, TREE_TOP_DOWN);
}

static Overflow draw_top_down(const Scene *scene, void *state, Area area) {
    return draw_as(scene, state, draw_input_row(scene, area), TREE_TOP_DOWN);
}

static Overflow draw_outline(const Scene *scene, void *state, Area area) {
    return draw_as(scene, state, draw_input_row(scene, area), TREE_OUTLINE);
}

static bool act(App *app, void *state, Action action) {
    (void)app;
    Tree *tree = state;
    return pan_window(&tree->window.row, &tree->window.column, PAN_ROWS, action);
}

const View TREE_VIEW = {
    .name = N_("Tree"),
    FOLLOWS_PARSE,
    .needs = NEEDS_HEIGHT,
    .state_size = sizeof(Tree),
    .release = release_growth,
    .draw = draw_top_down,
    .status = parse_status,
    .act = act,
};

const View OUTLINE_VIEW = {
    .name = N_("Outline"),
    FOLLOWS_PARSE,
    .needs = NEEDS_HEIGHT,
    .state_size = sizeof(Tree),
    .release = release_growth,
    .draw = draw_outline,
    .status = parse_status,
    .act = act,
};
