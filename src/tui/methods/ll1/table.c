/* The LL(1) table: with a cursor on its cells, and being filled. */
#include "engine/analyse/sets.h"
#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/table_report.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/views/views.h"

typedef struct {
    /* Rows are nonterminals and columns are terminals, both from 0. */
    GridPlace cursor;
    GridPlace scroll;
    size_t page;
    bool shows_numbers;
    size_t name_width;
    /* By terminal. With right sides; NULL in a table too large to measure. */
    size_t *rule_widths;
    size_t *number_widths;
} TableGrid;

enum { MOST_MEASURED_ENTRIES = 6000, WIDEST_COLUMN = 52, WIDEST_HEADING = 24, UNMEASURED = 16 };

typedef struct {
    const Scene *scene;
    const RevealMask *mask;
    TableStyle style;
    const size_t *widths;
} TableDrawing;

/* Whether the cell may hold more than is shown. */
static bool mask_hides_cell(const RevealMask *mask, const Grammar *grammar, Cell cell) {
    if (mask == NULL) {
        return false;
    }
    for (size_t i = 0; i < mask->uncovered.count; i++) {
        const Subject shown = mask->uncovered.items[i];
        if (shown.nonterminal == cell.nonterminal && shown.terminal == cell.terminal) {
            return false;
        }
    }
    const size_t number = cell.nonterminal->index * grammar->terminals.count + cell.terminal->index;
    const ProductionList rules = cell.nonterminal->rules;
    const bool row_is_entered = rules.count > 0 && ARRAY_LAST(&rules)->index < mask->filling_steps;
    return !row_is_entered && number >= mask->known_cells;
}

static ProductionList visible_rules(Arena *arena, const RevealMask *mask, const Analysis *analysis,
                                    Cell cell) {
    ProductionList rules = cell_rules(arena, analysis, cell);
    if (mask != NULL && mask_hides_cell(mask, analysis->grammar, cell)) {
        while (rules.count > 0 && ARRAY_LAST(&rules)->index >= mask->filling_steps) {
            rules.count--;
        }
    }
    return rules;
}

static Text entry_text(Arena *arena, const Analysis *analysis, Cell cell, ProductionList rules,
                       TableStyle style) {
    const TableCell entry = table_entry(arena, analysis, cell, rules, style);
    return entry.tint == ROLE_PLAIN ? entry.text : text_with_role(arena, entry.text, entry.tint);
}

static size_t column_width(const App *app, const RevealMask *mask, const Symbol *terminal,
                           bool numbers) {
    const SymbolList rows = app->analysis->grammar->nonterminals;
    Arena *scratch = arena_create();
    size_t width = smaller(name_width(scratch, terminal, app_spelling(app)), WIDEST_HEADING);
    for (size_t row = 0; row < rows.count; row++) {
        const Cell cell = {rows.items[row], terminal};
        const Text text = entry_text(scratch, app->analysis, cell,
                                     visible_rules(scratch, mask, app->analysis, cell),
                                     (TableStyle){.numbers = numbers});
        width = larger(width, text_width(displayable_text(scratch, text, app_spelling(app))));
    }
    arena_destroy(scratch);
    return smaller(width, WIDEST_COLUMN);
}

/* Room for one rule's number, or in a column with a conflict for the mark and two of them. */
static void estimate_number_widths(const App *app, TableGrid *table) {
    const Analysis *analysis = app->analysis;
    const Grammar *grammar = analysis->grammar;
    const size_t digits = digit_count(grammar->productions.count);
    const Bitset clashing = terminal_set(app->scratch, grammar);
    for (size_t row = 0; row < grammar->nonterminals.count; row++) {
        bitset_unite(clashing, ll1_table(app)->conflicts[row]);
    }
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        const size_t name =
            name_width(app->scratch, grammar->terminals.items[i], app_spelling(app));
        table->number_widths[i] = larger(smaller(name, WIDEST_HEADING),
                                         bitset_has(clashing, i) ? 2 * digits + 3 : digits);
    }
}

static void measure_table(App *app, void *state, Arena *arena) {
    TableGrid *table = state;
    const Grammar *grammar = app->analysis->grammar;
    const size_t count = grammar->terminals.count;
    table->name_width = widest_name(arena, grammar->nonterminals, app_spelling(app), NONE);
    table->number_widths = NEW_ARRAY(arena, size_t, count);
    if (grammar->productions.count * count > MOST_MEASURED_ENTRIES) {
        estimate_number_widths(app, table);
        return;
    }
    table->rule_widths = NEW_ARRAY(arena, size_t, count);
    for (size_t i = 0; i < count; i++) {
        table->rule_widths[i] = column_width(app, NULL, grammar->terminals.items[i], false);
        table->number_widths[i] = column_width(app, NULL, grammar->terminals.items[i], true);
    }
}

