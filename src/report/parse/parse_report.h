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

void stream_parse(JsonStream *stream, const ParseReport *report);

/* Parts of a parse's JSON, for the methods' rows. */

/* Writes the fields of one object of an array. */
typedef void ElementWriter(JsonStream *stream, const void *context, size_t index);
/* An array that would be enormous ends early, and a field KEY_omitted counts the rest. */
void stream_elements(JsonStream *stream, const char *key, size_t count, ElementWriter *element,
                     const void *context);
/* The fields that every step has. Returns how many entries of the stack it had room for. */
size_t stream_move(JsonStream *stream, const Parse *parse, size_t step, const char *action,
                   const StackNode *stack);
void stream_tree(JsonStream *stream, const char *key, const Parse *parse, ParseTree tree);
void stream_tree_count(JsonStream *stream, TreeCount count);
