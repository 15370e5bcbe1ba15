/* Parts of documents about a parse. None adds a heading of its own. What would be too long to
 * read is abridged, and says so. */
#pragma once

#include "engine/parse/derivation.h"
#include "report/model/document.h"
#include "report/parse/step.h"

/* A row for each step. */
void add_trace(Document *document, const Trace *trace, StackSide side);
/* The verdict, its counts and what explains it. */
void add_outcome(Document *document, const Trace *trace);
/* An item for each error, with its line and column. */
void add_parse_errors(Document *document, const Trace *trace);
/* The trace must be Earley's. */
void add_chart(Document *document, const Trace *trace);

/* The tree of the last step that was recorded. */
ParseTree final_tree(Arena *arena, const Trace *trace);
void add_parse_tree(Document *document, ParseTree tree, const Input *input);
void add_derivation(Document *document, ParseTree tree, DerivationOrder order);
void add_reductions(Document *document, ParseTree tree);
/* Two different trees of one sentence, with the node where they part marked. The input may be NULL.
 */
void add_tree_pair(Document *document, const ParseTree trees[2], const Input *input);
/* The same with their leftmost derivations, and a sentence on where they part. */
void add_two_trees(Document *document, const ParseTree trees[2], const Input *input);
