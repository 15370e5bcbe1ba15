#include "tui/state/mode.h"

#include "tui/state/view.h"

void *open_mode(App *app, const ModeType *type) {
    return open_mode_in(app, type, arena_create());
}

void *open_mode_in(App *app, const ModeType *type, Arena *arena) {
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

void *find_mode_state(const App *app, const ModeType *type) {
    for (size_t i = 0; i < app->modes.count; i++) {
        if (app->modes.items[i].type == type) {
            return app->modes.items[i].state;
        }
    }
    return NULL;
}

bool is_typing(const App *app) {
    return app->modes.count > 0 && ARRAY_LAST(&app->modes).type->is_typing;
}

bool is_typed_over(const App *app, Action action) {
    const Mode *mode = top_mode(app);
    return is_typing(app) &&
           (mode->type->keeps_key == NULL || !mode->type->keeps_key(mode->state, action));
}

const char *key_in_force(Arena *arena, const App *app, Action action) {
    const char *key = key_of_action(arena, action, is_typed_over(app, action));
    return key == NULL ? NULL : key_label(key);
}

void add_hints(Arena *arena, HintList *list, const Hint *hints) {
    for (; hints != NULL && hints->action != ACTION_NONE; hints++) {
        ARRAY_PUSH(arena, list, *hints);
    }
}

HintList mode_hints(App *app, Arena *arena) {
    const Mode *mode = ruling_mode(app);
    if (mode->type->choose_hints != NULL) {
        return mode->type->choose_hints(app, mode->state, arena);
    }
    HintList hints = {0};
    add_hints(arena, &hints, mode->type->hints);
    return hints;
}

static void click_action(App *app, size_t action, size_t column) {
    (void)column;
    request_action(app, (Action)action);
}

void add_action_target(Area area, Action action) {
    add_target(area, click_action, action, 0);
}
