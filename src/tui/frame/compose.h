/* Draws a frame: the panes with their borders and titles, the modes over them, and the verdict. */
#pragma once

#include "tui/state/scene.h"

/* Draws a frame into `app->surface`, in place of the one before. Views scroll to their cursors as
 * they draw, which is all that drawing changes. */
void compose(App *app, size_t width, size_t height);

/* Returns the column after the title. */
size_t draw_pane_title(const Scene *scene, PaneId pane, const char *name, Text status);
/* A box's top edge, less the part that the verdict takes. */
Area title_edge(const Scene *scene, Area box);
