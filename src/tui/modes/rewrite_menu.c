/* The menu of fixes: the recommended route first, and every other step behind one choice. */
#include "tui/modes/modes.h"

#include "engine/analyse/derivable.h"
#include "engine/rewrite/remedy.h"
#include "report/methods/methods.h"
#include "report/parse/problems.h"
#include "report/rewrite/steps.h"
#include "tui/dialogs/menu.h"
#include "tui/dialogs/viewer.h"
#include "tui/modes/rewriting.h"
#include "tui/state/ambiguity.h"
#include "tui/state/mode.h"
#include "tui/state/run.h"
#include "tui/state/view.h"

/* The route is sought with a part of the work, and each other step tried with a very small one. */
enum { ROUTE_SHARE = 2, TRIAL_SHARE = 400, TABLE_SHARE = 40 };

typedef enum {
    OFFER_STEP,
    OFFER_FIX,
    OFFER_METHOD,
    OFFER_ROUTE_STEP,
    OFFER_REST_OF_ROUTE,
    OFFER_LONGER_SEARCH,
    OFFER_EXPLANATION,
    OFFER_OTHERS,
} OfferKind;

typedef struct {
    OfferKind kind;
    RewriteStep step;
    const Rewriting *fix;
    const MethodScreen *method;
    size_t route_step;
    Subject subject;
} Offer;

/* A menu's context, with an item for each choice. */
typedef ARRAY(Offer) OfferList;

static void choose(App *app, void *context, size_t index);

static Menu *open_offers(App *app, const char *title, Subject subject) {
    Menu *menu = open_menu(app, title, choose);
    menu->context = NEW(menu->arena, OfferList);
    menu->stays_open = true;
    menu->spotlight = spotlight_on(
        menu->arena, subject,
        plain_text(menu->arena,
                   _("A rewrite opens as a preview: nothing changes until you apply it.")));
    return menu;
}

static void add_offer(Menu *menu, Offer offer, Text label, Text detail) {
    OfferList *offers = menu->context;
    ARRAY_PUSH(menu->arena, offers, offer);
    add_choice(menu, label, detail);
}

/* Every step that applies. */

typedef struct {
    RewriteStep step;
    RefusalKind refusal;
    size_t conflicts; /* after it; NONE if it was refused */
} Trial;

typedef ARRAY(Trial) TrialList;

static Trial tried(const App *app, RewriteStep step) {
    Arena *scratch = arena_create();
    Budget budget = budget_of(app->work / TRIAL_SHARE);
    const Rewrite *rewrite = apply_rewrite(scratch, ll1_table(app), step, &budget);
    Trial trial = {step, rewrite->refusal.kind, NONE};
    if (rewrite->after != NULL) {
        budget = budget_of(app->work / TABLE_SHARE);
        trial.conflicts = conflicts_under_method(app, rewrite->after, &budget);
        trial.refusal = trial.conflicts == NONE ? REFUSAL_OUT_OF_WORK : REFUSAL_NONE;
    }
    arena_destroy(scratch);
    return trial;
}

/* Keeps the trials in order of the conflicts that they leave. */
static void try_steps(const App *app, TrialList *trials, const Symbol *nonterminal) {
    const RewriteStepList steps = applicable_rewrites(app->scratch, ll1_table(app), nonterminal);
    for (size_t i = 0; i < steps.count; i++) {
        const Trial trial = tried(app, steps.items[i]);
        size_t place = trials->count;
        ARRAY_PUSH(app->scratch, trials, trial);
        for (; place > 0 && trials->items[place - 1].conflicts > trial.conflicts; place--) {
            trials->items[place] = trials->items[place - 1];
        }
        trials->items[place] = trial;
    }
}

static Text trial_text(Arena *arena, const Parser *before, Trial trial) {
    if (trial.refusal != REFUSAL_NONE) {
        return plain_text(arena, trial.refusal == REFUSAL_OUT_OF_WORK ? _("a large step")
                                                                      : _("cannot apply"));
    }
    if (trial.conflicts == GRAMMAR_REFUSED) {
        return plain_text(arena, _("leaves no table"));
    }
    if (before->is_refused) {
        return SAY_COUNT(arena, "a table with {0} conflict", "a table with {0} conflicts",
                         trial.conflicts);
    }
    return before->conflict_count + trial.conflicts == 0
               ? (Text){0}
               : SAY(arena, _("conflicts {0} → {1}"), before->conflict_count, trial.conflicts);
}

