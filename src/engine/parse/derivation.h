/* The leftmost and rightmost derivations of a tree. Forms share their symbols, so memory is
 * linear and the part of any form around the rewritten symbol is at hand. */
#pragma once

#include "engine/parse/tree.h"

typedef enum { DERIVE_LEFTMOST, DERIVE_RIGHTMOST } DerivationOrder;

/* A sentential form: finished symbols, and then the rest. "Then" is leftwards in a rightmost
 * derivation, where both lists run from right to left. */
typedef struct {
    const Production *rule; /* that made this form; NULL for the first */
    size_t finished_count;  /* how many of the derivation's `finished` */
    /* Begins with the nonterminal to be rewritten next; NULL in the last form. */
    const StackNode *rest;
    /* How many symbols were finished before `rule` put its right side in. */
    size_t rewritten_at;
} Form;

typedef struct {
    DerivationOrder order;
    SymbolList finished;
    /* From the start symbol on. Backwards, the rightmost ones are a bottom-up parser's. */
    ARRAY(Form) forms;
} Derivation;

/* Of the first root. A nonterminal that is not expanded stays in the forms. */
Derivation derive(Arena *arena, ParseTree tree, DerivationOrder order);
size_t form_length(const Form *form);
/* The symbols from `begin` up to `end`, counted in the derivation's direction. */
SymbolList form_symbols(Arena *arena, const Derivation *derivation, const Form *form, size_t begin,
                        size_t end);
