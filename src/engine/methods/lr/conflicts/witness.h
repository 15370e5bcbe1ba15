/* Inputs that show an LR conflict happening, and that show it to be an ambiguity. */
#pragma once

#include "engine/methods/lr/conflicts/example.h"

/* Two actions of one cell: first the shift or accept, or else the earlier rule. */
typedef struct {
    LrPlace place;
    LrAction actions[2];
} LrChoice;

typedef struct {
    /* By action: a sentence that needs it in this cell. NULL if none does, or none was built. */
    const LrExample *examples[2];
    /* No sentence needs the action here. Then `elsewhere` may have one that needs it in the same
     * state, before another token. */
    bool is_never_right[2];
    const LrExample *elsewhere[2];
    /* Both examples exist, and have the same stack and prefix. */
    bool shares_stack;
    /* They are also the same sentence. */
    bool is_ambiguous;
} LrWitness;

/* One with a shortest prefix, which both examples share if any stack allows that. */
LrWitness find_lr_witness(Arena *arena, const LrPaths *paths, LrChoice choice, Budget *budget);

/* Whether canonical LR(1) has a state with both actions on the terminal; true if the budget runs
 * out. */
bool do_actions_meet(const LrPaths *paths, LrChoice choice, Budget *budget);

/* A witness whose two examples are one short sentence, if `is_ambiguous`. As ambiguity is
 * undecidable, the search may take all of the budget. */
LrWitness find_lr_ambiguity(Arena *arena, const LrPaths *paths, LrChoice choice, Budget *budget);
