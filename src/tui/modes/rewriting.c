#include "tui/modes/modes.h"

#include "engine/compare/compare.h"

#include "engine/read/answers.h"
#include "engine/rewrite/automatic.h"
#include "engine/rewrite/remedy.h"
#include "engine/rewrite/splice/splice.h"
#include "report/grammar/listing.h"
#include "report/rewrite/comparison.h"
#include "report/rewrite/rewriting.h"
#include "report/rewrite/steps.h"
#include "tui/dialogs/menu.h"
#include "tui/dialogs/viewer.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/state/view.h"

/* Another tool's file is exempt, as its doubts have no answers to write. */
static bool would_hide_doubt(Arena *arena, const Workspace *workspace, Splice splice) {
    const Reading *old = workspace->good->reading;
    return old->grammar->is_doubtful && !reading_is_imported(old) &&
           (splice.kind != SPLICE_IN_PLACE ||
            first_doubt(read_grammar(arena, bytes_of(splice.text),
                                     workspace_read_options(workspace))) == NULL);
}

static void adopt(App *app, const Ll1Table *result, Text effect) {
    Arena *arena = app->scratch;
    Workspace *workspace = app->workspace;
    const Splice splice = splice_grammar(arena, workspace->good->reading,
                                         workspace_read_options(workspace), result->grammar);
    if (would_hide_doubt(arena, workspace, splice)) {
        close_all_modes(app);
        notify_plainly(
            app,
            _("This would hide a doubt about how the text was read. Press d to answer it first."));
        return;
    }
    const Text advice =
        plain_text(arena, _("Press u to undo, or = to check that the language is the same."));
    NOTIFY(app, "{0} {1}", effect,
           splice.kind == SPLICE_IN_PLACE ? advice : splice_warning(arena, splice.kind));
    /* A grammar that was typed here is compared with what it was before its first rewrite. */
    if (workspace_read_opened(arena, workspace)->grammar == NULL) {
        workspace_mark_opened(workspace);
    }
    /* The sample sentence becomes the input, to be seen before and after. */
    set_input(app, app->run.parse->input->source->text);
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

static void open_rewrite_preview(App *app, RewriteStep step) {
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

/* Each step is tried, to show its effect, with this small a part of the work. */
enum { TRIAL_SHARE = 400 };

typedef struct {
    bool is_automatic;
    RewriteStep step;
    RefusalKind refusal;
    size_t conflicts; /* after it; NONE if it was refused */
} Offer;

typedef ARRAY(Offer) OfferList;

static Offer tried(const App *app, RewriteStep step) {
    Arena *scratch = arena_create();
    Budget budget = budget_of(app->work / TRIAL_SHARE);
    const Rewrite *rewrite = apply_rewrite(scratch, ll1_table(app), step, &budget);
    const Offer offer = {false, step, rewrite->refusal.kind,
                         rewrite->after == NULL ? NONE : rewrite->after->conflict_count};
    arena_destroy(scratch);
    return offer;
}

static bool has_step(OfferList offers, RewriteStep step) {
    for (size_t i = 0; i < offers.count; i++) {
        const Offer offer = offers.items[i];
        if (!offer.is_automatic && offer.step.kind == step.kind &&
            offer.step.nonterminal == step.nonterminal) {
            return true;
        }
    }
    return false;
}

/* Keeps the offers from `first` on in order of the conflicts that they leave. */
static void add_steps(Arena *arena, const App *app, OfferList *offers, size_t first,
                      const Symbol *nonterminal) {
    const RewriteStepList steps = applicable_rewrites(arena, ll1_table(app), nonterminal);
    for (size_t i = 0; i < steps.count; i++) {
        if (has_step(*offers, steps.items[i])) {
            continue;
        }
        const Offer offer = tried(app, steps.items[i]);
        size_t place = offers->count;
        ARRAY_PUSH(arena, offers, offer);
        for (; place > first && offers->items[place - 1].conflicts > offer.conflicts; place--) {
            offers->items[place] = offers->items[place - 1];
        }
        offers->items[place] = offer;
    }
}

static OfferList offers_for(Arena *arena, const App *app, Subject subject) {
    const Analysis *analysis = app->analysis;
    OfferList offers = {0};
    const Cell cell = {subject.nonterminal, subject.terminal};
    if (subject.kind == SUBJECT_CELL && is_conflict(analysis, cell)) {
        ARRAY_PUSH(
            arena, &offers,
            tried(app, step_for_conflict(ll1_table(app), useful_part(arena, analysis), cell)));
    }
    if (!is_ll1(ll1_table(app))) {
        ARRAY_PUSH(arena, &offers, (Offer){.is_automatic = true});
    }
    const size_t first = offers.count;
    if (subject.kind != SUBJECT_NONE) {
        add_steps(arena, app, &offers, first, subject.nonterminal);
    }
    add_steps(arena, app, &offers, first, NULL);
    return offers;
}

static Text effect_text(Arena *arena, size_t conflicts_before, Offer offer) {
    if (offer.refusal != REFUSAL_NONE) {
        return plain_text(arena, offer.refusal == REFUSAL_OUT_OF_WORK ? _("a large step")
                                                                      : _("cannot apply"));
    }
    return conflicts_before + offer.conflicts == 0
               ? (Text){0}
               : SAY(arena, _("conflicts {0} → {1}"), conflicts_before, offer.conflicts);
}

static void preview(App *app, void *context, size_t index) {
    const OfferList *offers = context;
    if (offers->items[index].is_automatic) {
        open_make_ll1(app);
    } else {
        open_rewrite_preview(app, offers->items[index].step);
    }
}

void open_rewrites(App *app) {
    const Subject subject = pane_spotlight(app, app->scratch).subject;
    const OfferList found = offers_for(app->scratch, app, subject);
    if (found.count == 0) {
        notify_plainly(app, _("No rewrite has anything to do on this grammar."));
        return;
    }
    Menu *menu = open_menu(app, _("Rewrite"), preview);
    Arena *arena = menu->arena;
    OfferList *offers = menu->context = NEW(arena, OfferList);
    menu->stays_open = true;
    menu->spotlight =
        spotlight_on(arena, subject,
                     plain_text(arena, _("Each choice opens a preview first. Select a rule or a "
                                         "cell to get the steps for it.")));
    for (size_t i = 0; i < found.count; i++) {
        const Offer offer = found.items[i];
        ARRAY_PUSH(arena, offers, offer);
        if (offer.is_automatic) {
            add_choice(menu, text_of(arena, ROLE_STRONG, _("Make it LL(1)")),
                       plain_text(arena, _("chooses the steps")));
        } else {
            add_choice(menu, rewrite_title(arena, offer.step),
                       effect_text(arena, ll1_table(app)->conflict_count, offer));
        }
    }
}
