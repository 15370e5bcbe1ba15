/* FIRST and then FOLLOW being computed: a row per rule and a column per pass, a change per step. */
#include "report/analysis/passes_report.h"
#include "tui/views/pieces.h"
#include "tui/views/views.h"

enum { WIDEST_RULE = 28, WIDEST_PASS = 40, MOST_MEASURED = 400 };

/* Each set has a step for each of its events, and then one that sums up. */
typedef struct {
    Passes of[2];
    Player player;
    GridPlace scroll;
} PassesState;

typedef struct {
    Arena *arena;
    const Analysis *analysis;
    const Passes *passes;
    SetKind set;
    size_t done;              /* how many events have happened */
    const PassEvent *current; /* NULL at the start and while summing up */
} Board;

static void prepare(App *app, void *state, Arena *arena) {
    PassesState *passes = state;
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        Budget budget = app_budget(app);
        passes->of[set] = run_passes(arena, app->analysis, set, &budget);
        passes->player.count += passes->of[set].events.count + 1;
    }
}

static Board board_of(Arena *arena, const Analysis *analysis, const PassesState *state) {
    const size_t first_steps = state->of[SET_FIRST].events.count + 1;
    const SetKind set = state->player.position > first_steps ? SET_FOLLOW : SET_FIRST;
    const size_t step = state->player.position - (set == SET_FOLLOW ? first_steps : 0);
    const Passes *passes = &state->of[set];
    const bool is_event = step > 0 && step <= passes->events.count;
    return (Board){arena,
                   analysis,
                   passes,
                   set,
                   smaller(step, passes->events.count),
                   is_event ? &passes->events.items[step - 1] : NULL};
}

/* FOLLOW has a first row for the start symbol's $, which comes from no rule. */
static size_t row_of_event(const Board *board, const PassEvent *event) {
    return event->rule == NULL ? 0 : event->rule->index + (board->set == SET_FOLLOW ? 1 : 0);
}

static size_t column_of_event(const PassEvent *event) {
    return larger(event->pass, 1);
}

