/* FIRST and then FOLLOW being computed: a row per rule and a column per pass, a change per step. */
#include "report/analysis/passes_report.h"
#include "tui/views/views.h"

enum { MOST_MEASURED = 400, UNMEASURED_WIDTH = 36, MOST_RULE_LINES = 4 };

typedef struct {
    /* The rule's. FOLLOW has a first row for the start symbol's $, which comes from no rule. */
    size_t row;
    size_t part; /* 0 on the row's first line */
} PassLine;

typedef ARRAY(PassLine) PassLines;

/* One set's table. A rule takes as many lines as the most sets that it changes in one pass, and at
 * least those that it needs itself. */
typedef struct {
    SetKind set;
    Passes passes;
    size_t row_count;
    /* The lines are laid out for this width of the rules' column, in an arena of their own. */
    size_t laid_width;
    Arena *laid_arena;
    PassLines lines;
    size_t *event_lines;
    size_t column_count;
    /* By column: for whole sets, and for only what each gains. */
    size_t *widths;
    size_t *gain_widths;
} PassTable;

/* Each set has a step for each of its events, and then one that sums up. */
typedef struct {
    Player player;
    PassTable tables[2];
    GridPlace scroll;
} PassesState;

typedef struct {
    const PassTable *table;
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

static size_t first_rule_row(const PassTable *table) {
    return table->set == SET_FOLLOW ? 1 : 0;
}

static size_t row_of_event(const PassTable *table, const PassEvent *event) {
    return event->rule == NULL ? 0 : first_rule_row(table) + event->rule->index;
}

static size_t column_of_event(const PassEvent *event) {
    return larger(event->pass, 1);
}

static Text row_name(Arena *arena, const Grammar *grammar, const PassTable *table, size_t row) {
    if (row < first_rule_row(table)) {
        return text_of(arena, ROLE_FAINT, _("start symbol"));
    }
    return short_rule_text(arena, grammar->productions.items[row - first_rule_row(table)]);
}

static TextList name_lines(Area area, const Grammar *grammar, const PassTable *table, size_t row) {
    return hanging_lines(area, row_name(area.surface->arena, grammar, table, row),
                         table->laid_width, row < MOST_MEASURED ? MOST_RULE_LINES : 1);
}

static void assign_lines(Area area, const Grammar *grammar, PassTable *table, size_t width) {
    arena_destroy(table->laid_arena);
    Arena *arena = table->laid_arena = arena_create();
    table->laid_width = width;
    table->lines = (PassLines){0};
    const size_t row_count = table->row_count;
    const PassEvent *events = table->passes.events.items;
    const size_t count = table->passes.events.count;
    size_t *last_lines = NEW_ARRAY(arena, size_t, row_count);
    size_t *first_lines = NEW_ARRAY(arena, size_t, row_count);
    table->event_lines = NEW_ARRAY(arena, size_t, count);
    for (size_t row = 0; row < smaller(row_count, MOST_MEASURED); row++) {
        last_lines[row] = name_lines(area, grammar, table, row).count - 1;
    }
    for (size_t i = 1; i < count; i++) {
        if (events[i].rule == events[i - 1].rule && events[i].pass == events[i - 1].pass) {
            const size_t row = row_of_event(table, &events[i]);
            table->event_lines[i] = table->event_lines[i - 1] + 1;
            last_lines[row] = larger(last_lines[row], table->event_lines[i]);
        }
    }
    for (size_t row = 0; row < row_count; row++) {
        first_lines[row] = table->lines.count;
        for (size_t line = 0; line <= last_lines[row]; line++) {
            ARRAY_PUSH(arena, &table->lines, (PassLine){row, line});
        }
    }
    for (size_t i = 0; i < count; i++) {
        table->event_lines[i] += first_lines[row_of_event(table, &events[i])];
    }
}

static void widen(const App *app, size_t *width, Text text) {
    *width = larger(*width, measured_width(app, text));
}

static Text pass_name(Arena *arena, size_t column) {
    return text_with_role(arena, SAY(arena, _("pass {0}"), column), ROLE_FAINT);
}

static void measure(const App *app, PassTable *table) {
    const Grammar *grammar = app->analysis->grammar;
    const size_t count = table->passes.events.count;
    table->widths[0] = sizeof "FOLLOW";
    for (size_t row = 0; row < smaller(table->row_count, MOST_MEASURED); row++) {
        widen(app, &table->widths[0], row_name(app->scratch, grammar, table, row));
    }
    for (size_t column = 1; column < table->column_count; column++) {
        table->widths[column] = count > MOST_MEASURED ? UNMEASURED_WIDTH : 0;
        widen(app, &table->widths[column], pass_name(app->scratch, column));
        table->gain_widths[column] = table->widths[column];
    }
    for (size_t i = 0; i < smaller(count, MOST_MEASURED); i++) {
        const PassEvent *event = &table->passes.events.items[i];
        widen(app, &table->widths[column_of_event(event)],
              pass_event_text(app->scratch, grammar, event));
        widen(app, &table->gain_widths[column_of_event(event)],
              pass_gain_text(app->scratch, grammar, event));
    }
}

static void prepare(App *app, void *state, Arena *arena) {
    PassesState *passes = state;
    for (SetKind set = SET_FIRST; set <= SET_FOLLOW; set++) {
        PassTable *table = &passes->tables[set];
        Budget budget = app_budget(app);
        table->set = set;
        table->passes = run_passes(arena, app->analysis, set, &budget);
        const size_t count = table->passes.events.count;
        table->column_count =
            1 + (count == 0 ? 1 : column_of_event(&table->passes.events.items[count - 1]));
        table->widths = NEW_ARRAY(arena, size_t, table->column_count);
        table->gain_widths = NEW_ARRAY(arena, size_t, table->column_count);
        table->row_count = first_rule_row(table) + app->analysis->grammar->productions.count;
        measure(app, table);
        passes->player.count += count + 1;
    }
}

static void release(void *state) {
    const PassesState *passes = state;
    arena_destroy(passes->tables[SET_FIRST].laid_arena);
    arena_destroy(passes->tables[SET_FOLLOW].laid_arena);
}

static Moment moment_of(const PassesState *state) {
    const size_t first_steps = state->tables[SET_FIRST].passes.events.count + 1;
    const SetKind set = state->player.position > first_steps ? SET_FOLLOW : SET_FIRST;
    const size_t step = state->player.position - (set == SET_FOLLOW ? first_steps : 0);
    const PassTable *table = &state->tables[set];
    const size_t count = table->passes.events.count;
    return (Moment){table, smaller(step, count),
                    step > 0 && step <= count ? &table->passes.events.items[step - 1] : NULL};
}

/* The event that has filled a cell by now, or NULL. Events are in order of column, then line. */
static const PassEvent *event_at(Moment moment, size_t line, size_t column) {
    const PassTable *table = moment.table;
    size_t low = 0;
    size_t high = moment.done;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        const PassEvent *event = &table->passes.events.items[middle];
        const size_t at = column_of_event(event);
        if (at == column && table->event_lines[middle] == line) {
            return event;
        }
        const bool is_before = at < column || (at == column && table->event_lines[middle] < line);
        low = is_before ? middle + 1 : low;
        high = is_before ? high : middle;
    }
    return NULL;
}

