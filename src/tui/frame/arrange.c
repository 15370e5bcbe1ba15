#include "tui/frame/frame.h"

#include "tui/state/mode.h"
#include "tui/views/views.h"

/* The least that shows all four panes. */
enum { FULL_WIDTH = 80, FULL_HEIGHT = 24 };
/* In rows: the least that is of use, and enough for a small tree. */
enum { SHORTEST_BAND = 4, TALL_BAND = 11 };
/* The columns of a box that are not its interior. */
enum { BORDERS = 3 };

typedef enum { BAND_TOP, BAND_TABLE, BAND_TRACE, BAND_COUNT } Band;

/* Rows inside each band's borders. A band with none is left out. */
typedef struct {
    size_t of[BAND_COUNT];
} Heights;

enum { NARROWEST_GRAMMAR = 36, NARROWEST_SETS = 32, SHORTEST_TRACE = 5 };

static Band band_of(PaneId pane) {
    return pane == PANE_TRACE ? BAND_TRACE : pane == PANE_TABLE ? BAND_TABLE : BAND_TOP;
}

static bool uses_table(const App *app) {
    return runs_on_table(app) || app->mask != NULL;
}

/* Of the grammar's box, in a top band of this width. The sets keep their room if they can be shown
 * whole; otherwise the focus decides. */
static size_t grammar_width(const Scene *scene, size_t width) {
    const size_t most = width * 3 / 5;
    if (scene->analysis == NULL) {
        return most;
    }
    const size_t usual = larger(NARROWEST_GRAMMAR + 1, width * 2 / 5);
    const size_t wanted = clamp(rules_width(scene->app) + BORDERS, usual, most);
    const size_t spare = minus(width, larger(sets_width(scene->app), NARROWEST_SETS) + 1);
    if (spare >= usual) {
        return smaller(wanted, spare);
    }
    const PaneId focus = scene->app->focus;
    return focus == PANE_GRAMMAR ? wanted : focus == PANE_SETS ? width * 3 / 8 : usual;
}

static size_t edited_lines(const App *app) {
    const Mode *mode = top_mode(app);
    const bool is_editing = mode != NULL && (mode->type->covers & 1U << PANE_GRAMMAR) != 0;
    return is_editing ? app->workspace->latest->reading->source->line_starts.count : 0;
}

static Heights wanted_heights(const Scene *scene, Area body) {
    if (scene->analysis == NULL) {
        return (Heights){{body.height, SHORTEST_BAND, SHORTEST_TRACE}};
    }
    const size_t left = grammar_width(scene, body.width);
    const size_t rules =
        rules_height(scene, box_interior(area_part(body, 0, 0, left, body.height)));
    const size_t sets = sets_height(scene, box_interior(area_right_of(body, left - 1)));
    const size_t text = edited_lines(scene->app);
    const size_t rows = scene->analysis->grammar->nonterminals.count + 1;
    return (Heights){{larger(larger(larger(rules, sets), text), SHORTEST_BAND),
                      larger(rows, SHORTEST_BAND - 1), SHORTEST_TRACE}};
}

/* Rows are dealt out in turns, to the bands that want more; the favoured band gets its fill once
 * the others have the least that is of use. What nobody wants goes to the last band. */
static Heights deal(Heights wanted, size_t rows, Band favoured) {
    Heights given = {{0}};
    const size_t least = larger(SHORTEST_BAND, rows / 5);
    for (Band band = 0; band < BAND_COUNT; band++) {
        given.of[band] = smaller(wanted.of[band], least);
        rows -= given.of[band] + (given.of[band] > 0 ? 1 : 0);
    }
    if (favoured != BAND_COUNT) {
        const size_t extra = smaller(wanted.of[favoured] - given.of[favoured], rows);
        given.of[favoured] += extra;
        rows -= extra;
    }
    for (size_t before = NONE; rows != before;) {
        before = rows;
        for (Band band = 0; band < BAND_COUNT && rows > 0; band++) {
            const size_t one = given.of[band] < wanted.of[band] ? 1 : 0;
            given.of[band] += one;
            rows -= one;
        }
    }
    given.of[BAND_TRACE] += rows;
    return given;
}

