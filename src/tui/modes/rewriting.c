#include "tui/modes/rewriting.h"

#include "engine/compare/compare.h"

#include "engine/explain/remedy.h"
#include "engine/rewrite/automatic.h"
#include "engine/rewrite/splice/splice.h"
#include "report/grammar/listing.h"
#include "report/rewrite/comparison.h"
#include "report/rewrite/rewriting.h"
#include "report/rewrite/steps.h"
#include "tui/frame/compose.h"
#include "tui/modes/menu.h"
#include "tui/modes/viewer.h"
#include "tui/state/mode.h"

/* The menu tries each step, to show its effect, with this small a part of the work. */
enum { TRIAL_SHARE = 400 };

static void adopt(App *app, const Analysis *result, Text effect) {
    Arena *arena = app->scratch;
    Workspace *workspace = app->workspace;
    const Splice splice = splice_grammar(arena, workspace->good->reading,
                                         workspace_read_options(workspace), result->grammar);
    const Text advice =
        plain_text(arena, _("Press u to undo, or = to check that the language is the same."));
    notify(app, SAY(arena, "{0} {1}", effect,
                    splice.kind == SPLICE_IN_PLACE ? advice : splice_warning(arena, splice.kind)));
    buffer_set(&workspace->buffer, splice.text);
    if (splice.kind != SPLICE_IN_PLACE) {
        workspace_drop_overrides(workspace);
    }
    close_all_modes(app);
}

static bool act_on_preview(App *app, Viewer *viewer, Action action) {
    const Rewrite *rewrite = viewer->context;
    if (action == ACTION_ENTER) {
        adopt(app, rewrite->after,
              SAY(app->scratch, "{0}.", rewrite_effect_text(app->scratch, rewrite)));
    }
    return action == ACTION_ENTER;
}

