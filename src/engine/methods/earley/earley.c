/* Earley's parser. An item [A → α • β, i] in set j says that α derives the tokens from i to j.
 *
 *     predict the start symbol in set 0
 *     for each set j, and each item in it, those added meanwhile too:
 *         [A → α • B β, i]   predictor: add [B → • γ, j] for each rule of B
 *         [B → γ •, i]       completer: add [A → α B • β, k] for each [A → α • B β, k] of set i
 *         [A → α • a β, i]   scanner:   if a is the next token, add [A → α a • β, i] to set j + 1
 *     accept if the last set completes the start symbol from 0
 *
 * Departures from the board. In place of i an item points to its Prediction, which lists the items
 * that wait for it, so the completer searches nothing. If B has already been completed as ε, the
 * predictor moves the dot over it. Where the chart is not shown, or is long, a token of lookahead
 * holds back the predictions and completions that cannot lead to that token, and the completer
 * skips the chains that right recursion makes (leo.c).
 *
 * sentences/prefixes.c and ll1/conflicts/lookahead.c have short Earley loops of their own. This one
 * reads one input, so its sets lie end to end in one array and grow a forest. Those two branch
 * over all inputs: the first keeps every set and weighs its items by length, the second starts in
 * an unknown context and frees its sets as it backs up. One loop would need a switch for each. */
#include "engine/methods/earley/earley.h"

#include "engine/analyse/sets.h"
#include "engine/methods/earley/leo.h"

/* Set so that the default budget keeps a chart to some hundreds of megabytes. */
enum { ITEM_WORK = 4, COMPLETION_WORK = 1 };

typedef struct {
    Arena *arena;
    Arena *scratch;
    Chart *chart;
    Budget *budget;
    ChartOptions options;
    size_t *latest_prediction; /* by nonterminal, counted from 1 */
    size_t next_item;          /* the first that has not been looked at */

    /* About the current set. */
    uint32_t set;
    const Symbol *lookahead; /* NULL if nothing is held back */
    SymbolList predicted;
    IndexList held_back; /* complete items */
    IndexList scannable; /* items with a terminal after the dot */
} Earley;

static EarleyItem *item_at(const Earley *earley, size_t index) {
    return &earley->chart->items.items[index];
}

/* NULL if the item is complete. */
static const Symbol *after_dot(const EarleyItem *item) {
    return item->dot < item->rule->rhs.count ? item->rule->rhs.items[item->dot] : NULL;
}

static bool is_completed_here(const Earley *earley, const Prediction *prediction) {
    return prediction->completed_in == earley->set + 1;
}

static uint32_t add_item(Earley *earley, EarleyItem item) {
    const uint32_t index = (uint32_t)earley->chart->items.count;
    item.first_copy = item.first_copy == NO_ITEM ? index : item.first_copy;
    item.advanced = NO_ITEM;
    ARRAY_PUSH(earley->arena, &earley->chart->items, item);
    budget_spend(earley->budget, ITEM_WORK);
    return index;
}

/* An item that begins in this set. The rule's left side must have been predicted in it. */
static void begin_item(Earley *earley, const Production *rule, size_t dot) {
    const size_t prediction = earley->latest_prediction[rule->lhs->index] - 1;
    add_item(earley, (EarleyItem){.rule = rule,
                                  .dot = (uint32_t)dot,
                                  .prediction = (uint32_t)prediction,
                                  .node = NO_FOREST_NODE,
                                  .first_copy = NO_ITEM});
}

/* The item with its dot one further on, which is added to the last set unless it is there. */
static EarleyItem *advance(Earley *earley, size_t index) {
    EarleyItem item = *item_at(earley, index);
    const uint32_t first_copy = item.first_copy;
    uint32_t advanced = item_at(earley, first_copy)->advanced;
    if (advanced == NO_ITEM || advanced < ARRAY_LAST(&earley->chart->set_starts)) {
        item.dot++;
        item.first_copy = advanced == NO_ITEM ? NO_ITEM : item_at(earley, advanced)->first_copy;
        advanced = add_item(earley, item);
        item_at(earley, first_copy)->advanced = advanced;
    }
    return item_at(earley, advanced);
}

/* Moves the dot over a completed nonterminal, and records that derivation in the forest. */
static void advance_over(Earley *earley, size_t waiting, const Prediction *completed) {
    const ForestNode front = item_at(earley, waiting)->node;
    const size_t count_before = earley->chart->items.count;
    EarleyItem *item = advance(earley, waiting);
    budget_spend(earley->budget, COMPLETION_WORK);
    if (earley->options.keeps_trees) {
        ParseForest *forest = &earley->chart->forest;
        const bool is_new = earley->chart->items.count > count_before;
        item->node = is_new ? forest_add_node(forest) : item->node;
        forest_add_pair(forest, item->node, front, completed->node, completed->origin);
    }
}

