#include "engine/rewrite/draft.h"
#include "engine/base/string_builder.h"
#include <string.h>

enum { SPARE_RULES = 10000, WORK_PER_RULE = 4, WORK_PER_SYMBOL = 2 };

static DraftEntry old_entry(const Draft *draft, const Symbol *nonterminal) {
    const ProductionList rules = nonterminal->rules;
    SymbolList *sides = NEW_ARRAY(draft->scratch, SymbolList, rules.count);
    for (size_t i = 0; i < rules.count; i++) {
        sides[i] = rules.items[i]->rhs;
    }
    return (DraftEntry){nonterminal,
                        {sides, rules.count, 0},
                        is_nullable(draft->analysis, nonterminal),
                        NONE,
                        NONE};
}

Draft *draft_create(Arena *arena, Rewrite *rewrite, Budget *budget) {
    Arena *scratch = arena_create();
    const Grammar *grammar = rewrite->before->grammar;
    Draft *draft = NEW(scratch, Draft);
    *draft = (Draft){
        .arena = arena,
        .scratch = scratch,
        .analysis = rewrite->before->analysis,
        .grammar = grammar,
        .budget = budget,
        .rewrite = rewrite,
        .targets = grammar->nonterminals,
        .rule_count = grammar->productions.count,
        .rule_limit = smaller(MAX_PRODUCTIONS, 2 * grammar->productions.count + SPARE_RULES),
        .namer = namer_create(scratch, grammar),
        .settled_operators = {.arena = scratch},
    };
    ARRAY_APPEND(scratch, &draft->precedence, grammar->precedence);
    if (rewrite->step.nonterminal != NULL) {
        draft->targets = draft_single(draft, rewrite->step.nonterminal);
    }
    for (size_t i = 0; i < grammar->nonterminals.count; i++) {
        ARRAY_PUSH(scratch, &draft->entries, old_entry(draft, grammar->nonterminals.items[i]));
    }
    draft_spend(draft, grammar->productions.count);
    return draft;
}

void draft_refuse(Draft *draft, Refusal refusal) {
    if (!draft_is_refused(draft)) {
        draft->rewrite->refusal = refusal;
    }
}

bool draft_spend(Draft *draft, size_t work) {
    if (!budget_spend(draft->budget, work)) {
        draft_refuse(draft, refusal_by(draft->budget));
    }
    return !draft_is_refused(draft);
}

static Alternatives copy_alternatives(Arena *arena, Alternatives rules) {
    Alternatives copy = {NEW_ARRAY(arena, SymbolList, rules.count), rules.count, 0};
    for (size_t i = 0; i < rules.count; i++) {
        symbols_append(arena, &copy.items[i], rules.items[i]);
    }
    return copy;
}

void draft_note(Draft *draft, Move move) {
    if (!draft_is_refused(draft)) {
        move.alphas = copy_alternatives(draft->arena, move.alphas);
        move.betas = copy_alternatives(draft->arena, move.betas);
        ARRAY_PUSH(draft->arena, &draft->rewrite->moves, move);
    }
}

void draft_note_about(Draft *draft, MoveKind kind, const Symbol *nonterminal, SymbolList alpha) {
    draft_note(draft, (Move){kind, nonterminal, .alphas = {&alpha, 1, 0}});
}

/* What comes from a nonterminal goes after those that came from it earlier: E, E', E''. */
static size_t anchor_of(Draft *draft, const Symbol *origin) {
    DraftEntry *entry = draft_entry(draft, origin);
    if (entry->anchor == NONE) {
        const SymbolList old = draft->grammar->nonterminals;
        entry->anchor = origin->index;
        while (entry->anchor + 1 < old.count && draft_spend(draft, WORK_PER_RULE) &&
               have_same_stem(&draft->namer, origin->text, old.items[entry->anchor + 1]->text)) {
            entry->anchor++;
        }
    }
    return entry->anchor;
}

const Symbol *draft_named_nonterminal(Draft *draft, const Symbol *origin, const char *name) {
    name = string_copy(draft->arena, name);
    Symbol *symbol = NEW(draft->arena, Symbol);
    *symbol = (Symbol){.text = name, .name = name, .index = draft->entries.count};
    const DraftEntry entry = {symbol, .group = NONE, .anchor = anchor_of(draft, origin)};
    ARRAY_PUSH(draft->scratch, &draft->entries, entry);
    draft_spend(draft, strlen(name));
    return symbol;
}

