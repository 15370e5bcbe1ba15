/* Panic mode.
 *
 *     at an error, with X on top and a next:
 *         X is a terminal, or a ∈ FOLLOW(X)  pop X
 *         otherwise                          skip a
 *
 * The moves are the textbook's; the rest only chooses which errors to report. Panic mode can leave
 * the stack wrong, as when it skips a `begin`; and it can skip a real mistake. So a later error is
 * reported if it is certain, because the tokens since the last one fit nowhere in any sentence
 * (Richter's test), or if the stack can still be trusted and no repair of one token at the last
 * error would remove this one too. */
#include "engine/methods/ll1/recovery.h"

#include "engine/methods/earley/earley.h"

enum {
    /* How far ahead a certain error is looked for. */
    HORIZON = 100000,
    FIRST_LOOK = 32,
    LOOK_GROWTH = 8,
    LOOK_WORK = 200,
    /* How many tokens one mistake can affect, as swapping two does. */
    MISTAKE_LENGTH = 2,
    /* Where nothing is known, an error is reported after this many matches, as in yacc. */
    QUIET_TOKENS = 3,
    /* Recovery earns work as it goes, so that a long file is treated as well as a short one. */
    WORK_PER_TOKEN = 400,
    MOST_EARNING_TOKENS = 250000,
};

/* Rules that vanished before the wrong token could have begun with a right one. */
static void report_error(TableParser *parser) {
    const Analysis *analysis = parser->analysis;
    const Bitset expected = terminal_set(parser->recorder->arena, analysis->grammar);
    for (size_t i = 0; i < parser->predictions.count; i++) {
        bitset_unite(expected, analysis->first[parser->predictions.items[i]->lhs->index]);
    }
    size_t top = parser->stack.count - 1;
    while (add_first(analysis, symbols_between(parser->stack, top, top + 1), expected)) {
        top--;
    }
    record_error(parser->recorder, parser->token, expected);
}

/* A stack to try things on: the bottom of the parser's stack, shared, under symbols of its own. */
typedef struct {
    TableParser *parser;
    Arena *arena;
    Budget *budget;
    size_t shared;
    SymbolList own; /* the top is last */
} Trial;

static const Symbol *pop(Trial *trial) {
    return trial->own.count > 0 ? ARRAY_POP(&trial->own)
                                : trial->parser->stack.items[--trial->shared];
}

/* To the parser's stack as it was before its predictions on the present token. */
static void reset(Trial *trial) {
    const ProductionList predictions = trial->parser->predictions;
    trial->shared = trial->parser->stack.count;
    trial->own.count = 0;
    budget_spend(trial->budget, 1 + predictions.count);
    for (size_t i = predictions.count; i-- > 0;) {
        for (size_t pushed = 0; pushed < predictions.items[i]->rhs.count; pushed++) {
            pop(trial);
        }
        ARRAY_PUSH(trial->arena, &trial->own, predictions.items[i]->lhs);
    }
}

/* Predicts until the terminal is on top, and matches it. Tells whether that worked. */
static bool read_terminal(Trial *trial, const Symbol *terminal) {
    while (terminal != NULL && budget_spend(trial->budget, 1)) {
        const Symbol *top = pop(trial);
        const Production *rule =
            top->is_terminal ? NULL
                             : look_up_cell(&trial->parser->cells, (Cell){top, terminal})->rule;
        if (rule == NULL) {
            return top == terminal;
        }
        for (size_t i = rule->rhs.count; i-- > 0;) {
            ARRAY_PUSH(trial->arena, &trial->own, rule->rhs.items[i]);
        }
    }
    return false;
}

/* `inserted` may be NULL. */
static size_t reach_with(Trial *trial, const Symbol *inserted, size_t dropped, SymbolList ahead) {
    reset(trial);
    if (inserted != NULL && !read_terminal(trial, inserted)) {
        return 0;
    }
    size_t reach = dropped;
    while (reach < ahead.count && read_terminal(trial, ahead.items[reach])) {
        reach++;
    }
    return reach;
}

/* The most of `ahead`, the terminals from the present one on, that the parser would get through
 * if a single token were inserted, dropped or replaced here. */
static size_t repair_reach(TableParser *parser, SymbolList ahead, Budget *budget) {
    const Grammar *grammar = parser->analysis->grammar;
    Trial trial = {.parser = parser, .arena = arena_create(), .budget = budget};
    size_t best = reach_with(&trial, NULL, 1, ahead);
    for (size_t i = 0; i < grammar->end->index && best < ahead.count && !budget_is_over(budget);
         i++) {
        for (size_t dropped = 0; dropped < 2; dropped++) {
            best = larger(best, reach_with(&trial, grammar->terminals.items[i], dropped, ahead));
        }
    }
    arena_destroy(trial.arena);
    return best;
}

