/* The LL(1) table. */
#pragma once

#include "engine/methods/ll1/table.h"
#include "report/parse/method_report.h"

/* A cell that holds these rules: all of cell_rules, or those entered so far. A conflict starts with
 * "!", so that it shows without colour. An empty cell has no text. */
TableCell table_entry(Arena *arena, const Analysis *analysis, Cell cell, ProductionList rules,
                      TableStyle style);

/* The table, without a heading, and what is needed to read it. */
void add_parsing_table(Document *document, const Parser *parser, TableStyle style);

/* The table is filled rule by rule, in order: says which cells this rule enters, and why. */
Text filling_text(Arena *arena, const Analysis *analysis, const Production *rule);

/* The field "table", and "synch" if the style asks for it. */
void stream_table(JsonStream *stream, const Parser *parser, TableStyle style);
