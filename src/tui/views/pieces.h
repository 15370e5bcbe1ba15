/* Small pieces of text that several views show. */
#pragma once

#include "tui/draw/grid.h"
#include "tui/state/scene.h"

/* Of a symbol's name as it is shown. */
size_t name_width(Arena *arena, const Symbol *symbol, Spelling spelling);
/* The widest name in the list, up to `most`. */
size_t widest_name(Arena *arena, SymbolList symbols, Spelling spelling, size_t most);
/* Displayable. A long name loses its middle, since primes and numbers at its end tell it apart. */
Text short_name(Arena *arena, const Symbol *symbol, size_t width, Spelling spelling);
size_t digit_count(size_t number);

/* A right side; of an enormous one, the beginning. */
Text right_side_text(Arena *arena, const Production *rule);
/* The same after its left side and the arrow. */
Text short_rule_text(Arena *arena, const Production *rule);
Text faint_number(Arena *arena, size_t number);
GridCell heading_cell(Arena *arena, const char *heading);
/* The grammar's name, after a star if it has unsaved changes. */
Text workspace_title(Arena *arena, const Workspace *workspace);
/* "step 3 of 17", with whether it is playing. */
Text player_status(Arena *arena, const Player *player);
/* The brief reason for a subject, as a spotlight. */
Spotlight explained(Arena *arena, const App *app, Subject subject);

/* For a view that plays steps of its own. */
extern const Hint PLAYING_HINTS[];
