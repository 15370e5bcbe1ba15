/* A part is a nonterminal or a tail of a rule, and has a set of sentences for each length. It is
 * only worked out for the lengths that fit in the sentences asked for, so each slice adds one
 * length to each part. */
#include "engine/compare/slices.h"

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
    uint64_t debut;
    /* By length, from `shortest`. */
    ARRAY(SentenceSet) sets;
} Part;

/* The first parts are the nonterminals. */
struct Slices {
    Arena *arena;
    const Grammar *grammar;
    const size_t *tokens;
    SentenceSets *sets;
    Budget *budget;
    ShortestYields yields;
    ARRAY(Part) parts;
    size_t *part_of_rule; /* NONE for an empty one */
    uint64_t coverage;
    /* Of what each part needs from the same slice. */
    Components order;
};

static uint64_t shortest_of(const Slices *slices, size_t part) {
    return part == NONE ? 0 : slices->parts.items[part].shortest;
}

static size_t add_tails(Slices *slices, SymbolList rhs) {
    size_t next = NONE;
    for (size_t i = rhs.count; i-- > 0;) {
        const uint64_t own = shortest_length(&slices->yields, symbols_between(rhs, i, i + 1));
        const Part tail = {rhs.items[i], next, add_lengths(own, shortest_of(slices, next)),
                           .debut = ENDLESS};
        next = slices->parts.count;
        ARRAY_PUSH(slices->arena, &slices->parts, tail);
    }
    return next;
}

static void add_parts(Slices *slices) {
    const Grammar *grammar = slices->grammar;
    slices->parts.count = grammar->nonterminals.count;
    slices->parts.items = NEW_ARRAY(slices->arena, Part, slices->parts.count);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        slices->parts.items[i] = (Part){NULL, NONE, slices->yields.length[i], .debut = ENDLESS};
    }
    slices->part_of_rule = NEW_ARRAY(slices->arena, size_t, grammar->productions.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        slices->part_of_rule[i] = add_tails(slices, grammar->productions.items[i]->rhs);
    }
}

static void introduce_rule(Slices *slices, Heap *queue, const Production *rule) {
    const Part *lhs = &slices->parts.items[rule->lhs->index];
    const size_t first = slices->part_of_rule[rule->index];
    const uint64_t debut = add_lengths(lhs->debut - lhs->shortest, shortest_of(slices, first));
    if (debut == ENDLESS) {
        return;
    }
    slices->coverage = debut > slices->coverage ? debut : slices->coverage;
    for (size_t i = first; i != NONE; i = slices->parts.items[i].next) {
        Part *tail = &slices->parts.items[i];
        tail->debut = debut;
        if (!tail->head->is_terminal) {
            heap_push(slices->arena, queue, debut, tail->head->index);
        }
    }
}

/* Dijkstra's method, from the start symbol. */
static void find_debuts(Slices *slices) {
    Heap queue = {0};
    heap_push(slices->arena, &queue, slices_shortest(slices), slices->grammar->start->index);
    while (queue.count > 0) {
        const HeapEntry entry = heap_pop(&queue);
        if (entry.cost < slices->parts.items[entry.index].debut) {
            slices->parts.items[entry.index].debut = entry.cost;
            const ProductionList rules = slices->grammar->nonterminals.items[entry.index]->rules;
            for (size_t i = 0; i < rules.count; i++) {
                introduce_rule(slices, &queue, rules.items[i]);
            }
        }
    }
}

/* A head that came out earlier than its tail is already a slice ahead of what the tail needs. */
static void order_parts(Slices *slices) {
    Arena *scratch = arena_create();
    Graph needs = graph_create(scratch, slices->parts.count);
    for (size_t i = 0; i < slices->grammar->productions.count; i++) {
        if (slices->part_of_rule[i] != NONE) {
            graph_add_edge(&needs, slices->grammar->productions.items[i]->lhs->index,
                           slices->part_of_rule[i]);
        }
    }
    for (size_t i = slices->grammar->nonterminals.count; i < slices->parts.count; i++) {
        const Part *tail = &slices->parts.items[i];
        if (tail->next != NONE) {
            graph_add_edge(&needs, i, tail->next);
        }
        if (!tail->head->is_terminal &&
            slices->parts.items[tail->head->index].debut == tail->debut) {
            graph_add_edge(&needs, i, tail->head->index);
        }
    }
    slices->order = graph_components(slices->arena, &needs);
    arena_destroy(scratch);
}

