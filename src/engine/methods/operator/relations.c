/* Floyd's precedence relations, for an operator grammar: one with no ε-rule, and no two
 * nonterminals side by side. They are read off the neighbours in each right side:
 *
 *     a b  or  a B b     a ≐ b
 *     a B                a ⋖ each member of LEADING(B)
 *     A b                each member of TRAILING(A) ⋗ b
 *
 * The start symbol stands between two $, which gives the last two kinds. The cell of $ and $ stays
 * empty: there the parser accepts. Where a cell says both to shift (⋖ or ≐) and to reduce (⋗),
 * declared precedence decides: the higher level wins, and at one level %left reduces, %right shifts
 * and %nonassoc leaves nothing. */
#include "engine/methods/operator/relations.h"

/* A unit of work is this many bits of the sets and the rows, which bounds their memory too. */
enum { BITS_PER_UNIT = 32 };

static bool is_terminal_at(SymbolList symbols, size_t index) {
    return index < symbols.count && symbols.items[index]->is_terminal;
}

/* The terminal that is ≐ to the one at `index`, as its distance from there; or 0. */
static size_t distance_to_equal(SymbolList symbols, size_t index) {
    if (is_terminal_at(symbols, index + 1)) {
        return 1;
    }
    return is_terminal_at(symbols, index + 2) && !symbols.items[index]->is_end ? 2 : 0;
}

/* ⋗ is entered later, once for each nonterminal, from `followers`: the terminals after it. */
static void enter_neighbours(const RelationTable *table, SymbolList symbols,
                             const Bitset *followers) {
    for (size_t i = 0; i + 1 < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        const Symbol *next = symbols.items[i + 1];
        if (!symbol->is_terminal) {
            bitset_add(followers[symbol->index], next->index);
            continue;
        }
        if (!next->is_terminal) {
            bitset_unite(table->rows[RELATION_YIELDS][symbol->index],
                         table->sets[LEADING].members[next->index]);
        }
        const size_t distance = distance_to_equal(symbols, i);
        if (distance > 0) {
            bitset_add(table->rows[RELATION_EQUALS][symbol->index],
                       symbols.items[i + distance]->index);
        }
    }
}

static SymbolList start_between_ends(Arena *arena, const Grammar *grammar) {
    SymbolList symbols = {0};
    const Symbol *all[] = {grammar->end, grammar->start, grammar->end};
    symbols_append(arena, &symbols, (SymbolList){all, COUNT_OF(all), 0});
    return symbols;
}

static void enter_relations(const RelationTable *table, Budget *budget) {
    const Grammar *grammar = table->grammar;
    Arena *scratch = arena_create();
    const Bitset *followers =
        bitset_create_many(scratch, grammar->nonterminals.count, grammar->terminals.count);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        enter_neighbours(table, grammar->productions.items[i]->rhs, followers);
    }
    enter_neighbours(table, start_between_ends(scratch, grammar), followers);
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        const Bitset trailing = table->sets[TRAILING].members[i];
        for (size_t left = bitset_next(trailing, 0);
             left != NONE && budget_spend(budget, 1 + (trailing.word_count / BITS_PER_UNIT));
             left = bitset_next(trailing, left + 1)) {
            bitset_unite(table->rows[RELATION_TAKES][left], followers[i]);
        }
    }
    arena_destroy(scratch);
}

RelationSet derived_relations(const RelationTable *table, TerminalPair pair) {
    RelationSet set = 0;
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (bitset_has(table->rows[relation][pair.left->index], pair.right->index)) {
            set |= only_relation(relation);
        }
    }
    return set;
}

RelationSet relations_between(const RelationTable *table, TerminalPair pair) {
    const RelationSet derived = derived_relations(table, pair);
    const RelationSet reduces = derived & only_relation(RELATION_TAKES);
    const RelationSet shifts = derived - reduces;
    const size_t left = table->levels[pair.left->index];
    const size_t right = table->levels[pair.right->index];
    if (reduces == 0 || shifts == 0 || left == NONE || right == NONE) {
        return derived;
    }
    if (left != right) {
        return left > right ? reduces : shifts;
    }
    const RelationSet kept[] = {[ASSOCIATES_LEFT] = reduces,
                                [ASSOCIATES_RIGHT] = shifts,
                                [ASSOCIATES_NOT] = 0,
                                [ASSOCIATES_UNSET] = derived};
    return kept[table->grammar->precedence.items[left].associativity];
}

