/* What a lesson has not uncovered yet. A NULL veil hides nothing. */
#pragma once

#include "engine/explain/passes.h"
#include "engine/methods/ll1/table.h"

typedef struct {
    /* The nonterminals whose FIRST, and whose FOLLOW, are shown. */
    Bitset sets[2];
    /* The table shows the entries of this many rules, */
    size_t entered_rules;
    /* all of this many cells in reading order, */
    size_t known_cells;
    /* and all of these cells. */
    Map uncovered;
    size_t column_count;
} Veil;

/* It hides everything. */
Veil veil_create(Arena *arena, const Grammar *grammar);
void veil_uncover_cell(Veil *veil, Cell cell);

bool veil_hides_set(const Veil *veil, SetKind set, const Symbol *nonterminal);
/* Whether the cell may hold more than is shown. */
bool veil_hides_cell(const Veil *veil, Cell cell);
ProductionList visible_rules(Arena *arena, const Veil *veil, const Analysis *analysis, Cell cell);
