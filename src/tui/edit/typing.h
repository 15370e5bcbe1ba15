/* The editing keys, which are the same in the editor and in every line that is typed. */
#pragma once

#include "tui/draw/surface.h"
#include "tui/edit/buffer.h"
#include "tui/keys/keys.h"

/* Moving along a line, erasing, undo, redo and ε. False for any other action. */
bool typing_act(Buffer *buffer, Action action);
/* Inserts text into a buffer that holds a single line: line ends become spaces. */
void insert_in_line(Buffer *buffer, const char *text);

/* Part of the text, displayable, with tabs as spaces. */
const char *typed_part(Arena *arena, const char *begin, const char *end, Spelling spelling);
/* The screen column of a place in its line, and the place at a column of the line that starts at
 * `begin`. */
size_t column_of(const Buffer *buffer, size_t offset, Spelling spelling);
size_t offset_at_column(const Buffer *buffer, size_t begin, size_t column, Spelling spelling);

/* Draws the caret's line in the area's first row, scrolled to show the caret. A click reports line
 * 0 and a column. */
void draw_field(Area area, const Buffer *buffer, ClickHandler *on_click);
