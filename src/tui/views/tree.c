/* The parse tree as it grows, folded to fit: top-down with branches, compact, or as an outline. */
#include "report/parse/folding.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

/* The views, as a click names them. */
typedef enum { TREE_FULL, TREE_COMPACT, TREE_AS_OUTLINE, TREE_BESIDE } TreeKind;

typedef struct {
    Growth growth;
    IndexedTree indexed;
    Arena *arena; /* for the choices */
    FoldRequest request;
    /* The last folding, and the step that it shows. The arena is NULL when it is out of date. */
    Arena *folded_arena;
    FoldedTree folded;
    size_t step;
    size_t selected; /* a node, or NONE */
    TreeArea window;
    /* The columns that the children of one node take side by side, at most; 0 until measured. */
    size_t widest_family;
} Tree;

static void prepare(App *app, void *state, Arena *arena) {
    (void)app;
    Tree *tree = state;
    tree->arena = arena;
    tree->step = tree->selected = tree->request.anchor = NONE;
}

static void prepare_compact(App *app, void *state, Arena *arena) {
    Tree *tree = state;
    prepare(app, state, arena);
    tree->request.is_compact = true;
}

static void prepare_outline(App *app, void *state, Arena *arena) {
    Tree *tree = state;
    prepare(app, state, arena);
    tree->request.style = TREE_OUTLINE;
}

static void forget_folding(Tree *tree) {
    arena_destroy(tree->folded_arena);
    tree->folded_arena = NULL;
}

static void release(void *state) {
    forget_folding(state);
    release_growth(state);
}

/* The top of the stack: the next node of a tree that grows down, or the last root of a forest. */
static size_t current_node(const IndexedTree *indexed, StepEffect effect) {
    if (indexed->done != NONE) {
        return indexed->done < indexed->nodes.count ? indexed->done : NONE;
    }
    const bool has_top = effect != EFFECT_ACCEPTS && indexed->roots.count > 0;
    return has_top ? ARRAY_LAST(&indexed->roots) : NONE;
}

static void follow_parse(const App *app, Tree *tree) {
    const Player *player = &app->run.player;
    const bool lags = player_is_animating(player) && player->phase < PHASE_POP;
    const size_t step = lags ? player->position - 1 : resting_step(app);
    if (step == tree->step) {
        return;
    }
    if (update_growth(&tree->growth, app, step)) {
        tree->indexed = index_tree(tree->growth.arena, tree->growth.tree, app->run.parse->input);
        tree->widest_family = 0;
    }
    tree->indexed.done = tree->growth.done;
    tree->indexed.current = current_node(&tree->indexed, step_facts(app->run.parse, step).effect);
    tree->step = step;
    tree->selected = tree->request.anchor = NONE;
    forget_folding(tree);
}

/* Brings the folding up to date with the step, the window and the user's choices. */
static const FoldedTree *folding(const App *app, Tree *tree) {
    FoldRequest *request = &tree->request;
    follow_parse(app, tree);
    if (request->spelling.lambda != app_spelling(app).lambda) {
        forget_folding(tree);
    }
    if (tree->folded_arena == NULL) {
        request->spelling = app_spelling(app);
        tree->folded_arena = arena_create();
        tree->folded = fold_tree(tree->folded_arena, &tree->indexed, *request);
    }
    return &tree->folded;
}

/* Where the selection is shown; or, with none, the current node. */
static size_t cursor_place(const Tree *tree) {
    const size_t node = tree->selected != NONE ? tree->selected : tree->indexed.current;
    const size_t place = shown_place(&tree->folded, &tree->indexed, node);
    return place == NONE ? 0 : place;
}

static void bring_into_view(Tree *tree, size_t node) {
    tree->selected = tree->request.anchor = node;
    forget_folding(tree);
}

static void toggle_fold(Tree *tree, ShownNode shown) {
    tree->selected = shown.node;
    if (shown.kind == SHOWN_OPEN || shown.kind == SHOWN_FOLDED) {
        choose_fold(tree->arena, &tree->request.choices, &tree->indexed, shown.node,
                    shown.kind == SHOWN_OPEN);
        forget_folding(tree);
    }
    const bool scrolls = tree->request.style == TREE_OUTLINE;
    if (shown.kind == SHOWN_GAP || (shown.kind == SHOWN_FOLDED && !scrolls)) {
        bring_into_view(tree, shown.node);
    }
}

