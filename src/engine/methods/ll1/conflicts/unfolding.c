#include "engine/methods/ll1/conflicts/unfolding.h"

#include "engine/analyse/path_search.h"
#include "engine/analyse/sets.h"

enum { WORK_PER_OFFER = 3 };

bool unfolding_failed(const Unfolding *unfolding) {
    return budget_is_over(unfolding->budget) ||
           unfolding->derivation.count + unfolding->sentence.count > MAX_WITNESS_STEPS;
}

void unfold_rule(Unfolding *unfolding, const Production *rule) {
    ARRAY_PUSH(unfolding->arena, &unfolding->derivation, rule);
}

static void derive_shortest(Unfolding *unfolding, SymbolList symbols) {
    ARRAY(SymbolList) pending = {0};
    while (symbols.count + pending.count > 0 && !unfolding_failed(unfolding)) {
        if (symbols.count == 0) {
            symbols = ARRAY_POP(&pending);
        }
        const Symbol *symbol = symbols.items[0];
        symbols = symbols_from(symbols, 1);
        budget_spend(unfolding->budget, 1);
        if (symbol->is_terminal) {
            ARRAY_PUSH(unfolding->arena, &unfolding->sentence, symbol);
            continue;
        }
        if (symbols.count > 0) {
            ARRAY_PUSH(unfolding->arena, &pending, symbols);
        }
        unfold_rule(unfolding, unfolding->inquiry->yields.rule[symbol->index]);
        symbols = ARRAY_LAST(&unfolding->derivation)->rhs;
    }
}

void unfold_down_to(Unfolding *unfolding, OccurrenceList uses) {
    for (size_t i = 0; i < uses.count; i++) {
        unfold_rule(unfolding, uses.items[i].production);
        derive_shortest(unfolding, symbols_before(uses.items[i]));
    }
}

static void offer_corners(PathSearch *search, const Unfolding *unfolding, const Production *rule) {
    const Inquiry *inquiry = unfolding->inquiry;
    const size_t count = rule_corner_count(inquiry->useful, rule);
    budget_spend(unfolding->budget, 1 + count);
    for (size_t position = 0; position < count; position++) {
        const Occurrence corner = {rule, position};
        if (can_begin_with(inquiry->useful, occurring_symbol(corner), unfolding->awaited)) {
            path_offer(search, (Hop){.symbol = occurring_symbol(corner), .link = corner},
                       tokens_after(inquiry, corner));
        }
    }
}

/* The left corners by which the symbols begin with the awaited terminal in the fewest tokens. The
 * first has no rule, and is a position among the symbols. */
static OccurrenceList find_opening(const Unfolding *unfolding, SymbolList symbols) {
    const Inquiry *inquiry = unfolding->inquiry;
    const size_t count = left_corner_count(inquiry->useful, symbols);
    PathSearch *search = path_search_create();
    for (size_t i = 0; i < count; i++) {
        if (can_begin_with(inquiry->useful, symbols.items[i], unfolding->awaited)) {
            path_offer(search, (Hop){.symbol = symbols.items[i], .link = {NULL, i}},
                       i + 1 == count ? 0 : fewest_tokens(inquiry, symbols.items[count - 1]));
        }
    }
    for (Hop hop; path_advance(search, &hop) && !hop.symbol->is_terminal;) {
        for (size_t i = 0; i < hop.symbol->rules.count; i++) {
            offer_corners(search, unfolding, hop.symbol->rules.items[i]);
        }
    }
    const OccurrenceList corners = path_links(unfolding->arena, search);
    budget_spend(unfolding->budget, WORK_PER_OFFER * path_offer_count(search));
    path_search_destroy(search);
    return corners;
}

void unfold_symbols(Unfolding *unfolding, SymbolList symbols) {
    if (unfolding->awaited == NULL || unfolding_failed(unfolding) ||
        !first_has(unfolding->inquiry->useful, symbols, unfolding->awaited)) {
        derive_shortest(unfolding, symbols);
        return;
    }
    const OccurrenceList opening = find_opening(unfolding, symbols);
    const size_t position = opening.items[0].position;
    const OccurrenceList corners = {opening.items + 1, opening.count - 1, 0};
    derive_shortest(unfolding, symbols_between(symbols, 0, position));
    unfold_down_to(unfolding, corners);
    ARRAY_PUSH(unfolding->arena, &unfolding->sentence, unfolding->awaited);
    unfolding->awaited = NULL;
    for (size_t i = corners.count; i-- > 0;) {
        derive_shortest(unfolding, symbols_after(corners.items[i]));
    }
    derive_shortest(unfolding, symbols_from(symbols, position + 1));
}

void unfold_up_from(Unfolding *unfolding, OccurrenceList uses) {
    for (size_t i = uses.count; i-- > 0;) {
        unfold_symbols(unfolding, symbols_after(uses.items[i]));
    }
}
