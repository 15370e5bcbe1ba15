/* What kind of grammar this is. */
#include "report/analysis/summary_report.h"
#include "tui/draw/page.h"
#include "tui/views/views.h"

static void prepare(App *app, void *state, Arena *arena) {
    Page *page = state;
    *page = page_create(arena);
    add_summary(&page->document, app->analysis, table_verdict_reason(arena, app));
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    (void)scene;
    return draw_page(area, state, NULL);
}

static bool act(App *app, void *state, Action action) {
    (void)app;
    return page_act(state, action);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    (void)app;
    (void)state;
    return plain_note(arena, _("Strong LL(k) means that the next k tokens always tell "
                               "a nonterminal's rules apart, wherever it stands."));
}

const View SUMMARY_VIEW = {
    .name = N_("Summary"),
    .pane = PANE_GRAMMAR,
    .needs = NEEDS_WIDTH,
    .state_size = sizeof(Page),
    .prepare = prepare,
    .draw = draw,
    .act = act,
    .spotlight = spotlight,
};