/* Adds [B → • γ] for the rules that fit the lookahead, or else for those that do not. */
static void add_rules(Earley *earley, const Symbol *nonterminal, bool fitting) {
    budget_spend(earley->budget, nonterminal->rules.count / 2);
    for (size_t i = 0; i < nonterminal->rules.count; i++) {
        const Production *rule = nonterminal->rules.items[i];
        const bool fits =
            earley->lookahead == NULL ||
            entry_origin(earley->chart->analysis, rule, earley->lookahead) != ENTRY_ABSENT;
        if (fits == fitting) {
            begin_item(earley, rule, 0);
        }
    }
}

/* The nonterminal's prediction in this set, which is made only once. */
static Prediction *predict(Earley *earley, const Symbol *nonterminal, uint32_t parent) {
    Chart *chart = earley->chart;
    size_t *latest = &earley->latest_prediction[nonterminal->index];
    if (*latest == 0 || chart->predictions.items[*latest - 1].origin != earley->set) {
        ARRAY_PUSH(earley->arena, &chart->predictions,
                   (Prediction){earley->set, parent, NO_ITEM, 0, NO_FOREST_NODE, 0});
        ARRAY_PUSH(earley->scratch, &earley->predicted, nonterminal);
        *latest = chart->predictions.count;
        add_rules(earley, nonterminal, true);
    }
    return &chart->predictions.items[*latest - 1];
}

static void predictor(Earley *earley, uint32_t index) {
    Prediction *prediction = predict(earley, after_dot(item_at(earley, index)), index);
    item_at(earley, index)->next_waiting = prediction->waiting;
    prediction->waiting = index;
    if (is_completed_here(earley, prediction)) {
        advance_over(earley, index, prediction);
    }
}

/* Tells whether that is news in this set. If so, the prediction gets a new node. */
static bool mark_completed(Earley *earley, Prediction *prediction) {
    if (is_completed_here(earley, prediction)) {
        return false;
    }
    prediction->completed_in = earley->set + 1;
    if (earley->options.keeps_trees) {
        prediction->node = forest_add_node(&earley->chart->forest);
    }
    return true;
}

static void advance_waiting(Earley *earley, const Prediction *completed) {
    for (uint32_t waiting = completed->waiting; waiting != NO_ITEM;
         waiting = item_at(earley, waiting)->next_waiting) {
        advance_over(earley, waiting, completed);
    }
}

/* Leo's improvement: what was just completed completes the top of its chain at once. */
static void complete_chain(Earley *earley, uint32_t completed) {
    Chart *chart = earley->chart;
    const Prediction *bottom = &chart->predictions.items[completed];
    Prediction *top = &chart->predictions.items[chain_top(chart, completed)];
    if (top == bottom || mark_completed(earley, top)) {
        advance_waiting(earley, top);
    }
    if (top != bottom && earley->options.keeps_trees) {
        ARRAY_PUSH(earley->arena, &chart->shortcuts,
                   (ChainShortcut){completed, bottom->node, top->node});
    }
}

static void completer(Earley *earley, size_t index) {
    const EarleyItem item = *item_at(earley, index);
    Prediction *prediction = &earley->chart->predictions.items[item.prediction];
    const bool is_new = mark_completed(earley, prediction);
    if (earley->options.keeps_trees) {
        forest_add_rule(&earley->chart->forest, prediction->node, item.rule, item.node);
    }
    if (is_new && earley->options.is_abridged && prediction->origin < earley->set) {
        complete_chain(earley, item.prediction);
    } else if (is_new) {
        advance_waiting(earley, prediction);
    }
}

/* Opens the next set, unless no item reads the token. */
static bool scanner(Earley *earley, const Symbol *token) {
    Chart *chart = earley->chart;
    ARRAY_PUSH(earley->arena, &chart->set_starts, chart->items.count);
    for (size_t i = 0; i < earley->scannable.count; i++) {
        if (after_dot(item_at(earley, earley->scannable.items[i])) == token) {
            advance(earley, earley->scannable.items[i]);
        }
    }
    if (chart->items.count == ARRAY_LAST(&chart->set_starts)) {
        chart->set_starts.count--;
        return false;
    }
    earley->set++;
    earley->scannable.count = earley->held_back.count = earley->predicted.count = 0;
    return true;
}

/* The loop over one set. It fails if the budget runs out. */
static bool close_set(Earley *earley) {
    while (earley->next_item < earley->chart->items.count && !budget_is_over(earley->budget)) {
        const size_t index = earley->next_item++;
        const Symbol *lhs = item_at(earley, index)->rule->lhs;
        const Symbol *next = after_dot(item_at(earley, index));
        if (next != NULL && next->is_terminal) {
            ARRAY_PUSH(earley->scratch, &earley->scannable, index);
        } else if (next != NULL) {
            predictor(earley, (uint32_t)index);
        } else if (earley->lookahead == NULL ||
                   follow_has(earley->chart->analysis, lhs, earley->lookahead)) {
            completer(earley, index);
        } else {
            ARRAY_PUSH(earley->scratch, &earley->held_back, index);
        }
    }
    return !budget_is_over(earley->budget);
}

