/* What can be done about an LR table's conflicts. */
#include "report/methods/methods.h"
#include "tui/dialogs/menu.h"
#include "tui/dialogs/viewer.h"
#include "tui/methods/lr/lr_screen.h"
#include "tui/state/run.h"
#include "tui/views/views.h"

typedef enum { FIX_BY_METHOD, FIX_EXPLAIN, FIX_MAKE_LL1 } LrOfferKind;

typedef struct {
    ARRAY(LrOfferKind) kinds; /* by choice */
    const MethodScreen *stronger;
    Subject conflict;
} LrOffers;

static void choose(App *app, void *context, size_t index) {
    const LrOffers *offers = context;
    switch (offers->kinds.items[index]) {
    case FIX_BY_METHOD:
        switch_method(app, offers->stronger);
        break;
    case FIX_EXPLAIN:
        explain_subject(app, offers->conflict);
        break;
    case FIX_MAKE_LL1:
        request_action(app, ACTION_MAKE_LL1);
        break;
    }
}

static void add_offer(Menu *menu, LrOfferKind kind, Text label, Text detail) {
    LrOffers *offers = menu->context;
    ARRAY_PUSH(menu->arena, &offers->kinds, kind);
    add_choice(menu, label, detail);
}

/* The weakest of them that leaves no conflict, as far as that is quick to tell. */
static void offer_stronger_method(App *app, Menu *menu) {
    LrOffers *offers = menu->context;
    for (size_t kind = automaton_of(shown_table(app))->kind + 1; kind < LR_KIND_COUNT; kind++) {
        const MethodReport *report = LR_SCREENS[kind].report;
        const Parser *parser = quick_parser(app, report->method);
        if (parser != NULL && parser->fit == FIT_YES) {
            offers->stronger = &LR_SCREENS[kind];
            add_offer(menu, FIX_BY_METHOD,
                      SAY(menu->arena, _("Keep the grammar, and use {0}"), report->title),
                      verdict_text(menu->arena, report, parser));
            return;
        }
    }
}

void offer_lr_fixes(App *app) {
    const Subject selected = pane_spotlight(app, app->scratch).subject;
    Menu *menu = open_menu(app, _("Fix"), choose);
    Arena *arena = menu->arena;
    LrOffers *offers = menu->context = NEW(arena, LrOffers);
    offers->conflict =
        is_conflict_subject(app, selected)
            ? selected
            : app->method->table->seek_conflict(shown_table(app), (Subject){0}, true);
    menu->question = table_verdict_reason(arena, app);
    menu->details_are_verdicts = true;
    menu->spotlight.subject = offers->conflict;
    if (offers->conflict.kind != SUBJECT_NONE) {
        offer_stronger_method(app, menu);
        add_offer(menu, FIX_EXPLAIN, plain_text(arena, _("See why, and what can be done")),
                  (Text){0});
    }
    add_offer(menu, FIX_MAKE_LL1, plain_text(arena, _("Rewrite it towards LL(1)…")), (Text){0});
}
