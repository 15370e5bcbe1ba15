/* Dynamic programming over lengths. With L(x, n) for the sentences of n tokens that x derives:
 *
 *     L(A, n)   = the union of L(α, n) over the rules A → α
 *     L(X β, n) = the union of L(X, k) L(β, n - k) over k
 *
 * A part is a nonterminal or a tail of a rule. It is only worked out for the lengths that fit in
 * the sentences asked for, so each round adds one length to each part. */
#include "engine/compare/length_sets.h"

#include "engine/analyse/shortest.h"
#include "engine/base/graph.h"
#include "engine/base/heap.h"

enum { WORK_PER_PART = 4 };

typedef struct {
    /* A tail is this symbol before the next part, or before nothing if that is NONE. For a
     * nonterminal it is NULL. */
    const Symbol *head;
    size_t next;
    uint64_t shortest;
    /* The length of a shortest sentence that has this part in it, or ENDLESS. */
    uint64_t first_use;
    /* By length, from `shortest`. */
    ARRAY(SentenceSet) sets;
} Part;

/* The first parts are the nonterminals. */
struct LengthSets {
    Arena *arena;
    const Grammar *grammar;
    const size_t *tokens;
    SentenceSets *sets;
    Budget *budget;
    ShortestYields yields;
    ARRAY(Part) parts;
    size_t *part_of_rule; /* NONE for an empty one */
    uint64_t coverage;
    /* Of what each part needs from the same round. */
    Components order;
};

static uint64_t shortest_of(const LengthSets *language, size_t part) {
    return part == NONE ? 0 : language->parts.items[part].shortest;
}

static size_t add_tails(LengthSets *language, SymbolList rhs) {
    size_t next = NONE;
    for (size_t i = rhs.count; i-- > 0;) {
        const uint64_t own = shortest_length(&language->yields, symbols_between(rhs, i, i + 1));
        const Part tail = {rhs.items[i], next, add_lengths(own, shortest_of(language, next)),
                           .first_use = ENDLESS};
        next = language->parts.count;
        ARRAY_PUSH(language->arena, &language->parts, tail);
    }
    return next;
}

static void add_parts(LengthSets *language) {
    const Grammar *grammar = language->grammar;
    language->parts.count = grammar->nonterminals.count;
    language->parts.items = NEW_ARRAY(language->arena, Part, language->parts.count);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        language->parts.items[i] =
            (Part){NULL, NONE, language->yields.length[i], .first_use = ENDLESS};
    }
    language->part_of_rule = NEW_ARRAY(language->arena, size_t, grammar->productions.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        language->part_of_rule[i] = add_tails(language, grammar->productions.items[i]->rhs);
    }
}

static void introduce_rule(LengthSets *language, Heap *queue, const Production *rule) {
    const Part *lhs = &language->parts.items[rule->lhs->index];
    const size_t first = language->part_of_rule[rule->index];
    const uint64_t first_use =
        add_lengths(lhs->first_use - lhs->shortest, shortest_of(language, first));
    if (first_use == ENDLESS) {
        return;
    }
    language->coverage = first_use > language->coverage ? first_use : language->coverage;
    for (size_t i = first; i != NONE; i = language->parts.items[i].next) {
        Part *tail = &language->parts.items[i];
        tail->first_use = first_use;
        if (!tail->head->is_terminal) {
            heap_push(language->arena, queue, first_use, tail->head->index);
        }
    }
}

/* Dijkstra's method, from the start symbol. */
static void find_first_uses(LengthSets *language) {
    Heap queue = {0};
    heap_push(language->arena, &queue, shortest_sentence_length(language),
              language->grammar->start->index);
    while (queue.count > 0) {
        const HeapEntry entry = heap_pop(&queue);
        if (entry.cost < language->parts.items[entry.index].first_use) {
            language->parts.items[entry.index].first_use = entry.cost;
            const ProductionList rules = language->grammar->nonterminals.items[entry.index]->rules;
            for (size_t i = 0; i < rules.count; i++) {
                introduce_rule(language, &queue, rules.items[i]);
            }
        }
    }
}