/* Clicks name a node, and not its place, which an earlier click may have changed. */
static void click_node(App *app, size_t node, size_t kind) {
    static const View *const VIEWS[] = {[TREE_FULL] = &TREE_VIEW,
                                        [TREE_COMPACT] = &COMPACT_TREE_VIEW,
                                        [TREE_AS_OUTLINE] = &OUTLINE_VIEW,
                                        [TREE_BESIDE] = &TREE_VIEW};
    Tree *tree = view_state(app, VIEWS[kind]);
    const FoldedTree *folded = folding(app, tree);
    if (node >= tree->indexed.nodes.count) {
        return;
    }
    app->run.player.is_playing = false;
    const size_t place = shown_place(folded, &tree->indexed, node);
    if (place != NONE) {
        toggle_fold(tree, folded->shown.items[place]);
    } else {
        bring_into_view(tree, node);
    }
}

static Area draw_ancestor(Area row, const Tree *tree, size_t node, TreeKind kind) {
    Arena *arena = row.surface->arena;
    const size_t width =
        draw_text(row, indexed_label(arena, &tree->indexed, node, false), LIGHT_NONE);
    add_target(area_part(row, 0, 0, width, 1), click_node, node, kind);
    return area_right_of(row, width + draw_string(area_right_of(row, width), " › ", ROLE_FAINT));
}

/* "Program › … › Block › Statement ›": the root, and as many of the nearest as fit. */
static void draw_path_above(Area row, const Tree *tree, TreeKind kind) {
    const IndexList path = tree->folded.path_above;
    Arena *arena = row.surface->arena;
    row = draw_ancestor(row, tree, path.items[0], kind);
    const size_t ellipsis = shown_width(row, plain_text(arena, "… › "));
    size_t first = path.count;
    for (size_t used = 0; first > 1; first--) {
        const Text label = indexed_label(arena, &tree->indexed, path.items[first - 1], false);
        used += shown_width(row, SAY(arena, "{0} › ", label));
        if (used + (first > 2 ? ellipsis : 0) > row.width + 1) {
            break;
        }
    }
    row = area_right_of(row, first > 1 ? draw_string(row, "… › ", ROLE_FAINT) : 0);
    for (size_t i = first; i < path.count; i++) {
        row = draw_ancestor(row, tree, path.items[i], kind);
    }
}

/* Moves a window along one axis as little as it takes to show a stretch with some room around. */
static size_t panned(size_t first, size_t size, size_t begin, size_t length) {
    const size_t margin = minus(size, length) / 4;
    return smaller(larger(first, minus(begin + length + margin, size)), minus(begin, margin));
}

static void pan_to_cursor(Tree *tree, Area area, TreeArea extent) {
    const TreeArea node = tree->folded.shown.items[cursor_place(tree)].label;
    const size_t row = panned(tree->window.row, area.height, node.row, 1);
    const size_t column = panned(tree->window.column, area.width, node.column, node.width);
    tree->window =
        (TreeArea){smaller(row, minus(extent.height, area.height)),
                   smaller(column, minus(extent.width, area.width)), area.height, area.width};
}

/* The part of the area that shows a piece of one row of the drawing. */
static Area area_of(Area area, TreeArea window, TreeArea piece) {
    const size_t hidden = minus(window.column, piece.column);
    return area_part(area, minus(piece.column, window.column), minus(piece.row, window.row),
                     minus(piece.width, hidden), piece.row < window.row ? 0 : piece.height);
}

static void draw_cover_rows(Area area, TreeArea window, ShownNode shown) {
    for (size_t y = 0; shown.cover_rows.count > 0 && y < shown.cover.height; y++) {
        const TreeArea piece = {shown.cover.row + y, shown.cover.column, 1, shown.cover.width};
        const Area row = area_of(area, window, piece);
        fill_area(row, (Style){0});
        if (y < shown.cover_rows.count) {
            draw_window(row, shown.cover_rows.items[y], minus(window.column, piece.column),
                        LIGHT_NONE);
        }
    }
}

static void draw_controls(Area area, const Tree *tree, ShownNode shown, TreeKind kind) {
    const Area label = area_of(area, tree->window, shown.label);
    add_target(label, click_node, shown.node, kind);
    if (shown.cover.width > 0) {
        const TreeArea branch = {shown.label.row + 1,
                                 shown.label.column + ((shown.label.width - 1) / 2), 1, 1};
        const Area triangle = area_of(area, tree->window, branch);
        draw_string(triangle, "▲", ROLE_NONTERMINAL);
        draw_cover_rows(area, tree->window, shown);
        add_target(triangle, click_node, shown.node, kind);
        add_target(area_of(area, tree->window, shown.cover), click_node, shown.node, kind);
    }
    if (shown.node == tree->selected && kind != TREE_BESIDE) {
        for (size_t x = 0; area_glyph(label, x, 0) != NULL; x++) {
            area_glyph(label, x, 0)->style.light = LIGHT_FOCUS;
        }
    }
}

