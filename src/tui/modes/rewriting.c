#include "tui/modes/rewriting.h"

#include "engine/compare/compare.h"
#include "engine/read/answers.h"
#include "engine/rewrite/automatic.h"
#include "engine/rewrite/remedy.h"
#include "engine/rewrite/splice/splice.h"
#include "report/grammar/listing.h"
#include "report/methods/ll1/ll1_report.h"
#include "report/rewrite/comparison.h"
#include "report/rewrite/rewriting.h"
#include "report/rewrite/steps.h"
#include "tui/dialogs/viewer.h"
#include "tui/modes/modes.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/state/step_log.h"
#include "tui/state/view.h"

/* Another tool's file is exempt, as its doubts have no answers to write. */
static bool would_hide_doubt(Arena *arena, const Workspace *workspace, Splice splice) {
    const Reading *old = workspace->good->reading;
    return old->grammar->is_doubtful && !reading_is_imported(old) &&
           (splice.kind != SPLICE_IN_PLACE ||
            first_doubt(read_grammar(arena, bytes_of(splice.text),
                                     workspace_read_options(workspace))) == NULL);
}

static const char *next_moves(const Ll1Table *result, bool has_next_step) {
    if (has_next_step) {
        return _("Press r for the next step, or u to undo.");
    }
    return is_ll1(result) ? _("Press u to undo, = to check that the language is the same, or 4 to "
                              "parse an input.")
                          : _("Press u to undo, or = to check that the language is the same.");
}

static const Rewriting *single_step(Arena *arena, const Rewrite *rewrite) {
    Rewriting *alone = NEW(arena, Rewriting);
    *alone = rewriting_from(rewrite->before);
    rewriting_add(arena, alone, rewrite);
    return alone;
}

/* Takes the steps from `first` on. Tells whether the text was changed. */
static bool adopt(App *app, const Rewriting *rewriting, size_t first, Text effect,
                  bool has_next_step) {
    const Ll1Table *result = rewriting->result;
    Arena *arena = app->scratch;
    Workspace *workspace = app->workspace;
    const Splice splice = splice_grammar(arena, workspace->good->reading,
                                         workspace_read_options(workspace), result->grammar);
    if (would_hide_doubt(arena, workspace, splice)) {
        close_all_modes(app);
        notify_plainly(
            app,
            _("This would hide a doubt about how the text was read. Press d to answer it first."));
        return false;
    }
    const Text advice = plain_text(arena, next_moves(result, has_next_step));
    NOTIFY(app, "{0} {1}", effect,
           splice.kind == SPLICE_IN_PLACE ? advice : splice_warning(arena, splice.kind));
    /* A grammar that was typed here is compared with what it was before its first rewrite. */
    if (workspace_read_opened(arena, workspace)->grammar == NULL) {
        workspace_mark_opened(workspace);
    }
    /* The sample sentence becomes the input, to be seen before and after. */
    set_input(app, app->run.parse->input->source->text);
    log_edit(workspace);
    buffer_set(&workspace->buffer, splice.text);
    if (splice.kind != SPLICE_IN_PLACE) {
        workspace_drop_overrides(workspace);
    }
    log_rewrites(workspace, rewriting, first);
    /* With no conflict left to list, the table is what the rewrite was for. */
    if (is_ll1(result) && app->views[PANE_TABLE] == app->method->table->problems_view) {
        app->views[PANE_TABLE] = app->method->table->table_view;
    }
    close_all_modes(app);
    return true;
}

/* The viewer's position is the step's place in the route, or NONE. */
static bool act_on_preview(App *app, Viewer *viewer, Action action) {
    if (action != ACTION_ENTER) {
        return false;
    }
    Arena *arena = app->scratch;
    const Rewrite *rewrite = viewer->context;
    const size_t step = viewer->position;
    const Text effect = SAY(arena, "{0}.", rewrite_effect_text(arena, rewrite));
    if (step == NONE) {
        adopt(app, single_step(arena, rewrite), 0, effect, false);
        return true;
    }
    Route *route = app->workspace->route;
    const size_t count = route->rewriting->steps.count;
    const Text progress = SAY(arena, _("Step {0} of {1} done. {2}"), step + 1, count, effect);
    if (adopt(app, single_step(arena, rewrite), 0, progress, step + 1 < count)) {
        route_note_step(route, step, buffer_text(&app->workspace->buffer));
    }
    return true;
}