static bool start_is_completed(const Earley *earley) {
    return is_completed_here(earley, &earley->chart->predictions.items[0]);
}

/* The loop over the input. Tells how many tokens it read, counting $ if it accepts there. */
static size_t read_tokens(Earley *earley, SymbolList tokens) {
    for (size_t i = 0; i < tokens.count; i++) {
        const Symbol *token = tokens.items[i];
        /* The first set has its predictions already, and all of them. */
        earley->lookahead = earley->options.is_abridged && i > 0 ? token : NULL;
        if (!close_set(earley) || !scanner(earley, token)) {
            return token != NULL && token->is_end && start_is_completed(earley) ? i + 1 : i;
        }
    }
    return tokens.count;
}

/* After an error the last set must tell all that could have come, so nothing is held back. */
static void find_expected(Earley *earley) {
    Chart *chart = earley->chart;
    for (size_t i = 0; i < earley->predicted.count; i++) {
        add_rules(earley, earley->predicted.items[i], false);
    }
    earley->lookahead = NULL;
    for (size_t i = 0; i < earley->held_back.count; i++) {
        completer(earley, earley->held_back.items[i]);
    }
    close_set(earley);
    chart->expected = terminal_set(earley->arena, chart->analysis->grammar);
    for (size_t i = 0; i < earley->scannable.count; i++) {
        bitset_add(chart->expected, after_dot(item_at(earley, earley->scannable.items[i]))->index);
    }
    if (start_is_completed(earley)) {
        bitset_add(chart->expected, chart->analysis->grammar->end->index);
    }
}

static Earley start_earley(Arena *arena, const Analysis *analysis, ChartOptions options,
                           Budget *budget) {
    const Grammar *grammar = analysis->grammar;
    Earley earley = {
        .arena = arena, .scratch = arena_create(), .budget = budget, .options = options};
    earley.chart = NEW(arena, Chart);
    *earley.chart = (Chart){.analysis = analysis, .forest = {.arena = arena, .grammar = grammar}};
    earley.latest_prediction = NEW_ARRAY(earley.scratch, size_t, grammar->nonterminals.count);
    ARRAY_PUSH(arena, &earley.chart->set_starts, 0);
    predict(&earley, grammar->start, NO_ITEM);
    return earley;
}

Chart *fill_chart(Arena *arena, const Analysis *analysis, SymbolList terminals,
                  ChartOptions options, Budget *budget) {
    Earley earley = start_earley(arena, analysis, options, budget);
    Chart *chart = earley.chart;
    const bool is_sentence = read_tokens(&earley, terminals) == terminals.count;
    if (!is_sentence) {
        find_expected(&earley);
    }
    if (!budget_is_over(budget) && chart->shortcuts.count > 0) {
        restore_chains(chart, is_sentence, budget);
    }
    if (!budget_is_over(budget)) {
        chart->membership = is_sentence ? MEMBERSHIP_YES : MEMBERSHIP_NO;
    }
    if (options.keeps_trees && chart->membership == MEMBERSHIP_YES) {
        chart->tree_count = forest_count(&chart->forest, chart->predictions.items[0].node);
    }
    arena_destroy(earley.scratch);
    return chart;
}

/* Anything may have come before a fragment, so its first set has the dot everywhere. */
static void add_every_item(Earley *earley, const Production *rule) {
    predict(earley, rule->lhs, NO_ITEM);
    for (size_t dot = 1; dot < rule->rhs.count; dot++) {
        begin_item(earley, rule, dot);
    }
}

size_t fragment_length(const Analysis *analysis, SymbolList terminals, Bitset expected,
                       Budget *budget) {
    Arena *arena = arena_create();
    Earley earley = start_earley(arena, analysis, (ChartOptions){.is_abridged = true}, budget);
    const ProductionList rules = analysis->grammar->productions;
    for (size_t i = 0; i < rules.count; i++) {
        if (analysis->reachable[rules.items[i]->lhs->index]) {
            add_every_item(&earley, rules.items[i]);
        }
    }
    const bool only_ends = terminals.count == 1 && terminals.items[0] == analysis->grammar->end;
    const size_t length = only_ends ? 1 : read_tokens(&earley, terminals);
    if (length < terminals.count) {
        find_expected(&earley);
        bitset_assign(expected, earley.chart->expected);
    }
    arena_destroy(earley.scratch);
    arena_destroy(arena);
    return length;
}
