/* Inputs that show a conflict happening, and that show it to be an ambiguity. */
#pragma once

#include "engine/methods/ll1/conflicts/problems.h"
#include "engine/sentences/builder.h"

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
} Ll1Witness;

typedef ARRAY(const Ll1Witness *) Ll1WitnessList;

/* One with a shortest prefix. NULL if the conflict is due to useless rules, if the budget runs out,
 * or if a derivation would have more than MAX_WITNESS_STEPS steps. */
const Ll1Witness *find_ll1_witness(Arena *arena, const ShortestContexts *contexts, Cell cell,
                                   Budget *budget);

bool proves_ambiguity(const Ll1Witness *witness);
/* From the leftmost derivations of two different trees, which some other search has found. */
const Ll1Witness *witness_of_two_trees(Arena *arena, SymbolList sentence, ProductionList first,
                                       ProductionList second);

/* For the searches that make witnesses. The first takes a side's rule, where the builder has
 * come down to the cell; the second keeps the finished builder, or fails if that has. */
void witness_choose(Ll1Witness *witness, SentenceBuilder *builder, const Production *rule,
                    const Symbol *terminal);
bool witness_keep(Ll1Witness *witness, size_t side, const SentenceBuilder *builder);

/* A witness whose two sentences are equal, and short; or NULL if none was found. As ambiguity is
 * undecidable, the search may take all of the budget. */
const Ll1Witness *find_ll1_ambiguity(Arena *arena, const ShortestContexts *contexts, Cell cell,
                                     Budget *budget);
/* The same for the first of these cells that has one. Only a few of them are searched, as the
 * cells of one cause are much alike, and a few are better searched well than all badly. */
const Ll1Witness *find_ll1_ambiguity_among(Arena *arena, const ShortestContexts *contexts,
                                           CellList cells, Budget *budget);
/* The same for a whole useful_table, with an equal part of the budget for each of its problems. */
const Ll1Witness *find_any_ll1_ambiguity(Arena *arena, const Ll1Table *useful, Budget *budget);