const Symbol *draft_new_nonterminal(Draft *draft, const Symbol *origin, NameStyle style) {
    return draft_named_nonterminal(draft, origin, new_name(&draft->namer, origin->text, style));
}

SymbolList draft_single(Draft *draft, const Symbol *symbol) {
    SymbolList list = {NEW(draft->scratch, const Symbol *), 1, 0};
    list.items[0] = symbol;
    return list;
}

SymbolList draft_join(Draft *draft, SymbolList front, SymbolList back) {
    const size_t count = front.count + back.count;
    if (!draft_spend(draft, WORK_PER_RULE + WORK_PER_SYMBOL * count)) {
        return (SymbolList){0};
    }
    SymbolList joined = {NEW_ARRAY(draft->scratch, const Symbol *, count), 0, count};
    symbols_append(draft->scratch, &joined, front);
    symbols_append(draft->scratch, &joined, back);
    return joined;
}

static void check_size(Draft *draft, size_t rule_count) {
    if (rule_count > draft->rule_limit) {
        draft_refuse(draft, (Refusal){REFUSAL_TOO_LARGE, .limit = draft->rule_limit});
    }
}

void draft_push(Draft *draft, Alternatives *rules, SymbolList rhs) {
    ARRAY_PUSH(draft->scratch, rules, rhs);
    check_size(draft, rules->count);
}

size_t intern_symbols(Map *numbers, SymbolList symbols) {
    const void *key = symbols.count == 0 ? (const void *)"" : (const void *)symbols.items;
    size_t *number = map_slot(numbers, key, symbols.count * sizeof(const Symbol *));
    if (*number == NONE) {
        *number = numbers->count - 1;
    }
    return *number;
}

Alternatives draft_distinct(Draft *draft, Alternatives rules) {
    Map seen = {.arena = draft->scratch};
    Alternatives distinct = {0};
    for (size_t i = 0; i < rules.count; i++) {
        const SymbolList rhs = rules.items[i];
        if (draft_spend(draft, WORK_PER_RULE + rhs.count) &&
            intern_symbols(&seen, rhs) == distinct.count) {
            ARRAY_PUSH(draft->scratch, &distinct, rhs);
        }
    }
    return distinct;
}

void draft_set_rules(Draft *draft, const Symbol *nonterminal, Alternatives rules) {
    DraftEntry *entry = draft_entry(draft, nonterminal);
    draft->rule_count -= entry->rules.count;
    entry->rules = draft_distinct(draft, rules);
    draft->rule_count += entry->rules.count;
    check_size(draft, draft->rule_count);
}

static void add_edges(const Draft *draft, Graph *graph, size_t from, SymbolList rhs,
                      RulePosition position) {
    for (size_t i = 0; i < rhs.count; i++) {
        const Symbol *symbol = rhs.items[position == POSITION_LAST ? rhs.count - 1 - i : i];
        if (!symbol->is_terminal) {
            graph_add_edge(graph, from, symbol->index);
        }
        if (position != POSITION_ANY &&
            (symbol->is_terminal || !draft_entry(draft, symbol)->is_nullable)) {
            return;
        }
    }
}

Graph draft_graph(Draft *draft, RulePosition position) {
    Graph graph = graph_create(draft->scratch, draft->entries.count);
    for (size_t i = 0; i < draft->entries.count; i++) {
        const Alternatives rules = draft->entries.items[i].rules;
        for (size_t j = 0; j < rules.count; j++) {
            add_edges(draft, &graph, i, rules.items[j], position);
        }
    }
    draft_spend(draft, draft->entries.count + draft->rule_count);
    return graph;
}

Components draft_components(Draft *draft, RulePosition position) {
    const Graph graph = draft_graph(draft, position);
    return graph_components(draft->scratch, &graph);
}

void mark_reachable(const Graph *graph, bool *marked) {
    IndexList pending = {0};
    for (size_t node = 0; node < graph->node_count; node++) {
        if (marked[node]) {
            ARRAY_PUSH(graph->arena, &pending, node);
        }
    }
    while (pending.count > 0) {
        const IndexList successors = graph->successors[ARRAY_POP(&pending)];
        for (size_t i = 0; i < successors.count; i++) {
            if (!marked[successors.items[i]]) {
                marked[successors.items[i]] = true;
                ARRAY_PUSH(graph->arena, &pending, successors.items[i]);
            }
        }
    }
}
