/* A short sentence that passes through a given place of the grammar.
 *
 * The context of a nonterminal is a path to it from the start symbol, found by Dijkstra's search
 * where an edge costs the shortest yields of the symbols beside it. The sentence is built from the
 * left: down the path, through the place, and up again, with a shortest yield for every symbol
 * that is passed. If a terminal must come next, a second search finds the left corners that lead
 * to it. */
#include "engine/sentences/builder.h"

#include "engine/analyse/path_search.h"
#include "engine/analyse/sets.h"

enum { WORK_PER_OFFER = 3 };

uint64_t fewest_tokens(const ShortestContexts *contexts, const Symbol *symbol) {
    const uint64_t length = symbol->is_terminal ? 1 : contexts->yields.length[symbol->index];
    return length < MAX_WITNESS_STEPS ? length : MAX_WITNESS_STEPS;
}

uint64_t tokens_before(const ShortestContexts *contexts, Occurrence place) {
    return contexts->running_lengths[place.production->index][place.position];
}

static uint64_t tokens_after(const ShortestContexts *contexts, Occurrence place) {
    const uint64_t *running = contexts->running_lengths[place.production->index];
    return running[place.production->rhs.count] - running[place.position + 1];
}

static const uint64_t *const *sum_lengths(Arena *arena, const ShortestContexts *contexts) {
    const ProductionList rules = contexts->useful->grammar->productions;
    const uint64_t **by_rule = NEW_ARRAY(arena, const uint64_t *, rules.count);
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        uint64_t *running = NEW_ARRAY(arena, uint64_t, rhs.count + 1);
        for (size_t position = 0; position < rhs.count; position++) {
            running[position + 1] =
                running[position] + fewest_tokens(contexts, rhs.items[position]);
        }
        by_rule[i] = running;
    }
    return by_rule;
}

/* Orders by the tokens before, and then by those after. */
static uint64_t context_cost(uint64_t before, uint64_t after) {
    return (smaller(before, MAX_WITNESS_STEPS) << 32U) + smaller(after, MAX_WITNESS_STEPS);
}

static void offer_children(PathSearch *search, const ShortestContexts *contexts,
                           const Production *rule) {
    for (size_t position = 0; position < rule->rhs.count; position++) {
        const Occurrence place = {rule, position};
        if (!occurring_symbol(place)->is_terminal) {
            path_offer(search, (PathEdge){.symbol = occurring_symbol(place), .link = place},
                       context_cost(tokens_before(contexts, place), tokens_after(contexts, place)));
        }
    }
}

static const ShortestContext *search_from_start(Arena *arena, const ShortestContexts *contexts) {
    const Grammar *grammar = contexts->useful->grammar;
    ShortestContext *found = NEW_ARRAY(arena, ShortestContext, grammar->nonterminals.count);
    PathSearch *search = path_search_create();
    path_offer(search, (PathEdge){.symbol = grammar->start}, 0);
    for (PathEdge edge; path_advance(search, &edge);) {
        if (edge.link.production != NULL) {
            const ShortestContext outer = found[edge.link.production->lhs->index];
            found[edge.symbol->index] =
                (ShortestContext){edge.link, outer.before + tokens_before(contexts, edge.link),
                                  outer.after + tokens_after(contexts, edge.link)};
        }
        for (size_t i = 0; i < edge.symbol->rules.count; i++) {
            if (!is_ignored(contexts->useful, edge.symbol->rules.items[i])) {
                offer_children(search, contexts, edge.symbol->rules.items[i]);
            }
        }
    }
    path_search_destroy(search);
    return found;
}

const ShortestContexts *find_shortest_contexts(Arena *arena, const Analysis *analysis) {
    ShortestContexts *contexts = NEW(arena, ShortestContexts);
    contexts->useful = useful_part(arena, analysis);
    contexts->yields = find_shortest_yields(arena, analysis->grammar);
    contexts->running_lengths = sum_lengths(arena, contexts);
    contexts->of_nonterminal = search_from_start(arena, contexts);
    return contexts;
}

/* An edge `is_for_follow` while the follower has yet to be supplied. */
static void offer_parents(PathSearch *search, const ShortestContexts *contexts, FollowersList list,
                          const Symbol *follower) {
    for (size_t i = 0; i < list.count; i++) {
        const Occurrence use = list.items[i].use;
        const Symbol *parent = use.production->lhs;
        const uint64_t before = tokens_before(contexts, use);
        if (first_has(contexts->useful, list.items[i].next, follower)) {
            const ShortestContext outer = contexts->of_nonterminal[parent->index];
            path_offer(
                search, (PathEdge){.symbol = parent, .link = use},
                context_cost(before + outer.before, tokens_after(contexts, use) + outer.after));
        } else if (list.items[i].can_end_rule && follow_has(contexts->useful, parent, follower)) {
            path_offer(search, (PathEdge){parent, true, use}, context_cost(before, 0));
        }
    }
}

/* The uses that lead up from the nonterminal to a rule in which the follower comes next. */
static OccurrenceList climb_to_follower(Arena *arena, const ShortestContexts *contexts,
                                        const Symbol *nonterminal, const Symbol *follower,
                                        Budget *budget) {
    const Symbol *start = contexts->useful->grammar->start;
    PathSearch *search = path_search_create();
    PathEdge edge = {.symbol = nonterminal, .is_for_follow = true};
    while (edge.is_for_follow && !(follower->is_end && edge.symbol == start)) {
        offer_parents(search, contexts, find_followers(arena, contexts->useful, edge.symbol),
                      follower);
        budget_spend(budget, 1 + edge.symbol->uses.count);
        if (!path_advance(search, &edge)) {
            break;
        }
    }
    const OccurrenceList links = path_links(arena, search);
    path_search_destroy(search);
    return links;
}

