#include "tui/control/actions.h"

#include "engine/ambiguity/ambiguity.h"
#include "engine/methods/methods.h"
#include "report/analysis/set_text.h"
#include "report/parse/outcome.h"
#include "tui/dialogs/menu.h"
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
    switch_method(app, screen_of(method));
}

void toggle_recovery(App *app) {
    ParseOptions *options = &app->run.options;
    if (!table_report(app)->method->can_recover) {
        NOTIFY(app, _("{0} has no error recovery. Press m for another method."),
               _(table_report(app)->title));
        return;
    }
    const bool changes_method = !runs_on_table(app);
    options->recover = !options->recover || changes_method;
    set_method(app, app->method->table->owner);
    parse_afresh(app);
    notify_plainly(app, options->recover
                            ? _(app->method->table->wording->recovery)
                            : _("Recovery is off: the parser stops at the first error."));
    if (changes_method) {
        NOTIFY(app, _("The method is now {0}. {1}"), _(table_report(app)->title), app->message);
    }
}

static bool finds_all_trees(const MethodScreen *method) {
    return method->report->method->nth_tree != NULL;
}

/* The method that leaving the two trees goes back to. */
static const MethodScreen *method_before_two_trees(const App *app) {
    return finds_all_trees(app->method) ? app->run.method_to_return_to : app->method;
}

static const char *lack_of_two_trees(const Parse *parse) {
    if (parse->membership == MEMBERSHIP_NO) {
        return _("This input has no parse tree: it is not in the language.");
    }
    return parse->tree_count.exact == 0 ? _("The search for trees stopped before it had an answer.")
                                        : _("This input has just one parse tree.");
}

static void take_ambiguous_sentence(App *app, void *sentence, size_t answer) {
    if (answer == 0) {
        const MethodScreen *before = method_before_two_trees(app);
        set_method(app, screen_of(GENERAL_METHOD));
        app->run.method_to_return_to = before;
        set_input(app, sentence);
        show_view(app, &TWO_TREES_VIEW);
    }
}

static void offer_ambiguous_sentence(App *app, const char *lack) {
    if (is_in_class(app)) {
        NOTIFY(app, _("{0} The grammar is {1}, so no input has two."), lack,
               _(table_report(app)->class_name));
        return;
    }
    const Analysis *analysis = app->workspace->good->analysis;
    Budget budget = app_budget(app);
    const AmbiguityVerdict verdict = decide_ambiguity(app->scratch, analysis, &budget);
    if (verdict.kind != AMBIGUITY_FOUND) {
        NOTIFY(app,
               is_unambiguous(verdict)
                   ? _("{0} The grammar is unambiguous, so no input has two. Press K to see why.")
                   : _("{0} No input with two was found, though there may be one."),
               lack);
        return;
    }
    const SymbolList sentence = verdict.sentence;
    Menu *menu = open_menu(app, _("The grammar is ambiguous"), take_ambiguous_sentence);
    Arena *arena = menu->arena;
    menu->context = string_copy(arena, sentence_as_input(arena, analysis->grammar, sentence));
    menu->question = SAY(arena, _("{0} But “{1}” has two."), lack, short_tokens(arena, sentence));
    add_answer(menu, _("Make that the input, and show its two trees"));
    add_answer(menu, _("Keep this input"));
}

void show_two_trees(App *app) {
    const MethodScreen *before = method_before_two_trees(app);
    const Parse *parse = finds_all_trees(app->method)
                             ? app->run.parse
                             : parse_for_several_trees(app, screen_of(GENERAL_METHOD));
    if (parse->tree_count.exact > 1) {
        app->run.method_to_return_to = before;
        show_view(app, &TWO_TREES_VIEW);
    } else if (parse->membership == MEMBERSHIP_UNKNOWN) {
        notify_plainly(app, lack_of_two_trees(parse));
    } else {
        offer_ambiguous_sentence(app, lack_of_two_trees(parse));
    }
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
