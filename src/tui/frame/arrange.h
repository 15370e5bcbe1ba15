/* Shares the screen among the panes. They lie in three bands: the grammar beside the sets, the
 * table, and the trace. */
#pragma once

#include "tui/state/scene.h"

/* The note gets the lines that it asks for, as far as the bottom band can spare them. */
Arrangement arrange(const Scene *scene, Area screen, size_t note_lines);
