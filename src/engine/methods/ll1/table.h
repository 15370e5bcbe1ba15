/* The LL(1) table. Only its conflicts are stored: a cell follows from the sets when asked for. */
#pragma once

#include "engine/analyse/sets.h"

/* M[nonterminal, terminal] */
typedef struct {
    const Symbol *nonterminal;
    const Symbol *terminal;
} Cell;

typedef struct {
    const Grammar *grammar;
    const Analysis *analysis;
    /* By nonterminal: the columns in which its row holds two rules or more. */
    const Bitset *conflicts;
    size_t conflict_count;
} Ll1Table;

typedef enum { CONFLICT_FIRST_FIRST, CONFLICT_FIRST_FOLLOW, CONFLICT_FOLLOW_FOLLOW } ConflictKind;

/* The analysis must outlive the table. */
const Ll1Table *build_ll1_table(Arena *arena, const Analysis *analysis);
/* The table as it would be without the rules that no sentence uses; itself if there are none. */
const Ll1Table *useful_table(Arena *arena, const Ll1Table *table);
/* No cell holds two rules, and nothing is left-recursive. */
bool is_ll1(const Ll1Table *table);

/* In rule order. */
ProductionList cell_rules(Arena *arena, const Analysis *analysis, Cell cell);
bool is_conflict(const Analysis *analysis, Cell cell);
/* Decided by how many of the cell's rules begin with its terminal: several, one or none. */
ConflictKind conflict_kind(const Analysis *analysis, Cell cell);

/* Move to the next or previous conflict in reading order, or return false and leave the cell
 * alone. From a zeroed cell they find the first and the last. */
bool next_conflict(const Ll1Table *table, Cell *cell);
bool previous_conflict(const Ll1Table *table, Cell *cell);

/* The cell's only rule; or, at a conflict, the only rule that begins with the terminal while the
 * others just vanish, unless it loops. NULL for an empty cell and an unsettled conflict. */
const Production *settled_rule(const Analysis *analysis, Cell cell);
/* Whether taking the rule on this terminal brings its left side back to the top of the stack,
 * with no input read and no other choice on the way. */
bool choice_loops(const Analysis *analysis, const Production *rule, const Symbol *terminal);
/* An empty cell whose terminal is in FOLLOW of its nonterminal: panic mode pops there. */
bool is_synch_cell(const Analysis *analysis, Cell cell);
