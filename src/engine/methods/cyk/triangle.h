/* The triangle that CYK fills: a cell for each span of the input. */
#pragma once

#include "engine/base/budget.h"
#include "engine/grammar/grammar.h"

/* The work grows with the cube of the length. */
enum { MAX_CYK_TOKENS = 200 };

/* `length` tokens, from the one at `start`, which counts from 0. */
typedef struct {
    size_t start;
    size_t length;
} InputSpan;

/* One way to put a rule's left side in a cell. */
typedef struct {
    const Production *rule;
    InputSpan span;
    size_t split; /* of A → B C: how many of the tokens B derives; else 0 */
} CykWay;

typedef ARRAY(CykWay) CykWayList;

typedef struct {
    const Grammar *grammar; /* in Chomsky normal form */
    /* The input, without the end marker. NULL for what is none of that grammar's terminals. */
    SymbolList tokens;
    /* By cell_index: the nonterminals that derive the span, and where its entries begin. */
    Bitset *cells;
    size_t *first_entries;
    /* Cell after cell, the first way to make each entry, in the order of the nonterminals. An empty
     * cell has one with no rule. */
    CykWayList entries;
} CykTriangle;

static inline InputSpan left_part(CykWay way) {
    return (InputSpan){way.span.start, way.split};
}

static inline InputSpan right_part(CykWay way) {
    return (InputSpan){way.span.start + way.split, way.span.length - way.split};
}

static inline bool spans_equal(InputSpan a, InputSpan b) {
    return a.start == b.start && a.length == b.length;
}

/* NULL if the budget runs out. */
const CykTriangle *fill_triangle(Arena *arena, const Grammar *grammar, SymbolList tokens,
                                 Budget *budget);

/* Cells count in the order in which they are filled: by length, then from the left. */
size_t cell_count(const CykTriangle *triangle);
size_t cell_index(const CykTriangle *triangle, InputSpan span);
InputSpan span_of_cell(const CykTriangle *triangle, size_t index);
bool cell_has(const CykTriangle *triangle, InputSpan span, const Symbol *nonterminal);
/* A view of the cell's part of `entries`. */
CykWayList cell_entries(const CykTriangle *triangle, InputSpan span);
/* Every way to make an entry, shortest left part first. None if it is not in the cell. */
CykWayList ways_to_make(Arena *arena, const CykTriangle *triangle, InputSpan span,
                        const Symbol *nonterminal);

/* The nodes of a tree of the input in preorder, each made in its first way. There are none if the
 * input is no sentence. */
CykWayList read_tree_back(Arena *arena, const CykTriangle *triangle);
