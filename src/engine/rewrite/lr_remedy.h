/* The rewrite that addresses an LR conflict. Each is tried before it is recommended. */
#pragma once

#include "engine/methods/lr/conflicts/causes.h"
#include "engine/rewrite/rewriting.h"

typedef struct {
    /* NULL if nothing that was tried leaves fewer conflicts. */
    const Rewriting *rewriting;
    /* Of the same method's table, after it. */
    size_t conflict_count;
} LrRemedy;

/* For a mid-rule action, the step inlines its empty rule, which takes the action away. */
LrRemedy find_lr_remedy(Arena *arena, const LrTable *table, const LrConflict *conflict,
                        Budget *budget);
/* The conflicts of a grammar under a method; NONE if the budget runs out. */
size_t count_lr_conflicts(const Analysis *analysis, LrKind kind, Budget *budget);
