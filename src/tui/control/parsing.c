#include "tui/control/parsing.h"

#include "engine/parse/choice.h"
#include "engine/parse/earley.h"
#include "report/analysis/set_text.h"
#include "report/parse/outcome.h"
#include "tui/control/dispatch.h"
#include "tui/modes/menu.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/playback.h"
#include "tui/views/views.h"

static Cell conflict_cell(const App *app) {
    return step_cell(app->run.trace, current_step(app));
}

static void take_rule(App *app, void *context, size_t index) {
    const ProductionList *rules = context;
    choose_rule(app, rules->items[index]);
    if (run_awaits_choice(app)) {
        ask_for_rule(app);
    }
}

/* A presenter's remote has only the page keys, so here they choose and step back. The keys for the
 * ways out of a conflict work too. */
static bool step_from_menu(App *app, Action action) {
    if (action == ACTION_PAGE_DOWN) {
        choose_from_menu(app);
        return true;
    }
    static const Action LEAVING[] = {ACTION_BACKWARD, ACTION_PAGE_UP,  ACTION_NEXT_CONFLICT,
                                     ACTION_WITNESS,  ACTION_REWRITE,  ACTION_PARSER,
                                     ACTION_INPUT,    ACTION_TWO_TREES};
    for (size_t i = 0; i < COUNT_OF(LEAVING); i++) {
        if (action == LEAVING[i]) {
            close_mode(app);
            perform(app, action);
            return true;
        }
    }
    if (action == ACTION_FORWARD || action == ACTION_PLAY) {
        notify(app, plain_text(app->scratch,
                               _("The table cannot choose here, so you must: pick a rule. Or press "
                                 "r to fix the grammar, or m for another parser.")));
        return true;
    }
    return false;
}

void ask_for_rule(App *app) {
    const Cell cell = conflict_cell(app);
    Menu *menu = open_menu(app, take_rule);
    Arena *arena = menu->arena;
    ProductionList *rules = NEW(arena, ProductionList);
    *rules = cell_rules(arena, app->analysis, cell);
    menu->context = rules;
    menu->title = SAY(arena, _("Which rule for {0}?"), cell_name(arena, cell));
    menu->spotlight = parse_spotlight(app, NULL, arena);
    menu->act = step_from_menu;
    menu->keeps_trace_in_view = true;
    for (size_t i = 0; i < rules->count; i++) {
        const Production *rule = rules->items[i];
        const bool loops = choice_loops(app->analysis, rule, cell.terminal);
        add_choice(menu, rule_text(arena, rule),
                   SAY(arena, loops ? _("rule {0}, left-recursive") : _("rule {0}"),
                       production_number(rule)));
    }
}

void after_player_move(App *app, const Player *player, PlayerMove move) {
    if (player != &app->run.player || move == PLAYER_STAYED) {
        return;
    }
    run_moved(app, move);
    if (run_awaits_choice(app)) {
        ask_for_rule(app);
    }
}

bool play(App *app, Action action) {
    Player *player = active_player(app);
    const PlayerMove move = player_act(player, action);
    if (move == PLAYER_IGNORED) {
        return false;
    }
    if (player == &app->run.player) {
        app->focus = PANE_TRACE;
    }
    after_player_move(app, player, move);
    return true;
}

static void restart(App *app) {
    player_seek(&app->run.player, 0);
    app->focus = PANE_TRACE;
    parse_afresh(app);
}

void next_parser(App *app) {
    ParseOptions *options = &app->run.options;
    options->parser = options->parser == PARSER_EARLEY ? PARSER_TABLE : options->parser + 1;
    app->run.parser_to_return_to = options->parser;
    restart(app);
    app->views[PANE_TRACE] = shown_view(app, PANE_TRACE);
}

void toggle_recovery(App *app) {
    ParseOptions *options = &app->run.options;
    options->recover = !options->recover || options->parser != PARSER_TABLE;
    options->parser = PARSER_TABLE;
    parse_afresh(app);
    const char *message = options->recover
                              ? _("Recovery is on. After an error the parser pops at a synch cell, "
                                  "skips the token elsewhere, and goes on.")
                              : _("Recovery is off: the parser stops at the first error.");
    notify(app, plain_text(app->scratch, message));
}

void show_two_trees(App *app) {
    const ParserKind before = app->run.options.parser;
    const size_t position = app->run.player.position;
    app->run.options.parser = PARSER_EARLEY;
    restart(app);
    if (view_applies(app, &TWO_TREES_VIEW)) {
        show_view(app, &TWO_TREES_VIEW);
        app->run.parser_to_return_to =
            before == PARSER_EARLEY ? app->run.parser_to_return_to : before;
        return;
    }
    const Membership membership = app->run.trace->membership;
    const char *message = membership == MEMBERSHIP_YES ? _("This input has just one parse tree.")
                          : membership == MEMBERSHIP_NO
                              ? _("This input has no parse tree: it is not in the language.")
                              : _("The search for trees stopped before it had an answer.");
    notify(app, plain_text(app->scratch, message));
    app->run.options.parser = before;
    app->run.player.position = position;
    parse_afresh(app);
}

void leave_two_trees(App *app) {
    if (focused_view(app) == &TWO_TREES_VIEW) {
        app->run.options.parser = app->run.parser_to_return_to;
        restart(app);
    }
}

void show_neighbouring_tree(App *app, bool forward) {
    Run *run = &app->run;
    if (!view_applies(app, &TWO_TREES_VIEW)) {
        show_two_trees(app);
        return;
    }
    const TreeCount count = chart_tree_count(run->trace->chart);
    const uint64_t index = run->trace->tree_index;
    const bool is_last = !count.is_infinite && index + 1 >= count.exact;
    run->options.tree_index = forward ? (is_last ? 0 : index + 1) : minus(index, 1);
    const bool was_at_end = run->player.position == run->player.count;
    parse_afresh(app);
    player_seek(&run->player, was_at_end ? NONE : run->player.position);
    if (focused_view(app) != &TWO_TREES_VIEW) {
        notify(app, SAY(app->scratch, _("This is tree {0} of {1}."),
                        (size_t)run->trace->tree_index + 1, tree_count_text(app->scratch, count)));
    }
}

void watch_conflict(App *app, Cell cell) {
    Arena *arena = app->scratch;
    Budget budget = app_budget(app);
    const Witness *witness =
        find_witness(arena, inquiry_create(arena, app->analysis), cell, &budget);
    if (witness == NULL) {
        const char *pattern =
            budget_is_over(&budget)
                ? _("The search for an input that leads to {0} stopped before it found one.")
                : _("No sentence of workable length brings the parser to a real choice at {0}.");
        notify(app, SAY(arena, pattern, cell_name(arena, cell)));
        return;
    }
    const char *first = sentence_as_input(arena, app->analysis->grammar, witness->sentences[0]);
    const bool has_first = app->run.options.ask_always && string_equals(app->run.text, first);
    close_all_modes(app);
    load_witness(app, witness, has_first ? 1 : 0);
    show_view(app, &TRACE_VIEW);
    if (run_awaits_choice(app)) {
        ask_for_rule(app);
    }
}