static SymbolList terminals_ahead(Arena *arena, const TableParser *parser, size_t most) {
    SymbolList ahead = {0};
    for (Token token = parser->token;;
         token = token_after(parser, token, parser->position + ahead.count - 1)) {
        ARRAY_PUSH(arena, &ahead, token.terminal);
        if (ahead.count >= most || token.terminal == parser->analysis->grammar->end) {
            return ahead;
        }
    }
}

/* It looks further only while all is clear, since errors often come close together. */
static void examine_ahead(Recovery *recovery, TableParser *parser, Budget *budget) {
    Arena *scratch = arena_create();
    size_t length = 0;
    SymbolList ahead = {0};
    for (size_t most = 0; length == most && most < HORIZON;) {
        most = smaller(larger(most * LOOK_GROWTH, FIRST_LOOK), HORIZON);
        ahead = terminals_ahead(scratch, parser, most);
        const size_t passed = smaller(MISTAKE_LENGTH, ahead.count);
        budget_spend(budget, LOOK_WORK + ahead.count);
        length = passed + fragment_length(parser->analysis, symbols_from(ahead, passed),
                                          recovery->could_come, budget);
    }
    recovery->clear_until = parser->position + length;
    if (length < ahead.count && !budget_is_over(budget)) {
        parser->certain_error = recovery->clear_until;
    }
    if (!recovery->is_in_doubt) {
        recovery->explained_until = parser->position + repair_reach(parser, ahead, budget);
    }
    arena_destroy(scratch);
}

static void look_ahead(Recovery *recovery, TableParser *parser) {
    const uint64_t earned = smaller(parser->position, MOST_EARNING_TOKENS) * WORK_PER_TOKEN;
    Budget budget = budget_of(parser->budget->limit / 2 + earned);
    parser->certain_error = NONE;
    recovery->clear_until = parser->position;
    if (budget_spend(&budget, recovery->work)) {
        recovery->could_come = terminal_set(parser->recorder->arena, parser->analysis->grammar);
        examine_ahead(recovery, parser, &budget);
        recovery->work = budget.spent;
    }
}

/* For an error that the parser ran into after reading normally. */
static bool deserves_report(const Recovery *recovery, const TableParser *parser) {
    const size_t position = parser->position;
    const bool is_trusted = !recovery->is_in_doubt && position >= recovery->explained_until;
    return is_trusted || position == parser->certain_error ||
           (position >= recovery->clear_until && position >= recovery->resumed_at + QUIET_TOKENS);
}

static bool should_pop(const TableParser *parser) {
    const Symbol *top = ARRAY_LAST(&parser->stack);
    const Symbol *terminal = parser->token.terminal;
    if (terminal == NULL || top->is_end) {
        return false;
    }
    if (top->is_terminal || terminal->is_end) {
        return true;
    }
    /* Popping the last symbol over the end marker would give up all the rest of the input. */
    return follow_has(parser->analysis, top, terminal) && parser->stack.count > 2;
}

static void make_move(Recovery *recovery, TableParser *parser) {
    if (++recovery->move_count > 1) {
        recovery->is_in_doubt = true;
    }
    (should_pop(parser) ? pop_symbol : skip_token)(parser);
    recovery->resumed_at = parser->position;
}

/* Reports the error unless it may be a cascade, and makes one pop or skip if that is needed. */
static void recover(Recovery *recovery, TableParser *parser) {
    Recorder *recorder = parser->recorder;
    const bool is_stuck = ARRAY_LAST(&parser->stack) != parser->token.terminal;
    const bool is_new =
        is_stuck && (recorder->parse->errors.count == 0 || parser->position > recovery->resumed_at);
    if (is_new && deserves_report(recovery, parser)) {
        report_error(parser);
        look_ahead(recovery, parser);
    } else if (parser->position == parser->certain_error) {
        record_error(recorder, parser->token, recovery->could_come);
        look_ahead(recovery, parser);
    } else if (is_new) {
        record(recorder, STEP_ERROR, NULL, BASIS_CASCADE);
        recovery->is_in_doubt = true;
    }
    if (is_new) {
        recovery->move_count = 0;
    }
    if (is_stuck) {
        make_move(recovery, parser);
    }
}

bool handle_error(Recovery *recovery, TableParser *parser) {
    const bool goes_on =
        parser->options.recover && parser->recorder->parse->errors.count + 1 < MAX_PARSE_ERRORS;
    if (goes_on) {
        recover(recovery, parser);
    } else {
        report_error(parser);
    }
    return goes_on;
}
