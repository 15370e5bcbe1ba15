/* Drawing a frame: sharing out the screen, the panes, and the lines under them. */
#pragma once

#include "tui/state/scene.h"

/* Draws a frame: the panes with their borders and titles, the modes over them, and the verdict. */
/* Draws a frame into `app->surface`, in place of the one before. Views scroll to their cursors as
 * they draw, which is all that drawing changes. */
void compose(App *app, size_t width, size_t height);

/* Returns the column after the title. */
size_t draw_pane_title(const Scene *scene, PaneId pane, const char *name, Text status);
/* A box's top edge, less the part that the verdict takes. */
Area title_edge(const Scene *scene, Area box);

/* Places the panes, the stack, the tree and the note on the screen. */
/* The note gets the lines that it asks for, from the bottom band alone if that can spare them, so
 * that the rest keeps still. */
Arrangement arrange(const Scene *scene, Area screen, size_t note_lines);

/* The lines under the panes: the note that says why, and the hints. */
/* The lines that the spotlight's note and field would take on this screen. */
size_t note_lines(Area screen, const Spotlight *spotlight);
void draw_note(const Scene *scene);
void draw_hints(const Scene *scene);
/* A search's progress, for a surface of one line. */
void draw_progress(Area line, const Budget *budget);
