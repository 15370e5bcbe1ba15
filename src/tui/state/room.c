#include "tui/state/room.h"

/* What the focused one of four panes can get on the least screen; and a little more for the rules,
 * which lose least by scrolling. */
enum { MOST_SMALL_LINES = 9, MOST_SMALL_RULE_LINES = 12, WIDEST_UPPER_BOX = FULL_WIDTH * 3 / 5 };

/* A table of states has the height of two panes, and is read a row at a time. */
enum { MOST_SMALL_STATES = 64 };

size_t wanted_width(App *app, PaneId pane) {
    return first_view(app, pane)->width(app);
}

size_t wanted_lines(App *app, PaneId pane, Area box) {
    const View *view = first_view(app, pane);
    void *state = view_state(app, view);
    /* With nothing hidden, so that the panes keep still while a lesson uncovers them. */
    App unmasked = *app;
    unmasked.mask = NULL;
    const Scene scene = {.app = &unmasked, .arena = box.surface->arena, .analysis = app->analysis};
    return view->height(&scene, state, box_interior(box));
}

bool is_large_grammar(App *app) {
    if (app->analysis == NULL || app->method->table->has_chart) {
        return false;
    }
    const TableScreen *table = app->method->table;
    if (table->height(app) > (table->has_states ? MOST_SMALL_STATES : MOST_SMALL_LINES)) {
        return true;
    }
    Arena *arena = arena_create();
    const Area box =
        surface_create(arena, WIDEST_UPPER_BOX, MOST_SMALL_RULE_LINES + 3, app_spelling(app));
    const bool is_large =
        wanted_lines(app, PANE_GRAMMAR, box) > MOST_SMALL_RULE_LINES ||
        (!table->has_states && wanted_lines(app, PANE_SETS, box) > MOST_SMALL_LINES);
    arena_destroy(arena);
    return is_large;
}
