/* The LL(1) table, with a cursor on its cells. */
#include "tui/views/pieces.h"
#include "tui/views/table_grid.h"
#include "tui/views/views.h"

static void prepare(App *app, void *state, Arena *arena) {
    measure_table(app, state, arena);
}

size_t table_width(App *app) {
    return natural_width(app, view_state(app, &TABLE_VIEW));
}

bool table_shows_numbers(App *app) {
    const TableGrid *table = view_state(app, &TABLE_VIEW);
    return table->shows_numbers;
}

static void click(App *app, size_t row, size_t column) {
    TableGrid *table = view_state(app, &TABLE_VIEW);
    table->cursor = (GridPlace){row, column == 0 ? table->cursor.column : column - 1};
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    return draw_table(scene, state, scene->app->veil, area, click);
}

static Text status(const Scene *scene, const void *state) {
    const TableGrid *table = state;
    return table->shows_numbers ? plain_text(scene->arena, _("rule numbers")) : (Text){0};
}

static bool act(App *app, void *state, Action action) {
    TableGrid *table = state;
    const Grammar *grammar = app->analysis->grammar;
    if (action == ACTION_LEFT || action == ACTION_RIGHT) {
        table->cursor.column = move_in_row(table->cursor.column, grammar->terminals.count, action);
        return true;
    }
    if (action == ACTION_HOME || action == ACTION_END) {
        table->cursor.column = move_in_list(0, grammar->terminals.count, 1, action);
    }
    const size_t row =
        move_in_list(table->cursor.row, grammar->nonterminals.count, table->page, action);
    table->cursor.row = row == NONE ? table->cursor.row : row;
    return row != NONE;
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const TableGrid *table = state;
    const Grammar *grammar = app->analysis->grammar;
    const Cell cell = {grammar->nonterminals.items[table->cursor.row],
                       grammar->terminals.items[table->cursor.column]};
    return explained(arena, app->analysis, cell_subject(cell));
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

const View TABLE_VIEW = {
    .name = N_("Table"),
    .pane = PANE_TABLE,
    .hints = (const Hint[]){{N_("why"), ACTION_ENTER, 0}, {N_("zoom"), ACTION_ZOOM, 0}, {0}},
    .state_size = sizeof(TableGrid),
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};
