/* A sentence to try a grammar on. The tree grows level by level, and each nonterminal takes a rule
 * not used yet while there is length to spare, and then the rule of its shortest yield. */
#include "engine/analyse/shortest.h"
#include "engine/sentences/sentences.h"

enum {
    /* How much longer than the shortest sentence a sample may be, and how much one rule may add,
     * so that a single big rule does not take it all. */
    SPARE_LENGTH = 4,
    MOST_PER_RULE = 2,
    SAMPLE_WORK = 200000,
};

typedef struct {
    Arena *scratch;
    ShortestYields yields;
    bool *is_used; /* by rule */
    uint64_t spare;
    uint64_t most_per_rule;
} Sampler;

static uint64_t added_length(const Sampler *sampler, const Production *rule) {
    const uint64_t length = shortest_length(&sampler->yields, rule->rhs);
    return length == ENDLESS ? ENDLESS : length - sampler->yields.length[rule->lhs->index];
}

/* The unused rule that adds most within the limits, or else the one that adds nothing. */
static const Production *choose_rule(Sampler *sampler, const Symbol *nonterminal, Budget *budget) {
    const Production *best = NULL;
    uint64_t most = 0;
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        const uint64_t added =
            sampler->is_used[rule->index] ? ENDLESS : added_length(sampler, rule);
        if (added <= sampler->spare && added <= sampler->most_per_rule &&
            (best == NULL || added > most)) {
            best = rule;
            most = added;
        }
        budget_spend(budget, 1 + rule->rhs.count);
    }
    best = best == NULL ? sampler->yields.rule[nonterminal->index] : best;
    sampler->is_used[best->index] = true;
    sampler->spare -= most;
    return best;
}

typedef struct {
    const Symbol *symbol;
    size_t first_child;
    size_t child_count;
} SampleNode;

typedef ARRAY(SampleNode) SampleTree;

static SymbolList leaves_of(Arena *arena, Arena *scratch, SampleTree tree) {
    SymbolList leaves = {0};
    IndexList pending = {0};
    ARRAY_PUSH(scratch, &pending, 0);
    while (pending.count > 0) {
        const SampleNode node = tree.items[ARRAY_POP(&pending)];
        if (node.symbol->is_terminal) {
            ARRAY_PUSH(arena, &leaves, node.symbol);
        }
        for (size_t i = node.child_count; i-- > 0;) {
            ARRAY_PUSH(scratch, &pending, node.first_child + i);
        }
    }
    return leaves;
}

/* Level by level, so that the spare length goes to the grammar's main constructions. */
static bool grow_sample(Arena *arena, Sampler *sampler, const Grammar *grammar,
                        SymbolList *sentence) {
    Budget budget = budget_of(SAMPLE_WORK);
    sampler->is_used = NEW_ARRAY(sampler->scratch, bool, grammar->productions.count);
    SampleTree tree = {0};
    ARRAY_PUSH(sampler->scratch, &tree, (SampleNode){.symbol = grammar->start});
    for (size_t i = 0; i < tree.count; i++) {
        if (tree.items[i].symbol->is_terminal) {
            continue;
        }
        const SymbolList rhs = choose_rule(sampler, tree.items[i].symbol, &budget)->rhs;
        if (budget_is_over(&budget)) {
            return false;
        }
        tree.items[i].first_child = tree.count;
        tree.items[i].child_count = rhs.count;
        for (size_t child = 0; child < rhs.count; child++) {
            ARRAY_PUSH(sampler->scratch, &tree, (SampleNode){.symbol = rhs.items[child]});
        }
    }
    *sentence = leaves_of(arena, sampler->scratch, tree);
    return true;
}

static bool first_nonempty_sentence(Arena *arena, const Analysis *analysis, SymbolList *sentence) {
    Budget budget = budget_of(SAMPLE_WORK);
    const SentenceList list = shortest_sentences(arena, analysis, 2, &budget);
    for (size_t i = 0; i < list.sentences.count && sentence->count == 0; i++) {
        *sentence = list.sentences.items[i];
    }
    return list.sentences.count > 0;
}

bool sample_sentence(Arena *arena, const Analysis *analysis, SymbolList *sentence) {
    const Grammar *grammar = analysis->grammar;
    *sentence = (SymbolList){0};
    if (!analysis->productive[grammar->start->index]) {
        return false;
    }
    Sampler sampler = {
        .scratch = arena_create(), .spare = SPARE_LENGTH, .most_per_rule = MOST_PER_RULE};
    sampler.yields = find_shortest_yields(sampler.scratch, grammar);
    bool found = grow_sample(arena, &sampler, grammar, sentence);
    if (found && sampler.spare == SPARE_LENGTH) {
        /* No small rule fitted, so let a big one in. */
        sampler.spare = sampler.most_per_rule = (uint64_t)SPARE_LENGTH * 3;
        found = grow_sample(arena, &sampler, grammar, sentence);
    }
    arena_destroy(sampler.scratch);
    return (sentence->count == 0 && first_nonempty_sentence(arena, analysis, sentence)) || found;
}
