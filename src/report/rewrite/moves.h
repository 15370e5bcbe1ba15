/* What a step did, in the grammar's own symbols. */
#pragma once

#include "engine/rewrite/rewrite.h"
#include "report/model/document.h"

/* A list with an item for each move; past a few dozen, a count of the rest. */
void add_moves(Document *document, const Rewrite *rewrite);
/* The warning of a move that changes the language or the meaning. Empty for any other move. */
Text move_warning(Arena *arena, const Move *move);
