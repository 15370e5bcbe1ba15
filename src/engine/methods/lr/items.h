/* LR items, and the closure of a set of them. */
#pragma once

#include "engine/analyse/sets.h"

/* A rule with a dot. Items are numbered so that moving the dot on adds 1. */
typedef uint32_t LrItemId;
typedef ARRAY(LrItemId) LrItemIdList;

/* Terminals and nonterminals in one numbering: first the terminals, each by its index. */
typedef uint32_t SymbolCode;
#define NO_SYMBOL UINT32_MAX

/* The items of a grammar with the rule S' → S added. Item 0 is S' → • S. */
typedef struct {
    const Analysis *analysis;
    /* S' → S. Its production_number is 0, and neither it nor S' is in the grammar. */
    const Production *start_rule;
    size_t terminal_count;
    size_t symbol_count;
    size_t count;
    const LrItemId *first_item;     /* by production_number */
    const Production *const *rules; /* by item */
    const SymbolCode *after_dot;    /* by item; NO_SYMBOL for a complete one */
    const LrItemIdList *starts;     /* by nonterminal: the first item of each of its rules */
} LrItems;

LrItems number_lr_items(Arena *arena, const Analysis *analysis);

static inline size_t lr_dot(const LrItems *items, LrItemId item) {
    return item - items->first_item[production_number(items->rules[item])];
}

static inline SymbolCode symbol_code(const LrItems *items, const Symbol *symbol) {
    return (SymbolCode)(symbol->index + (symbol->is_terminal ? 0 : items->terminal_count));
}

static inline const Symbol *coded_symbol(const LrItems *items, SymbolCode code) {
    const Grammar *grammar = items->analysis->grammar;
    return code < items->terminal_count ? grammar->terminals.items[code]
                                        : grammar->nonterminals.items[code - items->terminal_count];
}

/* The items that make a state what it is, in the board's order. */
typedef struct {
    size_t count;
    const LrItemId *items;
    /* By item; NULL in LR(0) and SLR(1). */
    const Bitset *lookaheads;
} LrKernel;

/* Room for one closure after another. Start one with its first two fields. */
typedef struct {
    Arena *arena;
    const LrItems *grammar;
    LrKernel kernel;
    /* The kernel's, and then those that were added, in order. */
    LrItemIdList items;
    /* The nonterminals whose rules were added, and for each the lookaheads of those items. */
    SymbolList added;
    ARRAY(Bitset) lookaheads;
    /* By nonterminal: its place in `added`, counted from 1, or 0. */
    size_t *places;
} LrClosure;

/* Replaces the closure by the kernel's, and returns the work that it took. */
uint64_t close_kernel(LrClosure *closure, LrKernel kernel);
/* Of the item at this place in the closure, whose kernel must have lookaheads. */
Bitset closure_lookahead(const LrClosure *closure, size_t place);
