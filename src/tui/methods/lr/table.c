/* ACTION and GOTO side by side: a row for each state, and a column for each symbol. */
#include "report/parse/brief.h"
#include "tui/methods/lr/masking.h"
#include "tui/views/views.h"

typedef struct {
    /* The column is a SymbolCode. */
    GridPlace cursor;
    GridPlace scroll;
    size_t page;
    /* Of the states' numbers, and then by symbol. */
    size_t *widths;
    size_t total_width;
} LrGrid;

enum { MOST_MEASURED_CELLS = 4000, WIDEST_HEADING = 20, WIDEST_CELL = 24, MOST_PADDING = 2 };

typedef struct {
    const Scene *scene;
    const LrTable *table;
    const size_t *widths;
    /* The GOTO cell that the step on screen has used. */
    Subject step_goto;
} LrGridDrawing;

static const LrTable *shown_lr_table(const App *app) {
    return shown_table(app)->table;
}

bool refuse_unfinished(const App *app, Area area) {
    const LrAutomaton *automaton = shown_lr_table(app)->automaton;
    if (!automaton->is_complete) {
        draw_wrapped(area_right_of(area, 1), table_verdict_reason(area.surface->arena, app));
    }
    return !automaton->is_complete;
}

Text lr_hidden_cell_name(Arena *arena, const App *app, Subject cell) {
    if (!is_cell_subject(cell) || is_cell_visible(app, cell)) {
        return (Text){0};
    }
    return cell.kind == SUBJECT_ACTION ? action_cell_name(arena, subject_place(cell))
                                       : goto_cell_name(arena, cell.state, cell.nonterminal);
}

static Text entry_text(Arena *arena, const LrTable *table, size_t state, const Symbol *symbol) {
    if (!symbol->is_terminal) {
        const size_t target = lr_goto(table->automaton, state, symbol);
        return target == NONE ? (Text){0}
                              : text_with_role(arena, number_text(arena, target), ROLE_NONTERMINAL);
    }
    const TableCell entry = action_entry(arena, lr_cell(arena, table, (LrPlace){state, symbol}));
    return entry.tint == ROLE_PLAIN ? entry.text : text_with_role(arena, entry.text, entry.tint);
}

static size_t entry_width(const App *app, const LrTable *table, size_t state,
                          const Symbol *symbol) {
    return smaller(text_width(entry_text(app->scratch, table, state, symbol)), WIDEST_CELL);
}

/* In a large table: room for one action, in brackets where precedence may have settled it. */
static size_t entries_width(const App *app, const LrTable *table, const Symbol *symbol) {
    const LrAutomaton *automaton = table->automaton;
    const size_t count = automaton->states.count;
    if (count * automaton->items.symbol_count > MOST_MEASURED_CELLS) {
        const size_t rules = app->analysis->grammar->productions.count;
        const bool has_level = symbol->is_terminal && table->terminal_levels[symbol->index] != NONE;
        return 1 + larger(digit_count(larger(count, rules)), 2) + (has_level ? 2 : 0);
    }
    size_t width = 1;
    for (size_t state = 0; state < count; state++) {
        /* A hidden cell must not show by its width that it holds a conflict. */
        const size_t plain = lr_goto(automaton, state, symbol) == NONE
                                 ? 1 + digit_count(app->analysis->grammar->productions.count)
                                 : 1 + digit_count(lr_goto(automaton, state, symbol));
        const bool is_visible = is_cell_visible(app, lr_cell_subject(state, symbol));
        width = larger(width,
                       smaller(entry_width(app, table, state, symbol), is_visible ? NONE : plain));
    }
    return width;
}

static size_t column_width(const App *app, const LrTable *table, const Symbol *symbol) {
    const size_t name = name_width(app->scratch, symbol, app_spelling(app));
    return larger(smaller(name, WIDEST_HEADING), entries_width(app, table, symbol));
}

/* A lesson's table has a row for each state that has been found. */
static size_t row_count(const App *app) {
    return larger(visible_states(app), 1);
}

static void prepare(App *app, void *state, Arena *arena) {
    LrGrid *grid = state;
    const LrTable *table = shown_lr_table(app);
    const LrItems *items = &table->automaton->items;
    if (!table->automaton->is_complete) {
        grid->total_width = WIDEST_CELL;
        return;
    }
    App unmasked = *app;
    unmasked.mask = NULL;
    grid->widths = NEW_ARRAY(arena, size_t, items->symbol_count + 1);
    grid->widths[0] = digit_count(table->automaton->states.count - 1);
    grid->total_width = 1 + grid->widths[0];
    for (SymbolCode code = 0; code < items->symbol_count; code++) {
        const Symbol *symbol = coded_symbol(items, code);
        grid->widths[code + 1] = column_width(&unmasked, table, symbol);
        grid->total_width += GRID_GAP + grid->widths[code + 1];
    }
}