OccurrenceList find_context(Arena *arena, const ShortestContexts *contexts,
                            const Symbol *nonterminal, const Symbol *follower, Budget *budget) {
    Arena *scratch = arena_create();
    OccurrenceList upward = {0};
    if (follower != NULL) {
        upward = climb_to_follower(scratch, contexts, nonterminal, follower, budget);
    }
    const Symbol *top = upward.count == 0 ? nonterminal : ARRAY_LAST(&upward).production->lhs;
    while (top != contexts->useful->grammar->start) {
        ARRAY_PUSH(scratch, &upward, contexts->of_nonterminal[top->index].parent);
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

bool building_failed(const SentenceBuilder *builder) {
    return budget_is_over(builder->budget) ||
           builder->derivation.count + builder->sentence.count > MAX_WITNESS_STEPS;
}

void build_with_rule(SentenceBuilder *builder, const Production *rule) {
    ARRAY_PUSH(builder->arena, &builder->derivation, rule);
}

static void derive_shortest(SentenceBuilder *builder, SymbolList symbols) {
    ARRAY(SymbolList) pending = {0};
    while (symbols.count + pending.count > 0 && !building_failed(builder)) {
        if (symbols.count == 0) {
            symbols = ARRAY_POP(&pending);
        }
        const Symbol *symbol = symbols.items[0];
        symbols = symbols_from(symbols, 1);
        budget_spend(builder->budget, 1);
        if (symbol->is_terminal) {
            ARRAY_PUSH(builder->arena, &builder->sentence, symbol);
            continue;
        }
        if (symbols.count > 0) {
            ARRAY_PUSH(builder->arena, &pending, symbols);
        }
        build_with_rule(builder, builder->contexts->yields.rule[symbol->index]);
        symbols = ARRAY_LAST(&builder->derivation)->rhs;
    }
}

void build_down_to(SentenceBuilder *builder, OccurrenceList uses) {
    for (size_t i = 0; i < uses.count; i++) {
        build_with_rule(builder, uses.items[i].production);
        derive_shortest(builder, symbols_before(uses.items[i]));
    }
}

static void offer_corners(PathSearch *search, const SentenceBuilder *builder,
                          const Production *rule) {
    const ShortestContexts *contexts = builder->contexts;
    const size_t count = rule_corner_count(contexts->useful, rule);
    budget_spend(builder->budget, 1 + count);
    for (size_t position = 0; position < count; position++) {
        const Occurrence corner = {rule, position};
        if (can_begin_with(contexts->useful, occurring_symbol(corner), builder->awaited)) {
            path_offer(search, (PathEdge){.symbol = occurring_symbol(corner), .link = corner},
                       tokens_after(contexts, corner));
        }
    }
}

/* The left corners by which the symbols begin with the awaited terminal in the fewest tokens. The
 * first has no rule, and is a position among the symbols. */
static OccurrenceList find_left_corners(const SentenceBuilder *builder, SymbolList symbols) {
    const ShortestContexts *contexts = builder->contexts;
    const size_t count = left_corner_count(contexts->useful, symbols);
    PathSearch *search = path_search_create();
    for (size_t i = 0; i < count; i++) {
        if (can_begin_with(contexts->useful, symbols.items[i], builder->awaited)) {
            path_offer(search, (PathEdge){.symbol = symbols.items[i], .link = {NULL, i}},
                       i + 1 == count ? 0 : fewest_tokens(contexts, symbols.items[count - 1]));
        }
    }
    for (PathEdge edge; path_advance(search, &edge) && !edge.symbol->is_terminal;) {
        for (size_t i = 0; i < edge.symbol->rules.count; i++) {
            offer_corners(search, builder, edge.symbol->rules.items[i]);
        }
    }
    const OccurrenceList corners = path_links(builder->arena, search);
    budget_spend(builder->budget, WORK_PER_OFFER * path_offer_count(search));
    path_search_destroy(search);
    return corners;
}

void build_symbols(SentenceBuilder *builder, SymbolList symbols) {
    if (builder->awaited == NULL || building_failed(builder) ||
        !first_has(builder->contexts->useful, symbols, builder->awaited)) {
        derive_shortest(builder, symbols);
        return;
    }
    const OccurrenceList path = find_left_corners(builder, symbols);
    const size_t position = path.items[0].position;
    const OccurrenceList corners = {path.items + 1, path.count - 1, 0};
    derive_shortest(builder, symbols_between(symbols, 0, position));
    build_down_to(builder, corners);
    ARRAY_PUSH(builder->arena, &builder->sentence, builder->awaited);
    builder->awaited = NULL;
    for (size_t i = corners.count; i-- > 0;) {
        derive_shortest(builder, symbols_after(corners.items[i]));
    }
    derive_shortest(builder, symbols_from(symbols, position + 1));
}

void build_up_from(SentenceBuilder *builder, OccurrenceList uses) {
    for (size_t i = uses.count; i-- > 0;) {
        build_symbols(builder, symbols_after(uses.items[i]));
    }
}
