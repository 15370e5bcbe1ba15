/* What a lesson has not uncovered yet. A NULL mask hides nothing. */
#pragma once

#include "engine/explain/passes.h"
#include "engine/methods/lr/progress.h"
#include "report/model/subject.h"

typedef struct {
    /* The nonterminals whose FIRST, and whose FOLLOW, are shown. */
    Bitset sets[2];
    /* Of an automaton: what is built, and how many states of LALR(1) have their lookaheads. */
    LrProgress built;
    size_t merged_states;
    /* The table shows what this many steps of filling it have entered, */
    size_t filling_steps;
    /* all of this many cells in reading order, */
    size_t known_cells;
    /* and all of the cells that were pointed at. */
    Arena *arena;
    ARRAY(Subject) uncovered;
} RevealMask;

/* It hides everything. */
static inline RevealMask reveal_mask_create(Arena *arena, const Grammar *grammar) {
    const size_t count = grammar->nonterminals.count;
    return (RevealMask){.sets = {bitset_create(arena, count), bitset_create(arena, count)},
                        .arena = arena};
}

static inline bool mask_hides_set(const RevealMask *mask, SetKind set, const Symbol *nonterminal) {
    return mask != NULL && !bitset_has(mask->sets[set], nonterminal->index);
}

static inline bool was_pointed_at(const RevealMask *mask, Subject cell) {
    for (size_t i = 0; i < mask->uncovered.count; i++) {
        if (subjects_equal(mask->uncovered.items[i], cell)) {
            return true;
        }
    }
    return false;
}