/* `needs` are the focused view's. */
static Heights band_heights(const Scene *scene, Area body, unsigned needs) {
    const App *app = scene->app;
    const Band focus = band_of(app->focus);
    const size_t rows = body.height - 1;
    Heights wanted = wanted_heights(scene, body);
    wanted.of[BAND_TRACE] = larger(SHORTEST_TRACE, rows / 4);
    if (!uses_table(app) && focus != BAND_TABLE) {
        wanted.of[BAND_TABLE] = 0;
        wanted.of[BAND_TRACE] = larger(TALL_BAND, rows / 2);
    }
    if ((needs & NEEDS_HEIGHT) == 0) {
        return deal(wanted, rows, focus == BAND_TRACE ? BAND_COUNT : focus);
    }
    if (focus == BAND_TOP) {
        /* The trace gives way, and so does the table unless the screen is tall. */
        const size_t other = smaller(wanted.of[BAND_TABLE], minus(rows, FULL_HEIGHT) / 2);
        return other < SHORTEST_BAND ? (Heights){{rows - 1, 0, 0}}
                                     : (Heights){{rows - other - 2, other, 0}};
    }
    wanted.of[BAND_TRACE] = larger(TALL_BAND, rows / 2);
    if (wanted.of[BAND_TOP] + wanted.of[BAND_TABLE] + wanted.of[BAND_TRACE] + BAND_COUNT > rows) {
        wanted.of[BAND_TABLE] = 0;
    }
    return deal(wanted, rows, BAND_TRACE);
}

enum { WIDE_WIDTH = 120, TALL_HEIGHT = 32, NARROWEST_TREE = 20, NARROWEST_WITH_STACK = 56 };
enum { MOST_NOTE_LINES = 5 };
/* A larger tree is laid out only when its own view is asked for, so that no key waits for it. */
enum { MOST_STEPS_WITH_TREE_BESIDE = 20000 };

static unsigned focus_needs(const App *app) {
    const Mode *mode = top_mode(app);
    if (mode != NULL && mode->type->needs_height != NULL) {
        return mode->type->needs_height(mode->state) ? NEEDS_HEIGHT : 0;
    }
    return focused_view(app)->needs;
}

static Area take_from_right(Area *box, size_t width) {
    box->width = minus(box->width + 1, width);
    return (Area){box->surface, box->x + box->width - 1, box->y, width, box->height};
}

/* The stack stands beside the trace; and beside the table too, if the trace is low and the table
 * can spare the room. */
static void add_stack(App *app, Arrangement *boxes) {
    Area *table = &boxes->panes[PANE_TABLE];
    Area *trace = &boxes->panes[PANE_TRACE];
    boxes->stack = take_from_right(trace, stack_width(app, boxes->body.width));
    const bool table_needs_room =
        app->focus == PANE_TABLE && app->method->table->width(app) + BORDERS > trace->width;
    if (table->height > 0 && trace->height < TALL_BAND + 2 && !table_needs_room) {
        take_from_right(table, boxes->stack.width);
        boxes->stack.y = table->y;
        boxes->stack.height += table->height - 1;
    }
}

/* On a wide screen the tree stands beside the trace. On a narrow one it takes the place of
 * the stack for a parser that has no table, if the trace is still whole. */
static size_t tree_width(App *app, const Arrangement *boxes) {
    const size_t width = boxes->panes[PANE_TRACE].width;
    const View *view = shown_view(app, PANE_TRACE);
    if (shows_tree(view) || app->mask != NULL ||
        app->run.player.count > MOST_STEPS_WITH_TREE_BESIDE) {
        return 0;
    }
    const size_t spare = view == &TRACE_VIEW ? minus(width, trace_width(app) + BORDERS) : 0;
    if (boxes->body.width >= WIDE_WIDTH) {
        return clamp(spare, width * 2 / 5, width / 2);
    }
    return uses_table(app) || spare < NARROWEST_TREE ? 0 : smaller(spare, width / 2);
}

static void add_side_boxes(const Scene *scene, Arrangement *boxes) {
    Area *trace = &boxes->panes[PANE_TRACE];
    const View *view = shown_view(scene->app, PANE_TRACE);
    if (scene->analysis == NULL || trace->height == 0 || trace->width < NARROWEST_WITH_STACK ||
        view->has_player || (view->needs & NEEDS_WIDTH) != 0) {
        return;
    }
    if (uses_table(scene->app) &&
        (trace->width >= WIDE_WIDTH || (view->needs & NEEDS_LONG_LINES) == 0)) {
        add_stack(scene->app, boxes);
    }
    const size_t width = tree_width(scene->app, boxes);
    if (width > 0) {
        boxes->tree = take_from_right(trace, width);
    }
}