static void offer_to_apply(Viewer *viewer, bool (*act)(App *, Viewer *, Action), const void *what) {
    static const Hint HINTS[] = {{N_("apply"), ACTION_ENTER, 0}, {0}};
    viewer->note =
        plain_text(viewer->page.document.arena, _("This is a preview: nothing has changed yet."));
    viewer->hints = HINTS;
    viewer->act = act;
    viewer->context = what;
}

const MethodReport *mended_method(const App *app) {
    return table_report(app)->table->find_fix != NULL ? table_report(app) : &LL1_REPORT;
}

size_t conflicts_under_method(const App *app, const Ll1Table *rewritten, Budget *budget) {
    Arena *scratch = arena_create();
    const Parser *parser =
        build_parser(scratch, mended_method(app)->method, rewritten->analysis, budget);
    const size_t uncounted = parser->is_refused ? GRAMMAR_REFUSED : NONE;
    const size_t count = is_built(parser) ? parser->conflict_count : uncounted;
    arena_destroy(scratch);
    return count;
}

static Text fix_effect_text(Arena *arena, const App *app, size_t conflicts) {
    const char *name = _(table_report(app)->class_name);
    if (conflicts == NONE || shown_table(app)->fit == FIT_UNDECIDED) {
        return SAY(arena, _("The {0} table is too large to count its conflicts."), name);
    }
    return SAY(arena, "{0} ({1}).",
               conflict_change_text(arena, shown_table(app)->conflict_count, conflicts), name);
}

/* The viewer's position is the number of conflicts after the fix. */
static bool act_on_fix(App *app, Viewer *viewer, Action action) {
    const Rewriting *fix = viewer->context;
    if (action == ACTION_ENTER) {
        adopt(app, fix, 0, fix_effect_text(app->scratch, app, viewer->position), false);
    }
    return action == ACTION_ENTER;
}

static void show_fix(App *app, Viewer *viewer, const Rewriting *fix) {
    Document *document = &viewer->page.document;
    Budget budget = app_budget(app);
    viewer->position = conflicts_under_method(app, fix->result, &budget);
    add_heading(document, 2, rewriting_title(document->arena, fix));
    add_rewriting_changes(document, fix);
    add_paragraph(document, fix_effect_text(document->arena, app, viewer->position));
    offer_to_apply(viewer, act_on_fix, fix);
}

void preview_fix(App *app, const Rewriting *fix) {
    show_fix(app, open_viewer(app), fix);
}

static void show_preview(Viewer *viewer, const Rewrite *rewrite, Text title, size_t step) {
    Document *document = &viewer->page.document;
    add_heading(document, 2, title);
    add_rewrite_preview(document, rewrite);
    if (rewrite->after != NULL) {
        offer_to_apply(viewer, act_on_preview, rewrite);
        viewer->position = step;
    }
}

void preview_step(App *app, RewriteStep step) {
    Viewer *viewer = open_viewer(app);
    Arena *arena = viewer->page.document.arena;
    Budget budget = app_budget(app);
    const Rewrite *rewrite = apply_rewrite(arena, ll1_table(app), step, &budget);
    if (rewrite->after == NULL || table_report(app)->table->find_fix == NULL) {
        show_preview(viewer, rewrite, rewrite_title(arena, step), NONE);
        return;
    }
    show_fix(app, viewer, single_step(arena, rewrite));
}

static Text numbered_title(Arena *arena, const Rewriting *rewriting, size_t step) {
    return SAY(arena, _("Step {0} of {1}: {2}"), step + 1, rewriting->steps.count,
               rewrite_title(arena, rewriting->steps.items[step]->step));
}

