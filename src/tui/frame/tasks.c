/* A grammar too large for four panes gets the room for one task at a time. The focus says which:
 *
 *     grammar or pane 2    both
 *     table                the grammar, for the rules that its cells name
 *     a list               its selected item's detail
 *     trace                the table's current row; or the grammar, if no row is being read
 *
 * A table of states is read with the state, whose items name the rules; and so is its trace. */
#include "tui/frame/layouts.h"

#include "tui/state/mode.h"
#include "tui/state/run.h"

enum { SHORTEST_PARTNER = 5, NARROWEST_COLUMN = 56 };
/* The menu that asks for a rule stands over the table, and must not reach the input below it. */
enum { LINES_UNDER_CHOICE = 5 };

/* The lines inside a box that is cut into this many, one over another. */
static size_t lines_inside(Area box, size_t parts) {
    return minus(box.height, parts + 1);
}

static size_t grammar_lines(App *app, Area box) {
    const size_t text = edited_lines(app);
    return text > 0 ? text + 1 : wanted_lines(app, PANE_GRAMMAR, box);
}

/* The lines for a pane that shares `lines` with the focused one, which is served first. */
static size_t partner_lines(size_t wanted, size_t focused_wanted, size_t lines) {
    return smaller(wanted,
                   larger(minus(lines, focused_wanted), larger(SHORTEST_PARTNER, lines / 4)));
}

static void place_side_by_side(App *app, Arrangement *boxes, Area room) {
    const size_t grammar = wanted_width(app, PANE_GRAMMAR);
    const size_t sets = app->method->table->has_states ? grammar : wanted_width(app, PANE_SETS);
    const size_t share = room.width * sets / (grammar + sets);
    boxes->panes[PANE_SETS] =
        take_from_right(&room, clamp(share, NARROWEST_COLUMN, room.width - NARROWEST_COLUMN));
    boxes->panes[PANE_GRAMMAR] = room;
}

static void place_grammar_and_sets(App *app, Arrangement *boxes) {
    Area room = boxes->body;
    const size_t lines = lines_inside(room, 2);
    const size_t grammar = grammar_lines(app, room);
    const size_t sets = wanted_lines(app, PANE_SETS, room);
    if (grammar + sets > lines && room.width >= WIDE_WIDTH) {
        place_side_by_side(app, boxes, room);
    } else {
        const size_t upper = app->focus == PANE_GRAMMAR && grammar + sets > lines
                                 ? lines - partner_lines(sets, grammar, lines)
                                 : partner_lines(grammar, sets, lines);
        boxes->panes[PANE_GRAMMAR] = take_from_top(&room, upper);
        boxes->panes[PANE_SETS] = room;
    }
    boxes->lower = boxes->panes[PANE_SETS];
}

/* A table is worked out from the sets, so a lesson on it shows them too. */
static void place_grammar_and_table(App *app, Arrangement *boxes) {
    Area room = boxes->body;
    const size_t table = app->method->table->height(app);
    const bool shows_sets = app->mask != NULL || focused_view(app)->has_player;
    if (shows_sets && room.width < WIDE_WIDTH) {
        const size_t lines = lines_inside(room, 3);
        const size_t each = larger(minus(lines, table) / 2, lines / 4);
        boxes->panes[PANE_GRAMMAR] = take_from_top(&room, each);
        boxes->panes[PANE_SETS] = take_from_top(&room, each + 1);
    } else {
        const size_t lines = lines_inside(room, 2);
        const Area upper = take_from_top(&room, partner_lines(lines, table, lines));
        boxes->panes[PANE_GRAMMAR] = upper;
        if (room.width >= WIDE_WIDTH) {
            place_side_by_side(app, boxes, upper);
        }
    }
    boxes->panes[PANE_TABLE] = boxes->lower = room;
}

/* Side by side if there is the width; or else the focused one gets most of the lines. */
static void place_state_and_table(const App *app, Arrangement *boxes) {
    Area room = boxes->body;
    if (room.width >= WIDE_WIDTH) {
        boxes->panes[PANE_TABLE] = take_from_right(
            &room, room.width * 2 / 5 + (app->focus == PANE_TABLE ? room.width / 10 : 0));
        boxes->panes[PANE_GRAMMAR] = take_from_top(&room, lines_inside(room, 2) / 4);
        boxes->panes[PANE_SETS] = room;
        return;
    }
    const size_t lines = lines_inside(room, 2);
    boxes->panes[PANE_SETS] =
        take_from_top(&room, app->focus == PANE_TABLE ? lines * 2 / 5 : lines - lines / 4);
    boxes->panes[PANE_TABLE] = boxes->lower = room;
}

