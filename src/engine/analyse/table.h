/* The LL(1) table. It is never stored: a cell follows from the sets when it is asked for. */
#pragma once

#include "engine/analyse/analysis.h"

/* M[nonterminal, terminal] */
typedef struct {
    const Symbol *nonterminal;
    const Symbol *terminal;
} Cell;

/* Why a rule is in a column. One that is there for both reasons counts as ENTRY_FROM_FIRST. */
typedef enum { ENTRY_ABSENT, ENTRY_FROM_FIRST, ENTRY_FROM_FOLLOW } EntryOrigin;

typedef enum { CONFLICT_FIRST_FIRST, CONFLICT_FIRST_FOLLOW, CONFLICT_FOLLOW_FOLLOW } ConflictKind;

EntryOrigin entry_origin(const Analysis *analysis, const Production *rule, const Symbol *terminal);
/* In rule order. */
ProductionList cell_rules(Arena *arena, const Analysis *analysis, Cell cell);
bool is_conflict(const Analysis *analysis, Cell cell);
/* Decided by how many of the cell's rules begin with its terminal: several, one or none. */
ConflictKind conflict_kind(const Analysis *analysis, Cell cell);

/* Move to the next or previous conflict in reading order, or return false and leave the cell
 * alone. From a zeroed cell they find the first and the last. */
bool next_conflict(const Analysis *analysis, Cell *cell);
bool previous_conflict(const Analysis *analysis, Cell *cell);

/* A stage of analyse(). */
const Bitset *find_conflicts(Arena *arena, const Analysis *analysis);
