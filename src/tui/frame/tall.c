/* The four panes around a table with a row for each state, which is tall and not wide:
 *
 *     grammar   table
 *     state     table
 *     trace     trace */
#include "tui/frame/layouts.h"

#include "tui/views/views.h"

enum { NARROWEST_SIDE = 24, SHORTEST_TRACE = 5, SHORTEST_STATE = 4 };
/* A state that lacks this many columns only has narrower gaps, or wraps its lookaheads. */
enum { TOLERABLE_LACK = 6 };

/* Of the box of the grammar and the state. They give up some width if that makes the table whole,
 * unless one of them has the focus. */
static size_t side_width(App *app, Area body) {
    if (edited_lines(app) > 0) {
        return body.width / 2;
    }
    const size_t grammar = larger(wanted_width(app, PANE_GRAMMAR) + BORDERS, NARROWEST_SIDE);
    const size_t wanted = larger(grammar, wanted_width(app, PANE_SETS) + BORDERS);
    const size_t stack = body.width < WIDE_WIDTH ? stack_width(app, body.width) - 1 : 0;
    const size_t spare = minus(body.width + 1, app->method->table->width(app) + BORDERS + stack);
    if (spare >= wanted) {
        return smaller(spare, larger(wanted, body.width * 2 / 5));
    }
    if (app->focus < PANE_TABLE && (spare < grammar || spare + TOLERABLE_LACK < wanted)) {
        return smaller(wanted, body.width * 3 / 5);
    }
    return spare >= grammar ? spare : smaller(wanted, body.width * 2 / 5);
}

/* The lines of the upper three panes. */
static size_t upper_lines(const App *app, Area body, unsigned needs, size_t wanted) {
    const size_t lines = body.height - BORDERS;
    const bool is_tall = app->focus == PANE_TRACE && (needs & NEEDS_HEIGHT) != 0;
    const size_t trace = is_tall ? larger(TALL_BAND, lines / 2) : larger(SHORTEST_TRACE, lines / 4);
    return smaller(wanted, minus(lines, trace));
}

/* Of the lines that it shares with the state. Their border takes one. */
static size_t grammar_share(const App *app, size_t grammar, size_t state, size_t lines) {
    const size_t shared = lines - 1;
    if (app->focus == PANE_GRAMMAR) {
        return smaller(grammar, shared - SHORTEST_STATE);
    }
    return smaller(grammar, larger(minus(shared, state), shared * 2 / 5));
}

void place_tall(const Scene *scene, Arrangement *boxes, unsigned needs) {
    App *app = scene->app;
    Area room = boxes->body;
    const Area column = area_part(room, 0, 0, side_width(app, room), room.height);
    const size_t grammar = larger(wanted_lines(app, PANE_GRAMMAR, column), edited_lines(app));
    const size_t state = larger(wanted_lines(app, PANE_SETS, column), SHORTEST_STATE);
    const size_t wanted = larger(grammar + 1 + state, app->method->table->height(app));
    Area upper = room;
    if (app->focus == PANE_TRACE || (needs & NEEDS_HEIGHT) == 0) {
        upper = take_from_top(&room, upper_lines(app, room, needs, wanted));
        boxes->panes[PANE_TRACE] = room;
    }
    boxes->lower = boxes->body;
    if (app->focus != PANE_TRACE && (needs & NEEDS_WIDTH) != 0) {
        boxes->panes[app->focus] = upper;
        return;
    }
    boxes->panes[PANE_TABLE] = take_from_right(&upper, upper.width - column.width + 1);
    const size_t lines = upper.height - 2;
    if (lines < SHORTEST_BAND + SHORTEST_STATE) {
        boxes->panes[app->focus == PANE_GRAMMAR ? PANE_GRAMMAR : PANE_SETS] = upper;
        return;
    }
    boxes->panes[PANE_GRAMMAR] = take_from_top(&upper, grammar_share(app, grammar, state, lines));
    boxes->panes[PANE_SETS] = upper;
    const Area lower = area_below(boxes->body, boxes->panes[PANE_GRAMMAR].height - 1);
    boxes->lower = lower.height < TALL_BAND ? boxes->body : lower;
}

bool tall_holds_everything(const Scene *scene, Area body) {
    App *app = scene->app;
    const Area column = area_part(body, 0, 0, body.width * 2 / 5, body.height);
    const size_t left =
        minus(body.height, wanted_lines(app, PANE_SETS, column) + 1 + SHORTEST_TRACE + BORDERS);
    return body.width >= WIDE_WIDTH && left > 0 && wanted_lines(app, PANE_GRAMMAR, column) <= left;
}
