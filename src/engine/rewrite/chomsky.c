/* A tree is taken back through the stages of the conversion, last stage first. In each, a node
 * A → β becomes the rules that it was made from:
 *
 *     a nonterminal that the stage made gives way to its only rule
 *     A ⇒* B by the unit rules that the stage removed, if any
 *     B → β, with a tree of ε for each nullable symbol that the stage left out
 *
 * The two grammars share no symbols, so those are matched by their text. */
#include "engine/rewrite/chomsky.h"

#include "engine/analyse/derivable.h"

bool is_chomsky_rule(const Grammar *grammar, const Production *rule) {
    const SymbolList rhs = rule->rhs;
    if (rhs.count == 0) {
        return rule->lhs == grammar->start && grammar->start->uses.count == 0;
    }
    return rhs.count == 1 ? rhs.items[0]->is_terminal
                          : rhs.count == 2 && count_nonterminals(rhs) == 2;
}

bool is_in_chomsky_form(const Grammar *grammar) {
    for (size_t i = 0; i < grammar->productions.count; i++) {
        if (!is_chomsky_rule(grammar, grammar->productions.items[i])) {
            return false;
        }
    }
    return true;
}

/* A nonterminal that has yet to be expanded, in the grammar before. */
typedef struct {
    const Symbol *symbol;
    bool vanishes;
} OpenNode;

typedef struct {
    Arena *arena;
    const Rewrite *stage;
    Budget *budget;
    const Production **nullable_rules;
    ARRAY(OpenNode) open; /* the leftmost is last */
    ProductionList rules;
} Undoing;

/* NULL for a nonterminal that the stage made. */
static const Symbol *symbol_before(const Undoing *undoing, const Symbol *symbol) {
    const Grammar *before = undoing->stage->before->grammar;
    const Symbol *twin =
        (symbol->is_terminal ? grammar_terminal : grammar_nonterminal)(before, symbol->text);
    return twin == NULL && undoing->stage->step.kind == REWRITE_NEW_START ? before->start : twin;
}

static SymbolList right_side_before(const Undoing *undoing, SymbolList rhs) {
    SymbolList side = {0};
    SymbolList pending = {0};
    for (;;) {
        for (size_t i = rhs.count; i-- > 0;) {
            ARRAY_PUSH(undoing->arena, &pending, rhs.items[i]);
        }
        while (pending.count > 0 && symbol_before(undoing, ARRAY_LAST(&pending)) != NULL) {
            ARRAY_PUSH(undoing->arena, &side, symbol_before(undoing, ARRAY_POP(&pending)));
        }
        if (pending.count == 0) {
            return side;
        }
        rhs = ARRAY_POP(&pending)->rules.items[0]->rhs;
    }
}

/* Whether leaving out nullable symbols can turn the right side into `kept`. */
static bool shortens_to(const Analysis *analysis, SymbolList rhs, SymbolList kept) {
    size_t matched = 0;
    for (size_t i = 0; i < rhs.count; i++) {
        if (matched < kept.count && rhs.items[i] == kept.items[matched]) {
            matched++;
        } else if (!is_nullable(analysis, rhs.items[i])) {
            return false;
        }
    }
    return matched == kept.count;
}

/* The nonterminal's shortest rule that does, or NULL. */
static const Production *rule_for(const Undoing *undoing, const Symbol *nonterminal,
                                  SymbolList kept) {
    const Production *best = NULL;
    budget_spend(undoing->budget, nonterminal->rules.count);
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        if ((best == NULL || rule->rhs.count < best->rhs.count) &&
            shortens_to(undoing->stage->before->analysis, rule->rhs, kept)) {
            best = rule;
        }
    }
    return best;
}

