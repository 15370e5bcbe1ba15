/* The sets as a course works them out: pass by pass, or one nonterminal after another. */
#pragma once

#include "engine/analyse/analysis.h"
#include "engine/base/budget.h"

typedef enum { SET_FIRST, SET_FOLLOW } SetKind;

/* The members of a set as people write it. */
typedef struct {
    Bitset terminals;
    bool has_epsilon;
} Members;

/* One set growing once. */
typedef struct {
    SetKind set;
    /* Counted from 1. Pass 0 has one event and no rule: $ enters FOLLOW of the start symbol. */
    size_t pass;
    const Production *rule;
    /* For FOLLOW, where the nonterminal stands in the rule. */
    size_t position;
    const Symbol *nonterminal;
    Members added;
    Members after;
} PassEvent;

typedef struct {
    /* By pass, then by rule, then from left to right. */
    ARRAY(PassEvent) events;
    /* The passes that changed something. */
    size_t pass_count;
    /* False if the budget ran out, so that the events stop short of the final sets. */
    bool is_complete;
} Passes;

/* The passes of FOLLOW use the final FIRST sets. */
Passes run_passes(Arena *arena, const Analysis *analysis, SetKind set, Budget *budget);

/* FIRST or FOLLOW of a nonterminal, as the analysis has it. */
Members final_members(const Analysis *analysis, SetKind set, const Symbol *nonterminal);
/* The members of `a` that `b` lacks. */
Members members_without(Arena *arena, const Grammar *grammar, Members a, Members b);

/* Every nonterminal, each after those whose set of this kind flows into its own. Where sets depend
 * on each other, or not at all, grammar order decides. */
SymbolList teaching_order(Arena *arena, const Analysis *analysis, SetKind set);
