/* The output formats, and a Document written in each. Users' text stays text in all of them. */
#pragma once

#include "report/model/display.h"
#include "report/model/document.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_JSON, /* built from the facts themselves; it holds no Document */
    FORMAT_MARKDOWN,
    FORMAT_CSV,
    FORMAT_LATEX,
    FORMAT_HTML,
    FORMAT_DOT,
    FORMAT_COUNT,
} Format;

/* A zeroed one gives plain, unwrapped UTF-8. */
typedef struct {
    /* `ascii` applies to the text format only. */
    Spelling spelling;
    /* For the text format: the terminal's columns, or 0 for a file or a pipe, where no line is
     * broken; and whether to use ANSI colours. */
    size_t width;
    bool colour;
    /* For CSV, which spreadsheets otherwise read in the system's legacy encoding. */
    bool byte_order_mark;
} Appearance;

/* As --format takes it. */
const char *format_name(Format format);
/* With its dot. */
const char *format_extension(Format format);
/* What a file's extension suggests; text if it suggests nothing. */
Format format_of_path(const char *path);
/* CSV needs a table and DOT a tree; they leave the other blocks out. */
bool format_holds(Format format, const Document *document);
/* The whole content of a file. The format must hold the document. */
const char *format_document(Arena *arena, Format format, const Document *document,
                            Appearance appearance);