static Overflow draw_as(const Scene *scene, Tree *tree, Area area, TreeKind kind) {
    if (refuse_large_tree(scene->app, area)) {
        return (Overflow){0};
    }
    area = area_right_of(area, 1);
    if (tree->request.width != area.width || tree->request.height != area.height) {
        tree->request.width = area.width;
        tree->request.height = area.height;
        forget_folding(tree);
    }
    const FoldedTree *folded = folding(scene->app, tree);
    if (folded->shown.count == 0) {
        draw_wrapped(area, text_of(scene->arena, ROLE_FAINT,
                                   _("The tree grows from its leaves, as tokens are shifted.")));
        return (Overflow){0};
    }
    if (folded->path_above.count > 0) {
        draw_path_above(area_row(area, 0), tree, kind);
        area = area_below(area, 1);
    }
    const TreeArea extent = tree_extent(folded->drawing);
    area = area_right_of(area, kind == TREE_AS_OUTLINE ? 0 : minus(area.width, extent.width) / 2);
    pan_to_cursor(tree, area, extent);
    const TextList lines = tree_lines(scene->arena, folded->drawing, tree->window);
    for (size_t y = 0; y < lines.count; y++) {
        draw_window(area_row(area, y), lines.items[y], 0, LIGHT_NONE);
    }
    for (size_t i = 0; i < folded->shown.count; i++) {
        draw_controls(area, tree, folded->shown.items[i], kind);
    }
    Overflow overflow = rows_overflow(tree->window.row, area.height, extent.height);
    const Overflow sideways = rows_overflow(tree->window.column, area.width, extent.width);
    overflow.past[SIDE_LEFT] = sideways.past[SIDE_UP];
    overflow.past[SIDE_RIGHT] = sideways.past[SIDE_DOWN];
    return overflow;
}

static size_t widest_family(const App *app, const IndexedTree *indexed) {
    Arena *arena = arena_create();
    size_t *widths = NEW_ARRAY(arena, size_t, indexed->nodes.count);
    size_t widest = 1;
    for (size_t node = 0; node < indexed->nodes.count; node++) {
        const size_t parent = indexed->links[node].parent;
        if (parent != NONE) {
            const Text label = indexed_label(arena, indexed, node, false);
            widths[parent] +=
                text_width(displayable_text(arena, label, app_spelling(app))) + GRID_GAP;
            widest = larger(widest, widths[parent]);
        }
    }
    arena_destroy(arena);
    return widest;
}

/* It is an outline if, top-down, some right side would be cut. */
Overflow draw_tree_beside(const Scene *scene, Area area) {
    Tree *tree = view_state(scene->app, &TREE_VIEW);
    follow_parse(scene->app, tree);
    if (tree->widest_family == 0) {
        tree->widest_family = widest_family(scene->app, &tree->indexed);
    }
    return tree->widest_family > area.width + 1
               ? draw_as(scene, view_state(scene->app, &OUTLINE_VIEW), area, TREE_AS_OUTLINE)
               : draw_as(scene, tree, area, TREE_BESIDE);
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Tree *tree = state;
    const TreeKind top_down = tree->request.is_compact ? TREE_COMPACT : TREE_FULL;
    return draw_as(scene, tree, draw_input_row(scene, area),
                   tree->request.style == TREE_OUTLINE ? TREE_AS_OUTLINE : top_down);
}

/* The nearest place before or after that has this depth, or else the same place. */
static size_t place_at_depth(const FoldedTree *folded, size_t place, size_t depth, bool forward) {
    for (size_t i = place; forward ? ++i < folded->shown.count : i-- > 0;) {
        if (folded->shown.items[i].depth == depth) {
            return i;
        }
    }
    return place;
}

static void select_place(Tree *tree, size_t place) {
    const ShownNode shown = tree->folded.shown.items[place];
    tree->selected = shown.node;
    if (shown.kind == SHOWN_GAP) {
        bring_into_view(tree, shown.node);
    }
}

static void go_to_parent(Tree *tree, size_t place) {
    const FoldedTree *folded = &tree->folded;
    const size_t depth = folded->shown.items[place].depth;
    if (depth > 0) {
        select_place(tree, place_at_depth(folded, place, depth - 1, false));
    } else if (folded->path_above.count > 0) {
        bring_into_view(tree, ARRAY_LAST(&folded->path_above));
    }
}

