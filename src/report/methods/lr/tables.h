/* The states and the tables of an LR method, as documents and as JSON. The automaton must be
 * complete. */
#pragma once

#include "engine/methods/lr/items.h"
#include "report/parse/method_report.h"

/* A table of all states, without a heading: each item, its lookaheads, and what it leads to. */
void add_lr_states(Document *document, const Parser *parser);
void stream_lr_states(JsonStream *stream, const Parser *parser);
/* A grid with only its first row, of the symbols. */
Table *add_lr_table_head(Document *document, const LrItems *items);
void add_lr_table(Document *document, const Parser *parser, TableStyle style);
void stream_lr_table(JsonStream *stream, const Parser *parser, TableStyle style);
