#include "tui/state/mode.h"

#include "tui/state/view.h"

void *open_mode(App *app, const ModeType *type) {
    Arena *arena = arena_create();
    const Mode mode = {type, arena, arena_allocate(arena, 1, type->state_size)};
    ARRAY_PUSH(app->arena, &app->modes, mode);
    app->run.player.is_playing = false;
    if (app->analysis != NULL) {
        active_player(app)->is_playing = false;
    }
    return mode.state;
}

void close_mode(App *app) {
    const Mode mode = ARRAY_POP(&app->modes);
    app_retire(app, mode.arena);
    if (mode.type->owns_mask) {
        app->mask = NULL;
    }
}

void close_all_modes(App *app) {
    while (app->modes.count > 0) {
        close_mode(app);
    }
}

const Mode *top_mode(const App *app) {
    return app->modes.count == 0 ? NULL : &ARRAY_LAST(&app->modes);
}

const Mode *ruling_mode(const App *app) {
    const Mode *mode = top_mode(app);
    const bool stands_aside =
        mode != NULL && mode->type->stands_aside != NULL && mode->type->stands_aside(mode->state);
    return stands_aside ? NULL : mode;
}

void *mode_state(const App *app) {
    return ARRAY_LAST(&app->modes).state;
}

Arena *mode_arena(const App *app) {
    return ARRAY_LAST(&app->modes).arena;
}

bool is_typing(const App *app) {
    return app->modes.count > 0 && ARRAY_LAST(&app->modes).type->is_typing;
}

void add_hints(Arena *arena, HintList *list, const Hint *hints) {
    for (; hints != NULL && hints->action != ACTION_NONE; hints++) {
        ARRAY_PUSH(arena, list, *hints);
    }
}