static void open_all_steps(App *app, Subject subject) {
    TrialList trials = {0};
    if (subject.nonterminal != NULL && subject.nonterminal->index != NONE &&
        !subject.nonterminal->is_action) {
        try_steps(app, &trials,
                  grammar_nonterminal(ll1_table(app)->grammar, subject.nonterminal->text));
    }
    try_steps(app, &trials, NULL);
    if (trials.count == 0) {
        notify_plainly(app, _("No rewrite has anything to do on this grammar."));
        return;
    }
    const Parser *table = app_parser(app, mended_method(app)->method);
    Menu *menu = open_offers(app, _("All rewrites"), subject);
    Arena *arena = menu->arena;
    if (table->fit == FIT_YES) {
        menu->question = SAY(arena, _("The grammar is {0} already, so it needs none of these."),
                             _(mended_method(app)->class_name));
    } else if (subject.nonterminal == NULL) {
        menu->question = plain_text(
            arena, _("Select a rule or a cell first to get the steps for its nonterminal."));
    }
    for (size_t i = 0; i < trials.count; i++) {
        const Trial trial = trials.items[i];
        add_offer(menu, (Offer){OFFER_STEP, .step = trial.step}, rewrite_title(arena, trial.step),
                  trial_text(arena, table, trial));
    }
}

/* The recommended route. */

/* NULL unless the subject is a conflict of the LL(1) table. */
static const Cell *conflict_at(const App *app, Subject subject) {
    Cell *cell = NEW(app->scratch, Cell);
    *cell = (Cell){subject.nonterminal, subject.terminal};
    return subject.kind == SUBJECT_CELL && is_conflict(app->analysis, *cell) ? cell : NULL;
}

static Text destination_text(Arena *arena, const Rewriting *route, size_t step) {
    const size_t left = route->steps.count - step;
    const size_t conflicts = route->result->conflict_count;
    if (is_ll1(route->result)) {
        return SAY_COUNT(arena, "Recommended: {0} step makes the grammar LL(1).",
                         "Recommended: {0} steps make the grammar LL(1).", left);
    }
    return conflicts == 0
               ? plain_text(arena, _("These steps help, but left recursion will remain."))
               : SAY_COUNT(arena, "These steps help, but {0} conflict will remain.",
                           "These steps help, but {0} conflicts will remain.", conflicts);
}

static void offer_route(Menu *menu, const Rewriting *route, size_t step) {
    Arena *arena = menu->arena;
    const size_t count = route->steps.count;
    menu->question = destination_text(arena, route, step);
    add_offer(
        menu, (Offer){OFFER_ROUTE_STEP, .route_step = step},
        rewrite_title(arena, route->steps.items[step]->step),
        SAY(arena,
            is_ll1(route->result) ? _("step {0} of {1}, ends at LL(1)") : _("step {0} of {1}"),
            step + 1, count));
    if (step + 1 < count) {
        add_offer(menu, (Offer){OFFER_REST_OF_ROUTE, .route_step = step},
                  SAY(arena, _("Take steps {0} to {1} at once"), step + 1, count), (Text){0});
    }
}

/* Along the route, the selected conflict's turn may be yet to come. Its explanation says that this
 * menu has its step, so it does, provided that the route removes such conflicts at all. */
static void offer_selected_step(App *app, Menu *menu, Cell conflict, RewriteStep next) {
    const RewriteStep step =
        step_for_conflict(ll1_table(app), useful_part(app->scratch, app->analysis), conflict);
    const bool is_next =
        step.kind == next.kind && (next.nonterminal == NULL || step.nonterminal == NULL ||
                                   string_equals(next.nonterminal->text, step.nonterminal->text));
    if (is_next) {
        return;
    }
    const Trial trial = tried(app, step);
    if (trial.conflicts < ll1_table(app)->conflict_count ||
        (trial.refusal == REFUSAL_NONE && is_ll1(app->workspace->route->rewriting->result))) {
        add_offer(menu, (Offer){OFFER_STEP, .step = step}, rewrite_title(menu->arena, step),
                  plain_text(menu->arena, _("for the selected conflict")));
    }
}

/* The selected conflict, or else the first. */
static Subject conflict_to_mend(const App *app, Subject subject) {
    return is_conflict_subject(app, subject) ? subject : conflict_from(app, (Subject){0}, true);
}

static void offer_explanation(Menu *menu, Subject conflict) {
    add_offer(menu, (Offer){OFFER_EXPLANATION, .subject = conflict},
              plain_text(menu->arena, _("See why, and what can be done")), (Text){0});
}

static void offer_no_route(App *app, Menu *menu, Refusal obstacle, Subject subject) {
    Arena *arena = menu->arena;
    if (obstacle.kind == REFUSAL_OUT_OF_WORK) {
        menu->question = plain_text(arena, _("A short search found no rewrite that helps."));
        add_offer(menu, (Offer){.kind = OFFER_LONGER_SEARCH},
                  plain_text(arena, _("Search for longer")), (Text){0});
        return;
    }
    const SymbolList *ambiguous = ambiguous_sentence(app);
    Text reason = ambiguous == NULL ? (Text){0} : ambiguity_text(arena, *ambiguous);
    if (obstacle.kind != REFUSAL_NONE) {
        reason = rewrite_refusal_text(arena, (RewriteStep){0}, obstacle);
    }
    menu->question = sentences_joined(
        arena, plain_text(arena, _("None of llscope's rewrites helps here.")), reason);
    const Subject conflict = conflict_to_mend(app, subject);
    if (conflict.kind != SUBJECT_NONE) {
        offer_explanation(menu, conflict);
    }
}

