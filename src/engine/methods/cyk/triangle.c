/* The algorithm of Cocke, Younger and Kasami. A span's cell holds the nonterminals that derive it.
 *
 *     for each token a:  its cell gets A for each rule A → a
 *     for each longer span, shortest first:
 *         for each way to split it into a left part and a right part:
 *             its cell gets A for each rule A → B C with B in the left cell and C in the right
 *     accept if the start symbol is in the cell of the whole input
 *
 * The board tries every rule at every split. Here only the rules that use a B of the left cell are
 * tried. A cell remembers one way to make each entry; the others are found again when asked for. */
#include "engine/methods/cyk/triangle.h"

/* Set so that the default budget keeps the entries to about a hundred megabytes. */
enum { ENTRY_WORK = 8, TRIALS_PER_WORK = 4 };

typedef struct {
    Arena *arena;
    CykTriangle *triangle;
    CykWay *first_ways; /* by nonterminal, in the cell at hand */
    size_t trials;      /* of rules, for that cell */
} Cyk;

size_t cell_count(const CykTriangle *triangle) {
    return triangle->tokens.count * (triangle->tokens.count + 1) / 2;
}

size_t cell_index(const CykTriangle *triangle, InputSpan span) {
    const size_t in_row = triangle->tokens.count + 1 - span.length;
    return cell_count(triangle) - (in_row * (in_row + 1) / 2) + span.start;
}

static Bitset cell_of(const CykTriangle *triangle, InputSpan span) {
    return triangle->cells[cell_index(triangle, span)];
}

static void enter(Cyk *cyk, Bitset cell, CykWay way) {
    const size_t lhs = way.rule->lhs->index;
    if (!bitset_has(cell, lhs)) {
        bitset_add(cell, lhs);
        cyk->first_ways[lhs] = way;
    }
}

static void fill_token_cell(Cyk *cyk, Bitset cell, InputSpan span) {
    const ProductionList rules = cyk->triangle->grammar->productions;
    cyk->trials += rules.count;
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        if (rhs.count == 1 && rhs.items[0] == cyk->triangle->tokens.items[span.start]) {
            enter(cyk, cell, (CykWay){rules.items[i], span, 0});
        }
    }
}

static void try_split(Cyk *cyk, Bitset cell, CykWay way) {
    const Bitset left = cell_of(cyk->triangle, left_part(way));
    const Bitset right = cell_of(cyk->triangle, right_part(way));
    cyk->trials += left.word_count;
    if (bitset_is_empty(right)) {
        return;
    }
    for (size_t b = bitset_next(left, 0); b != NONE; b = bitset_next(left, b + 1)) {
        const OccurrenceList uses = cyk->triangle->grammar->nonterminals.items[b]->uses;
        cyk->trials += uses.count;
        for (size_t i = 0; i < uses.count; i++) {
            way.rule = uses.items[i].production;
            if (uses.items[i].position == 0 && bitset_has(right, way.rule->rhs.items[1]->index)) {
                enter(cyk, cell, way);
            }
        }
    }
}

static void record_entries(Cyk *cyk, Bitset cell, InputSpan span) {
    CykTriangle *triangle = cyk->triangle;
    for (size_t a = bitset_next(cell, 0); a != NONE; a = bitset_next(cell, a + 1)) {
        ARRAY_PUSH(cyk->arena, &triangle->entries, cyk->first_ways[a]);
    }
    if (bitset_is_empty(cell)) {
        ARRAY_PUSH(cyk->arena, &triangle->entries, (CykWay){.span = span});
    }
    triangle->first_entries[cell_index(triangle, span) + 1] = triangle->entries.count;
}

/* Returns the work that it took. */
static size_t fill_cell(Cyk *cyk, InputSpan span) {
    const Bitset cell = bitset_create(cyk->arena, cyk->triangle->grammar->nonterminals.count);
    cyk->triangle->cells[cell_index(cyk->triangle, span)] = cell;
    cyk->trials = 0;
    if (span.length == 1) {
        fill_token_cell(cyk, cell, span);
    }
    for (size_t split = 1; split < span.length; split++) {
        try_split(cyk, cell, (CykWay){.span = span, .split = split});
    }
    record_entries(cyk, cell, span);
    return (cyk->trials / TRIALS_PER_WORK) + (ENTRY_WORK * cell_entries(cyk->triangle, span).count);
}