static void place_bands(const Scene *scene, Arrangement *boxes, Heights heights, unsigned needs) {
    const Area body = boxes->body;
    Area bands[BAND_COUNT];
    size_t y = 0;
    for (Band band = 0; band < BAND_COUNT; band++) {
        const size_t rows = heights.of[band];
        bands[band] = area_part(body, 0, y, body.width, rows == 0 ? 0 : rows + 2);
        y += rows == 0 ? 0 : rows + 1;
    }
    const PaneId focus = scene->app->focus;
    if (band_of(focus) == BAND_TOP && (needs & NEEDS_WIDTH) != 0) {
        boxes->panes[focus] = bands[BAND_TOP];
    } else {
        const size_t left = grammar_width(scene, body.width);
        boxes->panes[PANE_GRAMMAR] = bands[BAND_TOP];
        boxes->panes[PANE_SETS] =
            take_from_right(&boxes->panes[PANE_GRAMMAR], body.width - left + 1);
    }
    boxes->panes[PANE_TABLE] = bands[BAND_TABLE];
    boxes->panes[PANE_TRACE] = bands[BAND_TRACE];
    const bool has_room_below = bands[BAND_TOP].height + TALL_BAND <= body.height + 1;
    boxes->lower = has_room_below ? area_below(body, bands[BAND_TOP].height - 1) : body;
}

static void lend_to_note(Arrangement *boxes, size_t lines) {
    const size_t bottom = boxes->body.y + boxes->body.height;
    Area *const lenders[] = {&boxes->panes[PANE_GRAMMAR],
                             &boxes->panes[PANE_SETS],
                             &boxes->panes[PANE_TABLE],
                             &boxes->panes[PANE_TRACE],
                             &boxes->stack,
                             &boxes->tree,
                             &boxes->lower,
                             &boxes->body};
    for (size_t i = 0; i < COUNT_OF(lenders); i++) {
        if (lenders[i]->height > 0 && lenders[i]->y + lenders[i]->height == bottom) {
            lines = smaller(lines, minus(lenders[i]->height, SHORTEST_BAND + 1));
        }
    }
    for (size_t i = 0; i < COUNT_OF(lenders); i++) {
        if (lenders[i]->height > 0 && lenders[i]->y + lenders[i]->height == bottom) {
            lenders[i]->height -= lines;
        }
    }
    boxes->note.y -= lines;
    boxes->note.height += lines;
}

static bool is_small(Area screen) {
    return screen.width < FULL_WIDTH || screen.height < FULL_HEIGHT;
}

static Arrangement arrange_above(const Scene *scene, Area screen, size_t usual_lines) {
    const App *app = scene->app;
    const size_t body_height = minus(screen.height, usual_lines + 1);
    Arrangement boxes = {.body = area_part(screen, 0, 0, screen.width, body_height),
                         .note = area_part(screen, 0, body_height, screen.width, usual_lines),
                         .hints = area_row(screen, minus(screen.height, 1))};
    const unsigned needs = focus_needs(app);

    const bool wants_all = app->focus == PANE_TRACE && needs == (NEEDS_HEIGHT | NEEDS_WIDTH) &&
                           screen.height < TALL_HEIGHT;
    if (app->is_zoomed || is_small(screen) || wants_all) {
        boxes.panes[app->focus] = boxes.lower = boxes.body;
    } else {
        place_bands(scene, &boxes, band_heights(scene, boxes.body, needs), needs);
    }
    add_side_boxes(scene, &boxes);
    return boxes;
}

Arrangement arrange(const Scene *scene, Area screen, size_t note_lines) {
    const size_t usual_lines = screen.height < TALL_BAND ? screen.height / 5 : 2;
    const size_t lines = smaller(note_lines, MOST_NOTE_LINES);
    Arrangement boxes = arrange_above(scene, screen, usual_lines);
    lend_to_note(&boxes, minus(lines, usual_lines));
    const bool is_short = boxes.note.height < lines && !is_small(screen);
    return is_short ? arrange_above(scene, screen, lines) : boxes;
}
