/* The predictive parser.
 *
 *     push $ and the start symbol
 *     repeat, with X on top and a next:
 *         X = a = $       accept
 *         X = a           pop, and read on
 *         M[X, a] = rule  pop, and push its right side, last symbol first
 *         otherwise       error
 *
 * On the board a cell holds one rule at most. Here it may be a conflict, which convention or the
 * user settles; failing both, the parser stops. After an error it may go on: see recovery.c. */
#include "engine/methods/ll1/table_parser.h"

#include "engine/methods/ll1/recovery.h"

/* Rules that vanish can take exponentially many steps over one token. Past this many, each step is
 * paid for. */
enum { FREE_PREDICTIONS = 4096 };

static inline void match(TableParser *parser);
static inline bool predict_from(TableParser *parser, Cell cell, const CachedCell *entry);

static bool stop(TableParser *parser, StepKind kind, Outcome outcome) {
    record_end(parser->recorder, kind, outcome);
    return false;
}

/* Tells whether the parse goes on. */
static inline bool take_step(TableParser *parser, Recovery *recovery) {
    const Symbol *top = ARRAY_LAST(&parser->stack);
    const Symbol *next = parser->token.terminal; /* NULL for text that is no token */
    if (top == next && parser->position != parser->certain_error) {
        if (top->is_end) {
            const bool has_errors = parser->recorder->parse->errors.count > 0;
            return stop(parser, has_errors ? STEP_FINISH : STEP_ACCEPT, OUTCOME_ACCEPTED);
        }
        match(parser);
        return true;
    }
    if (!top->is_terminal && next != NULL) {
        if (parser->predictions.count >= FREE_PREDICTIONS && !budget_spend(parser->budget, 1)) {
            return stop(parser, STEP_LIMIT, OUTCOME_OUT_OF_WORK);
        }
        const Cell cell = {top, next};
        const CachedCell *entry = look_up_cell(&parser->cells, cell);
        if (entry->rule != NULL || entry->is_conflict) {
            return predict_from(parser, cell, entry);
        }
    }
    return handle_error(recovery, parser);
}

static void run(Arena *arena, Parse *parse, ParseOptions options, Budget *budget) {
    const Grammar *grammar = parse->analysis->grammar;
    Ll1Trace *trace = NEW(arena, Ll1Trace);
    Recorder recorder = recorder_create(arena, parse, &trace->top_down, options.quiet);
    Arena *scratch = arena_create();
    TableParser parser = {
        .scratch = scratch,
        .analysis = parse->analysis,
        .recorder = &recorder,
        .trace = trace,
        .budget = budget,
        .options = options,
        .cells = cell_cache_create(scratch, parse->analysis),
        .scanner = parse->input->is_whole ? NULL : scanner_create(grammar, parse->input),
        .token = parse->input->tokens.items[0],
        .certain_error = NONE,
    };
    Recovery recovery = {0};
    ARRAY_PUSH(scratch, &parser.stack, grammar->end);
    ARRAY_PUSH(scratch, &parser.stack, grammar->start);
    while (take_step(&parser, &recovery)) {
        if (parser.stack.count > MAX_STACK_HEIGHT) {
            record_end(&recorder, STEP_LIMIT, OUTCOME_TOO_LARGE);
            break;
        }
    }
    scanner_destroy(parser.scanner);
    arena_destroy(scratch);
}

Token token_after(const TableParser *parser, Token token, size_t position) {
    const TokenList *kept = &parser->recorder->parse->input->tokens;
    return position + 1 < kept->count ? kept->items[position + 1]
                                      : scan_token(parser->scanner, token_end(token));
}

static inline void note(TableParser *parser, StepKind kind, const Production *rule, Basis basis) {
    if (parser->recorder->is_recording) {
        record(parser->recorder, kind, rule, basis);
    } else {
        parser->recorder->parse->step_count++;
    }
}

static inline void advance(TableParser *parser) {
    parser->token = token_after(parser, parser->token, parser->position++);
    parser->predictions.count = 0;
}

static inline void match(TableParser *parser) {
    note(parser, STEP_MATCH, NULL, BASIS_PLAIN);
    parser->stack.count--;
    advance(parser);
}

static inline void predict(TableParser *parser, const Production *rule, Basis basis) {
    note(parser, STEP_PREDICT, rule, basis);
    ARRAY_PUSH(parser->scratch, &parser->predictions, rule);
    const SymbolList rhs = rule->rhs;
    const size_t height = parser->stack.count - 1 + rhs.count;
    ARRAY_RESERVE(parser->scratch, &parser->stack, height);
    for (size_t i = 0; i < rhs.count; i++) {
        parser->stack.items[height - 1 - i] = rhs.items[i];
    }
    parser->stack.count = height;
}

void pop_symbol(TableParser *parser) {
    note(parser, STEP_POP, NULL, BASIS_PLAIN);
    parser->stack.count--;
    parser->predictions.count = 0;
}

void skip_token(TableParser *parser) {
    note(parser, STEP_SKIP, NULL, BASIS_PLAIN);
    advance(parser);
}

static const Production *take_choice(TableParser *parser, Cell cell) {
    ProductionList *choices = &parser->options.choices;
    if (choices->count == 0 || choices->items[0]->lhs != cell.nonterminal ||
        entry_origin(parser->analysis, choices->items[0], cell.terminal) == ENTRY_ABSENT) {
        return NULL;
    }
    choices->count--;
    return *choices->items++;
}

static bool predict_at_conflict(TableParser *parser, Cell cell, const Production *settled) {
    const bool by_convention = settled != NULL && !parser->options.ask_always;
    const Production *rule = by_convention ? settled : take_choice(parser, cell);
    if (rule == NULL) {
        parser->trace->stopped_at = cell;
        return stop(parser, STEP_CONFLICT, OUTCOME_CONFLICT);
    }
    Parse *parse = parser->recorder->parse;
    if (parse->errors.count == 0 && parse->choice_count++ == 0) {
        parser->trace->first_choice = cell;
    }
    predict(parser, rule, by_convention ? BASIS_CONVENTION : BASIS_CHOICE);
    return true;
}

/* Tells whether there was a rule to take. */
static inline bool predict_from(TableParser *parser, Cell cell, const CachedCell *entry) {
    if (entry->is_conflict) {
        return predict_at_conflict(parser, cell, entry->rule);
    }
    predict(parser, entry->rule, BASIS_PLAIN);
    return true;
}

Cell step_cell(const Parse *parse, const Step *step) {
    const Symbol *top = step->stack->symbol;
    const Symbol *next = step_token(parse, step).terminal;
    return top->is_terminal || next == NULL ? (Cell){0} : (Cell){top, next};
}

static void build(Arena *arena, Parser *parser, Budget *budget) {
    (void)budget;
    const Ll1Table *table = build_ll1_table(arena, parser->analysis);
    parser->table = table;
    parser->fit = is_ll1(table) ? FIT_YES : FIT_NO;
    parser->conflict_count = table->conflict_count;
}

const Method LL1_METHOD = {
    .name = "ll1",
    .can_recover = true,
    .scans_as_it_goes = true,
    .build = build,
    .parse = run,
    .step_facts = top_down_facts,
    .tree_at_step = top_down_tree,
    .fullest_step = last_step,
};
