#include "tui/modes/rewriting.h"

#include "engine/compare/compare.h"

#include "engine/rewrite/automatic.h"
#include "engine/rewrite/splice/splice.h"
#include "report/grammar/listing.h"
#include "report/rewrite/comparison.h"
#include "report/rewrite/rewriting.h"
#include "report/rewrite/steps.h"
#include "tui/modes/viewer.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"

static void adopt(App *app, const Ll1Table *result, Text effect) {
    Arena *arena = app->scratch;
    Workspace *workspace = app->workspace;
    const Splice splice = splice_grammar(arena, workspace->good->reading,
                                         workspace_read_options(workspace), result->grammar);
    const Text advice =
        plain_text(arena, _("Press u to undo, or = to check that the language is the same."));
    notify(app, SAY(arena, "{0} {1}", effect,
                    splice.kind == SPLICE_IN_PLACE ? advice : splice_warning(arena, splice.kind)));
    /* A grammar that was typed here is compared with what it was before its first rewrite. */
    if (workspace_read_opened(arena, workspace)->grammar == NULL) {
        workspace_mark_opened(workspace);
    }
    /* The sample sentence becomes the input, to be seen before and after. */
    set_input(app, app->run.trace->input->source->text);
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

void open_rewrite_preview(App *app, RewriteStep step) {
    static const Hint HINTS[] = {{N_("apply"), ACTION_ENTER, 0}, {0}};
    Viewer *viewer = open_viewer(app);
    Document *document = &viewer->page.document;
    Budget budget = app_budget(app);
    const Rewrite *rewrite = apply_rewrite(document->arena, ll1_table(app), step, &budget);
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
    } else if (action == ACTION_HOME || action == ACTION_END) {
        show_page(viewer, action == ACTION_HOME ? 0 : rewriting->steps.count);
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
    const Rewriting *rewriting = make_ll1(arena, ll1_table(app), &budget);
    viewer->context = rewriting;

    show_page(viewer, 0);
    if (rewriting->steps.count > 0) {
        viewer->note = rewriting_verdict_text(arena, rewriting);
        viewer->hints = HINTS;
        viewer->act = act_on_walk;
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