void preview_route_step(App *app, size_t step) {
    const Rewriting *rewriting = app->workspace->route->rewriting;
    const Rewrite *rewrite = rewriting->steps.items[step];
    Viewer *viewer = open_viewer(app);
    Document *document = &viewer->page.document;
    show_preview(viewer, rewrite, numbered_title(document->arena, rewriting, step), step);
    if (!rewrite_helps(rewrite) && step + 1 < rewriting->steps.count) {
        add_plain_paragraph(document, _("This step does not lower the number of conflicts by "
                                        "itself: it prepares for those that follow."));
    }
}

/* The pages are the steps, and then the outcome. */
static void show_page(Viewer *viewer, size_t page) {
    const Rewriting *rewriting = viewer->context;
    Arena *arena = viewer->page.document.arena;
    viewer->page = page_create(arena);
    viewer->page.lifts_title = true;
    viewer->position = page;
    Document *document = &viewer->page.document;
    if (page == rewriting->steps.count) {
        add_heading(document, 2, plain_text(arena, _("Make it LL(1): the result")));
        add_rewriting_outcome(document, rewriting);
        add_rules(document, rewriting->result->grammar);
        return;
    }
    add_heading(document, 2, numbered_title(arena, rewriting, page));
    add_rewrite_preview(document, rewriting->steps.items[page]);
}

/* The first steps of the route may have been taken one by one. */
static size_t steps_taken(const App *app, const Rewriting *rewriting) {
    const Route *route = app->workspace->route;
    const size_t next = route_next_step(route, buffer_text(&app->workspace->buffer));
    return next != NONE && route->rewriting == rewriting ? next : 0;
}

static bool act_on_walk(App *app, Viewer *viewer, Action action) {
    const Rewriting *rewriting = viewer->context;
    const Page *page = &viewer->page;
    const bool is_at_bottom = page->top + page->height >= page->lines.count;
    if (action == ACTION_ENTER) {
        adopt(app, rewriting, steps_taken(app, rewriting), viewer->note, false);
    } else if (action == ACTION_FORWARD || (action == ACTION_PAGE_DOWN && is_at_bottom)) {
        show_page(viewer, smaller(viewer->position + 1, rewriting->steps.count));
    } else if (action == ACTION_BACKWARD || (action == ACTION_PAGE_UP && page->top == 0)) {
        show_page(viewer, minus(viewer->position, 1));
    } else if (action == ACTION_HOME || action == ACTION_END) {
        show_page(viewer, action == ACTION_HOME ? 0 : rewriting->steps.count);
    } else {
        return false;
    }
    return true;
}

static void show_walk(Viewer *viewer, const Rewriting *rewriting, size_t page) {
    static const Hint HINTS[] = {
        {N_("step"), ACTION_FORWARD, ACTION_BACKWARD}, {N_("apply all"), ACTION_ENTER, 0}, {0}};
    viewer->context = rewriting;
    show_page(viewer, page);
    if (rewriting->steps.count > 0) {
        viewer->note = rewriting_verdict_text(viewer->page.document.arena, rewriting);
        viewer->hints = HINTS;
        viewer->act = act_on_walk;
    }
}

void preview_rest_of_route(App *app, size_t step) {
    show_walk(open_viewer(app), app->workspace->route->rewriting, step);
}

void open_make_ll1(App *app) {
    Viewer *viewer = open_viewer(app);
    Budget budget = app_budget(app);
    show_walk(viewer, make_ll1(viewer->page.document.arena, ll1_table(app), &budget), 0);
}

void compare_with_opened(App *app) {
    Arena *arena = app->scratch;
    const Workspace *workspace = app->workspace;
    const Grammar *opened = workspace_read_opened(arena, workspace)->grammar;
    if (opened == NULL) {
        notify_plainly(app, _("There was no grammar at the start to compare with."));
        return;
    }
    if (string_equals(workspace->opened_text, buffer_text(&workspace->buffer))) {
        notify_plainly(app, _("The grammar is still as it was opened. After an edit or a "
                              "rewrite, = compares the two languages."));
        return;
    }
    Budget budget = app_budget(app);
    const Comparison comparison =
        compare_grammars(arena, opened, app->analysis->grammar, NONE, &budget);
    const Text names[] = {plain_text(arena, _("the grammar as opened")),
                          plain_text(arena, _("the grammar as it is now"))};
    notify(app, comparison_text(arena, &comparison, names));
}