static void open_preview(App *app, RewriteStep step) {
    static const Hint HINTS[] = {{N_("apply"), ACTION_ENTER, 0}, {0}};
    Viewer *viewer = open_viewer(app);
    Document *document = &viewer->page.document;
    Budget budget = app_budget(app);
    const Rewrite *rewrite = apply_rewrite(document->arena, app->analysis, step, &budget);
    add_heading(document, 2, rewrite_title(document->arena, step));
    add_rewrite_preview(document, rewrite);

    if (rewrite->after != NULL) {
        viewer->note =
            plain_text(document->arena, _("This is a preview: nothing has changed yet."));
        viewer->hints = HINTS;
        viewer->act = act_on_preview;
        viewer->context = rewrite;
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
    const Rewrite *rewrite = rewriting->steps.items[page];
    add_heading(document, 2,
                SAY(arena, _("Step {0} of {1}: {2}"), page + 1, rewriting->steps.count,
                    rewrite_title(arena, rewrite->step)));
    add_rewrite_preview(document, rewrite);
}

static bool act_on_walk(App *app, Viewer *viewer, Action action) {
    const Rewriting *rewriting = viewer->context;
    const Page *page = &viewer->page;
    const bool is_at_bottom = page->top + page->height >= page->lines.count;
    if (action == ACTION_ENTER) {
        adopt(app, rewriting->result, viewer->note);
    } else if (action == ACTION_FORWARD || (action == ACTION_PAGE_DOWN && is_at_bottom)) {
        show_page(viewer, smaller(viewer->position + 1, rewriting->steps.count));
    } else if (action == ACTION_BACKWARD || (action == ACTION_PAGE_UP && page->top == 0)) {
        show_page(viewer, minus(viewer->position, 1));
    } else {
        return false;
    }
    return true;
}

void open_make_ll1(App *app) {
    static const Hint HINTS[] = {
        {N_("step"), ACTION_FORWARD, ACTION_BACKWARD}, {N_("apply all"), ACTION_ENTER, 0}, {0}};
    Viewer *viewer = open_viewer(app);
    Arena *arena = viewer->page.document.arena;
    Budget budget = app_budget(app);
    const Rewriting *rewriting = make_ll1(arena, app->analysis, &budget);
    viewer->context = rewriting;

    show_page(viewer, 0);
    if (rewriting->steps.count > 0) {
        viewer->note = rewriting_verdict_text(arena, rewriting);
        viewer->hints = HINTS;
        viewer->act = act_on_walk;
    }
}

/* In the menu, a step of this kind stands for "Make it LL(1)". */
static const RewriteStep AUTOMATIC = {.kind = REWRITE_KIND_COUNT};

static void preview_choice(App *app, void *context, size_t index) {
    const RewriteStep step = ((const RewriteStepList *)context)->items[index];
    if (step.kind == AUTOMATIC.kind) {
        open_make_ll1(app);
    } else {
        open_preview(app, step);
    }
}

static void add_new_steps(Arena *arena, RewriteStepList *steps, RewriteStepList more) {
    for (size_t i = 0; i < more.count; i++) {
        bool is_new = true;
        for (size_t k = 0; k < steps->count; k++) {
            is_new &= steps->items[k].kind != more.items[i].kind ||
                      steps->items[k].nonterminal != more.items[i].nonterminal;
        }
        if (is_new) {
            ARRAY_PUSH(arena, steps, more.items[i]);
        }
    }
}

static RewriteStepList steps_for(Arena *arena, const Analysis *analysis, Subject subject) {
    RewriteStepList steps = {0};
    if (is_conflict_subject(analysis, subject)) {
        ARRAY_PUSH(arena, &steps,
                   step_for_conflict(analysis, useful_part(arena, analysis),
                                     (Cell){subject.nonterminal, subject.terminal}));
    }
    if (!is_ll1(analysis)) {
        ARRAY_PUSH(arena, &steps, AUTOMATIC);
    }
    if (subject.kind != SUBJECT_NONE) {
        add_new_steps(arena, &steps, applicable_rewrites(arena, analysis, subject.nonterminal));
    }
    add_new_steps(arena, &steps, applicable_rewrites(arena, analysis, NULL));
    return steps;
}

static Text effect_of(Arena *arena, const App *app, RewriteStep step) {
    Arena *scratch = arena_create();
    Budget budget = budget_of(app->work / TRIAL_SHARE);
    const Analysis *after = apply_rewrite(scratch, app->analysis, step, &budget)->after;
    const size_t before = app->analysis->conflict_count;
    const Text effect = after == NULL || before + after->conflict_count == 0
                            ? (Text){0}
                            : SAY(arena, _("conflicts {0} → {1}"), before, after->conflict_count);
    arena_destroy(scratch);
    return effect;
}

void open_rewrites(App *app) {
    const Subject subject = pane_spotlight(app, app->scratch).subject;
    Menu *menu = open_menu(app, preview_choice);
    Arena *arena = menu->arena;
    RewriteStepList *steps = NEW(arena, RewriteStepList);
    *steps = steps_for(arena, app->analysis, subject);
    if (steps->count == 0) {
        close_mode(app);
        notify(app, plain_text(app->scratch, _("No rewrite has anything to do on this grammar.")));
        return;
    }
    menu->context = steps;
    menu->stays_open = true;
    menu->title = plain_text(arena, _("Rewrite"));
    menu->spotlight =
        spotlight_on(arena, subject,
                     plain_text(arena, _("Each choice opens a preview first. Select a "
                                         "rule or a cell to get the steps for it.")));
    for (size_t i = 0; i < steps->count; i++) {
        const RewriteStep step = steps->items[i];
        if (step.kind == AUTOMATIC.kind) {
            add_choice(menu, text_of(arena, ROLE_STRONG, _("Make it LL(1)")),
                       plain_text(arena, _("chooses the steps")));
        } else {
            add_choice(menu, rewrite_title(arena, step), effect_of(arena, app, step));
        }
    }
}

void compare_with_opened(App *app) {
    Arena *arena = app->scratch;
    const Workspace *workspace = app->workspace;
    const Grammar *opened = workspace_read_opened(arena, workspace)->grammar;
    if (opened == NULL) {
        notify(app, plain_text(arena, _("There was no grammar at the start to compare with.")));
        return;
    }
    if (string_equals(workspace->opened_text, buffer_text(&workspace->buffer))) {
        notify(app, plain_text(arena, _("The grammar is still as it was opened. After an edit or a "
                                        "rewrite, = compares the two languages.")));
        return;
    }
    Budget budget = app_budget(app);
    const Comparison comparison =
        compare_grammars(arena, opened, app->analysis->grammar, NONE, &budget);
    const Text names[] = {plain_text(arena, _("the grammar as opened")),
                          plain_text(arena, _("the grammar as it is now"))};
    notify(app, comparison_text(arena, &comparison, names));
}