Slices *slices_create(Arena *arena, const Grammar *grammar, const size_t *tokens,
                      SentenceSets *sets, Budget *budget) {
    Slices *slices = NEW(arena, Slices);
    *slices = (Slices){arena, grammar, tokens,
                       sets,  budget,  .yields = find_shortest_yields(arena, grammar)};
    add_parts(slices);
    find_debuts(slices);
    order_parts(slices);
    return slices;
}

uint64_t slices_shortest(const Slices *slices) {
    return shortest_of(slices, slices->grammar->start->index);
}

uint64_t slices_coverage(const Slices *slices) {
    return slices->coverage;
}

/* A set that is not worked out yet counts as empty. */
static SentenceSet set_of(const Slices *slices, size_t index, uint64_t length) {
    const uint64_t shortest = shortest_of(slices, index);
    if (length == 0 && shortest == 0) {
        return EMPTY_SENTENCE;
    }
    if (index == NONE || length < shortest ||
        length - shortest >= slices->parts.items[index].sets.count) {
        return NO_SENTENCE;
    }
    return slices->parts.items[index].sets.items[length - shortest];
}

static SentenceSet add_tail(Slices *slices, const Part *tail, uint64_t length, SentenceSet sum) {
    if (tail->head->is_terminal) {
        return concatenate_onto(slices->sets,
                                single_token(slices->sets, slices->tokens[tail->head->index]),
                                set_of(slices, tail->next, length - 1), sum);
    }
    const size_t head = tail->head->index;
    const uint64_t longest = length - shortest_of(slices, tail->next);
    for (uint64_t split = shortest_of(slices, head);
         split <= longest && budget_spend(slices->budget, 1); split++) {
        sum = concatenate_onto(slices->sets, set_of(slices, head, split),
                               set_of(slices, tail->next, length - split), sum);
    }
    return sum;
}

/* Adds the part's next length to a sum. */
static SentenceSet add_part(Slices *slices, size_t index, SentenceSet sum) {
    const Part *part = &slices->parts.items[index];
    const uint64_t length = part->shortest + part->sets.count;
    if (length == 0) {
        return EMPTY_SENTENCE;
    }
    if (part->head != NULL) {
        return add_tail(slices, part, length, sum);
    }
    const ProductionList rules = slices->grammar->nonterminals.items[index]->rules;
    for (size_t i = 0; i < rules.count; i++) {
        const SentenceSet set = set_of(slices, slices->part_of_rule[rules.items[i]->index], length);
        sum = concatenate_onto(slices->sets, set, EMPTY_SENTENCE, sum);
    }
    return sum;
}

/* Parts that need each other lie on a cycle A ⇒+ A, and so have the same sentences. */
static void extend_component(Slices *slices, const size_t *members, size_t count) {
    SentenceSet sum = NO_SENTENCE;
    for (size_t i = 0; i < count; i++) {
        sum = add_part(slices, members[i], sum);
    }
    for (size_t i = 0; i < count; i++) {
        ARRAY_PUSH(slices->arena, &slices->parts.items[members[i]].sets, sum);
    }
}

SentenceSet next_slice(Slices *slices, uint64_t length) {
    const size_t *order = slices->order.order;
    const size_t *component = slices->order.of_node;
    for (size_t begin = 0, end = 0; begin < slices->parts.count; begin = end) {
        while (end < slices->parts.count && component[order[end]] == component[order[begin]]) {
            end++;
        }
        if (budget_spend(slices->budget, WORK_PER_PART * (end - begin)) &&
            slices->parts.items[order[begin]].debut <= length) {
            extend_component(slices, order + begin, end - begin);
        }
    }
    return set_of(slices, slices->grammar->start->index, length);
}
