/* Equality of context-free languages is undecidable, but each length has finitely many sentences:
 *
 *     for n from the shortest length up:
 *         work out each grammar's set of sentences of n tokens (length_sets.c)
 *         if the sets differ, answer with the first sentence that only one of them has
 *
 * The sentences are never listed: a set is a minimal automaton (sentence_set.c). */
#include "engine/compare/compare.h"

#include "engine/analyse/shortest.h"
#include "engine/compare/length_sets.h"

/* Unless a length is given: how far to go past the length at which every rule has been used. */
enum { USUAL_MARGIN = 20 };

typedef struct {
    const Grammar *grammars[2];
    SentenceSets *sets;
    LengthSets *languages[2];
    /* By token number, the terminal of each grammar that has it. */
    const Symbol **terminals[2];
    uint64_t shortest;
    uint64_t coverage;
} GrammarPair;

/* A terminal of the second grammar has the number of its namesake in the first, if there is one. */
static const size_t *number_tokens(Arena *arena, GrammarPair *pair, size_t side) {
    const Grammar *first = pair->grammars[0];
    const Grammar *grammar = pair->grammars[side];
    size_t *tokens = NEW_ARRAY(arena, size_t, grammar->terminals.count);
    pair->terminals[side] =
        NEW_ARRAY(arena, const Symbol *, first->terminals.count + grammar->terminals.count);
    for (size_t i = 0; i < grammar->end->index; i++) {
        const Symbol *namesake = grammar_terminal(first, grammar->terminals.items[i]->text);
        tokens[i] = namesake != NULL ? namesake->index : first->terminals.count + i;
        pair->terminals[side][tokens[i]] = grammar->terminals.items[i];
    }
    return tokens;
}

static GrammarPair pair_grammars(Arena *arena, const Grammar *first, const Grammar *second,
                                 Budget *budget) {
    GrammarPair pair = {{first, second}, sentence_sets_create(arena, budget), .shortest = ENDLESS};
    for (size_t side = 0; side < 2; side++) {
        LengthSets *language = length_sets_create(
            arena, pair.grammars[side], number_tokens(arena, &pair, side), pair.sets, budget);
        pair.languages[side] = language;
        pair.shortest = smaller(pair.shortest, shortest_sentence_length(language));
        pair.coverage = larger(pair.coverage, length_using_every_rule(language));
    }
    return pair;
}

static Comparison difference(Arena *arena, const GrammarPair *pair, SentenceSet a, SentenceSet b) {
    IndexList tokens = {0};
    const size_t owner = find_difference(pair->sets, a, b, arena, &tokens) ? 0 : 1;
    Comparison comparison = {COMPARISON_DIFFER, tokens.count, .owner = owner};
    for (size_t i = 0; i < tokens.count; i++) {
        ARRAY_PUSH(arena, &comparison.sentence, pair->terminals[owner][tokens.items[i]]);
    }
    return comparison;
}

static Comparison agreement(const GrammarPair *pair, size_t length) {
    return (Comparison){COMPARISON_AGREE, length, .has_untried_rules = pair->coverage > length};
}

static Comparison search(Arena *arena, const GrammarPair *pair, size_t longest, Budget *budget) {
    for (size_t length = pair->shortest; length <= longest; length++) {
        const SentenceSet a = sentences_of_length(pair->languages[0], length);
        const SentenceSet b = sentences_of_length(pair->languages[1], length);
        if (budget_is_over(budget)) {
            return (Comparison){COMPARISON_UNDECIDED, .length = length,
                                .was_stopped = budget_was_stopped(budget)};
        }
        if (a != b) {
            return difference(arena, pair, a, b);
        }
    }
    return agreement(pair, longest);
}

Comparison compare_grammars(Arena *arena, const Grammar *first, const Grammar *second,
                            size_t length, Budget *budget) {
    Arena *scratch = arena_create();
    const GrammarPair pair = pair_grammars(scratch, first, second, budget);
    const size_t longest = length != NONE ? length : add_lengths(pair.coverage, USUAL_MARGIN);
    Comparison comparison = search(arena, &pair, longest, budget);
    if (comparison.verdict == COMPARISON_UNDECIDED && length == NONE && !comparison.was_stopped &&
        comparison.length > pair.shortest) {
        comparison = agreement(&pair, comparison.length - 1);
    }
    arena_destroy(scratch);
    comparison.is_doubtful = first->is_doubtful || second->is_doubtful;
    return comparison;
}