static size_t total_width(const size_t *widths, size_t count) {
    size_t total = 0;
    for (size_t i = 0; i < count; i++) {
        total += widths[i] + GRID_GAP;
    }
    return total - GRID_GAP;
}

static size_t widest_of(const size_t *widths, size_t count) {
    size_t widest = 0;
    for (size_t i = 0; i < count; i++) {
        widest = larger(widest, widths[i]);
    }
    return widest;
}

/* Columns are made equal, up to `most`, if the room allows; otherwise they share what is spare. */
static void even_out(size_t *widths, size_t count, size_t room, size_t most) {
    const size_t widest = widest_of(widths, count);
    const size_t share = minus((room + GRID_GAP) / larger(count, 1), GRID_GAP);
    const size_t spare = minus(room, total_width(widths, count)) / larger(count, 1);
    for (size_t i = 0; i < count; i++) {
        widths[i] = share >= widest ? smaller(share, larger(most, widest)) : widths[i] + spare;
    }
}

/* Under a lesson's mask a column is as wide as what it shows, so that it gives nothing away. */
static size_t visible_width(const App *app, const TableGrid *table, size_t column) {
    const Grammar *grammar = app->analysis->grammar;
    const Symbol *terminal = grammar->terminals.items[column];
    const size_t digits = digit_count(grammar->productions.count);
    if (table->rule_widths != NULL) {
        return larger(column_width(app, app->mask, terminal, table->shows_numbers), digits);
    }
    return clamp(name_width(app->scratch, terminal, app_spelling(app)), 2 * digits + 3,
                 WIDEST_HEADING);
}

/* A table too large to measure has estimated widths, which must not cut the selected cell. */
static size_t selected_width(const App *app, const TableGrid *table) {
    const Grammar *grammar = app->analysis->grammar;
    const Cell cell = {grammar->nonterminals.items[table->cursor.row],
                       grammar->terminals.items[table->cursor.column]};
    const ProductionList rules = cell_rules(app->scratch, app->analysis, cell);
    const TableStyle style = {.numbers = table->shows_numbers};
    return smaller(measured_width(app, entry_text(app->scratch, app->analysis, cell, rules, style)),
                   WIDEST_COLUMN);
}

static size_t *choose_widths(const Scene *scene, TableGrid *table, Area area) {
    const App *app = scene->app;
    const size_t count = scene->analysis->grammar->terminals.count;
    size_t *widths = NEW_ARRAY(scene->arena, size_t, count + 1);
    widths[0] = smaller(table->name_width, area.width / 2);
    const size_t room = minus(area.width, 1 + widths[0] + GRID_GAP);
    const bool rules_fit =
        table->rule_widths != NULL && total_width(table->rule_widths, count) <= room;
    table->shows_numbers =
        app->settings.of[SETTING_CELLS] == 1 || !(rules_fit || app->insists_on_rules);
    const size_t *measured = table->shows_numbers ? table->number_widths : table->rule_widths;
    const size_t least = app->run.options.recover ? string_width(_("synch")) : 1;
    for (size_t i = 0; i < count; i++) {
        const size_t usual = measured == NULL ? UNMEASURED : measured[i];
        widths[i + 1] = larger(app->mask == NULL ? usual : visible_width(app, table, i), least);
    }
    if (table->rule_widths == NULL && app->mask == NULL) {
        size_t *selected = &widths[table->cursor.column + 1];
        *selected = larger(*selected, selected_width(app, table));
    }
    even_out(widths + 1, count, room,
             measured == NULL ? 0 : widest_of(measured, count) + GRID_GAP + 1);
    return widths;
}

static GridCell heading(const Scene *scene, const Symbol *symbol, size_t width) {
    const Subject subject = scene->spotlight.subject;
    const bool is_lit = subject.kind == SUBJECT_CELL &&
                        (subject.nonterminal == symbol || subject.terminal == symbol);
    return (GridCell){short_name(scene->arena, symbol, width, app_spelling(scene->app)),
                      is_lit ? LIGHT_LINKED : LIGHT_NONE, false};
}

