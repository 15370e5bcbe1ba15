#include "engine/grammar/builder.h"

#include <string.h>

#include "engine/base/string_builder.h"

typedef struct {
    Map by_text;
    ARRAY(Symbol *) symbols;
} SymbolTable;

/* Until builder_finish, a symbol's index is its place in one of the two tables, and its
 * `rules` and `uses` have no items: their capacities count how many they will need. */
struct GrammarBuilder {
    Arena *arena;
    Grammar *grammar;
    SymbolTable terminals;
    SymbolTable nonterminals;
};

GrammarBuilder *builder_create(Arena *arena) {
    GrammarBuilder *builder = NEW(arena, GrammarBuilder);
    builder->arena = arena;
    builder->grammar = NEW(arena, Grammar);
    builder->grammar->level_by_text.arena = arena;
    builder_expect_conflicts(builder, NONE, NONE);
    builder->terminals.by_text.arena = arena;
    builder->nonterminals.by_text.arena = arena;
    return builder;
}

static Symbol *intern(GrammarBuilder *builder, bool is_terminal, const char *text) {
    SymbolTable *table = is_terminal ? &builder->terminals : &builder->nonterminals;
    size_t *index = map_slot(&table->by_text, text, strlen(text));
    if (*index == NONE) {
        *index = table->symbols.count;
        Symbol *symbol = NEW(builder->arena, Symbol);
        const char *copy = string_copy(builder->arena, text);
        *symbol = (Symbol){.text = copy, .name = copy, .index = *index, .is_terminal = is_terminal};
        ARRAY_PUSH(builder->arena, &table->symbols, symbol);
    }
    return table->symbols.items[*index];
}

const Symbol *builder_terminal(GrammarBuilder *builder, const char *text) {
    return intern(builder, true, text);
}

const Symbol *builder_nonterminal(GrammarBuilder *builder, const char *text) {
    return intern(builder, false, text);
}

const Symbol *builder_helper(GrammarBuilder *builder, const char *text) {
    Symbol *symbol = intern(builder, false, text);
    symbol->is_helper = true;
    return symbol;
}

const Symbol *builder_action(GrammarBuilder *builder, const char *text) {
    Symbol *symbol = intern(builder, false, text);
    symbol->is_action = true;
    return symbol;
}

const Symbol *builder_import(GrammarBuilder *builder, const Symbol *symbol) {
    Symbol *twin = intern(builder, symbol->is_terminal, symbol->text);
    twin->is_helper = symbol->is_helper;
    twin->is_action = symbol->is_action;
    return twin;
}

Production *builder_add_rule(GrammarBuilder *builder, const Symbol *lhs, SymbolList rhs) {
    Arena *arena = builder->arena;
    Symbol **nonterminals = builder->nonterminals.symbols.items;
    Production *production = NEW(arena, Production);
    production->index = builder->grammar->productions.count;
    production->lhs = lhs;
    production->rhs = (SymbolList){NEW_ARRAY(arena, const Symbol *, rhs.count), rhs.count, 0};
    for (size_t i = 0; i < rhs.count; i++) {
        production->rhs.items[i] = rhs.items[i];
        if (!rhs.items[i]->is_terminal) {
            nonterminals[rhs.items[i]->index]->uses.capacity++;
        }
    }
    nonterminals[lhs->index]->rules.capacity++;
    ARRAY_PUSH(arena, &builder->grammar->productions, production);
    return production;
}

void builder_add_pattern(GrammarBuilder *builder, TokenPattern pattern) {
    pattern.pattern = string_copy(builder->arena, pattern.pattern);
    if (pattern.terminal != NULL) {
        pattern.terminal = builder_terminal(builder, pattern.terminal)->text;
    }
    ARRAY_PUSH(builder->arena, &builder->grammar->patterns, pattern);
}

void builder_add_precedence(GrammarBuilder *builder, PrecedenceLevel level) {
    PrecedenceLevel copy = {.associativity = level.associativity};
    for (size_t i = 0; i < level.operators.count; i++) {
        const char *text = string_copy(builder->arena, level.operators.items[i]);
        ARRAY_PUSH(builder->arena, &copy.operators, text);
        *map_slot(&builder->grammar->level_by_text, text, strlen(text)) =
            builder->grammar->precedence.count;
    }
    ARRAY_PUSH(builder->arena, &builder->grammar->precedence, copy);
}

void builder_expect_conflicts(GrammarBuilder *builder, size_t shift_reduce, size_t reduce_reduce) {
    builder->grammar->expected_shift_reduce = shift_reduce;
    builder->grammar->expected_reduce_reduce = reduce_reduce;
}

void builder_set_error_token(GrammarBuilder *builder, const Symbol *terminal) {
    builder->grammar->error_token = terminal;
}