/* A head that came out earlier than its tail is already a round ahead of what the tail needs. */
static void order_parts(LengthSets *language) {
    Arena *scratch = arena_create();
    Graph needs = graph_create(scratch, language->parts.count);
    for (size_t i = 0; i < language->grammar->productions.count; i++) {
        if (language->part_of_rule[i] != NONE) {
            graph_add_edge(&needs, language->grammar->productions.items[i]->lhs->index,
                           language->part_of_rule[i]);
        }
    }
    for (size_t i = language->grammar->nonterminals.count; i < language->parts.count; i++) {
        const Part *tail = &language->parts.items[i];
        if (tail->next != NONE) {
            graph_add_edge(&needs, i, tail->next);
        }
        if (!tail->head->is_terminal &&
            language->parts.items[tail->head->index].first_use == tail->first_use) {
            graph_add_edge(&needs, i, tail->head->index);
        }
    }
    language->order = graph_components(language->arena, &needs);
    arena_destroy(scratch);
}

LengthSets *length_sets_create(Arena *arena, const Grammar *grammar, const size_t *tokens,
                               SentenceSets *sets, Budget *budget) {
    LengthSets *language = NEW(arena, LengthSets);
    *language = (LengthSets){arena, grammar, tokens,
                             sets,  budget,  .yields = find_shortest_yields(arena, grammar)};
    add_parts(language);
    find_first_uses(language);
    order_parts(language);
    return language;
}

uint64_t shortest_sentence_length(const LengthSets *language) {
    return shortest_of(language, language->grammar->start->index);
}

uint64_t length_using_every_rule(const LengthSets *language) {
    return language->coverage;
}

/* A set that is not worked out yet counts as empty. */
static SentenceSet set_of(const LengthSets *language, size_t index, uint64_t length) {
    const uint64_t shortest = shortest_of(language, index);
    if (length == 0 && shortest == 0) {
        return EMPTY_SENTENCE;
    }
    if (index == NONE || length < shortest ||
        length - shortest >= language->parts.items[index].sets.count) {
        return NO_SENTENCE;
    }
    return language->parts.items[index].sets.items[length - shortest];
}

static SentenceSet add_tail(LengthSets *language, const Part *tail, uint64_t length,
                            SentenceSet sum) {
    if (tail->head->is_terminal) {
        return concatenate_onto(language->sets,
                                single_token(language->sets, language->tokens[tail->head->index]),
                                set_of(language, tail->next, length - 1), sum);
    }
    const size_t head = tail->head->index;
    const uint64_t longest = length - shortest_of(language, tail->next);
    for (uint64_t split = shortest_of(language, head);
         split <= longest && budget_spend(language->budget, 1); split++) {
        sum = concatenate_onto(language->sets, set_of(language, head, split),
                               set_of(language, tail->next, length - split), sum);
    }
    return sum;
}

/* Adds the part's next length to a sum. */
static SentenceSet add_part(LengthSets *language, size_t index, SentenceSet sum) {
    const Part *part = &language->parts.items[index];
    const uint64_t length = part->shortest + part->sets.count;
    if (length == 0) {
        return EMPTY_SENTENCE;
    }
    if (part->head != NULL) {
        return add_tail(language, part, length, sum);
    }
    const ProductionList rules = language->grammar->nonterminals.items[index]->rules;
    for (size_t i = 0; i < rules.count; i++) {
        const SentenceSet set =
            set_of(language, language->part_of_rule[rules.items[i]->index], length);
        sum = concatenate_onto(language->sets, set, EMPTY_SENTENCE, sum);
    }
    return sum;
}

/* Parts that need each other lie on a cycle A ⇒+ A, and so have the same sentences. */
static void extend_component(LengthSets *language, const size_t *members, size_t count) {
    SentenceSet sum = NO_SENTENCE;
    for (size_t i = 0; i < count; i++) {
        sum = add_part(language, members[i], sum);
    }
    for (size_t i = 0; i < count; i++) {
        ARRAY_PUSH(language->arena, &language->parts.items[members[i]].sets, sum);
    }
}

SentenceSet sentences_of_length(LengthSets *language, uint64_t length) {
    const size_t *order = language->order.order;
    const size_t *component = language->order.of_node;
    for (size_t begin = 0, end = 0; begin < language->parts.count; begin = end) {
        while (end < language->parts.count && component[order[end]] == component[order[begin]]) {
            end++;
        }
        if (budget_spend(language->budget, WORK_PER_PART * (end - begin)) &&
            language->parts.items[order[begin]].first_use <= length) {
            extend_component(language, order + begin, end - begin);
        }
    }
    return set_of(language, language->grammar->start->index, length);
}