static size_t first_event_from(const Board *board, size_t row, size_t column) {
    size_t low = 0;
    size_t high = board->done;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const PassEvent *event = &board->passes->events.items[middle];
        const size_t at = column_of_event(event);
        if (at < column || (at == column && row_of_event(board, event) < row)) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* Without `whole`, a cell that holds the current event begins with it, so that it is never cut. */
static Text events_text(const Board *board, size_t row, size_t column, bool whole) {
    const size_t end = first_event_from(board, row + 1, column);
    TextList parts = {0};
    for (size_t i = first_event_from(board, row, column); i < end; i++) {
        const PassEvent *event = &board->passes->events.items[i];
        const Text text = pass_event_text(board->arena, board->analysis->grammar, event);
        if (event == board->current && !whole && parts.count > 0) {
            parts = (TextList){0};
            ARRAY_PUSH(board->arena, &parts, text_of(board->arena, ROLE_FAINT, "…"));
        }
        ARRAY_PUSH(board->arena, &parts,
                   event == board->current ? text : text_with_mark(board->arena, text, MARK_NONE));
    }
    return text_join(board->arena, parts, ", ");
}

typedef struct {
    Board board;
    Area area;
    const size_t *widths;
} PassesDrawing;

static Text row_name(const Board *board, size_t row) {
    if (board->set == SET_FOLLOW && row == 0) {
        return text_of(board->arena, ROLE_FAINT, _("start symbol"));
    }
    const size_t index = row - (board->set == SET_FOLLOW ? 1 : 0);
    return short_rule_text(board->arena, board->analysis->grammar->productions.items[index]);
}

static GridCell cell(const void *context, size_t row, size_t column) {
    const PassesDrawing *drawing = context;
    const Board *board = &drawing->board;
    Arena *arena = board->arena;
    if (row == NONE && column == 0) {
        const bool is_first = board->set == SET_FIRST;
        return (GridCell){.text = text_of(arena, is_first ? ROLE_FROM_FIRST : ROLE_FROM_FOLLOW,
                                          is_first ? "FIRST" : "FOLLOW")};
    }
    if (row == NONE) {
        return heading_cell(arena, text_string(arena, SAY(arena, _("pass {0}"), column)));
    }
    if (column == 0) {
        const bool is_current =
            board->current != NULL && row_of_event(board, board->current) == row;
        return (GridCell){row_name(board, row), is_current ? LIGHT_LINKED : LIGHT_NONE, false};
    }
    const Text whole = events_text(board, row, column, true);
    const bool fits = shown_width(drawing->area, whole) <= drawing->widths[column];
    return (GridCell){.text = fits ? whole : events_text(board, row, column, false)};
}

static const size_t *measure(Board board, Area area, size_t row_count, size_t column_count) {
    size_t *widths = NEW_ARRAY(board.arena, size_t, column_count);
    const size_t widest_rule = smaller(larger(WIDEST_RULE, area.width / 4), area.width / 3);
    for (size_t row = 0; row < smaller(row_count, MOST_MEASURED); row++) {
        widths[0] = clamp(shown_width(area, row_name(&board, row)), widths[0], widest_rule);
    }
    widths[0] = larger(widths[0], sizeof "FOLLOW");
    board.done = board.passes->events.count;
    const bool measures = board.done <= MOST_MEASURED;
    const size_t widest = minus(area.width, 1 + widths[0] + GRID_GAP);
    for (size_t column = 1; column < column_count; column++) {
        widths[column] = smaller(measures ? sizeof "passo 00" : WIDEST_PASS, widest);
    }
    for (size_t i = 0; measures && i < board.done; i++) {
        const PassEvent *event = &board.passes->events.items[i];
        const size_t column = column_of_event(event);
        const Text text = events_text(&board, row_of_event(&board, event), column, true);
        widths[column] = clamp(shown_width(area, text), widths[column], widest);
    }
    return widths;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    PassesState *passes = state;
    const Board board = board_of(scene->arena, scene->analysis, passes);
    const size_t row_count =
        scene->analysis->grammar->productions.count + (board.set == SET_FOLLOW ? 1 : 0);
    const size_t column_count = 1 + larger(board.passes->pass_count, 1);
    const PassesDrawing drawing = {board, area, measure(board, area, row_count, column_count)};
    Grid grid = {row_count, column_count, 1, drawing.widths, cell, &drawing, {NONE, NONE}, NULL};
    if (board.current != NULL) {
        grid.cursor = (GridPlace){row_of_event(&board, board.current),
                                  smaller(column_of_event(board.current), column_count - 1)};
    } else if (board.done == 0) {
        passes->scroll = (GridPlace){0, 0};
    }
    return draw_grid(area, &grid, &passes->scroll).overflow;
}

static Text status(const Scene *scene, const void *state) {
    const PassesState *passes = state;
    return player_status(scene->arena, &passes->player);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const PassesState *passes = state;
    const Board board = board_of(arena, app->analysis, passes);
    if (board.current != NULL) {
        const Production *rule = board.current->rule;
        return spotlight_on(arena, rule == NULL ? (Subject){0} : rule_subject(rule),
                            pass_event_reason(arena, app->analysis, board.current));
    }
    const char *introduction = _("The sets start empty. The rules are visited in order, again and "
                                 "again, until a whole pass changes nothing.");
    return spotlight_on(arena, (Subject){0},
                        passes->player.position == 0
                            ? plain_text(arena, introduction)
                            : passes_outcome(arena, board.passes, board.set));
}

static Player *player(void *state) {
    PassesState *passes = state;
    return &passes->player;
}

const View PASSES_VIEW = {
    .name = N_("Passes"),
    .pane = PANE_SETS,
    .needs = NEEDS_HEIGHT | NEEDS_WIDTH,
    .hints = PLAYING_HINTS,
    .state_size = sizeof(PassesState),
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .spotlight = spotlight,
    .player = player,
};
