/* The operator-precedence parser does not tell nonterminals apart. It reduces a handle if some rule
 * has its shape: the same terminals, with any nonterminals in the same places. So it never reduces
 * by a unit rule, and it may accept a non-sentence.
 *
 * To know whether it has, each reduction also notes the nonterminals that really derive the handle:
 *
 *     A, if a rule of A has the shape, and each nonterminal in it derives the child in its place
 *     A, if A → B, and B is among them
 *
 * These notes never steer the parser. They are read once, when it has accepted. */
#include "engine/methods/operator/shapes.h"

/* A unit of work is this many comparisons of two symbols. */
enum { COMPARISONS_PER_UNIT = 32 };

struct RuleShapes {
    Arena *arena;
    Map index; /* from a shape to its place in `rules` */
    ARRAY(ProductionList) rules;
    ProductionList *unit_rules; /* by the nonterminal on their right */
    /* The shape at hand, from its right end: a terminal's index, or NONE for a nonterminal. */
    IndexList shape;
};

static bool is_unit_rule(const Production *rule) {
    return rule->rhs.count == 1 && !rule->rhs.items[0]->is_terminal;
}

static void extend_shape(RuleShapes *shapes, const Symbol *symbol) {
    ARRAY_PUSH(shapes->arena, &shapes->shape, symbol->is_terminal ? symbol->index : NONE);
}

static ProductionList *rules_shaped_like(RuleShapes *shapes, SymbolList rhs) {
    shapes->shape.count = 0;
    for (size_t i = rhs.count; i-- > 0;) {
        extend_shape(shapes, rhs.items[i]);
    }
    size_t *slot = map_slot(&shapes->index, shapes->shape.items, rhs.count * sizeof(size_t));
    if (*slot == NONE) {
        *slot = shapes->rules.count;
        ARRAY_PUSH(shapes->arena, &shapes->rules, (ProductionList){0});
    }
    return &shapes->rules.items[*slot];
}

RuleShapes *index_rule_shapes(Arena *arena, const Grammar *grammar) {
    RuleShapes *shapes = NEW(arena, RuleShapes);
    shapes->arena = shapes->index.arena = arena;
    shapes->unit_rules = NEW_ARRAY(arena, ProductionList, grammar->nonterminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        ProductionList *list = is_unit_rule(rule) ? &shapes->unit_rules[rule->rhs.items[0]->index]
                                                  : rules_shaped_like(shapes, rule->rhs);
        ARRAY_PUSH(arena, list, rule);
    }
    return shapes;
}

static ProductionList derivers_of(const StackedTree *subtree) {
    return ((const ReducedHandle *)subtree)->derivers;
}

static const Production *rule_of(ProductionList rules, const Symbol *nonterminal) {
    for (size_t i = 0; i < rules.count; i++) {
        if (rules.items[i]->lhs == nonterminal) {
            return rules.items[i];
        }
    }
    return NULL;
}

bool derives_subtree(const Symbol *nonterminal, const StackedTree *subtree) {
    return rule_of(derivers_of(subtree), nonterminal) != NULL;
}

static bool derives_handle(const Production *rule, const StackedTree *child) {
    for (size_t i = rule->rhs.count; i-- > 0; child = subtree_below(child)) {
        if (!rule->rhs.items[i]->is_terminal && !derives_subtree(rule->rhs.items[i], child)) {
            return false;
        }
    }
    return true;
}

static void add_deriver(Arena *arena, ProductionList *derivers, const Production *rule,
                        Budget *budget) {
    if (budget_spend(budget, derivers->count / COMPARISONS_PER_UNIT) &&
        rule_of(*derivers, rule->lhs) == NULL) {
        ARRAY_PUSH(arena, derivers, rule);
    }
}

static ProductionList find_derivers(Arena *arena, const RuleShapes *shapes, ProductionList shaped,
                                    const StackedTree *top, Budget *budget) {
    ProductionList derivers = {0};
    for (size_t i = 0; i < shaped.count && budget_spend(budget, 1); i++) {
        if (derives_handle(shaped.items[i], top)) {
            add_deriver(arena, &derivers, shaped.items[i], budget);
        }
    }
    for (size_t i = 0; i < derivers.count; i++) {
        const ProductionList units = shapes->unit_rules[derivers.items[i]->lhs->index];
        for (size_t k = 0; k < units.count; k++) {
            add_deriver(arena, &derivers, units.items[k], budget);
        }
    }
    return derivers;
}

ReducedHandle *reduce_handle(Arena *arena, RuleShapes *shapes, const StackedTree *top,
                             size_t length, Budget *budget) {
    const StackedTree *below = top;
    for (shapes->shape.count = 0; shapes->shape.count < length; below = subtree_below(below)) {
        extend_shape(shapes, below->entry.symbol);
    }
    const size_t slot = map_get(&shapes->index, shapes->shape.items, length * sizeof(size_t));
    if (slot == NONE) {
        return NULL;
    }
    const ProductionList shaped = shapes->rules.items[slot];
    ReducedHandle *made = NEW(arena, ReducedHandle);
    made->derivers = find_derivers(arena, shapes, shaped, top, budget);
    const Production *rule = (made->derivers.count > 0 ? made->derivers : shaped).items[0];
    made->subtree = (StackedTree){.entry = {rule->lhs, &below->entry, below->entry.height + 1, 0},
                                  .token = NO_TOKEN,
                                  .rule = rule,
                                  .handle = top};
    return made;
}

typedef struct {
    const Symbol *nonterminal;
    const StackedTree *subtree;
} WantedSubtree;

ParseTree complete_tree(Arena *arena, const Symbol *nonterminal, const StackedTree *root) {
    Arena *scratch = arena_create();
    ProductionList leftmost = {0};
    ARRAY(WantedSubtree) pending = {0};
    ARRAY_PUSH(scratch, &pending, (WantedSubtree){nonterminal, root});
    while (pending.count > 0) {
        const WantedSubtree wanted = ARRAY_POP(&pending);
        const Production *rule = rule_of(derivers_of(wanted.subtree), wanted.nonterminal);
        ARRAY_PUSH(scratch, &leftmost, rule);
        const StackedTree *child = is_unit_rule(rule) ? wanted.subtree : wanted.subtree->handle;
        for (size_t i = rule->rhs.count; i-- > 0; child = subtree_below(child)) {
            if (!rule->rhs.items[i]->is_terminal) {
                ARRAY_PUSH(scratch, &pending, (WantedSubtree){rule->rhs.items[i], child});
            }
        }
    }
    const ParseTree tree = tree_of_derivation(arena, leftmost);
    arena_destroy(scratch);
    return tree;
}
