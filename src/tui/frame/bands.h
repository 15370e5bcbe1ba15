/* How much room the panes want, and get. They lie in three bands: the grammar beside the sets, the
 * table, and the trace. */
#pragma once

#include "tui/state/scene.h"

/* The least that shows all four panes. */
enum { FULL_WIDTH = 80, FULL_HEIGHT = 24 };
/* In rows: the least that is of use, and enough for a small tree. */
enum { SHORTEST_BAND = 4, TALL_BAND = 11 };
/* The columns of a box that are not its interior. */
enum { BORDERS = 3 };

typedef enum { BAND_TOP, BAND_TABLE, BAND_TRACE, BAND_COUNT } Band;

/* Rows inside each band's borders. A band with none is left out. */
typedef struct {
    size_t of[BAND_COUNT];
} Heights;

Band band_of(PaneId pane);
bool uses_table(const App *app);
/* Of the grammar's box, in a top band of this width. */
size_t grammar_width(const Scene *scene, size_t width);
/* `needs` are the focused view's. */
Heights band_heights(const Scene *scene, Area body, unsigned needs);
