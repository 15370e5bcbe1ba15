/* The automaton around one state:
 *
 *     ┌───┬───┐
 *     │ 0 │ 4 │                   the sources, whose arrows all have one symbol
 *     └─┬─┴───┘
 *       ▼ T
 *     ┌ 2 ──────────┐      ┌ 7 ──────────┐
 *     │ E → T •     ├──*──▶│ T → T * • F │    a target for each symbol after a dot
 *     │ T → T • * F │      └─────────────┘
 *     └─────────────┘ */
#pragma once

#include "tui/methods/lr/state_box.h"

typedef enum { MAP_STATE, MAP_SOURCE, MAP_TARGET } MapPart;

typedef struct {
    size_t state;
    /* What is selected around it. */
    MapPart part;
    size_t index;
} MapPlace;

typedef struct {
    MapPlace place;
    IndexList sources;
    LrItemList items;
    SymbolList symbols;  /* of the targets */
    size_t first_target; /* in view; kept between frames */
} MapWindow;

/* A click reports the MapPart as its row, and the index as its column. */
Overflow draw_map(const Scene *scene, MapWindow *window, Area area, ClickHandler *on_click);
/* The state on top of the stack, as the animation stands. */
size_t state_on_top(const App *app);