static void find_conflicts(Arena *arena, RelationTable *table, Budget *budget) {
    const SymbolList terminals = table->grammar->terminals;
    const Bitset contested = bitset_create(arena, terminals.count);
    for (size_t left = 0; left < terminals.count; left++) {
        bitset_clear(contested);
        for (size_t i = 0; i < RELATION_COUNT; i++) {
            bitset_unite_common(contested, table->rows[i][left],
                                table->rows[(i + 1) % RELATION_COUNT][left]);
        }
        for (size_t right = bitset_next(contested, 0); right != NONE && budget_spend(budget, 2);
             right = bitset_next(contested, right + 1)) {
            const TerminalPair pair = {terminals.items[left], terminals.items[right]};
            if (has_several_relations(relations_between(table, pair))) {
                ARRAY_PUSH(arena, &table->conflicts, pair);
            } else {
                table->resolved_count++;
            }
        }
    }
}

size_t adjacent_nonterminals(const Production *rule) {
    for (size_t i = 0; i + 1 < rule->rhs.count; i++) {
        if (!rule->rhs.items[i]->is_terminal && !rule->rhs.items[i + 1]->is_terminal) {
            return i;
        }
    }
    return NONE;
}

static const size_t *find_levels(Arena *arena, const Grammar *grammar) {
    size_t *levels = NEW_ARRAY(arena, size_t, grammar->terminals.count);
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        const Symbol *terminal = grammar->terminals.items[i];
        levels[i] = terminal->is_end ? NONE : precedence_level(grammar, terminal->text);
    }
    return levels;
}

const RelationTable *build_relation_table(Arena *arena, const Grammar *grammar, Budget *budget) {
    RelationTable *table = NEW(arena, RelationTable);
    table->grammar = grammar;
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const Production *rule = grammar->productions.items[i];
        if (!is_operator_rule(rule)) {
            ARRAY_PUSH(arena, &table->offending_rules, rule);
        }
    }
    const size_t count = grammar->terminals.count;
    const uint64_t bits = (uint64_t)count * (count + grammar->nonterminals.count) * RELATION_COUNT;
    if (table->offending_rules.count > 0 || !budget_spend(budget, bits / BITS_PER_UNIT)) {
        return table;
    }
    table->sets[LEADING] = compute_operator_sets(arena, grammar, LEADING);
    table->sets[TRAILING] = compute_operator_sets(arena, grammar, TRAILING);
    table->levels = find_levels(arena, grammar);
    for (size_t i = 0; i < RELATION_COUNT; i++) {
        table->rows[i] = bitset_create_many(arena, count, count);
    }
    enter_relations(table, budget);
    find_conflicts(arena, table, budget);
    table->is_complete = !budget_is_over(budget);
    if (!table->is_complete) {
        table->conflicts.count = table->resolved_count = 0;
    }
    return table;
}

size_t relation_conflicts_before(const RelationTable *table, TerminalPair pair) {
    size_t low = 0;
    size_t high = table->conflicts.count;
    while (low < high) {
        const size_t middle = low + ((high - low) / 2);
        const TerminalPair other = table->conflicts.items[middle];
        if (other.left == pair.left ? other.right->index < pair.right->index
                                    : other.left->index < pair.left->index) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/* The first neighbours in a right side that give the relation; or none. */
static SymbolList neighbours_giving(const RelationTable *table, SymbolList symbols,
                                    TerminalPair pair, Relation relation) {
    for (size_t i = 0; i + 1 < symbols.count; i++) {
        const Symbol *symbol = symbols.items[i];
        const Symbol *next = symbols.items[i + 1];
        const size_t distance = relation == RELATION_EQUALS ? distance_to_equal(symbols, i) : 1;
        const bool gives[] = {
            [RELATION_YIELDS] = symbol == pair.left && !next->is_terminal &&
                                operator_set_has(table, LEADING, next, pair.right),
            [RELATION_EQUALS] =
                symbol == pair.left && distance > 0 && symbols.items[i + distance] == pair.right,
            [RELATION_TAKES] = next == pair.right && !symbol->is_terminal &&
                               operator_set_has(table, TRAILING, symbol, pair.left),
        };
        if (gives[relation]) {
            return symbols_between(symbols, i, i + distance + 1);
        }
    }
    return (SymbolList){0};
}

RelationSourceList relation_sources(Arena *arena, const RelationTable *table, TerminalPair pair,
                                    Relation relation) {
    const ProductionList rules = table->grammar->productions;
    RelationSourceList sources = {0};
    for (size_t i = 0; i <= rules.count; i++) {
        const Production *rule = i < rules.count ? rules.items[i] : NULL;
        const SymbolList symbols = neighbours_giving(
            table, rule != NULL ? rule->rhs : start_between_ends(arena, table->grammar), pair,
            relation);
        if (symbols.count > 0) {
            ARRAY_PUSH(arena, &sources, (RelationSource){rule, symbols});
        }
    }
    return sources;
}

bool rule_gives_relation(const RelationTable *table, const Production *rule, TerminalPair pair) {
    for (Relation relation = 0; relation < RELATION_COUNT; relation++) {
        if (neighbours_giving(table, rule->rhs, pair, relation).count > 0) {
            return true;
        }
    }
    return false;
}
