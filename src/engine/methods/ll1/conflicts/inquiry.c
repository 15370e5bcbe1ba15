#include "engine/methods/ll1/conflicts/inquiry.h"

#include "engine/analyse/path_search.h"
#include "engine/analyse/sets.h"
#include "engine/explain/followers.h"

uint64_t fewest_tokens(const Inquiry *inquiry, const Symbol *symbol) {
    const uint64_t length = symbol->is_terminal ? 1 : inquiry->yields.length[symbol->index];
    return length < MAX_WITNESS_STEPS ? length : MAX_WITNESS_STEPS;
}

uint64_t tokens_before(const Inquiry *inquiry, Occurrence place) {
    return inquiry->running_lengths[place.production->index][place.position];
}

uint64_t tokens_after(const Inquiry *inquiry, Occurrence place) {
    const uint64_t *running = inquiry->running_lengths[place.production->index];
    return running[place.production->rhs.count] - running[place.position + 1];
}

static const uint64_t *const *sum_lengths(Arena *arena, const Inquiry *inquiry) {
    const ProductionList rules = inquiry->analysis->grammar->productions;
    const uint64_t **by_rule = NEW_ARRAY(arena, const uint64_t *, rules.count);
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        uint64_t *running = NEW_ARRAY(arena, uint64_t, rhs.count + 1);
        for (size_t position = 0; position < rhs.count; position++) {
            running[position + 1] = running[position] + fewest_tokens(inquiry, rhs.items[position]);
        }
        by_rule[i] = running;
    }
    return by_rule;
}

/* Orders by the tokens before, and then by those after. */
static uint64_t context_cost(uint64_t before, uint64_t after) {
    return (smaller(before, MAX_WITNESS_STEPS) << 32U) + smaller(after, MAX_WITNESS_STEPS);
}

static void offer_children(PathSearch *search, const Inquiry *inquiry, const Production *rule) {
    for (size_t position = 0; position < rule->rhs.count; position++) {
        const Occurrence place = {rule, position};
        if (!occurring_symbol(place)->is_terminal) {
            path_offer(search, (Hop){.symbol = occurring_symbol(place), .link = place},
                       context_cost(tokens_before(inquiry, place), tokens_after(inquiry, place)));
        }
    }
}

static const Surroundings *find_surroundings(Arena *arena, const Inquiry *inquiry) {
    const Grammar *grammar = inquiry->analysis->grammar;
    Surroundings *found = NEW_ARRAY(arena, Surroundings, grammar->nonterminals.count);
    PathSearch *search = path_search_create();
    path_offer(search, (Hop){.symbol = grammar->start}, 0);
    for (Hop hop; path_advance(search, &hop);) {
        if (hop.link.production != NULL) {
            const Surroundings outer = found[hop.link.production->lhs->index];
            found[hop.symbol->index] =
                (Surroundings){hop.link, outer.before + tokens_before(inquiry, hop.link),
                               outer.after + tokens_after(inquiry, hop.link)};
        }
        for (size_t i = 0; i < hop.symbol->rules.count; i++) {
            if (!is_ignored(inquiry->useful, hop.symbol->rules.items[i])) {
                offer_children(search, inquiry, hop.symbol->rules.items[i]);
            }
        }
    }
    path_search_destroy(search);
    return found;
}

const Inquiry *inquiry_create(Arena *arena, const Ll1Table *table) {
    Inquiry *inquiry = NEW(arena, Inquiry);
    inquiry->analysis = table->analysis;
    inquiry->table = table;
    inquiry->useful_table = useful_table(arena, table);
    inquiry->useful = inquiry->useful_table->analysis;
    inquiry->yields = find_shortest_yields(arena, table->grammar);
    inquiry->running_lengths = sum_lengths(arena, inquiry);
    inquiry->surroundings = find_surroundings(arena, inquiry);
    return inquiry;
}

/* A hop is upward while the follower has yet to be supplied. */
static void offer_parents(PathSearch *search, const Inquiry *inquiry, FollowersList list,
                          const Symbol *follower) {
    for (size_t i = 0; i < list.count; i++) {
        const Occurrence use = list.items[i].use;
        const Symbol *parent = use.production->lhs;
        const uint64_t before = tokens_before(inquiry, use);
        if (first_has(inquiry->useful, list.items[i].next, follower)) {
            const Surroundings outer = inquiry->surroundings[parent->index];
            path_offer(
                search, (Hop){.symbol = parent, .link = use},
                context_cost(before + outer.before, tokens_after(inquiry, use) + outer.after));
        } else if (list.items[i].can_end_rule && follow_has(inquiry->useful, parent, follower)) {
            path_offer(search, (Hop){parent, true, use}, context_cost(before, 0));
        }
    }
}

/* The uses that lead up from the nonterminal to a rule in which the follower comes next. */
static OccurrenceList climb_to_follower(Arena *arena, const Inquiry *inquiry,
                                        const Symbol *nonterminal, const Symbol *follower,
                                        Budget *budget) {
    const Symbol *start = inquiry->analysis->grammar->start;
    PathSearch *search = path_search_create();
    Hop hop = {.symbol = nonterminal, .is_upward = true};
    while (hop.is_upward && !(follower->is_end && hop.symbol == start)) {
        offer_parents(search, inquiry, find_followers(arena, inquiry->useful, hop.symbol),
                      follower);
        budget_spend(budget, 1 + hop.symbol->uses.count);
        if (!path_advance(search, &hop)) {
            break;
        }
    }
    const OccurrenceList links = path_links(arena, search);
    path_search_destroy(search);
    return links;
}

OccurrenceList find_context(Arena *arena, const Inquiry *inquiry, const Symbol *nonterminal,
                            const Symbol *follower, Budget *budget) {
    Arena *scratch = arena_create();
    OccurrenceList upward = {0};
    if (follower != NULL) {
        upward = climb_to_follower(scratch, inquiry, nonterminal, follower, budget);
    }
    const Symbol *top = upward.count == 0 ? nonterminal : ARRAY_LAST(&upward).production->lhs;
    while (top != inquiry->analysis->grammar->start) {
        ARRAY_PUSH(scratch, &upward, inquiry->surroundings[top->index].parent);
        top = ARRAY_LAST(&upward).production->lhs;
    }
    budget_spend(budget, upward.count);
    OccurrenceList downward = {0};
    while (upward.count > 0) {
        ARRAY_PUSH(arena, &downward, ARRAY_POP(&upward));
    }
    arena_destroy(scratch);
    return downward;
}
