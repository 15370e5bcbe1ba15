#include "tui/frame/arrange.h"

#include "tui/frame/bands.h"
#include "tui/state/mode.h"
#include "tui/views/views.h"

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
        app->focus == PANE_TABLE && table_width(app) + BORDERS > trace->width;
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
    if (view == &TREE_VIEW || view == &OUTLINE_VIEW || app->veil != NULL ||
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
        view->player != NULL || (view->needs & NEEDS_WIDTH) != 0) {
        return;
    }
    if (uses_table(scene->app) && (trace->width >= WIDE_WIDTH || view != &CODE_VIEW)) {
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
