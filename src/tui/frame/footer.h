/* The lines under the panes: the note that says why, and the hints. */
#pragma once

#include "tui/state/scene.h"

/* The lines that the spotlight's note and field would take on this screen. */
size_t note_lines(Area screen, const Spotlight *spotlight);
void draw_note(const Scene *scene);
void draw_hints(const Scene *scene);
/* A search's progress, for a surface of one line. */
void draw_progress(Area line, const Budget *budget);
