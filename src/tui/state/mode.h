/* A mode is something open over the panes: a menu, an explanation, the editor, a lesson. Modes
 * stack, and the top one gets the keys. Every operation may be NULL. */
#pragma once

#include "tui/state/scene.h"

/* A pane is covered by the bit 1 << its PaneId. */
enum { COVERS_SCREEN = 1 << PANE_COUNT };

typedef ARRAY(Hint) HintList;

struct ModeType {
    size_t state_size;
    unsigned covers;
    /* Letters are text, not commands. */
    bool is_typing;
    /* In spite of that, whether an action's letter is a command just now. */
    bool (*keeps_key)(const void *state, Action action);
    /* In spite of that, the wheel stands for the arrows. */
    bool takes_wheel;
    /* Nothing in it points into the grammar, which may therefore change beneath it. */
    bool allows_reload;
    /* The App's mask is part of its state, and so is lifted when it closes. */
    bool owns_mask;
    /* Clicks still move the panes' cursors, and then `clicked` is called. */
    void (*clicked)(App *app, void *state);
    const Hint *hints;
    /* In place of `hints`, where they vary. */
    HintList (*choose_hints)(App *app, void *state, Arena *arena);
    /* While this says so, the mode leaves the panes to work as if it were not there, except that
     * it sees each action first. */
    bool (*stands_aside)(const void *state);
    /* False leaves the action to the keys that work everywhere. */
    bool (*act)(App *app, void *state, Action action);
    /* Typed or pasted text. */
    void (*take_text)(App *app, void *state, const char *text);
    Spotlight (*spotlight)(App *app, void *state, Arena *arena);
    void (*draw)(const Scene *scene, void *state);
    /* Whether it needs the room of the panes that it does not cover. */
    bool (*needs_height)(const void *state);
};

/* Returns the mode's zeroed state. */
void *open_mode(App *app, const ModeType *type);
/* The same in an arena that the mode takes over. */
void *open_mode_in(App *app, const ModeType *type, Arena *arena);
/* The state stays valid to the end of the event. */
void close_mode(App *app);
void close_all_modes(App *app);

/* NULL if there is none. */
const Mode *top_mode(const App *app);
/* The top mode, unless it stands aside. */
const Mode *ruling_mode(const App *app);
/* The top mode's state and arena. */
void *mode_state(const App *app);
Arena *mode_arena(const App *app);
/* Of an open mode of this type, at any depth; NULL if there is none. */
void *find_mode_state(const App *app, const ModeType *type);
bool is_typing(const App *app);
/* Whether the action's letter would be taken as text. */
bool is_typed_over(const App *app, Action action);
/* The key to name for an action just now, as people read it; NULL if there is none. */
const char *key_in_force(Arena *arena, const App *app, Action action);

void add_hints(Arena *arena, HintList *list, const Hint *hints);
/* Those of the ruling mode, which there must be. */
HintList mode_hints(App *app, Arena *arena);
/* A click in the area does what the action's key does; with ACTION_NONE, nothing. */
void add_action_target(Area area, Action action);
