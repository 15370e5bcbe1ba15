/* An input that shows a conflict happening. */
#pragma once

#include "engine/methods/ll1/conflicts/unfolding.h"

/* Two sentences whose leftmost derivations are the same up to a conflict cell, and take different
 * rules there. If the sentences are equal, the derivations are two trees of one sentence. */
typedef struct {
    /* What has been matched on reaching the cell. Both sentences go on with the cell's terminal,
     * or end here if that is $. */
    SymbolList prefix;
    const Production *rules[2];
    SymbolList sentences[2];
    /* The rules in the order that a top-down parser predicts them. */
    ProductionList derivations[2];
    /* How many predictions come before the choice: derivations[i].items[choice] is rules[i]. */
    size_t choice;
} Witness;

/* One with a shortest prefix. NULL if the conflict is due to useless rules, if the budget runs out,
 * or if a derivation would have more than MAX_WITNESS_STEPS steps. */
const Witness *find_witness(Arena *arena, const Inquiry *inquiry, Cell cell, Budget *budget);

bool proves_ambiguity(const Witness *witness);

/* For the searches that make witnesses. The first takes a side's rule, where the unfolding has
 * come down to the cell; the second keeps the finished unfolding, or fails if that has. */
void witness_choose(Witness *witness, Unfolding *unfolding, const Production *rule,
                    const Symbol *terminal);
bool witness_keep(Witness *witness, size_t side, const Unfolding *unfolding);
