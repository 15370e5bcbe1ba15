/* A Document in a window that scrolls both ways. If it has links, the cursor goes among them. */
#pragma once

#include "report/format/layout.h"
#include "tui/draw/box.h"
#include "tui/keys/keys.h"

/* Start one with page_create, then fill its document. */
typedef struct {
    Document document;
    /* Whether a heading that begins the document goes into `title`, and not among the lines. */
    bool lifts_title;
    Text title;
    /* It only scrolls: no link is ever selected. */
    bool ignores_links;
    /* The layout, and what it was made for. */
    LaidLines lines;
    size_t width;
    Spelling spelling;
    size_t widest;
    size_t height;
    size_t top;
    size_t left;
    size_t block; /* the selected link, or NONE */
} Page;

Page page_create(Arena *arena);
/* Its height in lines, if drawn in an area of this width. */
size_t page_length(Page *page, Area area);
/* A click on a link reports its block as the row. */
Overflow draw_page(Area area, Page *page, ClickHandler *on_link);
bool page_act(Page *page, Action action);
/* NULL if no link is selected. */
const Block *page_selection(const Page *page);

/* Moves the corner of any window by the arrows, and tells whether the action was one. */
bool pan_window(size_t *top, size_t *left, size_t rows, Action action);