static size_t list_lines(const Scene *scene, Area box, size_t most) {
    const View *view = shown_view(scene->app, PANE_TABLE);
    return smaller(view->height(scene, view_state(scene->app, view), box_interior(box)), most);
}

static void place_grammar_and_list(const Scene *scene, Arrangement *boxes, Area room) {
    const size_t lines = lines_inside(room, 2);
    const size_t share = scene->app->focus == PANE_TABLE ? 2 : 3;
    boxes->panes[PANE_GRAMMAR] =
        take_from_top(&room, lines - list_lines(scene, room, lines / share));
    boxes->panes[PANE_TABLE] = room;
}

static bool has_detail(App *app) {
    const View *view = focused_view(app);
    return view->detail != NULL && view->detail(app, view_state(app, view)) != NULL;
}

void place_alone(const Scene *scene, Arrangement *boxes) {
    App *app = scene->app;
    Area room = boxes->body;
    boxes->panes[app->focus] = boxes->lower = room;
    if (room.height >= TALL_BAND && has_detail(app)) {
        const size_t most = lines_inside(room, 2) * 3 / 7;
        boxes->panes[app->focus] = take_from_top(&room, list_lines(scene, room, most));
        boxes->detail = room;
    }
}

static void place_list(const Scene *scene, Arrangement *boxes) {
    Area room = boxes->body;
    if (!has_detail(scene->app)) {
        place_grammar_and_list(scene, boxes, room);
    } else if (room.width >= WIDE_WIDTH) {
        boxes->detail = boxes->lower = take_from_right(&room, room.width / 2);
        place_grammar_and_list(scene, boxes, room);
    } else {
        place_alone(scene, boxes);
    }
}

/* Nothing has happened yet, and nobody is typing an input or being asked for the first move. */
static bool is_parse_idle(const App *app) {
    return app->run.player.position == 0 && !is_typing(app);
}

static void place_parse(App *app, Arrangement *boxes, unsigned needs) {
    Area room = boxes->body;
    const size_t lines = lines_inside(room, 2);
    if ((needs & NEEDS_HEIGHT) != 0) {
        boxes->panes[PANE_TRACE] = room;
        return;
    }
    if (is_parse_idle(app) || !uses_table(app)) {
        const size_t most = is_parse_idle(app) ? lines - SHORTEST_PARTNER : lines / 3;
        boxes->panes[PANE_GRAMMAR] = take_from_top(&room, smaller(grammar_lines(app, room), most));
    } else if (app->method->table->has_states) {
        boxes->panes[PANE_SETS] = take_from_top(&room, lines / 3);
        if (room.width >= WIDE_WIDTH) {
            boxes->panes[PANE_TABLE] =
                take_from_right(&boxes->panes[PANE_SETS], room.width * 2 / 5);
        }
    } else {
        /* The headings and one row; and the rows around it where the trace can spare the lines. */
        const size_t table = larger(2 + (minus(room.height, FULL_HEIGHT) / 2),
                                    run_awaits_choice(app) ? LINES_UNDER_CHOICE : 0);
        boxes->panes[PANE_TABLE] =
            take_from_top(&room, smaller(table, app->method->table->height(app)));
    }
    boxes->panes[PANE_TRACE] = boxes->lower = room;
}

void place_task(const Scene *scene, Arrangement *boxes, unsigned needs) {
    App *app = scene->app;
    const bool lists = shown_view(app, PANE_TABLE)->detail != NULL;
    /* A lesson lends the focus to the grammar while its question is still about a cell. */
    const bool is_about_cell = is_cell_subject(scene->spotlight.subject);
    const bool is_about_state =
        app->method->table->has_states && (app->focus == PANE_TABLE || is_about_cell ||
                                           focused_view(app) == first_view(app, PANE_SETS));
    boxes->lower = boxes->body;
    if (app->focus == PANE_TRACE) {
        place_parse(app, boxes, needs);
    } else if ((needs & NEEDS_WIDTH) != 0) {
        place_alone(scene, boxes);
    } else if (lists && app->focus == PANE_TABLE) {
        place_list(scene, boxes);
    } else if (lists && edited_lines(app) > 0) {
        place_grammar_and_list(scene, boxes, boxes->body);
    } else if (is_about_state) {
        place_state_and_table(app, boxes);
    } else if (app->focus == PANE_TABLE || is_about_cell) {
        place_grammar_and_table(app, boxes);
    } else {
        place_grammar_and_sets(app, boxes);
    }
    if (boxes->lower.height < TALL_BAND) {
        boxes->lower = boxes->body;
    }
}
