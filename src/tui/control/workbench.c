
#include "engine/rewrite/rewriting.h"
#include "tui/control/actions.h"
#include "tui/dialogs/viewer.h"
#include "tui/lessons/lesson.h"
#include "tui/modes/modes.h"
#include "tui/modes/question.h"
#include "tui/modes/rewriting.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

static void change_pane(App *app, bool forward) {
    app->focus = (app->focus + (forward ? 1 : PANE_COUNT - 1)) % PANE_COUNT;
}

static void change_view(App *app, bool forward) {
    show_view(app, neighbouring_view(app, app->focus, forward));
}

static void toggle_zoom(App *app) {
    app->is_zoomed = !app->is_zoomed;
}

static void go_back(App *app) {
    if (app->is_zoomed) {
        app->is_zoomed = false;
    } else {
        active_player(app)->is_playing = false;
        leave_two_trees(app);
        show_first_views(app);
    }
}

static void say_there_are_no_conflicts(App *app) {
    if (is_in_class(app)) {
        NOTIFY(app, _("There are no conflicts: the grammar is {0}."),
               _(table_report(app)->class_name));
    } else if (shown_table(app)->fit == FIT_NO) {
        show_view(app, &PROBLEMS_VIEW);
    } else if (shown_table(app)->fit == FIT_YES) {
        NOTIFY(app, _("There are no conflicts. {0}"), table_verdict_reason(app->scratch, app));
    } else {
        notify(app, table_verdict_reason(app->scratch, app));
    }
}

static void offer_fixes(App *app) {
    const TableScreen *table = app->method->table;
    if (table->own_rewrite != NULL && rewrite_applies(ll1_table(app), *table->own_rewrite)) {
        preview_step(app, *table->own_rewrite);
    } else {
        open_rewrites(app);
    }
}

/* Goes on from the selected cell, and round from the last conflict to the first. */
static void go_to_conflict(App *app, bool forward) {
    const TableScreen *table = app->method->table;
    const Subject from =
        app->focus == PANE_TABLE ? pane_spotlight(app, app->scratch).subject : (Subject){0};
    Subject conflict = conflict_from(app, from, forward);
    if (conflict.kind == SUBJECT_NONE) {
        conflict = conflict_from(app, (Subject){0}, forward);
    }
    if (conflict.kind == SUBJECT_NONE) {
        say_there_are_no_conflicts(app);
    } else {
        show_subject(app, table->table_view, conflict);
    }
}

static void watch_selected_conflict(App *app) {
    const TableScreen *table = app->method->table;
    Subject conflict = pane_spotlight(app, app->scratch).subject;
    if (!is_conflict_subject(app, conflict)) {
        conflict = conflict_from(app, (Subject){0}, true);
    }
    if (conflict.kind == SUBJECT_NONE) {
        say_there_are_no_conflicts(app);
    } else {
        table->watch_conflict(app, conflict);
    }
}

static void explain_selection(App *app) {
    const bool is_on_parse = app->focus == PANE_TRACE && !focused_view(app)->has_player;
    if (is_on_parse && run_awaits_choice(app)) {
        app->method->ask_for_choice(app);
    } else if (is_on_parse && focused_view(app)->explain == NULL) {
        explain_step(app);
    } else {
        explain_view(app);
    }
}

static const struct {
    Action action;
    /* It would mislead, or lose the user's text, while that text does not read. */
    bool needs_fresh_grammar;
    void (*run)(App *app);
} COMMANDS[] = {
    {ACTION_ZOOM, false, toggle_zoom},
    {ACTION_BACK, false, go_back},
    {ACTION_FIND, false, open_find},
    {ACTION_ENTER, false, explain_selection},
    {ACTION_WITNESS, false, watch_selected_conflict},
    {ACTION_INPUT, false, open_input_line},
    {ACTION_METHOD, false, open_method_menu},
    {ACTION_RECOVERY, false, toggle_recovery},
    {ACTION_TWO_TREES, false, show_two_trees},
    {ACTION_EDIT, false, open_editor},
    {ACTION_EDIT_ELSEWHERE, false, announce_outside_editor},
    {ACTION_UNDO, false, undo},
    {ACTION_REDO, false, redo},
    {ACTION_SAVE, false, save},
    {ACTION_SAVE_AS, false, save_as},
    {ACTION_OPEN, false, open_gallery},
    {ACTION_NEW, false, open_blank},
    {ACTION_ANSWER_DOUBT, true, open_question},
    {ACTION_CLASSES, true, open_classes},
    {ACTION_REWRITE, true, offer_fixes},
    {ACTION_MAKE_LL1, true, open_make_ll1},
    {ACTION_COMPARE, true, compare_with_opened},
    {ACTION_EXPORT, true, open_export},
    {ACTION_REVEAL, true, open_reveal},
    {ACTION_PRACTISE, true, open_practice},
    {ACTION_EXERCISE, false, open_exercise_menu},
    {ACTION_ANOTHER_EXERCISE, false, open_another_exercise},
};

static const struct {
    Action next;
    Action previous;
    void (*run)(App *app, bool forward);
} TWO_WAY_COMMANDS[] = {
    {ACTION_NEXT_PANE, ACTION_PREVIOUS_PANE, change_pane},
    {ACTION_NEXT_VIEW, ACTION_PREVIOUS_VIEW, change_view},
    {ACTION_NEXT_CONFLICT, ACTION_PREVIOUS_CONFLICT, go_to_conflict},
    {ACTION_NEXT_TREE, ACTION_PREVIOUS_TREE, show_neighbouring_tree},
};

static bool run_command(App *app, Action action) {
    for (size_t i = 0; i < COUNT_OF(TWO_WAY_COMMANDS); i++) {
        if (action == TWO_WAY_COMMANDS[i].next || action == TWO_WAY_COMMANDS[i].previous) {
            TWO_WAY_COMMANDS[i].run(app, action == TWO_WAY_COMMANDS[i].next);
            return true;
        }
    }
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (COMMANDS[i].action != action) {
            continue;
        }
        if (COMMANDS[i].needs_fresh_grammar && workspace_is_stale(app->workspace)) {
            notify_failure(
                app,
                plain_text(
                    app->scratch,
                    _("The grammar has an error. Press e to correct it first, or u to undo.")));
        } else {
            COMMANDS[i].run(app);
        }
        return true;
    }
    return false;
}

bool workbench_offers(const App *app, Action action) {
    for (size_t i = 0; i < COUNT_OF(TWO_WAY_COMMANDS); i++) {
        if (action == TWO_WAY_COMMANDS[i].next || action == TWO_WAY_COMMANDS[i].previous) {
            return true;
        }
    }
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (COMMANDS[i].action == action) {
            return !COMMANDS[i].needs_fresh_grammar || !workspace_is_stale(app->workspace);
        }
    }
    return false;
}

bool workbench_act(App *app, Action action) {
    const View *view = focused_view(app);
    if (action_number(action) < PANE_COUNT) {
        app->focus = (PaneId)action_number(action);
        return true;
    }
    if (view->act != NULL && view->act(app, view_state(app, view), action)) {
        return true;
    }
    const bool plays_here = app->focus == PANE_TRACE || view->has_player;
    const bool plays_anywhere =
        action == ACTION_PLAY || action == ACTION_FORWARD || action == ACTION_BACKWARD;
    return ((plays_here || plays_anywhere) && play(app, action)) || run_command(app, action);
}
