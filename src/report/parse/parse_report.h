/* What `llscope parse` prints: the views that were asked for, as a document or as JSON. */
#pragma once

#include "report/parse/sections.h"

typedef enum {
    SHOW_TRACE,
    SHOW_TREE,
    SHOW_LEFTMOST,
    SHOW_RIGHTMOST,
    SHOW_REDUCTIONS,
    SHOW_CHART,
} ParseView;

typedef struct {
    const Trace *trace;
    ARRAY(ParseView) views;
    StackSide side;
    /* Another tree of the input, to set beside the trace's; or empty. */
    ParseTree other_tree;
} ParseReport;

/* The views, under headings if there are several. */
void add_parse_views(Document *document, const ParseReport *report);

/* The steps of a long parse would not fit in memory as one object, so it comes in pieces, which
 * together make one line. */
typedef struct {
    void (*write)(const char *piece, const void *context);
    const void *context;
    bool ascii;
} JsonSink;

void write_parse_json(const ParseReport *report, JsonSink sink);
