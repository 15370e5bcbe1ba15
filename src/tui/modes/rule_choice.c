#include "tui/modes/rule_choice.h"

#include "engine/methods/ll1/choice.h"
#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "tui/control/dispatch.h"
#include "tui/modes/menu.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"

enum { ADVICE_SHARE = 50 };

static void take_rule(App *app, void *context, size_t index) {
    const ProductionList *rules = context;
    choose_rule(app, rules->items[index]);
    if (run_awaits_choice(app)) {
        ask_for_rule(app);
    }
}

static bool is_for_menu(Action action) {
    return action == ACTION_NONE || action == ACTION_UP || action == ACTION_DOWN ||
           action == ACTION_END || action == ACTION_ENTER || action == ACTION_BACK ||
           action == ACTION_HELP || action_number(action) != NONE;
}

/* PageDown chooses, since a presenter's remote has no Enter. Other keys leave the question open for
 * later, and do what they do on the panes. */
static bool act(App *app, Action action) {
    if (action == ACTION_PAGE_DOWN) {
        choose_from_menu(app);
    } else if (action == ACTION_FORWARD || action == ACTION_PLAY) {
        notify(app, plain_text(app->scratch,
                               _("The table cannot choose here, so you must: pick a rule. Or press "
                                 "r to fix the grammar, or m for another parser.")));
    } else if (!is_for_menu(action)) {
        close_mode(app);
        perform(app, action);
    }
    return !is_for_menu(action);
}

/* The rule that Earley's parser takes here, if it has come the same way to an accepted input. */
static const Production *winning_rule(const App *app) {
    const Trace *own = app->run.trace;
    const size_t here = app->run.player.position - 1;
    Budget budget = budget_of(app->work / ADVICE_SHARE);
    const Trace *general = parse(app->scratch, app->analysis, own->input,
                                 (ParseOptions){.parser = PARSER_EARLEY}, &budget);
    if (general->outcome != OUTCOME_ACCEPTED || general->steps.count <= here) {
        return NULL;
    }
    for (size_t i = 0; i < here; i++) {
        if (general->steps.items[i].rule != own->steps.items[i].rule) {
            return NULL;
        }
    }
    return general->steps.items[here].rule;
}

/* Always taking the rule under the cursor leads to acceptance where it can, and never loops. */
static size_t suggested_choice(const App *app, ProductionList rules, Cell cell) {
    const Production *winner = winning_rule(app);
    for (size_t i = 0; i < rules.count; i++) {
        if (winner != NULL ? rules.items[i] == winner
                           : !choice_loops(app->analysis, rules.items[i], cell.terminal)) {
            return i;
        }
    }
    return 0;
}

void ask_for_rule(App *app) {
    const Cell cell = step_cell(app->run.trace, current_step(app));
    Menu *menu = open_menu(app, take_rule);
    Arena *arena = menu->arena;
    ProductionList *rules = NEW(arena, ProductionList);
    *rules = cell_rules(arena, app->analysis, cell);
    menu->context = rules;
    menu->title = SAY(arena, _("Which rule for {0}?"), cell_name(arena, cell));
    menu->spotlight = parse_spotlight(app, NULL, arena);
    menu->act = act;
    menu->cursor = suggested_choice(app, *rules, cell);
    menu->keeps_trace_in_view = true;
    for (size_t i = 0; i < rules->count; i++) {
        const Production *rule = rules->items[i];
        const bool loops = choice_loops(app->analysis, rule, cell.terminal);
        add_choice(menu, rule_text(arena, rule),
                   SAY(arena, loops ? _("rule {0}, left-recursive") : _("rule {0}"),
                       production_number(rule)));
    }
}
