/* FIRST and then FOLLOW being computed: a row per rule and a column per pass, a change per step. */
#include "report/analysis/passes_report.h"
#include "report/analysis/set_text.h"
#include "tui/views/pieces.h"
#include "tui/views/views.h"

enum { MOST_MEASURED = 400, UNMEASURED_WIDTH = 36 };

/* One set's table. A rule takes as many lines as the most sets that it changes in one pass. */
typedef struct {
    SetKind set;
    Passes passes;
    /* By line: the rule's row. FOLLOW has a first row for the start symbol's $, which comes from no
     * rule. */
    IndexList rows;
    size_t *event_lines;
    size_t column_count;
    size_t *widths;
} Board;

/* Each set has a step for each of its events, and then one that sums up. */
typedef struct {
    Board boards[2];
    Player player;
    GridPlace scroll;
} PassesState;

typedef struct {
    const Board *board;
    size_t done;              /* how many events have happened */
    const PassEvent *current; /* NULL at the start and while summing up */
} Moment;

typedef struct {
    Arena *arena;
    const Grammar *grammar;
    Moment moment;
    Area area;
    size_t *widths;
} PassesDrawing;

static size_t first_rule_row(const Board *board) {
    return board->set == SET_FOLLOW ? 1 : 0;
}

static size_t row_of_event(const Board *board, const PassEvent *event) {
    return event->rule == NULL ? 0 : first_rule_row(board) + event->rule->index;
}

static size_t column_of_event(const PassEvent *event) {
    return larger(event->pass, 1);
}

static Text row_name(Arena *arena, const Grammar *grammar, const Board *board, size_t row) {
    if (row < first_rule_row(board)) {
        return text_of(arena, ROLE_FAINT, _("start symbol"));
    }
    return short_rule_text(arena, grammar->productions.items[row - first_rule_row(board)]);
}

static void assign_lines(Arena *arena, Board *board, size_t row_count) {
    const PassEvent *events = board->passes.events.items;
    const size_t count = board->passes.events.count;
    size_t *last_lines = NEW_ARRAY(arena, size_t, row_count);
    size_t *first_lines = NEW_ARRAY(arena, size_t, row_count);
    board->event_lines = NEW_ARRAY(arena, size_t, count);
    for (size_t i = 1; i < count; i++) {
        if (events[i].rule == events[i - 1].rule && events[i].pass == events[i - 1].pass) {
            const size_t row = row_of_event(board, &events[i]);
            board->event_lines[i] = board->event_lines[i - 1] + 1;
            last_lines[row] = larger(last_lines[row], board->event_lines[i]);
        }
    }
    for (size_t row = 0; row < row_count; row++) {
        first_lines[row] = board->rows.count;
        for (size_t line = 0; line <= last_lines[row]; line++) {
            ARRAY_PUSH(arena, &board->rows, row);
        }
    }
    for (size_t i = 0; i < count; i++) {
        board->event_lines[i] += first_lines[row_of_event(board, &events[i])];
    }
}

static void widen(const App *app, size_t *width, Text text) {
    *width = larger(*width, text_width(displayable_text(app->scratch, text, app_spelling(app))));
}

static Text pass_name(Arena *arena, size_t column) {
    return text_with_role(arena, SAY(arena, _("pass {0}"), column), ROLE_FAINT);
}

static void measure(const App *app, Board *board) {
    const Grammar *grammar = app->analysis->grammar;
    const size_t count = board->passes.events.count;
    board->widths[0] = sizeof "FOLLOW";
    for (size_t line = 0; line < smaller(board->rows.count, MOST_MEASURED); line++) {
        widen(app, &board->widths[0],
              row_name(app->scratch, grammar, board, board->rows.items[line]));
    }
    for (size_t column = 1; column < board->column_count; column++) {
        board->widths[column] = count > MOST_MEASURED ? UNMEASURED_WIDTH : 0;
        widen(app, &board->widths[column], pass_name(app->scratch, column));
    }
    for (size_t i = 0; i < smaller(count, MOST_MEASURED); i++) {
        const PassEvent *event = &board->passes.events.items[i];
        widen(app, &board->widths[column_of_event(event)],
              pass_event_text(app->scratch, grammar, event));
    }
}

static void prepare(App *app, void *state, Arena *arena) {
    PassesState *passes = state;
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        Board *board = &passes->boards[set];
        Budget budget = app_budget(app);
        board->set = set;
        board->passes = run_passes(arena, app->analysis, set, &budget);
        const size_t count = board->passes.events.count;
        board->column_count =
            1 + (count == 0 ? 1 : column_of_event(&board->passes.events.items[count - 1]));
        board->widths = NEW_ARRAY(arena, size_t, board->column_count);
        assign_lines(arena, board,
                     first_rule_row(board) + app->analysis->grammar->productions.count);
        measure(app, board);
        passes->player.count += count + 1;
    }
}

