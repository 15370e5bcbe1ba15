/* Draws the panes with their borders and titles, and the verdict. */
#pragma once

#include "tui/state/scene.h"

/* Leaves empty, and without a title, the panes in `covered`: see ModeType. */
void draw_panes(const Scene *scene, unsigned covered);
/* Returns the column after the title. */
size_t draw_pane_title(const Scene *scene, PaneId pane, const char *name, Text status);
void draw_verdict(const Scene *scene);
/* A box's top edge, less the part that the verdict takes. */
Area title_edge(const Scene *scene, Area box);