static GridCell grid_cell(const void *context, size_t row, size_t column) {
    const TableDrawing *drawing = context;
    const Scene *scene = drawing->scene;
    const Grammar *grammar = scene->analysis->grammar;
    if (row == NONE) {
        return column == 0
                   ? (GridCell){0}
                   : heading(scene, grammar->terminals.items[column - 1], drawing->widths[column]);
    }
    if (column == 0) {
        return heading(scene, grammar->nonterminals.items[row], drawing->widths[0]);
    }
    const Cell cell = {grammar->nonterminals.items[row], grammar->terminals.items[column - 1]};
    const bool is_hidden = mask_hides_cell(drawing->mask, grammar, cell);
    const ProductionList rules = visible_rules(scene->arena, drawing->mask, scene->analysis, cell);
    const Light light = light_for(scene, cell_subject(cell));
    if (is_hidden && rules.count == 0) {
        return (GridCell){text_of(scene->arena, ROLE_FAINT, "?"),
                          light == LIGHT_CURRENT ? light : LIGHT_NONE, false};
    }
    const Text text = entry_text(scene->arena, scene->analysis, cell, rules, drawing->style);
    return (GridCell){text.count > 0 ? text : text_of(scene->arena, ROLE_FAINT, "·"), light, false};
}

static void point_to_conflicts(const Ll1Table *table, GridWindow *window) {
    Beyond *past = window->overflow.past;
    for (size_t row = 0; row < table->grammar->nonterminals.count; row++) {
        const Bitset conflicts = table->conflicts[row];
        const size_t first = bitset_next(conflicts, 0);
        if (first == NONE) {
            continue;
        }
        if (row < window->first.row || row >= window->end.row) {
            past[row < window->first.row ? SIDE_UP : SIDE_DOWN] = BEYOND_CONFLICT;
        }
        if (first + 1 < window->first.column) {
            past[SIDE_LEFT] = BEYOND_CONFLICT;
        }
        if (bitset_next(conflicts, window->end.column - 1) != NONE) {
            past[SIDE_RIGHT] = BEYOND_CONFLICT;
        }
    }
}

/* A click reports the column of the grid, which is one more than the terminal's. */
static Overflow draw_table(const Scene *scene, TableGrid *table, const RevealMask *mask, Area area,
                           ClickHandler *on_click) {
    const Grammar *grammar = scene->analysis->grammar;
    const size_t *widths = choose_widths(scene, table, area);
    const TableDrawing drawing = {
        scene,
        mask,
        {.numbers = table->shows_numbers, .synch = scene->app->run.options.recover},
        widths};
    const bool has_cursor = scene->spotlight.subject.kind != SUBJECT_NONE;
    const Grid grid = {.row_count = grammar->nonterminals.count,
                       .column_count = grammar->terminals.count + 1,
                       .fixed_columns = 1,
                       .widths = widths,
                       .cell = grid_cell,
                       .context = &drawing,
                       .cursor = {table->cursor.row, table->cursor.column + 1},
                       .on_click = on_click,
                       .hides_row_mark = !has_cursor};
    table->page = minus(area.height, 2);
    GridWindow window = draw_grid(area, &grid, &table->scroll);
    if (mask == NULL) {
        point_to_conflicts(ll1_table(scene->app), &window);
    }
    return window.overflow;
}

/* The first column that a rule enters, or `otherwise`. */
static size_t first_column_of(const App *app, const Production *rule, size_t otherwise) {
    const Bitset lookahead = terminal_set(app->scratch, app->analysis->grammar);
    assign_lookahead(app->analysis, rule, lookahead);
    const size_t first = bitset_next(lookahead, 0);
    return first == NONE ? otherwise : first;
}

/* With right sides in its cells; for a table too large to measure, more than any screen has. */
size_t ll1_table_width(App *app) {
    const TableGrid *table = view_state(app, &LL1_TABLE_VIEW);
    const size_t count = app->analysis->grammar->terminals.count;
    return table->rule_widths == NULL
               ? UINT16_MAX
               : 1 + table->name_width + GRID_GAP + total_width(table->rule_widths, count);
}

size_t ll1_table_height(const App *app) {
    return 1 + app->analysis->grammar->nonterminals.count;
}

bool ll1_table_shows_numbers(App *app) {
    const TableGrid *table = view_state(app, &LL1_TABLE_VIEW);
    return table->shows_numbers;
}

