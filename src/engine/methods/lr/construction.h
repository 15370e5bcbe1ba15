/* The building of a finished automaton, told again as steps. Any step is at hand. */
#pragma once

#include "engine/methods/lr/automaton.h"
#include "engine/methods/lr/progress.h"

/* How a closure is cut into steps. Each goto is always one. */
typedef enum {
    LR_BY_ITEM,
    /* Item by item in state 0, and after that a closure at a time. */
    LR_BY_CLOSURE,
    /* A closure at a time, and then in LR(1) the lookaheads of each nonterminal's items. */
    LR_BY_QUESTION,
    LR_PACE_COUNT,
} LrPace;

typedef struct {
    const LrAutomaton *automaton;
    LrPace pace;
    const size_t *first_steps; /* by state */
    size_t count;              /* 0 if the automaton is not complete */
} LrConstruction;

typedef enum { LR_BUILD_START, LR_BUILD_CLOSURE, LR_BUILD_LOOKAHEADS, LR_BUILD_GOTO } LrBuildKind;

typedef struct {
    LrBuildKind kind;
    size_t state;
    LrItemList items; /* all of that state's */
    /* Of a goto; or the nonterminal whose items get their lookaheads. */
    const Symbol *symbol;
    size_t target;
    /* Both are in the step's own state. */
    LrProgress before;
    LrProgress after;
} LrBuildStep;

LrConstruction plan_lr_construction(Arena *arena, const LrAutomaton *automaton, LrPace pace);
LrBuildStep lr_build_step(Arena *arena, const LrConstruction *construction, size_t index);

static inline bool makes_new_state(const LrBuildStep *step) {
    return step->after.found > step->before.found;
}

/* The kernel alone, which costs no closure. */
LrItemList lr_kernel_items(Arena *arena, const LrAutomaton *automaton, size_t state);