size_t lr_table_width(App *app) {
    const LrGrid *grid = view_state(app, &LR_TABLE_VIEW);
    return grid->total_width;
}

size_t lr_table_height(const App *app) {
    return 1 + shown_lr_table(app)->automaton->states.count;
}

/* The conflicts in these rows. */
static Stretch conflicts_in(const LrTable *table, size_t first_row, size_t end_row) {
    const Symbol *first = table->automaton->items.analysis->grammar->terminals.items[0];
    return (Stretch){lr_conflicts_before(table, (LrPlace){first_row, first}),
                     lr_conflicts_before(table, (LrPlace){end_row, first})};
}

/* Spare room is shared out. Estimated widths grow to hold the conflicts that are in view. */
static const size_t *choose_widths(const Scene *scene, const LrGrid *grid, Area area) {
    const LrTable *table = shown_lr_table(scene->app);
    const size_t count = table->automaton->items.symbol_count;
    const size_t padding = smaller(minus(area.width, grid->total_width) / count, MOST_PADDING);
    size_t *widths = NEW_ARRAY(scene->arena, size_t, count + 1);
    widths[0] = grid->widths[0];
    for (SymbolCode code = 0; code < count; code++) {
        widths[code + 1] =
            padding +
            (scene->app->mask == NULL
                 ? grid->widths[code + 1]
                 : column_width(scene->app, table, coded_symbol(&table->automaton->items, code)));
    }
    const size_t top =
        grid_first_row(area, table->automaton->states.count, grid->cursor.row, grid->scroll.row);
    const Stretch shown = conflicts_in(table, top, top + minus(area.height, 1));
    for (size_t i = shown.begin;
         i < shown.end && is_row_visible(scene->app, table->conflicts.items[i].state); i++) {
        const LrPlace place = table->conflicts.items[i];
        /* Columns further from the cursor than the area is wide cannot be in view. */
        const size_t column = place.terminal->index;
        if (larger(column, grid->cursor.column) - smaller(column, grid->cursor.column) <
            area.width / GRID_GAP) {
            widths[column + 1] = larger(
                widths[column + 1], entry_width(scene->app, table, place.state, place.terminal));
        }
    }
    return widths;
}

static GridCell symbol_heading(const LrGridDrawing *drawing, const Symbol *symbol, size_t width) {
    const Scene *scene = drawing->scene;
    const Subject subject = scene->spotlight.subject;
    const bool is_lit =
        is_cell_subject(subject) && (subject.terminal == symbol || subject.nonterminal == symbol);
    return (GridCell){short_name(scene->arena, symbol, width, app_spelling(scene->app)),
                      is_lit ? LIGHT_LINKED : LIGHT_NONE, false};
}

static GridCell state_heading(const Scene *scene, size_t state) {
    const Subject subject = scene->spotlight.subject;
    const bool is_lit = has_state(subject) && subject.state == state;
    return (GridCell){number_text(scene->arena, state), is_lit ? LIGHT_LINKED : LIGHT_NONE, true};
}

static GridCell grid_cell(const void *context, size_t row, size_t column) {
    const LrGridDrawing *drawing = context;
    const Scene *scene = drawing->scene;
    if (column == 0) {
        return row == NONE ? (GridCell){0} : state_heading(scene, row);
    }
    const Symbol *symbol = coded_symbol(&drawing->table->automaton->items, (SymbolCode)column - 1);
    if (row == NONE) {
        return symbol_heading(drawing, symbol, drawing->widths[column]);
    }
    const Subject cell = lr_cell_subject(row, symbol);
    Light light = light_for(scene, cell);
    if (!is_cell_visible(scene->app, cell)) {
        return (GridCell){text_of(scene->arena, ROLE_FAINT, "?"),
                          light == LIGHT_CURRENT ? light : LIGHT_NONE, false};
    }
    if (subjects_equal(cell, drawing->step_goto)) {
        light = player_is_animating(&scene->app->run.player) ? LIGHT_CURRENT : LIGHT_LINKED;
    }
    const Text text = entry_text(scene->arena, drawing->table, row, symbol);
    return (GridCell){text.count > 0 ? text : text_of(scene->arena, ROLE_FAINT, "·"), light, false};
}

static void point_to_conflicts(const LrTable *table, GridWindow *window) {
    Beyond *past = window->overflow.past;
    const Stretch shown = conflicts_in(table, window->first.row, window->end.row);
    past[SIDE_UP] = shown.begin > 0 ? BEYOND_CONFLICT : past[SIDE_UP];
    past[SIDE_DOWN] = shown.end < table->conflicts.count ? BEYOND_CONFLICT : past[SIDE_DOWN];
    for (size_t i = shown.begin; i < shown.end; i++) {
        const size_t column = table->conflicts.items[i].terminal->index + 1;
        if (column < window->first.column || column >= window->end.column) {
            past[column < window->first.column ? SIDE_LEFT : SIDE_RIGHT] = BEYOND_CONFLICT;
        }
    }
}

