/* The LL(1) table: with a cursor on its cells, and being filled. */
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/ll1/table_report.h"
#include "tui/methods/ll1/ll1_screen.h"
#include "tui/methods/ll1/table_grid.h"
#include "tui/views/pieces.h"

static void prepare(App *app, void *state, Arena *arena) {
    measure_table(app, state, arena);
}

size_t ll1_table_width(App *app) {
    return natural_width(app, view_state(app, &LL1_TABLE_VIEW));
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
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
};

/* The table being filled, a rule per step. */

typedef struct {
    TableGrid table;
    RevealMask mask;
    Player player;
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

static Text filling_status(const Scene *scene, const void *state) {
    const Filling *filling = state;
    return player_status(scene->arena, &filling->player);
}

static Spotlight filling_spotlight(App *app, void *state, Arena *arena) {
    const Production *rule = current_rule(app, state);
    if (rule != NULL) {
        return spotlight_on(arena, rule_subject(rule), filling_text(arena, app->analysis, rule));
    }
    const char *introduction = _("Each rule goes into the row of its left side, under every "
                                 "terminal of its lookahead set.");
    return spotlight_on(arena, (Subject){0}, plain_text(arena, introduction));
}

static Player *filling_player(void *state) {
    Filling *filling = state;
    return &filling->player;
}

const View LL1_FILLING_VIEW = {
    .name = N_("Filling"),
    .pane = PANE_TABLE,
    .hints = PLAYING_HINTS,
    .state_size = sizeof(Filling),
    .prepare = filling_prepare,
    .draw = filling_draw,
    .status = filling_status,
    .spotlight = filling_spotlight,
    .player = filling_player,
};
