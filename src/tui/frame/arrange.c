/* Chooses a layout for the panes, and adds what goes with any: the stack, the tree and the note. */
#include "tui/frame/frame.h"

#include "tui/frame/layouts.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

enum { TALL_HEIGHT = 32, NARROWEST_TREE = 20, NARROWEST_WITH_STACK = 56 };
enum { USUAL_NOTE_LINES = 2, MOST_NOTE_LINES = 5 };
/* A larger tree is laid out only when its own view is asked for, so that no key waits for it. */
enum { MOST_STEPS_WITH_TREE_BESIDE = 20000 };

bool uses_table(const App *app) {
    return runs_on_table(app) || app->mask != NULL;
}

bool shows_two_trees_alone(const App *app) {
    return focused_view(app) == &TWO_TREES_VIEW && edited_lines(app) == 0 &&
           app->run.method_to_return_to->table != app->method->table;
}

size_t edited_lines(const App *app) {
    const Mode *mode = top_mode(app);
    const bool is_editing = mode != NULL && (mode->type->covers & 1U << PANE_GRAMMAR) != 0;
    return is_editing ? app->workspace->latest->reading->source->line_starts.count : 0;
}

static unsigned focus_needs(const App *app) {
    const Mode *mode = top_mode(app);
    if (mode != NULL && mode->type->needs_height != NULL) {
        return mode->type->needs_height(mode->state) ? NEEDS_HEIGHT : 0;
    }
    return focused_view(app)->needs;
}

Area take_from_right(Area *box, size_t width) {
    box->width = minus(box->width + 1, width);
    return (Area){box->surface, box->x + box->width - 1, box->y, width, box->height};
}

Area take_from_top(Area *box, size_t lines) {
    const Area top = area_part(*box, 0, 0, box->width, lines + 2);
    *box = area_below(*box, lines + 1);
    return top;
}

/* The stack stands beside the trace; and beside the table too, if the trace is low and the table
 * can spare the room. */
static void add_stack(App *app, Arrangement *boxes) {
    Area *table = &boxes->panes[PANE_TABLE];
    Area *trace = &boxes->panes[PANE_TRACE];
    boxes->stack = take_from_right(trace, stack_width(app, boxes->body.width));
    const bool table_needs_room =
        app->focus != PANE_TRACE && (app->focus == PANE_TABLE || app->method->table->has_states) &&
        app->method->table->width(app) + BORDERS + boxes->stack.width > table->width + 1;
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
    if (scene->analysis == NULL || scene->app->method->table->has_chart || trace->height == 0 ||
        trace->width < NARROWEST_WITH_STACK || view->has_player ||
        (view->needs & NEEDS_WIDTH) != 0) {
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

static void lend_to_note(Arrangement *boxes, size_t lines) {
    const size_t bottom = boxes->body.y + boxes->body.height;
    Area *const lenders[] = {&boxes->panes[PANE_GRAMMAR],
                             &boxes->panes[PANE_SETS],
                             &boxes->panes[PANE_TABLE],
                             &boxes->panes[PANE_TRACE],
                             &boxes->stack,
                             &boxes->tree,
                             &boxes->detail,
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

static bool is_covered(const App *app) {
    for (size_t i = 0; i < app->modes.count; i++) {
        if ((app->modes.items[i].type->covers & COVERS_SCREEN) != 0) {
            return true;
        }
    }
    return false;
}

static bool is_small(Area screen) {
    return screen.width < FULL_WIDTH || screen.height < FULL_HEIGHT;
}

static Arrangement arrange_above(const Scene *scene, Area screen, size_t usual_lines,
                                 bool has_tabs) {
    const App *app = scene->app;
    const size_t body_height = minus(screen.height, usual_lines + 1);
    Arrangement boxes = {.body = area_part(screen, 0, 0, screen.width, body_height),
                         .note = area_part(screen, 0, body_height, screen.width, usual_lines),
                         .hints = area_row(screen, minus(screen.height, 1))};
    const unsigned needs = focus_needs(app);

    const bool wants_all = app->focus == PANE_TRACE && needs == (NEEDS_HEIGHT | NEEDS_WIDTH) &&
                           screen.height < TALL_HEIGHT;
    if (has_tabs) {
        boxes.tabs = area_row(screen, 0);
        boxes.body = area_below(boxes.body, 1);
    }
    if (app->is_zoomed || is_small(screen) || wants_all || shows_two_trees_alone(app)) {
        place_alone(scene, &boxes);
    } else if (has_tabs) {
        place_task(scene, &boxes, needs);
    } else if (app->method->table->has_states && scene->analysis != NULL) {
        place_tall(scene, &boxes, needs);
    } else if (app->method->table->has_chart && scene->analysis != NULL) {
        place_chart(scene, &boxes, needs);
    } else {
        place_bands(scene, &boxes, needs);
    }
    add_side_boxes(scene, &boxes);
    return boxes;
}

/* A detail has no place among four panes, however large the screen is. */
static bool needs_tabs(const Scene *scene, Area screen) {
    App *app = scene->app;
    return screen.height > TALL_BAND && !app->is_zoomed && !is_covered(app) &&
           app->has_large_grammar && !shows_two_trees_alone(app) &&
           (focused_view(app)->detail != NULL || is_small(screen) ||
            !(app->method->table->has_states ? tall_holds_everything : bands_hold_everything)(
                scene, area_below(screen, USUAL_NOTE_LINES + 1)));
}

Arrangement arrange(const Scene *scene, Area screen, size_t note_lines) {
    const size_t usual_lines = screen.height < TALL_BAND ? screen.height / 5 : USUAL_NOTE_LINES;
    const bool has_tabs = needs_tabs(scene, screen);
    const size_t lines = smaller(note_lines, MOST_NOTE_LINES);
    Arrangement boxes = arrange_above(scene, screen, usual_lines, has_tabs);
    lend_to_note(&boxes, minus(lines, usual_lines));
    const bool is_short = boxes.note.height < lines && !is_small(screen);
    return is_short ? arrange_above(scene, screen, lines, has_tabs) : boxes;
}