/* A line between ACTION and GOTO, in the gap that is there anyway. */
static void draw_divider(Area area, const LrGridDrawing *drawing, const GridWindow *window) {
    const size_t first_goto = drawing->table->automaton->items.terminal_count + 1;
    if (first_goto <= window->first.column || first_goto >= window->end.column) {
        return;
    }
    size_t x = drawing->widths[0] + GRID_GAP;
    for (size_t column = window->first.column; column < first_goto; column++) {
        x += drawing->widths[column] + GRID_GAP;
    }
    for (size_t y = 0; y <= window->end.row - window->first.row; y++) {
        draw_string(area_part(area, x, y, 1, 1), "│", ROLE_FAINT);
    }
}

static void click(App *app, size_t row, size_t column) {
    LrGrid *grid = view_state(app, &LR_TABLE_VIEW);
    grid->cursor = (GridPlace){row, column == 0 ? grid->cursor.column : column - 1};
}

static Subject goto_on_screen(const Scene *scene) {
    const App *app = scene->app;
    const bool follows_parse = app->focus == PANE_TRACE && runs_on_table(app) &&
                               scene->spotlight.subject.kind == SUBJECT_ACTION;
    return follows_parse ? current_goto(app) : (Subject){0};
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    LrGrid *grid = state;
    const App *app = scene->app;
    if (refuse_unfinished(app, area)) {
        return (Overflow){0};
    }
    grid->cursor.row = smaller(grid->cursor.row, row_count(app) - 1);
    const LrGridDrawing drawing = {scene, shown_lr_table(app), choose_widths(scene, grid, area),
                                   goto_on_screen(scene)};
    const LrAutomaton *automaton = drawing.table->automaton;
    const Grid shown = {.row_count = row_count(app),
                        .column_count = automaton->items.symbol_count + 1,
                        .fixed_columns = 1,
                        .widths = drawing.widths,
                        .cell = grid_cell,
                        .context = &drawing,
                        .cursor = {grid->cursor.row, grid->cursor.column + 1},
                        .on_click = click,
                        .hides_row_mark = scene->spotlight.subject.kind == SUBJECT_NONE};
    grid->page = minus(area.height, 2);
    GridWindow window = draw_grid(area, &shown, &grid->scroll);
    draw_divider(area, &drawing, &window);
    if (app->mask == NULL) {
        point_to_conflicts(drawing.table, &window);
    }
    return window.overflow;
}

static bool act(App *app, void *state, Action action) {
    LrGrid *grid = state;
    const LrAutomaton *automaton = shown_lr_table(app)->automaton;
    const GridPlace size = {row_count(app), automaton->items.symbol_count};
    return move_in_grid(&grid->cursor, size, grid->page, action);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const LrGrid *grid = state;
    const LrAutomaton *automaton = shown_lr_table(app)->automaton;
    if (!automaton->is_complete) {
        return (Spotlight){0};
    }
    const Symbol *symbol = coded_symbol(&automaton->items, (SymbolCode)grid->cursor.column);
    return explained(arena, app, lr_cell_subject(grid->cursor.row, symbol));
}

/* The column in which a subject shows, in this state; NULL if there is none. */
static const Symbol *column_of(const App *app, Subject subject, size_t state) {
    const LrAutomaton *automaton = shown_lr_table(app)->automaton;
    if (subject.kind == SUBJECT_GOTO) {
        return subject.nonterminal;
    }
    if (subject.kind == SUBJECT_ITEM && subject.dot < subject.rule->rhs.count) {
        return symbol_after_dot(subject.rule, subject.dot);
    }
    if (subject.terminal != NULL || subject.rule == NULL) {
        return subject.terminal;
    }
    const size_t first =
        bitset_next(reducing_terminals(app->scratch, automaton, state, subject.rule), 0);
    return first == NONE ? NULL : app->analysis->grammar->terminals.items[first];
}

static void aim(const App *app, void *state, const Spotlight *on) {
    LrGrid *grid = state;
    const LrAutomaton *automaton = shown_lr_table(app)->automaton;
    if (!automaton->is_complete) {
        return;
    }
    grid->cursor.row = state_for_subject(automaton, on->subject, grid->cursor.row);
    const Symbol *column = column_of(app, on->subject, grid->cursor.row);
    grid->cursor.column =
        column == NULL ? grid->cursor.column : symbol_code(&automaton->items, column);
}

const View LR_TABLE_VIEW = {
    .name = N_("Table"),
    .pane = PANE_TABLE,
    .hints = (const Hint[]){{N_("why"), ACTION_ENTER, 0}, {N_("zoom"), ACTION_ZOOM, 0}, {0}},
    .state_size = sizeof(LrGrid),
    .prepare = prepare,
    .draw = draw,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};
