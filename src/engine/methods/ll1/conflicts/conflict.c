#include "engine/methods/ll1/conflicts/conflict.h"

#include "engine/analyse/recursion.h"
#include "engine/explain/reasons.h"

/* A cell's rules by why they are there when useless rules are left out. */
typedef struct {
    ProductionList by_origin[ENTRY_FROM_FOLLOW + 1];
} Entries;

static Entries sort_entries(Arena *arena, const Analysis *useful, const Conflict *conflict) {
    Entries entries = {0};
    for (size_t i = 0; i < conflict->rules.count; i++) {
        const Production *rule = conflict->rules.items[i];
        const EntryOrigin origin = entry_origin(useful, rule, conflict->cell.terminal);
        ARRAY_PUSH(arena, &entries.by_origin[origin], rule);
    }
    return entries;
}

static void set_pair(Conflict *conflict, const Production *first, const Production *second) {
    conflict->pair[0] = first;
    conflict->pair[1] = second;
}

static const Production *first_where_recursion_is(const Analysis *useful, ProductionList rules,
                                                  bool wanted) {
    for (size_t i = 0; i < rules.count; i++) {
        if (is_left_recursive_rule(useful, rules.items[i]) == wanted) {
            return rules.items[i];
        }
    }
    return NULL;
}

static bool pair_recursion(Conflict *conflict, const Analysis *useful, ProductionList rules) {
    const Production *recursive = first_where_recursion_is(useful, rules, true);
    if (recursive == NULL) {
        return false;
    }
    const Production *way_out = first_where_recursion_is(useful, rules, false);
    set_pair(conflict, recursive, way_out != NULL ? way_out : rules.items[1]);
    return true;
}

/* Two that begin with the same symbol, if there are any. */
static void pair_alike(Arena *scratch, Conflict *conflict, ProductionList rules) {
    Map by_front = {.arena = scratch};
    set_pair(conflict, rules.items[0], rules.items[1]);
    for (size_t i = 0; i < rules.count; i++) {
        const uintptr_t front = (uintptr_t)rules.items[i]->rhs.items[0];
        size_t *earlier = map_slot(&by_front, &front, sizeof front);
        if (*earlier != NONE) {
            set_pair(conflict, rules.items[*earlier], rules.items[i]);
            return;
        }
        *earlier = i;
    }
}

/* The last rule that is in the cell only for a useless reason, and one beside it. */
static void pair_intruder(Conflict *conflict, const Analysis *useful) {
    const Production *const *rules = conflict->rules.items;
    size_t last = conflict->rules.count - 1;
    while (entry_origin(useful, rules[last], conflict->cell.terminal) != ENTRY_ABSENT) {
        last--;
    }
    set_pair(conflict, rules[last == 0 ? 1 : 0], rules[last]);
}

/* Two rules that begin with the terminal are preferred, as they clash after the shortest prefix. */
static ProblemKind choose_pair(Arena *scratch, Conflict *conflict, const Analysis *useful) {
    const Entries entries = sort_entries(scratch, useful, conflict);
    const ProductionList beginning = entries.by_origin[ENTRY_FROM_FIRST];
    const ProductionList vanishing = entries.by_origin[ENTRY_FROM_FOLLOW];
    if (beginning.count + vanishing.count < 2) {
        pair_intruder(conflict, useful);
        return PROBLEM_USELESS_RULE;
    }
    if (beginning.count == 1) {
        set_pair(conflict, beginning.items[0], vanishing.items[0]);
        return is_left_recursive_rule(useful, beginning.items[0]) ? PROBLEM_LEFT_RECURSION
                                                                  : PROBLEM_VANISHING_RULE;
    }
    if (pair_recursion(conflict, useful, beginning.count > 0 ? beginning : vanishing)) {
        return PROBLEM_LEFT_RECURSION;
    }
    if (beginning.count > 0) {
        pair_alike(scratch, conflict, beginning);
        return PROBLEM_COMMON_PREFIX;
    }
    set_pair(conflict, vanishing.items[0], vanishing.items[1]);
    return PROBLEM_TWO_WAYS_TO_VANISH;
}

static size_t shared_length(SymbolList a, SymbolList b) {
    size_t length = 0;
    while (length < smaller(a.count, b.count) && a.items[length] == b.items[length]) {
        length++;
    }
    return length;
}

Conflict diagnose_conflict(Arena *arena, const Analysis *analysis, const Analysis *useful,
                           Cell cell) {
    Conflict conflict = {.cell = cell,
                         .kind = conflict_kind(analysis, cell),
                         .rules = cell_rules(arena, analysis, cell)};
    Arena *scratch = arena_create();
    conflict.cause = choose_pair(scratch, &conflict, useful);
    conflict.shared_length = shared_length(conflict.pair[0]->rhs, conflict.pair[1]->rhs);
    arena_destroy(scratch);
    return conflict;
}

const Production *useless_culprit(const Analysis *analysis, const Analysis *useful,
                                  const Conflict *conflict) {
    const Production *culprit = conflict->pair[1];
    Arena *scratch = arena_create();
    const ReasonList chain = why_in_lookahead(scratch, analysis, culprit, conflict->cell.terminal);
    for (size_t i = 0; !is_ignored(useful, culprit); i++) {
        culprit = chain.items[i].rule;
    }
    arena_destroy(scratch);
    return culprit;
}