static Moment moment_of(const PassesState *state) {
    const size_t first_steps = state->boards[SET_FIRST].passes.events.count + 1;
    const SetKind set = state->player.position > first_steps ? SET_FOLLOW : SET_FIRST;
    const size_t step = state->player.position - (set == SET_FOLLOW ? first_steps : 0);
    const Board *board = &state->boards[set];
    const size_t count = board->passes.events.count;
    return (Moment){board, smaller(step, count),
                    step > 0 && step <= count ? &board->passes.events.items[step - 1] : NULL};
}

/* The event that has filled a cell by now, or NULL. Events are in order of column, then line. */
static const PassEvent *event_at(Moment moment, size_t line, size_t column) {
    const Board *board = moment.board;
    size_t low = 0;
    size_t high = moment.done;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const PassEvent *event = &board->passes.events.items[middle];
        const size_t at = column_of_event(event);
        if (at == column && board->event_lines[middle] == line) {
            return event;
        }
        const bool is_before = at < column || (at == column && board->event_lines[middle] < line);
        low = is_before ? middle + 1 : low;
        high = is_before ? high : middle;
    }
    return NULL;
}

static GridCell name_cell(const PassesDrawing *drawing, size_t line) {
    const Board *board = drawing->moment.board;
    const PassEvent *current = drawing->moment.current;
    if (line == NONE) {
        const bool is_first = board->set == SET_FIRST;
        return (GridCell){.text =
                              text_of(drawing->arena, is_first ? ROLE_FROM_FIRST : ROLE_FROM_FOLLOW,
                                      is_first ? "FIRST" : "FOLLOW")};
    }
    const size_t row = board->rows.items[line];
    if (line > 0 && board->rows.items[line - 1] == row) {
        return (GridCell){0};
    }
    const bool is_current = current != NULL && row_of_event(board, current) == row;
    return (GridCell){row_name(drawing->arena, drawing->grammar, board, row),
                      is_current ? LIGHT_LINKED : LIGHT_NONE, false};
}

/* A set too long for its column gives way to what was added to it. */
static Text fitted_event(const PassesDrawing *drawing, const PassEvent *event, size_t width) {
    Arena *arena = drawing->arena;
    const Text whole = pass_event_text(arena, drawing->grammar, event);
    if (shown_width(drawing->area, whole) <= width) {
        return whole;
    }
    return SAY(
        arena, "{0} += {1}", event->nonterminal,
        text_with_mark(arena, members_text(arena, drawing->grammar, event->added), MARK_ADDED));
}

static GridCell cell(const void *context, size_t line, size_t column) {
    const PassesDrawing *drawing = context;
    Arena *arena = drawing->arena;
    if (column == 0) {
        return name_cell(drawing, line);
    }
    if (line == NONE) {
        return (GridCell){.text = pass_name(arena, column)};
    }
    const PassEvent *event = event_at(drawing->moment, line, column);
    const Text text =
        event == NULL ? (Text){0} : fitted_event(drawing, event, drawing->widths[column]);
    return (GridCell){
        .text = event == drawing->moment.current ? text : text_with_mark(arena, text, MARK_NONE)};
}

/* Where not all passes fit, two at a time do. */
static size_t *fitted_widths(Arena *arena, const Board *board, size_t width) {
    size_t *widths = NEW_ARRAY(arena, size_t, board->column_count);
    size_t total = 0;
    for (size_t column = 0; column < board->column_count; column++) {
        total += board->widths[column] + GRID_GAP;
    }
    const bool fits = total <= width + 1;
    widths[0] = fits ? board->widths[0] : smaller(board->widths[0], width * 2 / 7);
    const size_t room = minus(width, 1 + widths[0] + GRID_GAP);
    const size_t most = fits || board->column_count == 2 ? room : minus(room, GRID_GAP) / 2;
    for (size_t column = 1; column < board->column_count; column++) {
        widths[column] = smaller(board->widths[column], most);
    }
    return widths;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    PassesState *passes = state;
    const Moment moment = moment_of(passes);
    const Board *board = moment.board;
    const PassesDrawing drawing = {scene->arena, scene->analysis->grammar, moment, area,
                                   fitted_widths(scene->arena, board, area.width)};
    Grid grid = {.row_count = board->rows.count,
                 .column_count = board->column_count,
                 .fixed_columns = 1,
                 .widths = drawing.widths,
                 .cell = cell,
                 .context = &drawing,
                 .cursor = {NONE, NONE}};
    if (moment.done > 0) {
        const size_t last = moment.done - 1;
        grid.cursor = (GridPlace){board->event_lines[last],
                                  column_of_event(&board->passes.events.items[last])};
    } else {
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
    const Moment moment = moment_of(passes);
    if (moment.current != NULL) {
        const Production *rule = moment.current->rule;
        return spotlight_on(arena, rule == NULL ? (Subject){0} : rule_subject(rule),
                            pass_event_reason(arena, app->analysis, moment.current));
    }
    const char *introduction = _("The sets start empty. The rules are visited in order, again and "
                                 "again, until a whole pass changes nothing.");
    return spotlight_on(arena, (Subject){0},
                        passes->player.position == 0
                            ? plain_text(arena, introduction)
                            : passes_outcome(arena, &moment.board->passes, moment.board->set));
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
