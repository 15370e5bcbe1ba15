/* The table being filled, a rule per step. */
#include "report/methods/ll1/table_report.h"
#include "tui/views/pieces.h"
#include "tui/views/table_grid.h"
#include "tui/views/views.h"

typedef struct {
    TableGrid table;
    Veil veil;
    Player player;
} Filling;

static void prepare(App *app, void *state, Arena *arena) {
    Filling *filling = state;
    measure_table(app, &filling->table, arena);
    filling->veil = veil_create(arena, app->analysis->grammar);
    filling->player.count = app->analysis->grammar->productions.count;
}

static const Production *current_rule(const App *app, const Filling *filling) {
    const size_t position = filling->player.position;
    return position == 0 ? NULL : app->analysis->grammar->productions.items[position - 1];
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    Filling *filling = state;
    const Production *rule = current_rule(scene->app, filling);
    filling->veil.entered_rules = filling->player.position;
    filling->table.cursor =
        rule == NULL ? (GridPlace){0, 0}
                     : (GridPlace){rule->lhs->index, first_column_of(scene->app, rule, 0)};
    return draw_table(scene, &filling->table, &filling->veil, area, NULL);
}

static Text status(const Scene *scene, const void *state) {
    const Filling *filling = state;
    return player_status(scene->arena, &filling->player);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const Production *rule = current_rule(app, state);
    if (rule != NULL) {
        return spotlight_on(arena, rule_subject(rule), filling_text(arena, app->analysis, rule));
    }
    const char *introduction = _("Each rule goes into the row of its left side, under every "
                                 "terminal of its lookahead set.");
    return spotlight_on(arena, (Subject){0}, plain_text(arena, introduction));
}

static Player *player(void *state) {
    Filling *filling = state;
    return &filling->player;
}

const View FILLING_VIEW = {
    .name = N_("Filling"),
    .pane = PANE_TABLE,
    .hints = PLAYING_HINTS,
    .state_size = sizeof(Filling),
    .prepare = prepare,
    .draw = draw,
    .status = status,
    .spotlight = spotlight,
    .player = player,
};
