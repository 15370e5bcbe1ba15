/* Places the panes, the stack, the tree and the note on the screen. */
#pragma once

#include "tui/state/scene.h"

/* The note gets the lines that it asks for, from the bottom band alone if that can spare them, so
 * that the rest keeps still. */
Arrangement arrange(const Scene *scene, Area screen, size_t note_lines);
