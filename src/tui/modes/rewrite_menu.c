#include "tui/modes/rewrite_menu.h"

#include "engine/rewrite/remedy.h"
#include "report/rewrite/steps.h"
#include "tui/frame/compose.h"
#include "tui/modes/menu.h"
#include "tui/modes/rewriting.h"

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
    if (is_conflict_subject(analysis, subject)) {
        const Cell cell = {subject.nonterminal, subject.terminal};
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
        notify(app, plain_text(app->scratch, _("No rewrite has anything to do on this grammar.")));
        return;
    }
    Menu *menu = open_menu(app, preview);
    Arena *arena = menu->arena;
    OfferList *offers = menu->context = NEW(arena, OfferList);
    menu->stays_open = true;
    menu->title = plain_text(arena, _("Rewrite"));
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