static void apply_rule(Undoing *undoing, const Production *rule, SymbolList kept) {
    ARRAY_PUSH(undoing->arena, &undoing->rules, rule);
    const size_t base = undoing->open.count;
    size_t matched = 0;
    for (size_t i = 0; i < rule->rhs.count; i++) {
        const Symbol *symbol = rule->rhs.items[i];
        const bool is_kept = matched < kept.count && symbol == kept.items[matched];
        matched += is_kept ? 1 : 0;
        if (!symbol->is_terminal) {
            ARRAY_PUSH(undoing->arena, &undoing->open, (OpenNode){symbol, !is_kept});
        }
    }
    OpenNode *open = undoing->open.items;
    for (size_t low = base, high = undoing->open.count; low + 1 < high; low++, high--) {
        const OpenNode swapped = open[low];
        open[low] = open[high - 1];
        open[high - 1] = swapped;
    }
}

/* A nonterminal that unit rules lead to, and the last of those. */
typedef struct {
    const Symbol *symbol;
    const Production *unit;
    size_t from;
} UnitLink;

typedef ARRAY(UnitLink) UnitLinkList;

static void follow_units(Arena *scratch, UnitLinkList *links, size_t from, Map *seen) {
    const ProductionList rules = links->items[from].symbol->rules;
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i]->rhs;
        if (rhs.count == 1 && !rhs.items[0]->is_terminal &&
            map_add(seen, &rhs.items[0]->index, sizeof(size_t))) {
            ARRAY_PUSH(scratch, links, (UnitLink){rhs.items[0], rules.items[i], from});
        }
    }
}

/* Searches breadth first for the fewest unit rules that lead to a rule for `kept`. */
static void expand(Undoing *undoing, const Symbol *nonterminal, SymbolList kept) {
    Arena *scratch = arena_create();
    Map seen = {.arena = scratch};
    UnitLinkList links = {0};
    ARRAY_PUSH(scratch, &links, (UnitLink){.symbol = nonterminal});
    size_t found = 0;
    const Production *rule = rule_for(undoing, nonterminal, kept);
    while (rule == NULL) {
        follow_units(scratch, &links, found++, &seen);
        rule = rule_for(undoing, links.items[found].symbol, kept);
    }
    ProductionList units = {0};
    for (size_t link = found; link > 0; link = links.items[link].from) {
        ARRAY_PUSH(scratch, &units, links.items[link].unit);
    }
    while (units.count > 0) {
        ARRAY_PUSH(undoing->arena, &undoing->rules, ARRAY_POP(&units));
    }
    apply_rule(undoing, rule, kept);
    arena_destroy(scratch);
}

static ProductionList undo_stage(Arena *arena, const Rewrite *stage, ProductionList rules,
                                 Budget *budget) {
    const Grammar *before = stage->before->grammar;
    Undoing undoing = {arena, stage, budget, .nullable_rules = find_nullable_rules(arena, before)};
    ARRAY_PUSH(arena, &undoing.open, (OpenNode){before->start, false});
    size_t next = stage->step.kind == REWRITE_NEW_START ? 1 : 0;
    while (undoing.open.count > 0 && budget_spend(budget, 1)) {
        const OpenNode node = ARRAY_POP(&undoing.open);
        if (node.vanishes) {
            apply_rule(&undoing, undoing.nullable_rules[node.symbol->index], (SymbolList){0});
            continue;
        }
        while (symbol_before(&undoing, rules.items[next]->lhs) == NULL) {
            next++;
        }
        expand(&undoing, node.symbol, right_side_before(&undoing, rules.items[next++]->rhs));
    }
    return undoing.rules;
}

ProductionList derivation_before(Arena *arena, const Rewrite *conversion, ProductionList rules,
                                 Budget *budget) {
    Arena *scratch = arena_create();
    for (size_t i = conversion->stages.count; i-- > 0 && !budget_is_over(budget);) {
        rules = undo_stage(scratch, conversion->stages.items[i], rules, budget);
    }
    ProductionList result = {0};
    if (!budget_is_over(budget)) {
        ARRAY_APPEND(arena, &result, rules);
    }
    arena_destroy(scratch);
    return result;
}
