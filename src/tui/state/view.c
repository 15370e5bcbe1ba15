#include "tui/state/view.h"

static ViewMemory *memory_of(App *app, const View *view) {
    for (size_t i = 0; i < app->memories.count; i++) {
        if (app->memories.items[i].view == view) {
            return &app->memories.items[i];
        }
    }
    ARRAY_PUSH(app->arena, &app->memories, (ViewMemory){.view = view});
    return &ARRAY_LAST(&app->memories);
}

void *view_state(App *app, const View *view) {
    ViewMemory *memory = memory_of(app, view);
    if (memory->arena != NULL) {
        return memory->state;
    }
    Arena *arena = arena_create();
    void *state = arena_allocate(arena, 1, view->state_size);
    *memory = (ViewMemory){view, arena, state};
    if (view->prepare != NULL) {
        view->prepare(app, state, arena);
    }
    if (view->aim != NULL && app->selection.kind != SUBJECT_NONE) {
        view->aim(app, state, &(Spotlight){.subject = app->selection});
    }
    return state;
}

void forget_views(App *app, PaneId from) {
    for (size_t i = 0; i < app->memories.count; i++) {
        ViewMemory *memory = &app->memories.items[i];
        if (memory->view->pane >= from && memory->arena != NULL) {
            if (memory->view->release != NULL) {
                memory->view->release(memory->state);
            }
            app_retire(app, memory->arena);
            memory->arena = NULL;
        }
    }
}

const View *first_view(const App *app, PaneId pane) {
    const View *const *view = app->offered_views.items;
    while ((*view)->pane != pane) {
        view++;
    }
    return *view;
}

/* NONE if the method does not have it. */
static size_t place_of_view(const App *app, const View *view) {
    for (size_t i = 0; i < app->offered_views.count; i++) {
        if (app->offered_views.items[i] == view) {
            return i;
        }
    }
    return NONE;
}

bool view_applies(const App *app, const View *view) {
    if (view == first_view(app, view->pane)) {
        return true;
    }
    return app->analysis != NULL && (app->mask == NULL || view->obeys_mask) &&
           place_of_view(app, view) != NONE && (view->applies == NULL || view->applies(app));
}

const View *chosen_view(const App *app, PaneId pane) {
    return view_applies(app, app->views[pane]) ? app->views[pane] : first_view(app, pane);
}

const View *shown_view(const App *app, PaneId pane) {
    const View *view = chosen_view(app, pane);
    /* Beside a large grammar's trace there is room only for the row that the parser reads. */
    const bool gives_way =
        (view->needs & NEEDS_WIDTH) != 0 ||
        (app->has_large_grammar && app->focus == PANE_TRACE && pane == PANE_TABLE);
    return gives_way && pane != app->focus ? first_view(app, pane) : view;
}

const View *focused_view(const App *app) {
    return shown_view(app, app->focus);
}

Spotlight pane_spotlight(App *app, Arena *arena) {
    const View *view = focused_view(app);
    if (view->spotlight == NULL) {
        return (Spotlight){0};
    }
    return view->spotlight(app, view_state(app, view), arena);
}

const View *neighbouring_view(const App *app, PaneId pane, bool forward) {
    const size_t count = app->offered_views.count;
    for (size_t index = place_of_view(app, shown_view(app, pane));;) {
        index = (index + (forward ? 1 : count - 1)) % count;
        const View *view = app->offered_views.items[index];
        if (view->pane == pane && view_applies(app, view)) {
            return view;
        }
    }
}

void show_first_views(App *app) {
    for (PaneId pane = 0; pane < PANE_COUNT; pane++) {
        app->views[pane] = first_view(app, pane);
    }
}

void show_view(App *app, const View *view) {
    app->views[view->pane] = view;
    app->focus = view->pane;
}

void show_subject(App *app, const View *view, Subject subject) {
    show_view(app, view);
    view->aim(app, view_state(app, view), &(Spotlight){.subject = subject});
}

bool plays_parse(const View *view) {
    return view->pane == PANE_TRACE && !view->has_player && (view->needs & NEEDS_WIDTH) == 0;
}

Player *active_player(App *app) {
    const View *view = focused_view(app);
    return view->has_player ? view_state(app, view) : &app->run.player;
}

size_t move_in_list(size_t cursor, size_t count, size_t page, Action action) {
    const size_t last = minus(count, 1);
    switch (action) {
    case ACTION_UP:
        return minus(cursor, 1);
    case ACTION_DOWN:
        return smaller(cursor + 1, last);
    case ACTION_PAGE_UP:
        return minus(cursor, larger(page, 1));
    case ACTION_PAGE_DOWN:
        return smaller(cursor + larger(page, 1), last);
    case ACTION_HOME:
        return 0;
    case ACTION_END:
        return last;
    default:
        return NONE;
    }
}

bool move_cursor(size_t *cursor, size_t count, size_t page, Action action) {
    const size_t place = move_in_list(*cursor, count, page, action);
    *cursor = place == NONE ? *cursor : place;
    return place != NONE;
}

bool move_in_row(size_t *cursor, size_t count, Action action) {
    return (action == ACTION_LEFT || action == ACTION_RIGHT) &&
           move_cursor(cursor, count, 1, action == ACTION_LEFT ? ACTION_UP : ACTION_DOWN);
}

bool move_in_grid(GridPlace *cursor, GridPlace size, size_t page, Action action) {
    if (action == ACTION_HOME || action == ACTION_END) {
        move_cursor(&cursor->column, size.column, 1, action);
    }
    return move_in_row(&cursor->column, size.column, action) ||
           move_cursor(&cursor->row, size.row, page, action);
}

bool act_on_rows(App *app, void *state, Action action) {
    (void)app;
    RowList *rows = state;
    return move_cursor(&rows->cursor, rows->count, rows->page, action);
}

void click_on_row(App *app, size_t row, size_t column) {
    (void)column;
    RowList *rows = view_state(app, focused_view(app));
    rows->cursor = row;
}
