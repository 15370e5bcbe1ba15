#include "tui/control/workbench.h"

#include "tui/control/parsing.h"
#include "tui/dialogs/explanation.h"
#include "tui/frame/compose.h"
#include "tui/lessons/lesson.h"
#include "tui/modes/disk.h"
#include "tui/modes/modes.h"
#include "tui/modes/rewriting.h"
#include "tui/modes/saving.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

static void next_pane(App *app) {
    app->focus = (app->focus + 1) % PANE_COUNT;
}

static void previous_pane(App *app) {
    app->focus = (app->focus + PANE_COUNT - 1) % PANE_COUNT;
}

static void next_view(App *app) {
    show_view(app, neighbouring_view(app, app->focus, true));
}

static void previous_view(App *app) {
    show_view(app, neighbouring_view(app, app->focus, false));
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
    if (shown_table(app)->fit == FIT_YES) {
        notify(app, SAY(app->scratch, _("There are no conflicts: the grammar is {0}."),
                        _(table_report(app)->class_name)));
    } else {
        show_view(app, &PROBLEMS_VIEW);
    }
}

/* Goes on from the selected cell, and round from the last conflict to the first. */
static void go_to_conflict(App *app, bool forward) {
    const TableScreen *table = app->method->table;
    const Subject from =
        app->focus == PANE_TABLE ? pane_spotlight(app, app->scratch).subject : (Subject){0};
    Subject conflict = table->seek_conflict(shown_table(app), from, forward);
    if (conflict.kind == SUBJECT_NONE) {
        conflict = table->seek_conflict(shown_table(app), (Subject){0}, forward);
    }
    if (conflict.kind == SUBJECT_NONE) {
        say_there_are_no_conflicts(app);
    } else {
        show_subject(app, table->table_view, conflict);
    }
}

static void go_to_next_conflict(App *app) {
    go_to_conflict(app, true);
}

static void go_to_previous_conflict(App *app) {
    go_to_conflict(app, false);
}

static void watch_selected_conflict(App *app) {
    const TableScreen *table = app->method->table;
    Subject conflict = pane_spotlight(app, app->scratch).subject;
    if (!is_conflict_subject(app, conflict)) {
        conflict = table->seek_conflict(shown_table(app), (Subject){0}, true);
    }
    if (conflict.kind == SUBJECT_NONE) {
        say_there_are_no_conflicts(app);
    } else {
        table->watch_conflict(app, conflict);
    }
}

static void explain_selection(App *app) {
    const bool is_on_parse = app->focus == PANE_TRACE && focused_view(app)->player == NULL;
    if (is_on_parse && run_awaits_choice(app)) {
        app->method->ask_for_choice(app);
    } else if (is_on_parse) {
        explain_step(app);
    } else {
        explain_view(app);
    }
}

static void next_tree(App *app) {
    show_neighbouring_tree(app, true);
}

static void previous_tree(App *app) {
    show_neighbouring_tree(app, false);
}

static const struct {
    Action action;
    /* It would mislead, or lose the user's text, while that text does not read. */
    bool needs_fresh_grammar;
    void (*run)(App *app);
} COMMANDS[] = {
    {ACTION_NEXT_PANE, false, next_pane},
    {ACTION_PREVIOUS_PANE, false, previous_pane},
    {ACTION_NEXT_VIEW, false, next_view},
    {ACTION_PREVIOUS_VIEW, false, previous_view},
    {ACTION_ZOOM, false, toggle_zoom},
    {ACTION_BACK, false, go_back},
    {ACTION_FIND, false, open_find},
    {ACTION_ENTER, false, explain_selection},
    {ACTION_NEXT_CONFLICT, false, go_to_next_conflict},
    {ACTION_PREVIOUS_CONFLICT, false, go_to_previous_conflict},
    {ACTION_WITNESS, false, watch_selected_conflict},
    {ACTION_INPUT, false, open_input_line},
    {ACTION_METHOD, false, next_method},
    {ACTION_RECOVERY, false, toggle_recovery},
    {ACTION_TWO_TREES, false, show_two_trees},
    {ACTION_NEXT_TREE, false, next_tree},
    {ACTION_PREVIOUS_TREE, false, previous_tree},
    {ACTION_EDIT, false, open_editor},
    {ACTION_EDIT_ELSEWHERE, false, edit_elsewhere},
    {ACTION_UNDO, false, undo},
    {ACTION_REDO, false, redo},
    {ACTION_SAVE, false, save},
    {ACTION_SAVE_AS, false, save_as},
    {ACTION_OPEN, false, open_gallery},
    {ACTION_REWRITE, true, open_rewrites},
    {ACTION_MAKE_LL1, true, open_make_ll1},
    {ACTION_COMPARE, true, compare_with_opened},
    {ACTION_EXPORT, true, open_export},
    {ACTION_REVEAL, true, open_reveal},
    {ACTION_PRACTISE, true, open_practice},
};

static bool run_command(App *app, Action action) {
    for (size_t i = 0; i < COUNT_OF(COMMANDS); i++) {
        if (COMMANDS[i].action != action) {
            continue;
        }
        if (COMMANDS[i].needs_fresh_grammar && workspace_is_stale(app->workspace)) {
            notify_failure(app, plain_text(app->scratch, _("The grammar has an error. Press e to "
                                                           "mend it first, or u to undo.")));
        } else {
            COMMANDS[i].run(app);
        }
        return true;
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
    const bool plays_here = app->focus == PANE_TRACE || view->player != NULL;
    const bool plays_anywhere =
        action == ACTION_PLAY || action == ACTION_FORWARD || action == ACTION_BACKWARD;
    return ((plays_here || plays_anywhere) && play(app, action)) || run_command(app, action);
}
