/* A sentence in whose parse an action is right. */
#pragma once

#include "engine/methods/lr/conflicts/paths.h"

typedef struct {
    SymbolList sentence;
    /* The rules of its leftmost derivation. */
    ProductionList derivation;
    /* When the action is taken: the tokens read, the stack from the bottom up, and the item. */
    SymbolList prefix;
    SymbolList stack;
    LrItem item;
    /* The item's rule: its place in the derivation, and the tokens that it derives. */
    size_t rule_place;
    size_t rule_begin;
    size_t rule_end;
    /* As ParseOptions.choices under ask_always, these make the parser build the sentence's tree.
     * With only the first `choices_before`, it stops at the cell. */
    ProductionList choices;
    size_t choices_before;
    /* Precedence in other cells can keep the parser from this tree, before the cell or after. */
    bool reaches_cell;
    bool is_accepted;
} LrExample;

/* An example is built in three parts. This derives all that is on the stack. The caller then
 * derives what follows the dot in the item and in the spine. */
LrExample *begin_lr_example(SentenceBuilder *builder, const LrPaths *paths, LrSpine spine);
/* Runs the parser over the tree. Returns the example, or NULL if the builder has failed. */
const LrExample *finish_lr_example(LrExample *example, const SentenceBuilder *builder,
                                   const LrPaths *paths, LrPlace place);
