#include "engine/methods/earley/chart.h"

#include "engine/analyse/sets.h"

/* Set so that the default budget keeps a chart to some hundreds of megabytes. */
enum { ITEM_WORK = 4, WAY_WORK = 1 };

typedef struct {
    Arena *arena;
    Arena *scratch;
    Chart *chart;
    Budget *budget;
    bool keeps_trees;
    size_t *newest_calls; /* by nonterminal, counted from 1 */
    uint32_t set;
    size_t closed; /* how many items have been looked at */
    /* The next token, if what cannot lead to it is put off; else NULL. */
    const Symbol *filter;
    IndexList put_off; /* complete items */
    SymbolList called; /* in this set */
    IndexList readers; /* this set's items with a terminal after the dot */
} Filler;

static Item *item_at(const Filler *filler, size_t index) {
    return &filler->chart->items.items[index];
}

static uint32_t add_item(Filler *filler, Item item) {
    const uint32_t index = (uint32_t)filler->chart->items.count;
    item.eldest = item.eldest == NO_ITEM ? index : item.eldest;
    item.successor = NO_ITEM;
    ARRAY_PUSH(filler->arena, &filler->chart->items, item);
    budget_spend(filler->budget, ITEM_WORK);
    return index;
}

static uint32_t add_first_item(Filler *filler, const Production *rule, size_t dot, size_t call) {
    return add_item(filler, (Item){.rule = rule,
                                   .dot = (uint32_t)dot,
                                   .call = (uint32_t)call,
                                   .vertex = NO_VERTEX,
                                   .eldest = NO_ITEM});
}

/* The item of this set that has the dot one further on. A new one gets the old one's vertex. */
static Item *advance(Filler *filler, size_t index, bool *is_new) {
    Item item = *item_at(filler, index);
    const uint32_t eldest = item.eldest;
    uint32_t successor = item_at(filler, eldest)->successor;
    *is_new = successor == NO_ITEM || successor < ARRAY_LAST(&filler->chart->set_starts);
    if (*is_new) {
        item.dot++;
        item.eldest = successor == NO_ITEM ? NO_ITEM : item_at(filler, successor)->eldest;
        successor = add_item(filler, item);
        item_at(filler, eldest)->successor = successor;
    }
    return item_at(filler, successor);
}

static void advance_over_call(Filler *filler, size_t waiter, const Call *call) {
    bool is_new = false;
    const Vertex front = item_at(filler, waiter)->vertex;
    Item *item = advance(filler, waiter, &is_new);
    budget_spend(filler->budget, WAY_WORK);
    if (filler->keeps_trees) {
        item->vertex = is_new ? forest_add_vertex(&filler->chart->forest) : item->vertex;
        forest_add_pair(&filler->chart->forest, item->vertex, front, call->vertex, call->set);
    }
}

static void complete(Filler *filler, size_t index) {
    const Item item = *item_at(filler, index);
    Call *call = &filler->chart->calls.items[item.call];
    const bool is_new = call->completed_in != filler->set + 1;
    call->completed_in = filler->set + 1;
    if (filler->keeps_trees) {
        call->vertex = is_new ? forest_add_vertex(&filler->chart->forest) : call->vertex;
        forest_add_rule(&filler->chart->forest, call->vertex, item.rule, item.vertex);
    }
    for (uint32_t waiter = call->newest_waiter; is_new && waiter != NO_ITEM;
         waiter = item_at(filler, waiter)->older_waiter) {
        advance_over_call(filler, waiter, call);
    }
}

static bool passes_filter(const Filler *filler, const Production *rule) {
    return filler->filter == NULL ||
           entry_origin(filler->chart->analysis, rule, filler->filter) != ENTRY_ABSENT;
}

static void predict(Filler *filler, const Symbol *nonterminal, bool passing) {
    budget_spend(filler->budget, nonterminal->rules.count / 2);
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        if (passes_filter(filler, rule) == passing) {
            add_first_item(filler, rule, 0, filler->newest_calls[nonterminal->index] - 1);
        }
    }
}

static Call *find_call(Filler *filler, const Symbol *nonterminal, uint32_t caller) {
    Chart *chart = filler->chart;
    size_t *newest = &filler->newest_calls[nonterminal->index];
    if (*newest == 0 || chart->calls.items[*newest - 1].set != filler->set) {
        ARRAY_PUSH(filler->arena, &chart->calls,
                   (Call){filler->set, caller, NO_ITEM, 0, NO_VERTEX});
        ARRAY_PUSH(filler->scratch, &filler->called, nonterminal);
        *newest = chart->calls.count;
        predict(filler, nonterminal, true);
    }
    return &chart->calls.items[*newest - 1];
}

static void wait_for(Filler *filler, const Symbol *nonterminal, uint32_t index) {
    Call *call = find_call(filler, nonterminal, index);
    item_at(filler, index)->older_waiter = call->newest_waiter;
    call->newest_waiter = index;
    if (call->completed_in == filler->set + 1) {
        advance_over_call(filler, index, call);
    }
}

static void close_item(Filler *filler, size_t index) {
    const Item item = *item_at(filler, index);
    const Symbol *next = item.dot < item.rule->rhs.count ? item.rule->rhs.items[item.dot] : NULL;
    if (next != NULL && next->is_terminal) {
        ARRAY_PUSH(filler->scratch, &filler->readers, index);
    } else if (next != NULL) {
        wait_for(filler, next, (uint32_t)index);
    } else if (filler->filter == NULL ||
               follow_has(filler->chart->analysis, item.rule->lhs, filler->filter)) {
        complete(filler, index);
    } else {
        ARRAY_PUSH(filler->scratch, &filler->put_off, index);
    }
}

