/* Trees and derivations in words. Where a function takes `most`, it shows at most that many
 * symbols. */
#pragma once

#include "engine/parse/derivation.h"
#include "engine/scan/input.h"
#include "report/model/document.h"

/* Leaves show lexemes, unless `input` is NULL. To draw a trace's tree growing, lay out the tree
 * of fullest_step once, and draw it with the step's `node` as `done`. */
LabelledTree label_tree(Arena *arena, ParseTree tree, const Input *input);
/* Two different trees of one sentence, made narrow: what both have is folded into its tokens, and
 * neighbouring tokens share a label. Where they part is marked as current. */
void label_differences(Arena *arena, const ParseTree trees[2], const Input *input,
                       LabelledTree labelled[2]);

/* The form, with the nonterminal that is rewritten next marked as current. */
Text form_text(Arena *arena, const Derivation *derivation, size_t form, size_t most);
/* A form of a rightmost derivation, with the handle marked as current: the right side of the
 * form's rule, which a bottom-up parser reduces next. */
Text handle_text(Arena *arena, const Derivation *derivation, size_t form, size_t most);
/* Says at which step the leftmost derivations of two different trees of one sentence part. */
Text parting_text(Arena *arena, const ParseTree trees[2]);

/* Parts of documents. None adds a heading. What would be too long is abridged, and says so. */
void add_parse_tree(Document *document, ParseTree tree, const Input *input);
void add_derivation(Document *document, ParseTree tree, DerivationOrder order);
void add_reductions(Document *document, ParseTree tree);
/* Two different trees of one sentence, with the node where they part marked. The input may be NULL.
 */
void add_tree_pair(Document *document, const ParseTree trees[2], const Input *input);
/* The same with their leftmost derivations, and a sentence on where they part. */
void add_two_trees(Document *document, const ParseTree trees[2], const Input *input);
