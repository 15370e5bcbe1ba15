#include "tui/control/workbench.h"

#include "tui/control/disk.h"
#include "tui/control/parsing.h"
#include "tui/frame/compose.h"
#include "tui/lessons/practice.h"
#include "tui/lessons/reveal.h"
#include "tui/modes/editor.h"
#include "tui/modes/explanation.h"
#include "tui/modes/export.h"
#include "tui/modes/find.h"
#include "tui/modes/gallery.h"
#include "tui/modes/input_line.h"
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
        show_first_views(app);
    }
}

static Cell selected_conflict(App *app) {
    const Subject subject = pane_spotlight(app, app->scratch).subject;
    const bool is_one = is_conflict_subject(app->analysis, subject);
    return is_one ? (Cell){subject.nonterminal, subject.terminal} : (Cell){0};
}

static void say_there_are_no_conflicts(App *app) {
    if (is_ll1(app->analysis)) {
        notify(app, plain_text(app->scratch, _("There are no conflicts: the grammar is LL(1).")));
    } else {
        show_view(app, &CONFLICTS_VIEW);
    }
}

/* Goes on from the selected cell, and round from the last conflict to the first. */
static void go_to_conflict(App *app, bool (*seek)(const Analysis *, Cell *)) {
    const Subject subject = pane_spotlight(app, app->scratch).subject;
    const bool is_on_cell = app->focus == PANE_TABLE && subject.kind == SUBJECT_CELL;
    Cell cell = is_on_cell ? (Cell){subject.nonterminal, subject.terminal} : (Cell){0};
    if (!seek(app->analysis, &cell)) {
        cell = (Cell){0};
        if (!seek(app->analysis, &cell)) {
            say_there_are_no_conflicts(app);
            return;
        }
    }
    show_subject(app, &TABLE_VIEW, cell_subject(cell));
}

static void go_to_next_conflict(App *app) {
    go_to_conflict(app, next_conflict);
}

static void go_to_previous_conflict(App *app) {
    go_to_conflict(app, previous_conflict);
}

static void watch_selected_conflict(App *app) {
    Cell cell = selected_conflict(app);
    if (cell.nonterminal != NULL || next_conflict(app->analysis, &cell)) {
        watch_conflict(app, cell);
    } else {
        say_there_are_no_conflicts(app);
    }
}

static void explain_selection(App *app) {
    const bool is_on_parse = app->focus == PANE_TRACE && focused_view(app)->player == NULL;
    if (is_on_parse && run_awaits_choice(app)) {
        ask_for_rule(app);
    } else if (is_on_parse) {
        explain_step(app);
    } else {
        explain_subject(app, pane_spotlight(app, app->scratch).subject);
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
    {ACTION_PARSER, false, next_parser},
    {ACTION_RECOVERY, false, toggle_recovery},
    {ACTION_TWO_TREES, false, show_two_trees},
    {ACTION_NEXT_TREE, false, next_tree},
    {ACTION_PREVIOUS_TREE, false, previous_tree},
    {ACTION_EDIT, false, open_editor},
    {ACTION_EDIT_ELSEWHERE, false, edit_elsewhere},
    {ACTION_UNDO, false, undo},
    {ACTION_REDO, false, redo},
    {ACTION_SAVE, false, save},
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

static void add_conflict_hints(const Scene *scene, HintList *hints) {
    if (is_conflict_subject(scene->analysis, scene->spotlight.subject)) {
        add_hints(scene->arena, hints,
                  (const Hint[]){{ACTION_WITNESS, N_("watch it"), 0},
                                 {ACTION_REWRITE, N_("fix"), 0},
                                 {ACTION_NEXT_CONFLICT, N_("next"), 0},
                                 {0}});
    } else if (!is_ll1(scene->analysis)) {
        add_hints(scene->arena, hints,
                  (const Hint[]){{ACTION_NEXT_CONFLICT, N_("conflict"), 0},
                                 {ACTION_REWRITE, N_("fix"), 0},
                                 {0}});
    }
}

static HintList without_repeats(Arena *arena, HintList hints) {
    HintList kept = {0};
    const Bitset seen = bitset_create(arena, ACTION_QUIT + 1);
    for (size_t i = 0; i < hints.count; i++) {
        if (!bitset_has(seen, hints.items[i].action)) {
            bitset_add(seen, hints.items[i].action);
            ARRAY_PUSH(arena, &kept, hints.items[i]);
        }
    }
    return kept;
}

HintList workbench_hints(const Scene *scene) {
    static const Hint GENERAL[] = {{ACTION_NEXT_PANE, N_("pane"), 0},
                                   {ACTION_ENTER, N_("why"), 0},
                                   {ACTION_EDIT, N_("edit"), 0},
                                   {ACTION_ZOOM, N_("zoom"), 0},
                                   {ACTION_NEXT_VIEW, N_("view"), 0},
                                   {ACTION_PARSER, N_("parser"), 0},
                                   {ACTION_OPEN, N_("open"), 0},
                                   {ACTION_REVEAL, N_("reveal"), 0},
                                   {ACTION_PRACTISE, N_("practise"), 0},
                                   {ACTION_EXPORT, N_("export"), 0},
                                   {0}};
    App *app = scene->app;
    Arena *arena = scene->arena;
    HintList hints = {0};
    if (active_player(app)->is_playing) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_PLAY, N_("pause"), 0});
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_FASTER, N_("speed"), ACTION_SLOWER});
    }
    if (app->is_zoomed) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_ZOOM, N_("all panes"), 0});
    }
    add_hints(arena, &hints, focused_view(app)->hints);
    if (app->focus == PANE_TRACE && view_applies(app, &TWO_TREES_VIEW) &&
        focused_view(app) != &TWO_TREES_VIEW) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_TWO_TREES, N_("two trees"), 0});
    }
    if (app->focus == PANE_TRACE && app->run.trace->errors.count > 0 && !app->run.options.recover &&
        app->run.player.position == app->run.player.count) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_RECOVERY, N_("recover"), 0});
    }
    add_conflict_hints(scene, &hints);
    if (workspace_is_modified(app->workspace)) {
        ARRAY_PUSH(arena, &hints, (Hint){ACTION_SAVE, N_("save"), 0});
    }
    add_hints(arena, &hints, GENERAL);
    return without_repeats(arena, hints);
}