static void go_to_child(Tree *tree, size_t place) {
    const ShownNode shown = tree->folded.shown.items[place];
    if (shown.kind == SHOWN_OPEN) {
        select_place(tree, place + 1);
    } else {
        toggle_fold(tree, shown);
    }
}

static void move_top_down(Tree *tree, size_t place, Action action) {
    const size_t depth = tree->folded.shown.items[place].depth;
    if (action == ACTION_UP) {
        go_to_parent(tree, place);
    } else if (action == ACTION_DOWN) {
        go_to_child(tree, place);
    } else {
        select_place(tree, place_at_depth(&tree->folded, place, depth, action == ACTION_RIGHT));
    }
}

/* As in a file browser. */
static void move_in_outline(Tree *tree, size_t place, Action action) {
    const ShownNode shown = tree->folded.shown.items[place];
    if (action == ACTION_RIGHT) {
        go_to_child(tree, place);
    } else if (action == ACTION_LEFT && shown.kind == SHOWN_OPEN) {
        toggle_fold(tree, shown);
    } else if (action == ACTION_LEFT || (action == ACTION_UP && place == 0)) {
        go_to_parent(tree, place);
    } else {
        select_place(tree, move_in_list(place, tree->folded.shown.count, 1, action));
    }
}

/* On a leaf it folds the parent. */
static void fold_at(Tree *tree, size_t place) {
    const ShownNode shown = tree->folded.shown.items[place];
    if (shown.kind == SHOWN_LEAF && shown.depth > 0) {
        place = place_at_depth(&tree->folded, place, shown.depth - 1, false);
    }
    toggle_fold(tree, tree->folded.shown.items[place]);
}

static bool start_afresh(Tree *tree) {
    const bool was_changed = tree->selected != NONE || tree->request.choices.count > 0;
    tree->request.choices.count = 0;
    bring_into_view(tree, NONE);
    return was_changed;
}

static bool act(App *app, void *state, Action action) {
    Tree *tree = state;
    const bool is_arrow = action >= ACTION_UP && action <= ACTION_RIGHT;
    const bool folds = action == ACTION_FOLD || (action == ACTION_ENTER && tree->selected != NONE);
    if (action == ACTION_BACK) {
        return start_afresh(tree);
    }
    if ((!is_arrow && !folds) || !has_drawable_tree(app) || folding(app, tree)->shown.count == 0) {
        return false;
    }
    app->run.player.is_playing = false;
    const size_t place = cursor_place(tree);
    if (folds) {
        fold_at(tree, place);
    } else if (tree->selected == NONE) {
        select_place(tree, place);
    } else if (tree->request.style == TREE_OUTLINE) {
        move_in_outline(tree, place, action);
    } else {
        move_top_down(tree, place, action);
    }
    return true;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    Tree *tree = state;
    if (has_drawable_tree(app)) {
        follow_parse(app, tree);
    }
    if (tree->selected == NONE) {
        return parse_spotlight(app, state, arena);
    }
    const Production *rule = tree->indexed.nodes.items[tree->selected].rule;
    const bool has_rule = rule != NULL && has_children(&tree->indexed, tree->selected);
    return (Spotlight){.subject = has_rule ? rule_subject(rule) : (Subject){0},
                       .note = describe_node(arena, &tree->indexed, tree->selected)};
}

static const Hint HINTS[] = {{N_("play"), ACTION_PLAY, 0},
                             {N_("step"), ACTION_FORWARD, ACTION_BACKWARD},
                             {N_("node"), ACTION_UP, ACTION_DOWN},
                             {N_("fold"), ACTION_FOLD, 0},
                             {N_("view"), ACTION_NEXT_VIEW, 0},
                             {N_("input"), ACTION_INPUT, 0},
                             {0}};

#define SHOWS_TREE                                                                                 \
    .pane = PANE_TRACE, .needs = NEEDS_HEIGHT | NEEDS_LONG_LINES, .hints = HINTS,                  \
    .state_size = sizeof(Tree), .release = release, .draw = draw, .status = parse_status,          \
    .act = act, .spotlight = spotlight

const View TREE_VIEW = {.name = N_("Tree"), .prepare = prepare, SHOWS_TREE};
const View COMPACT_TREE_VIEW = {.name = N_("Compact"), .prepare = prepare_compact, SHOWS_TREE};
const View OUTLINE_VIEW = {.name = N_("Outline"), .prepare = prepare_outline, SHOWS_TREE};

bool shows_tree(const View *view) {
    return view->draw == draw;
}