const CykTriangle *fill_triangle(Arena *arena, const Grammar *grammar, SymbolList tokens,
                                 Budget *budget) {
    CykTriangle *triangle = NEW(arena, CykTriangle);
    *triangle = (CykTriangle){.grammar = grammar, .tokens = tokens};
    triangle->cells = NEW_ARRAY(arena, Bitset, cell_count(triangle));
    triangle->first_entries = NEW_ARRAY(arena, size_t, cell_count(triangle) + 1);
    Cyk cyk = {arena, triangle, NEW_ARRAY(arena, CykWay, grammar->nonterminals.count), 0};
    for (size_t length = 1; length <= tokens.count; length++) {
        for (size_t start = 0; start + length <= tokens.count; start++) {
            if (!budget_spend(budget, fill_cell(&cyk, (InputSpan){start, length}))) {
                return NULL;
            }
        }
    }
    return triangle;
}

InputSpan span_of_cell(const CykTriangle *triangle, size_t index) {
    return triangle->entries.items[triangle->first_entries[index]].span;
}

bool cell_has(const CykTriangle *triangle, InputSpan span, const Symbol *nonterminal) {
    return bitset_has(cell_of(triangle, span), nonterminal->index);
}

CykWayList cell_entries(const CykTriangle *triangle, InputSpan span) {
    const size_t *first = &triangle->first_entries[cell_index(triangle, span)];
    return (CykWayList){triangle->entries.items + first[0], first[1] - first[0], 0};
}

static bool is_way(const CykTriangle *triangle, CykWay way) {
    const SymbolList rhs = way.rule->rhs;
    if (way.split == 0) {
        return way.span.length == 1 && rhs.count == 1 &&
               rhs.items[0] == triangle->tokens.items[way.span.start];
    }
    return rhs.count == 2 && cell_has(triangle, left_part(way), rhs.items[0]) &&
           cell_has(triangle, right_part(way), rhs.items[1]);
}

CykWayList ways_to_make(Arena *arena, const CykTriangle *triangle, InputSpan span,
                        const Symbol *nonterminal) {
    CykWayList ways = {0};
    for (size_t split = 0; split < span.length; split++) {
        for (size_t i = 0; i < nonterminal->rules.count; i++) {
            const CykWay way = {nonterminal->rules.items[i], span, split};
            if (is_way(triangle, way)) {
                ARRAY_PUSH(arena, &ways, way);
            }
        }
    }
    return ways;
}

/* The nonterminal must be in the cell. */
static CykWay entry_of(const CykTriangle *triangle, InputSpan span, const Symbol *nonterminal) {
    const CykWay *entry = cell_entries(triangle, span).items;
    while (entry->rule->lhs != nonterminal) {
        entry++;
    }
    return *entry;
}

/* The empty input has no cells. It is a sentence if the start symbol has an ε-rule. */
static CykWayList tree_of_empty_input(Arena *arena, const Symbol *start) {
    CykWayList nodes = {0};
    for (size_t i = 0; i < start->rules.count && nodes.count == 0; i++) {
        if (start->rules.items[i]->rhs.count == 0) {
            ARRAY_PUSH(arena, &nodes, (CykWay){.rule = start->rules.items[i]});
        }
    }
    return nodes;
}

CykWayList read_tree_back(Arena *arena, const CykTriangle *triangle) {
    const Symbol *start = triangle->grammar->start;
    const InputSpan whole = {0, triangle->tokens.count};
    if (whole.length == 0) {
        return tree_of_empty_input(arena, start);
    }
    CykWayList nodes = {0};
    CykWayList pending = {0};
    if (cell_has(triangle, whole, start)) {
        ARRAY_PUSH(arena, &pending, entry_of(triangle, whole, start));
    }
    while (pending.count > 0) {
        const CykWay node = ARRAY_POP(&pending);
        const SymbolList rhs = node.rule->rhs;
        ARRAY_PUSH(arena, &nodes, node);
        if (node.split > 0) {
            ARRAY_PUSH(arena, &pending, entry_of(triangle, right_part(node), rhs.items[1]));
            ARRAY_PUSH(arena, &pending, entry_of(triangle, left_part(node), rhs.items[0]));
        }
    }
    return nodes;
}