static void click(App *app, size_t row, size_t column) {
    TableGrid *table = view_state(app, &LL1_TABLE_VIEW);
    table->cursor = (GridPlace){row, column == 0 ? table->cursor.column : column - 1};
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    return draw_table(scene, state, scene->app->mask, area, click);
}

/* While the grammar is out of sight, the title spells out the number that the parser took. */
static Text status(const Scene *scene, const void *state) {
    const TableGrid *table = state;
    const Production *rule = scene->spotlight.subject.rule;
    if (!table->shows_numbers) {
        return (Text){0};
    }
    if (rule == NULL || scene->spotlight.is_secret ||
        scene->arrangement.panes[PANE_GRAMMAR].height > 0) {
        return plain_text(scene->arena, _("rule numbers"));
    }
    return SAY(scene->arena, "{0}: {1}", rule_by_number(scene->arena, rule),
               short_rule_text(scene->arena, rule));
}

static bool act(App *app, void *state, Action action) {
    TableGrid *table = state;
    const Grammar *grammar = app->analysis->grammar;
    const GridPlace size = {grammar->nonterminals.count, grammar->terminals.count};
    return move_in_grid(&table->cursor, size, table->page, action);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const TableGrid *table = state;
    const Grammar *grammar = app->analysis->grammar;
    const Cell cell = {grammar->nonterminals.items[table->cursor.row],
                       grammar->terminals.items[table->cursor.column]};
    return explained(arena, app, cell_subject(cell));
}

static void aim(const App *app, void *state, const Spotlight *on) {
    TableGrid *table = state;
    const Subject subject = on->subject;
    if (subject.kind == SUBJECT_NONE) {
        return;
    }
    table->cursor.row = subject.nonterminal->index;
    if (subject.terminal != NULL) {
        table->cursor.column = subject.terminal->index;
    } else if (subject.rule != NULL && !on->is_secret) {
        table->cursor.column = first_column_of(app, subject.rule, table->cursor.column);
    }
}

const View LL1_TABLE_VIEW = {
    .name = N_("Table"),
    .pane = PANE_TABLE,
    .hints = (const Hint[]){{N_("why"), ACTION_ENTER, 0}, {N_("zoom"), ACTION_ZOOM, 0}, {0}},
    .state_size = sizeof(TableGrid),
    .prepare = measure_table,
    .draw = draw,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};

/* The table being filled, a rule per step. */

typedef struct {
    Player player;
    TableGrid table;
    RevealMask mask;
} Filling;

static void filling_prepare(App *app, void *state, Arena *arena) {
    Filling *filling = state;
    measure_table(app, &filling->table, arena);
    filling->mask = reveal_mask_create(arena, app->analysis->grammar);
    filling->player.count = app->analysis->grammar->productions.count;
}

static const Production *current_rule(const App *app, const Filling *filling) {
    const size_t position = filling->player.position;
    return position == 0 ? NULL : app->analysis->grammar->productions.items[position - 1];
}

static Overflow filling_draw(const Scene *scene, void *state, Area area) {
    Filling *filling = state;
    const Production *rule = current_rule(scene->app, filling);
    filling->mask.filling_steps = filling->player.position;
    filling->table.cursor =
        rule == NULL ? (GridPlace){0, 0}
                     : (GridPlace){rule->lhs->index, first_column_of(scene->app, rule, 0)};
    return draw_table(scene, &filling->table, &filling->mask, area, NULL);
}

static Spotlight filling_spotlight(App *app, void *state, Arena *arena) {
    const Production *rule = current_rule(app, state);
    if (rule != NULL) {
        return spotlight_on(arena, rule_subject(rule), filling_text(arena, app->analysis, rule));
    }
    return plain_note(arena, _("Each rule goes into the row of its left side, under every "
                               "terminal of its lookahead set."));
}

const View LL1_FILLING_VIEW = {
    .name = N_("Filling"),
    PLAYS_OWN_STEPS,
    .pane = PANE_TABLE,
    .state_size = sizeof(Filling),
    .prepare = filling_prepare,
    .draw = filling_draw,
    .spotlight = filling_spotlight,
};

Text ll1_hidden_cell_name(Arena *arena, const App *app, Subject subject) {
    const Cell cell = subject_cell(subject);
    return mask_hides_cell(app->mask, app->analysis->grammar, cell) ? cell_name(arena, cell)
                                                                    : (Text){0};
}
