#include "tui/control/actions.h"

#include "engine/methods/methods.h"
#include "report/parse/outcome.h"
#include "tui/methods/methods.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

void after_player_move(App *app, const Player *player, PlayerMove move) {
    if (player != &app->run.player || move == PLAYER_STAYED) {
        return;
    }
    run_moved(app, move);
    if (run_awaits_choice(app)) {
        app->method->ask_for_choice(app);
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

void change_method(App *app, const Method *method) {
    app->usual_method = method;
    set_method(app, screen_of(method));
    restart(app);
    app->views[PANE_TRACE] = shown_view(app, PANE_TRACE);
}

void toggle_recovery(App *app) {
    ParseOptions *options = &app->run.options;
    options->recover = !options->recover || !runs_on_table(app);
    set_method(app, app->method->table->owner);
    parse_afresh(app);
    notify_plainly(app, options->recover
                            ? _("Recovery is on. After an error the parser pops at a synch cell, "
                                "skips the token elsewhere, and goes on.")
                            : _("Recovery is off: the parser stops at the first error."));
}

/* Why the input has no two trees to show; NULL if it has. */
static const char *lack_of_two_trees(const App *app) {
    Budget budget = app_budget(app);
    const Parse *parse = parse_generally(app->scratch, app->analysis, app->run.parse->input,
                                         (ParseOptions){0}, &budget);
    if (parse->membership == MEMBERSHIP_NO) {
        return _("This input has no parse tree: it is not in the language.");
    }
    if (parse->membership == MEMBERSHIP_UNKNOWN) {
        return _("The search for trees stopped before it had an answer.");
    }
    return parse->tree_count.exact > 1 ? NULL : _("This input has just one parse tree.");
}

void show_two_trees(App *app) {
    const char *lack = lack_of_two_trees(app);
    if (lack != NULL) {
        notify_plainly(app, lack);
        return;
    }
    const MethodScreen *before = app->method;
    if (before->report->method->nth_tree == NULL) {
        set_method(app, screen_of(GENERAL_METHOD));
        app->run.method_to_return_to = before;
        restart(app);
    }
    show_view(app, &TWO_TREES_VIEW);
}

void leave_two_trees(App *app) {
    if (app->views[PANE_TRACE] == &TWO_TREES_VIEW) {
        set_method(app, app->run.method_to_return_to);
        restart(app);
    }
}

void show_neighbouring_tree(App *app, bool forward) {
    Run *run = &app->run;
    if (!view_applies(app, &TWO_TREES_VIEW)) {
        show_two_trees(app);
        return;
    }
    const TreeCount count = run->parse->tree_count;
    const uint64_t index = run->parse->tree_index;
    const bool is_last = !count.is_infinite && index + 1 >= count.exact;
    run->options.tree_index = forward ? (is_last ? 0 : index + 1) : minus(index, 1);
    const bool was_at_end = run->player.position == run->player.count;
    parse_afresh(app);
    player_seek(&run->player, was_at_end ? NONE : run->player.position);
    if (focused_view(app) != &TWO_TREES_VIEW) {
        NOTIFY(app, _("This is tree {0} of {1}."), (size_t)run->parse->tree_index + 1,
               tree_count_text(app->scratch, count));
    }
}
