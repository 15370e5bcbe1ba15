/* Trees, derivations and the chart, a piece at a time. `most` is as in step.h. */
#pragma once

#include "engine/methods/earley/earley.h"
#include "engine/parse/derivation.h"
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
/* The step, from 1, at which the leftmost derivations of two different trees of one sentence part;
 * and that as a sentence. */
size_t parting_step(const ParseTree trees[2]);
Text parting_text(Arena *arena, const ParseTree trees[2]);

/* "E → E • + T" */
Text chart_item_text(Arena *arena, ChartItem item, size_t most);
/* How the item came to be: "predict", "scan id", "complete T". */
Text chart_origin_text(Arena *arena, ChartItem item);
