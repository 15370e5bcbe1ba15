/* Laying a document out one line at a time, so that a large one need not be held twice. */
#pragma once

#include "report/model/display.h"
#include "report/model/document.h"

typedef struct {
    size_t width; /* NONE for no limit */
    Spelling spelling;
    /* Receives each displayable line, which lasts only for the call, with the index of its block
     * or NONE for a gap between two. */
    void (*take_line)(void *context, Text line, size_t block);
    void *context;
    size_t block; /* the one being laid out */
} Page;

void lay_out_page(Page page, const Document *document);

/* For the files that lay out one kind of block. */

void lay_out_table(const Page *page, const Table *table);
void lay_out_trees(const Page *page, const Block *block);

void put_line(const Page *page, Text line);
void add_spaces(Arena *arena, Text *line, size_t count);
/* A faint line of this many signs. */
Text ruler(Arena *arena, const Page *page, const char *sign, size_t width);
