/* The map of the automaton: moving along its arrows. It follows the top of the stack in a parse. */
#include "tui/methods/lr/building.h"
#include "tui/methods/lr/map_picture.h"
#include "tui/views/views.h"

enum { TARGETS_IN_A_PAGE = 5 };

typedef struct {
    Arena *arena;
    /* NULL if the automaton is not complete, and then there is no window. */
    Arena *window_arena;
    MapWindow window;
    /* Where the arrows were followed from. */
    ARRAY(MapPlace) history;
    LrConstruction constructions[LR_PACE_COUNT];
} StateMap;

/* All arrows into a state have its symbol, so one look at each state finds them. */
static IndexList sources_of(Arena *arena, const LrAutomaton *automaton, size_t state) {
    const Symbol *symbol = automaton->states.items[state].symbol;
    IndexList sources = {0};
    for (size_t from = 0; symbol != NULL && from < automaton->states.count; from++) {
        if (lr_goto(automaton, from, symbol) == state) {
            ARRAY_PUSH(arena, &sources, from);
        }
    }
    return sources;
}

static void show_place(const App *app, StateMap *map, MapPlace place) {
    if (map->window_arena == NULL || place.state != map->window.place.state) {
        arena_destroy(map->window_arena);
        Arena *arena = map->window_arena = arena_create();
        const LrItemList items = lr_state_items(arena, shown_automaton(app), place.state);
        map->window = (MapWindow){.sources = sources_of(arena, shown_automaton(app), place.state),
                                  .items = items,
                                  .symbols = lr_symbols_after_dots(arena, items)};
    }
    map->window.place = place;
}

/* The state, with its arrow by the symbol selected if it has one. */
static void show_arrow(const App *app, StateMap *map, size_t state, const Symbol *symbol) {
    show_place(app, map, (MapPlace){.state = state});
    for (size_t i = 0; i < map->window.symbols.count; i++) {
        if (map->window.symbols.items[i] == symbol) {
            map->window.place = (MapPlace){state, MAP_TARGET, i};
        }
    }
}

static void prepare(App *app, void *state, Arena *arena) {
    StateMap *map = state;
    map->arena = arena;
    if (shown_automaton(app)->is_complete) {
        show_place(app, map, (MapPlace){0});
    }
}

const LrConstruction *mapped_construction(App *app, LrPace pace) {
    StateMap *map = view_state(app, &LR_MAP_VIEW);
    if (map->constructions[pace].automaton == NULL) {
        map->constructions[pace] = plan_lr_construction(map->arena, shown_automaton(app), pace);
    }
    return &map->constructions[pace];
}

static void release(void *state) {
    const StateMap *map = state;
    arena_destroy(map->window_arena);
}

/* The cell of the selected arrow, or else the state. */
static Subject selection(const App *app, const MapWindow *window) {
    const MapPlace place = window->place;
    if (place.part == MAP_SOURCE) {
        return lr_cell_subject(window->sources.items[place.index],
                               shown_automaton(app)->states.items[place.state].symbol);
    }
    return place.part == MAP_TARGET
               ? lr_cell_subject(place.state, window->symbols.items[place.index])
               : state_subject(place.state);
}

/* The state at the other end of the selected arrow, which there must be. */
static size_t other_end(const App *app, const MapWindow *window) {
    const MapPlace place = window->place;
    return place.part == MAP_SOURCE
               ? window->sources.items[place.index]
               : lr_goto(shown_automaton(app), place.state, window->symbols.items[place.index]);
}

static bool follow(const App *app, StateMap *map) {
    if (map->window.place.part == MAP_STATE) {
        return false;
    }
    ARRAY_PUSH(map->arena, &map->history, map->window.place);
    show_place(app, map, (MapPlace){.state = other_end(app, &map->window)});
    return true;
}

static bool retrace(const App *app, StateMap *map) {
    if (map->history.count == 0) {
        return false;
    }
    show_place(app, map, ARRAY_POP(&map->history));
    return true;
}

/* Against the arrow that was followed to here, or else towards state 0. */
static void go_against_arrow(const App *app, StateMap *map) {
    const LrState *state = &shown_automaton(app)->states.items[map->window.place.state];
    if (map->history.count > 0 && ARRAY_LAST(&map->history).part == MAP_TARGET) {
        retrace(app, map);
    } else if (state->parent != NONE) {
        map->history.count = 0;
        show_arrow(app, map, state->parent, state->symbol);
    }
}

