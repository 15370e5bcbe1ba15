/* The ACTION table of an LR automaton; GOTO is its transitions. Only the conflicts are stored. */
#pragma once

#include "engine/methods/lr/automaton.h"

/* ACTION[state, terminal] */
typedef struct {
    size_t state;
    const Symbol *terminal;
} LrPlace;

typedef struct {
    const LrAutomaton *automaton;
    /* By terminal, and by rule: its level of precedence, or NONE. */
    const size_t *terminal_levels;
    const size_t *rule_levels;
    /* The cells that are left with several actions, in reading order. */
    ARRAY(LrPlace) conflicts;
    /* As Bison counts: one for each cell with a shift and a reduction; n - 1 for n reductions. */
    size_t shift_reduce;
    size_t reduce_reduce;
    /* The cells that had several actions, and that precedence left with one or none. */
    size_t resolved_count;
} LrTable;

/* An automaton that is not complete gives a table with no cells to ask for. */
const LrTable *build_lr_table(Arena *arena, const LrAutomaton *automaton, bool uses_precedence);

typedef enum { LR_SHIFT, LR_REDUCE, LR_ACCEPT } LrActionKind;

typedef struct {
    LrActionKind kind;
    size_t target;          /* of a shift */
    const Production *rule; /* of a reduction */
} LrAction;

typedef ARRAY(LrAction) LrActionList;

typedef struct {
    /* What the cell holds: first a shift or accept, then the reductions in rule order. */
    LrActionList actions;
    /* What precedence took out of it. If that was everything, %nonassoc made the cell an error. */
    LrActionList overruled;
} LrCell;

/* Replaces a cell, which may be zeroed, and reuses its memory. */
void find_lr_cell(Arena *arena, const LrTable *table, LrPlace place, LrCell *cell);
LrCell lr_cell(Arena *arena, const LrTable *table, LrPlace place);
/* How many conflicts come before this place in reading order. */
size_t lr_conflicts_before(const LrTable *table, LrPlace place);
bool is_lr_conflict(const LrTable *table, LrPlace place);

/* What gives a rule its level: the name after its %prec, or else its last terminal's text; NULL if
 * it has neither. */
const char *rule_operator(const Production *rule);
