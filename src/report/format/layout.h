/* A Document laid out as lines for a terminal. The text format and the screen share this. */
#pragma once

#include "report/model/display.h"
#include "report/model/document.h"

typedef struct {
    Text text;    /* displayable */
    size_t block; /* the index of the block that it shows, or NONE for a gap between two */
    Subject link; /* that block's */
} LaidLine;

typedef ARRAY(LaidLine) Layout;

/* Prose is wrapped to `width`. A wider table wraps inside its cells, or continues below under
 * repeated row names. Nothing is cut, so kept lines, trees and very long cells can be wider than
 * `width`. A width of NONE wraps nothing. The document must outlive the result. */
Layout lay_out(Arena *arena, const Document *document, size_t width, Spelling spelling);