static void click(App *app, size_t part, size_t index) {
    StateMap *map = view_state(app, &LR_MAP_VIEW);
    const size_t count = part == MAP_SOURCE ? map->window.sources.count : map->window.symbols.count;
    /* An earlier click on the same frame may have left the state. */
    if (app->mask == NULL && (part == MAP_STATE || index < count)) {
        map->window.place = (MapPlace){map->window.place.state, (MapPart)part, index};
        follow(app, map);
    }
}

static Overflow draw(const Scene *scene, void *state, Area area) {
    StateMap *map = state;
    const App *app = scene->app;
    if (refuse_unfinished(app, area)) {
        return (Overflow){0};
    }
    if (app->focus == PANE_TRACE && runs_on_table(app)) {
        map->history.count = 0;
        show_place(app, map, (MapPlace){.state = state_on_top(app)});
    }
    return draw_map(scene, &map->window, area, click);
}

/* From the top down: the row of the sources, the state, and each target. */
static bool move_up_or_down(MapWindow *window, Action action) {
    MapPlace *place = &window->place;
    const size_t above = window->sources.count > 0 ? 1 : 0;
    size_t row = place->part == MAP_SOURCE  ? 0
                 : place->part == MAP_STATE ? above
                                            : above + 1 + place->index;
    if (!move_cursor(&row, above + 1 + window->symbols.count, TARGETS_IN_A_PAGE, action)) {
        return false;
    }
    place->part = row < above ? MAP_SOURCE : row == above ? MAP_STATE : MAP_TARGET;
    place->index = minus(row, above + 1);
    return true;
}

static bool act(App *app, void *state, Action action) {
    StateMap *map = state;
    MapPlace *place = &map->window.place;
    if (map->window_arena == NULL) {
        return false;
    }
    if (action == ACTION_ENTER || action == ACTION_BACK) {
        return (action == ACTION_ENTER ? follow : retrace)(app, map);
    }
    if (place->part == MAP_SOURCE &&
        move_in_row(&place->index, map->window.sources.count, action)) {
        return true;
    }
    if (action == ACTION_LEFT) {
        go_against_arrow(app, map);
        return true;
    }
    if (action == ACTION_RIGHT) {
        return follow(app, map) || move_up_or_down(&map->window, ACTION_DOWN);
    }
    return move_up_or_down(&map->window, action);
}

static Spotlight spotlight(App *app, void *state, Arena *arena) {
    const StateMap *map = state;
    if (map->window_arena == NULL) {
        return (Spotlight){0};
    }
    Spotlight on = explained(arena, app, selection(app, &map->window));
    if (map->window.place.part != MAP_STATE) {
        ARRAY_PUSH(arena, &on.note,
                   SAY(arena, _("Enter goes to state {0}, and Esc comes back."),
                       other_end(app, &map->window)));
    }
    return on;
}

static void aim(const App *app, void *state, const Spotlight *on) {
    StateMap *map = state;
    const Subject subject = on->subject;
    if (map->window_arena == NULL) {
        return;
    }
    const Symbol *column = subject.kind == SUBJECT_GOTO ? subject.nonterminal : subject.terminal;
    map->history.count = 0;
    show_arrow(app, map, state_for_subject(shown_automaton(app), subject, map->window.place.state),
               is_cell_subject(subject) ? column : NULL);
}

const View LR_MAP_VIEW = {
    .name = N_("Map"),
    .pane = PANE_TABLE,
    .needs = NEEDS_HEIGHT,
    .hints = (const Hint[]){{N_("arrow"), ACTION_UP, ACTION_DOWN},
                            {N_("follow"), ACTION_LEFT, ACTION_RIGHT},
                            {N_("step"), ACTION_FORWARD, ACTION_BACKWARD},
                            {N_("zoom"), ACTION_ZOOM, 0},
                            {0}},
    .state_size = sizeof(StateMap),
    .prepare = prepare,
    .release = release,
    .draw = draw,
    .act = act,
    .spotlight = spotlight,
    .aim = aim,
    .obeys_mask = true,
};
