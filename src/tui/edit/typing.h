/* The editing keys, which are the same in the editor and in every line that is typed. */
#pragma once

#include "tui/draw/box.h"
#include "tui/draw/surface.h"
#include "tui/edit/buffer.h"
#include "tui/edit/source_text.h"
#include "tui/keys/keys.h"

/* Moving along a line, erasing, undo and redo. False for any other action. */
bool typing_act(Buffer *buffer, Action action);
/* Inserts text into a buffer that holds a single line: line ends become spaces. */
void insert_in_line(Buffer *buffer, const char *text);

/* Part of the text, displayable, with tabs as spaces. */
const char *typed_part(Arena *arena, const char *begin, const char *end, Spelling spelling);
/* The screen column of a place in its line. */
size_t column_of(const Buffer *buffer, size_t offset, Spelling spelling);

/* Draws the caret's line in the area's first row, scrolled to show the caret. A click reports line
 * 0 and a column. */
void draw_field(Area area, const Buffer *buffer, ClickHandler *on_click);

/* A buffer of several lines on screen: line numbers, scrolling, and moving between lines. */

/* A zeroed one is ready. */
typedef struct {
    size_t top; /* from 0 */
    size_t left;
    size_t height;
    /* The column that moving up and down aims for, and the caret that it was set for. */
    size_t goal;
    size_t goal_caret;
} TextArea;

/* The source holds the buffer's text. With a reading, its diagnostics are marked. A click reports
 * a line from 0 and a column, for text_area_click. */
Overflow draw_text_area(Area area, TextArea *state, const Buffer *buffer, SourceView view,
                        const Reading *reading, ClickHandler *on_click);
/* The keys of typing_act, and those that move between lines. */
bool text_area_act(TextArea *state, Buffer *buffer, Spelling spelling, Action action);
void text_area_click(Buffer *buffer, Spelling spelling, size_t line, size_t column);
/* Draws a line's number and the sign of its diagnostic, and returns the room for its text. */
Area draw_line_margin(Area row, size_t line, size_t line_count, const Reading *reading);
