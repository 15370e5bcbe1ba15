/* What all views of the parse share: the input line, the title's status and the step's reasons. */
#pragma once

#include "tui/state/view.h"

extern const Hint PARSE_HINTS[];

/* Draws the input around the cursor in the area's first row, and returns the rest of the area. */
Area draw_tape(const Scene *scene, Area area);
/* The token that the cursor is on, as the animation stands. */
size_t cursor_token(const App *app);
Text parse_status(const Scene *scene, const void *state);
Spotlight parse_spotlight(App *app, void *state, Arena *arena);
/* Whether the trace's tree is complete. */
bool parse_is_accepted(const App *app);