/* Fails if the search was cancelled. */
static bool plan_route(App *app, const Cell *conflict) {
    Workspace *workspace = app->workspace;
    Budget budget = app_budget(app);
    budget.limit /= ROUTE_SHARE;
    route_destroy(workspace->route);
    workspace->route = route_create(buffer_text(&workspace->buffer),
                                    workspace_read_options(workspace), conflict, &budget);
    return !budget.cancelled;
}

static void offer_stronger_method(const App *app, Menu *menu) {
    const TableScreen *table = app->method->table;
    const MethodScreen *method =
        table->stronger_method == NULL ? NULL : table->stronger_method(app);
    if (method != NULL) {
        const MethodReport *report = method->report;
        add_offer(menu, (Offer){OFFER_METHOD, .method = method},
                  SAY(menu->arena, _("Keep the grammar, and use {0}"), report->title),
                  verdict_text(menu->arena, report, app_parser(app, report->method)));
    }
}

/* For a table that has fixes of its own. */
static void open_tried_fix(App *app, Subject subject) {
    const Subject conflict = conflict_to_mend(app, subject);
    if (conflict.kind == SUBJECT_NONE) {
        open_all_steps(app, subject);
        return;
    }
    Menu *menu = open_offers(app, _("Rewrite"), conflict);
    Arena *arena = menu->arena;
    const Parser *parser = shown_table(app);
    const TableReport *table = table_report(app)->table;
    const Problems problems = table->find_problems(arena, parser);
    const Text line =
        table->summarise_problem(arena, problems, table->problem_of(problems, conflict)).line;
    Budget budget = app_budget(app);
    const Rewriting *fix = table->find_fix(arena, parser, conflict, &budget);
    menu->question = SAY(arena, _("Problem: {0}"), line);
    offer_stronger_method(app, menu);
    if (fix == NULL) {
        menu->question =
            SAY(arena, "{0}. {1}", menu->question, _("None of llscope's rewrites helps here."));
    } else {
        budget = app_budget(app);
        const Trial trial = {.conflicts = conflicts_under_method(app, fix->result, &budget)};
        add_offer(menu, (Offer){OFFER_FIX, .fix = fix}, rewriting_title(arena, fix),
                  trial_text(arena, parser, trial));
    }
    offer_explanation(menu, conflict);
    add_offer(menu, (Offer){OFFER_OTHERS, .subject = subject},
              plain_text(arena, _("All rewrites…")), (Text){0});
}

void open_rewrites(App *app) {
    const Workspace *workspace = app->workspace;
    const Subject subject = pane_spotlight(app, app->scratch).subject;
    if (table_report(app)->table->find_fix != NULL) {
        open_tried_fix(app, subject);
        return;
    }
    const Cell *conflict = conflict_at(app, subject);
    const size_t next = route_next_step(workspace->route, buffer_text(&workspace->buffer));
    if (is_ll1(ll1_table(app))) {
        open_all_steps(app, subject);
        return;
    }
    if (next == NONE && !plan_route(app, conflict)) {
        notify_plainly(app, _("The search was cancelled."));
        return;
    }
    const Rewriting *route = workspace->route->rewriting;
    const size_t step = next == NONE ? 0 : next;
    Menu *menu = open_offers(app, _("Rewrite"), subject);
    if (rewriting_helps(route)) {
        offer_route(menu, route, step);
        if (conflict != NULL) {
            offer_selected_step(app, menu, *conflict, route->steps.items[step]->step);
        }
    } else {
        offer_no_route(app, menu, route->obstacle, subject);
    }
    add_offer(menu, (Offer){OFFER_OTHERS, .subject = subject},
              plain_text(menu->arena, _("All rewrites…")), (Text){0});
}

static void choose(App *app, void *context, size_t index) {
    const OfferList *offers = context;
    const Offer offer = offers->items[index];
    switch (offer.kind) {
    case OFFER_STEP:
        preview_step(app, offer.step);
        break;
    case OFFER_FIX:
        preview_fix(app, offer.fix);
        break;
    case OFFER_METHOD:
        close_all_modes(app);
        switch_method(app, offer.method);
        break;
    case OFFER_ROUTE_STEP:
        preview_route_step(app, offer.route_step);
        break;
    case OFFER_REST_OF_ROUTE:
        preview_rest_of_route(app, offer.route_step);
        break;
    case OFFER_LONGER_SEARCH:
        open_make_ll1(app);
        break;
    case OFFER_EXPLANATION:
        explain_subject(app, offer.subject);
        break;
    case OFFER_OTHERS:
        open_all_steps(app, offer.subject);
        break;
    }
}
