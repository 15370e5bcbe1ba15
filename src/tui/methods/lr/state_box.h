/* A state as a box of items, and the arrows between such boxes. */
#pragma once

#include "engine/methods/lr/construction.h"
#include "tui/methods/lr/masking.h"

/* What a box takes beside its lines. */
enum { BOX_MARGINS = 4, BOX_EDGES = 2 };

typedef struct {
    Text title;
    Light title_light;
    Role border;
    LrItemList items;
    /* How many of the items, from the first, show their lookaheads. */
    size_t lookaheads;
    /* Optional: by item. */
    const Light *lights;
    /* The item to keep in view. */
    size_t focus;
} StateBox;

/* The item; and after it its lookaheads, if it has them and they are wanted. */
Text item_line(Arena *arena, const App *app, LrItem item, bool with_lookaheads);
/* For the first `most` items. */
size_t state_box_width(const Scene *scene, const StateBox *box, size_t most);
/* Items that do not fit are counted on its edge. */
void draw_state_box(const Scene *scene, Area area, const StateBox *box);
/* A line along the area's first row, which joins what it starts on, and ends in a head. */
void draw_arrow(Area area, Text label, Light light, Role role);
