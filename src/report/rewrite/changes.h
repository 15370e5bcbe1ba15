/* Grammars a nonterminal to a line, and what changed between two of them. */
#pragma once

#include "report/model/document.h"

/* All the rules, with no numbers. */
void add_grouped_rules(Document *document, const Grammar *grammar);
/* The changed nonterminals before and after, with the symbols that went and came marked. */
void add_changes(Document *document, const Grammar *before, const Grammar *after);
/* The same, or nothing if they are too many to take in at a glance. It borrows nothing. */
void add_short_changes(Document *document, const Grammar *before, const Grammar *after);
