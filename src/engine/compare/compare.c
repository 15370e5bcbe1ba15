#include "engine/compare/compare.h"

#include "engine/analyse/shortest.h"
#include "engine/compare/slices.h"

/* Unless a length is given: how far to go past the length at which every rule has been used. */
enum { USUAL_MARGIN = 20 };

typedef struct {
    const Grammar *grammars[2];
    SentenceSets *sets;
    Slices *slices[2];
    /* By token number, the terminal of each grammar that has it. */
    const Symbol **terminals[2];
    uint64_t shortest;
    uint64_t coverage;
} Pairing;

/* A terminal of the second grammar has the number of its namesake in the first, if there is one. */
static const size_t *number_tokens(Arena *arena, Pairing *pairing, size_t side) {
    const Grammar *first = pairing->grammars[0];
    const Grammar *grammar = pairing->grammars[side];
    size_t *tokens = NEW_ARRAY(arena, size_t, grammar->terminals.count);
    pairing->terminals[side] =
        NEW_ARRAY(arena, const Symbol *, first->terminals.count + grammar->terminals.count);
    for (size_t i = 0; i < grammar->end->index; i++) {
        const Symbol *namesake = grammar_terminal(first, grammar->terminals.items[i]->text);
        tokens[i] = namesake != NULL ? namesake->index : first->terminals.count + i;
        pairing->terminals[side][tokens[i]] = grammar->terminals.items[i];
    }
    return tokens;
}

static Pairing pair(Arena *arena, const Grammar *first, const Grammar *second, Budget *budget) {
    Pairing pairing = {{first, second}, sentence_sets_create(arena, budget), .shortest = ENDLESS};
    for (size_t side = 0; side < 2; side++) {
        Slices *slices = slices_create(arena, pairing.grammars[side],
                                       number_tokens(arena, &pairing, side), pairing.sets, budget);
        pairing.slices[side] = slices;
        pairing.shortest = smaller(pairing.shortest, slices_shortest(slices));
        pairing.coverage = larger(pairing.coverage, slices_coverage(slices));
    }
    return pairing;
}

static Comparison difference(Arena *arena, const Pairing *pairing, SentenceSet a, SentenceSet b) {
    IndexList tokens = {0};
    const size_t owner = find_difference(pairing->sets, a, b, arena, &tokens) ? 0 : 1;
    Comparison comparison = {COMPARISON_DIFFER, tokens.count, .owner = owner};
    for (size_t i = 0; i < tokens.count; i++) {
        ARRAY_PUSH(arena, &comparison.sentence, pairing->terminals[owner][tokens.items[i]]);
    }
    return comparison;
}

static Comparison agreement(const Pairing *pairing, size_t length) {
    return (Comparison){COMPARISON_AGREE, length, .has_untried_rules = pairing->coverage > length};
}

static Comparison search(Arena *arena, const Pairing *pairing, size_t longest, Budget *budget) {
    for (size_t length = pairing->shortest; length <= longest; length++) {
        const SentenceSet a = next_slice(pairing->slices[0], length);
        const SentenceSet b = next_slice(pairing->slices[1], length);
        if (budget_is_over(budget)) {
            return (Comparison){COMPARISON_UNDECIDED, .length = length};
        }
        if (a != b) {
            return difference(arena, pairing, a, b);
        }
    }
    return agreement(pairing, longest);
}

Comparison compare_grammars(Arena *arena, const Grammar *first, const Grammar *second,
                            size_t length, Budget *budget) {
    Arena *scratch = arena_create();
    const Pairing pairing = pair(scratch, first, second, budget);
    const size_t longest = length != NONE ? length : add_lengths(pairing.coverage, USUAL_MARGIN);
    Comparison comparison = search(arena, &pairing, longest, budget);
    if (comparison.verdict == COMPARISON_UNDECIDED && length == NONE &&
        comparison.length > pairing.shortest) {
        comparison = agreement(&pairing, comparison.length - 1);
    }
    arena_destroy(scratch);
    return comparison;
}