static GridCell name_cell(const PassesDrawing *drawing, size_t line) {
    const PassTable *table = drawing->moment.table;
    const PassEvent *current = drawing->moment.current;
    if (line == NONE) {
        const bool is_first = table->set == SET_FIRST;
        return (GridCell){.text =
                              text_of(drawing->arena, is_first ? ROLE_FROM_FIRST : ROLE_FROM_FOLLOW,
                                      is_first ? "FIRST" : "FOLLOW")};
    }
    const PassLine place = table->lines.items[line];
    const TextList parts = name_lines(drawing->area, drawing->grammar, table, place.row);
    if (place.part >= parts.count) {
        return (GridCell){0};
    }
    const bool is_current = current != NULL && row_of_event(table, current) == place.row;
    return (GridCell){parts.items[place.part], is_current ? LIGHT_LINKED : LIGHT_NONE, false};
}

/* A set too long for its column gives way to what was added to it. */
static Text fitted_event(const PassesDrawing *drawing, const PassEvent *event, size_t width) {
    Arena *arena = drawing->arena;
    const Text whole = pass_event_text(arena, drawing->grammar, event);
    return shown_width(drawing->area, whole) <= width
               ? whole
               : pass_gain_text(arena, drawing->grammar, event);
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

/* Where not all passes fit, the rules get what the current one leaves; and two passes at a time are
 * shown if that cuts nothing that a set gains. */
static size_t *fitted_widths(Arena *arena, Moment moment, size_t width) {
    const PassTable *table = moment.table;
    const size_t current =
        moment.done == 0 ? 1 : column_of_event(&table->passes.events.items[moment.done - 1]);
    const size_t spare = minus(width, 1 + GRID_GAP + table->gain_widths[current]);
    size_t *widths = NEW_ARRAY(arena, size_t, table->column_count);
    size_t total = 0;
    for (size_t column = 0; column < table->column_count; column++) {
        total += table->widths[column] + GRID_GAP;
    }
    const bool fits = total <= width + 1;
    widths[0] = fits ? table->widths[0] : smaller(table->widths[0], larger(spare, width * 2 / 7));
    const size_t room = minus(width, 1 + widths[0] + GRID_GAP);
    const size_t share = fits || table->column_count == 2 ? room : minus(room, GRID_GAP) / 2;
    for (size_t column = 1; column < table->column_count; column++) {
        widths[column] =
            smaller(table->widths[column], clamp(table->gain_widths[column], share, room));
    }
    return widths;
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    PassesState *passes = state;
    const Moment moment = moment_of(passes);
    PassTable *table = &passes->tables[moment.table->set];
    const PassesDrawing drawing = {scene->arena, scene->analysis->grammar, moment, area,
                                   fitted_widths(scene->arena, moment, area.width)};
    if (table->laid_width != drawing.widths[0] || table->laid_arena == NULL) {
        assign_lines(area, drawing.grammar, table, drawing.widths[0]);
    }
    Grid grid = {.row_count = table->lines.count,
                 .column_count = table->column_count,
                 .fixed_columns = 1,
                 .widths = drawing.widths,
                 .cell = cell,
                 .context = &drawing,
                 .cursor = {NONE, NONE}};
    if (moment.done > 0) {
        const size_t last = moment.done - 1;
        grid.cursor = (GridPlace){table->event_lines[last],
                                  column_of_event(&table->passes.events.items[last])};
    } else {
        passes->scroll = (GridPlace){0, 0};
    }
    return draw_grid(area, &grid, &passes->scroll).overflow;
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
    return note_alone(arena, passes->player.position == 0
                                 ? plain_text(arena, introduction)
                                 : passes_outcome(arena, &moment.table->passes, moment.table->set));
}

const View PASSES_VIEW = {
    .name = N_("Passes"),
    PLAYS_OWN_STEPS,
    .pane = PANE_SETS,
    .needs = NEEDS_HEIGHT | NEEDS_WIDTH,
    .state_size = sizeof(PassesState),
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .spotlight = spotlight,
};
