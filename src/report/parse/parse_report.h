/* What `llscope parse` prints: the views that were asked for, as a document or as JSON. */
#pragma once

#include "report/parse/method_report.h"

typedef enum {
    SHOW_TRACE,
    SHOW_TREE,
    SHOW_LEFTMOST,
    SHOW_RIGHTMOST,
    SHOW_REDUCTIONS,
    SHOW_CHART,
} ParseView;

typedef struct {
    const MethodReport *method;
    const Parse *parse;
    ARRAY(ParseView) views;
    StackSide side;
    /* Another tree of the input, to set beside the trace's; or empty. */
    ParseTree other_tree;
} ParseReport;

/* The views, under headings if there are several. */
void add_parse_views(Document *document, const ParseReport *report);

/* An array that would be enormous ends early, and a field NAME_omitted counts the rest. */
void stream_parse(JsonStream *stream, const ParseReport *report);