static void index_rules(const GrammarBuilder *builder) {
    Symbol **nonterminals = builder->nonterminals.symbols.items;
    for (size_t i = 0; i < builder->nonterminals.symbols.count; i++) {
        Symbol *symbol = nonterminals[i];
        symbol->rules.items = NEW_ARRAY(builder->arena, const Production *, symbol->rules.capacity);
        symbol->uses.items = NEW_ARRAY(builder->arena, Occurrence, symbol->uses.capacity);
    }
    const ProductionList productions = builder->grammar->productions;
    for (size_t i = 0; i < productions.count; i++) {
        const Production *production = productions.items[i];
        ProductionList *rules = &nonterminals[production->lhs->index]->rules;
        rules->items[rules->count++] = production;
        for (size_t position = 0; position < production->rhs.count; position++) {
            const Symbol *symbol = production->rhs.items[position];
            if (!symbol->is_terminal) {
                OccurrenceList *uses = &nonterminals[symbol->index]->uses;
                uses->items[uses->count++] = (Occurrence){production, position};
            }
        }
    }
}

/* The final order of the symbols, as it is being decided. */
typedef struct {
    GrammarBuilder *builder;
    size_t *terminal_places;
    size_t *nonterminal_places;
} Ordering;

static size_t *no_places(Arena *arena, const SymbolTable *table) {
    size_t *places = NEW_ARRAY(arena, size_t, table->symbols.count);
    for (size_t i = 0; i < table->symbols.count; i++) {
        places[i] = NONE;
    }
    return places;
}

static void mention(const Ordering *ordering, const Symbol *symbol) {
    Grammar *grammar = ordering->builder->grammar;
    SymbolList *list = symbol->is_terminal ? &grammar->terminals : &grammar->nonterminals;
    size_t *places = symbol->is_terminal ? ordering->terminal_places : ordering->nonterminal_places;
    if (places[symbol->index] == NONE) {
        places[symbol->index] = list->count;
        ARRAY_PUSH(ordering->builder->arena, list, symbol);
    }
}

static void mention_all(const Ordering *ordering) {
    const Grammar *grammar = ordering->builder->grammar;
    for (size_t i = 0; i < grammar->productions.count; i++) {
        mention(ordering, grammar->productions.items[i]->lhs);
    }
    mention(ordering, grammar->start);
    for (size_t i = 0; i < grammar->productions.count; i++) {
        const SymbolList rhs = grammar->productions.items[i]->rhs;
        for (size_t position = 0; position < rhs.count; position++) {
            mention(ordering, rhs.items[position]);
        }
    }
    for (size_t i = 0; i < grammar->patterns.count; i++) {
        const char *text = grammar->patterns.items[i].terminal;
        if (text != NULL) {
            mention(ordering, builder_terminal(ordering->builder, text));
        }
    }
}

static Map renumber(SymbolTable *table, const size_t *places) {
    for (size_t i = 0; i < table->symbols.count; i++) {
        Symbol *symbol = table->symbols.items[i];
        if (symbol->index != places[i]) {
            symbol->index = places[i];
            *map_slot(&table->by_text, symbol->text, strlen(symbol->text)) = places[i];
        }
    }
    return table->by_text;
}

static void quote_lookalikes(GrammarBuilder *builder) {
    for (size_t i = 0; i < builder->terminals.symbols.count; i++) {
        Symbol *terminal = builder->terminals.symbols.items[i];
        if (string_equals(terminal->text, "ε") || string_equals(terminal->text, "$") ||
            grammar_nonterminal(builder->grammar, terminal->text) != NULL) {
            terminal->name = string_format(builder->arena, "'%s'", terminal->text);
        }
    }
}

static void add_end_marker(Arena *arena, Grammar *grammar) {
    Symbol *end = NEW(arena, Symbol);
    *end = (Symbol){.text = "$", .name = "$", .is_terminal = true, .is_end = true};
    end->index = grammar->terminals.count;
    ARRAY_PUSH(arena, &grammar->terminals, end);
    grammar->end = end;
}

const Grammar *builder_finish(GrammarBuilder *builder, const Symbol *start) {
    Grammar *grammar = builder->grammar;
    grammar->start = start;
    index_rules(builder);
    const Ordering ordering = {builder, no_places(builder->arena, &builder->terminals),
                               no_places(builder->arena, &builder->nonterminals)};
    mention_all(&ordering);
    grammar->terminal_by_text = renumber(&builder->terminals, ordering.terminal_places);
    grammar->nonterminal_by_text = renumber(&builder->nonterminals, ordering.nonterminal_places);
    quote_lookalikes(builder);
    add_end_marker(builder->arena, grammar);
    return grammar;
}

const Grammar *builder_finish_from(GrammarBuilder *builder, const Grammar *old) {
    builder->grammar->is_doubtful = old->is_doubtful;
    return builder_finish(builder, builder_import(builder, old->start));
}
