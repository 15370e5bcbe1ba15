#include "tui/control/parsing.h"

#include "engine/methods/earley/earley.h"
#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/parse/outcome.h"
#include "tui/modes/rule_choice.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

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

/* Why the input has no two trees to show; NULL if it has. */
static const char *lack_of_two_trees(const App *app) {
    Budget budget = app_budget(app);
    const Trace *trace = parse(app->scratch, app->analysis, app->run.trace->input,
                               (ParseOptions){.parser = PARSER_EARLEY}, &budget);
    if (trace->membership == MEMBERSHIP_NO) {
        return _("This input has no parse tree: it is not in the language.");
    }
    if (trace->membership == MEMBERSHIP_UNKNOWN || trace->chart == NULL) {
        return _("The search for trees stopped before it had an answer.");
    }
    const TreeCount count = chart_tree_count(trace->chart);
    return count.is_infinite || count.exact > 1 ? NULL : _("This input has just one parse tree.");
}

void show_two_trees(App *app) {
    const char *lack = lack_of_two_trees(app);
    if (lack != NULL) {
        notify(app, plain_text(app->scratch, lack));
        return;
    }
    if (app->run.options.parser != PARSER_EARLEY) {
        app->run.parser_to_return_to = app->run.options.parser;
        app->run.options.parser = PARSER_EARLEY;
        restart(app);
    }
    show_view(app, &TWO_TREES_VIEW);
}

void leave_two_trees(App *app) {
    if (app->views[PANE_TRACE] == &TWO_TREES_VIEW) {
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
    const Ll1Witness *witness = find_ll1_witness(
        arena, find_shortest_contexts(arena, ll1_table(app)->analysis), cell, &budget);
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
