/* What views and modes are given to draw one frame. */
#pragma once

#include "tui/state/app.h"
#include "tui/state/spotlight.h"

/* Boxes include their borders, which neighbours share. One that is not shown has no height. */
typedef struct {
    Area panes[PANE_COUNT];
    Area stack;
    Area tree;
    /* All the boxes; and the part of that below the grammar, where explanations open. */
    Area body;
    Area lower;
    Area note;
    Area hints;
} Arrangement;

typedef struct {
    App *app;
    Arena *arena;
    const Analysis *analysis;
    Spotlight spotlight;
    Arrangement arrangement;
} Scene;