static bool close_set(Filler *filler) {
    while (filler->closed < filler->chart->items.count && !budget_is_over(filler->budget)) {
        close_item(filler, filler->closed++);
    }
    return !budget_is_over(filler->budget);
}

static const Symbol *terminal_after_dot(const Filler *filler, size_t reader) {
    const Item *item = item_at(filler, filler->readers.items[reader]);
    return item->rule->rhs.items[item->dot];
}

static bool start_is_complete(const Filler *filler) {
    return filler->chart->calls.items[0].completed_in == filler->set + 1;
}

/* Opens the next set, unless no item reads the terminal. */
static bool scan(Filler *filler, const Symbol *terminal) {
    Chart *chart = filler->chart;
    const size_t start = chart->items.count;
    ARRAY_PUSH(filler->arena, &chart->set_starts, start);
    for (size_t i = 0; i < filler->readers.count; i++) {
        if (terminal_after_dot(filler, i) == terminal) {
            bool is_new = false;
            advance(filler, filler->readers.items[i], &is_new);
        }
    }
    if (chart->items.count == start) {
        chart->set_starts.count--;
        return false;
    }
    filler->set++;
    filler->readers.count = filler->put_off.count = filler->called.count = 0;
    return true;
}

/* How many of the terminals it could read; the end marker counts if the start symbol is done. */
static size_t read_terminals(Filler *filler, SymbolList terminals, bool filters) {
    for (size_t i = 0; i < terminals.count; i++) {
        const Symbol *terminal = terminals.items[i];
        /* The first set has its predictions already, and all of them. */
        filler->filter = filters && i > 0 ? terminal : NULL;
        if (!close_set(filler) || !scan(filler, terminal)) {
            const bool ends = terminal != NULL && terminal->is_end && start_is_complete(filler);
            return ends ? i + 1 : i;
        }
    }
    return terminals.count;
}

/* Makes up for the filter in the last set, which must tell all that could have come. */
static void find_expected(Filler *filler) {
    Chart *chart = filler->chart;
    for (size_t i = 0; i < filler->called.count; i++) {
        predict(filler, filler->called.items[i], false);
    }
    filler->filter = NULL;
    for (size_t i = 0; i < filler->put_off.count; i++) {
        complete(filler, filler->put_off.items[i]);
    }
    close_set(filler);
    chart->expected = terminal_set(filler->arena, chart->analysis->grammar);
    for (size_t i = 0; i < filler->readers.count; i++) {
        bitset_add(chart->expected, terminal_after_dot(filler, i)->index);
    }
    if (start_is_complete(filler)) {
        bitset_add(chart->expected, chart->analysis->grammar->end->index);
    }
}

static Filler start_filling(Arena *arena, const Analysis *analysis, Budget *budget) {
    const Grammar *grammar = analysis->grammar;
    Filler filler = {.arena = arena, .scratch = arena_create(), .budget = budget};
    filler.chart = NEW(arena, Chart);
    *filler.chart = (Chart){.analysis = analysis, .forest = {.arena = arena, .grammar = grammar}};
    filler.newest_calls = NEW_ARRAY(filler.scratch, size_t, grammar->nonterminals.count);
    ARRAY_PUSH(arena, &filler.chart->set_starts, 0);
    find_call(&filler, grammar->start, NO_ITEM);
    return filler;
}

Chart *fill_chart(Arena *arena, const Analysis *analysis, SymbolList terminals, bool keeps_trees,
                  Budget *budget) {
    Filler filler = start_filling(arena, analysis, budget);
    filler.keeps_trees = keeps_trees;
    Chart *chart = filler.chart;
    const bool filters = !keeps_trees || terminals.count > MAX_FULL_CHART_TOKENS + 1;
    const bool is_sentence = read_terminals(&filler, terminals, filters) == terminals.count;
    if (!is_sentence) {
        find_expected(&filler);
    }
    if (!budget_is_over(budget)) {
        chart->membership = is_sentence ? MEMBERSHIP_YES : MEMBERSHIP_NO;
    }
    if (keeps_trees && chart->membership == MEMBERSHIP_YES) {
        chart->tree_count = forest_count(&chart->forest, chart->calls.items[0].vertex);
    }
    arena_destroy(filler.scratch);
    return chart;
}

/* Anything may have come before a fragment, so its first set has the dot everywhere. */
static void add_every_item(Filler *filler, const Production *rule) {
    find_call(filler, rule->lhs, NO_ITEM);
    for (size_t dot = 1; dot < rule->rhs.count; dot++) {
        add_first_item(filler, rule, dot, filler->newest_calls[rule->lhs->index] - 1);
    }
}

size_t fragment_length(const Analysis *analysis, SymbolList terminals, Bitset expected,
                       Budget *budget) {
    Arena *arena = arena_create();
    Filler filler = start_filling(arena, analysis, budget);
    const ProductionList rules = analysis->grammar->productions;
    for (size_t i = 0; i < rules.count; i++) {
        if (analysis->reachable[rules.items[i]->lhs->index]) {
            add_every_item(&filler, rules.items[i]);
        }
    }
    const bool only_ends = terminals.count == 1 && terminals.items[0] == analysis->grammar->end;
    const size_t length = only_ends ? 1 : read_terminals(&filler, terminals, true);
    if (length < terminals.count) {
        find_expected(&filler);
        bitset_assign(expected, filler.chart->expected);
    }
    arena_destroy(filler.scratch);
    arena_destroy(arena);
    return length;
}
