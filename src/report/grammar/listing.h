/* A grammar as it was understood. */
#pragma once

#include <jansson.h>

#include "engine/read/read.h"
#include "report/model/document.h"

/* The numbered rules, with no heading. */
void add_rules(Document *document, const Grammar *grammar);
/* An item for each level of precedence. */
void add_precedence_lines(Document *document, const Grammar *grammar);
/* The numbered rules, then the start symbol, the symbols, the patterns and the precedence. */
void add_grammar(Document *document, const Grammar *grammar);

/* Each of these returns a new reference. */

/* An array of the symbols' names. */
json_t *symbols_json(SymbolList symbols);
/* The object of `llscope grammar`, with no diagnostics: for a grammar that was not read. */
json_t *grammar_json(const Grammar *grammar);
/* The same with the diagnostics. The reading must have a grammar. */
json_t *reading_json(const Reading *reading);
