/* Recovery for the shift-reduce parser.
 *
 *     with yacc's `error` token:
 *         pop until a state can shift `error`, and shift it
 *         skip tokens until one can be read
 *     otherwise, in panic mode:
 *         find the highest state with a goto on some A after which the token can be read
 *         pop down to it and push that goto; or, if there is none, skip the token and look again
 *
 * Textbooks pick A by hand, and test the token against FOLLOW(A). Here each A is tried on the stack
 * itself, so the parser is sure to get past the token. */
#include "engine/methods/lr/recovery.h"

enum {
    /* An error is reported only after this many tokens were shifted since the last, as in yacc. */
    QUIET_TOKENS = 3,
    /* For one trial, beside a reduction for each state of the stack and of the automaton. */
    TRIAL_STEPS = 200,
    /* Panic mode gives up no more of the stack than this, before the input ends. */
    MOST_POPS = 64,
};

/* A stack to try things on: states of its own, over the bottom of the parser's. */
typedef struct TrialState TrialState;
struct TrialState {
    size_t state;
    const TrialState *below;
};

typedef struct {
    size_t shared;
    const TrialState *own;
} TrialStack;

static size_t top_of(const LrParser *parser, TrialStack stack) {
    return stack.own != NULL ? stack.own->state : parser->states.items[stack.shared - 1];
}

static TrialStack pushed(Arena *arena, TrialStack stack, size_t state) {
    TrialState *own = NEW(arena, TrialState);
    *own = (TrialState){state, stack.own};
    return (TrialStack){stack.shared, own};
}

static TrialStack reduced(Arena *arena, const LrParser *parser, TrialStack stack,
                          const Production *rule) {
    size_t count = rule->rhs.count;
    for (; count > 0 && stack.own != NULL; count--) {
        stack.own = stack.own->below;
    }
    stack.shared -= count;
    return pushed(arena, stack,
                  lr_goto(parser->table->automaton, top_of(parser, stack), rule->lhs));
}

/* Whether some reductions lead from the stack to shifting the terminal, or to accepting. */
static bool can_read(const LrParser *parser, TrialStack stack, const Symbol *terminal) {
    Arena *scratch = arena_create();
    ARRAY(TrialStack) stacks = {0};
    LrCell cell = {0};
    bool reads = false;
    ARRAY_PUSH(scratch, &stacks, stack);
    for (size_t tried = 0;
         !reads && tried < smaller(stacks.count, TRIAL_STEPS + parser->states.count +
                                                     parser->table->automaton->states.count);
         tried++) {
        stack = stacks.items[tried];
        find_lr_cell(scratch, parser->table, (LrPlace){top_of(parser, stack), terminal}, &cell);
        reads = cell.actions.count > 0 && cell.actions.items[0].kind != LR_REDUCE;
        for (size_t i = 0; !reads && i < cell.actions.count; i++) {
            ARRAY_PUSH(scratch, &stacks,
                       reduced(scratch, parser, stack, cell.actions.items[i].rule));
        }
    }
    budget_spend(parser->recovery_budget, stacks.count);
    arena_destroy(scratch);
    return reads;
}

/* Reductions on a wrong token can lose what a right one needed, so the trials start before them. */
static void report_error(LrParser *parser) {
    Parse *parse = parser->parse;
    const Grammar *grammar = parse->analysis->grammar;
    Arena *scratch = arena_create();
    TrialStack stack = {parser->untouched, NULL};
    for (size_t i = parser->popped.count; i-- > 0;) {
        stack = pushed(scratch, stack, parser->popped.items[i]);
    }
    const Bitset expected = terminal_set(parser->arena, grammar);
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        if (grammar->terminals.items[i] != grammar->error_token &&
            can_read(parser, stack, grammar->terminals.items[i])) {
            bitset_add(expected, i);
        }
    }
    arena_destroy(scratch);
    note_lr_step(parser, LR_STEP_ERROR, NULL, 0, BASIS_PLAIN);
    add_parse_error(parser->arena, parse, parser->token, expected,
                    parser->top == NULL ? NONE : parse->recorded_count - 1);
}

static void pop_to(LrParser *parser, size_t height) {
    while (parser->states.count > height) {
        lr_pop(parser);
    }
}

/* Fails if the grammar has no `error`, or no state on the stack can shift it. */
static bool use_error_token(LrParser *parser) {
    const Symbol *error = parser->parse->analysis->grammar->error_token;
    for (size_t height = parser->states.count;
         error != NULL && height > 0 && !budget_is_over(parser->recovery_budget); height--) {
        if (can_read(parser, (TrialStack){height, NULL}, error)) {
            pop_to(parser, height);
            parser->looks_at_error = true;
            return true;
        }
    }
    return false;
}

/* The state that a nonterminal leads to from this height of the stack, if the token can follow it
 * there; else NONE. */
static size_t state_to_assume(const LrParser *parser, size_t height) {
    const LrAutomaton *automaton = parser->table->automaton;
    const LrState *state = &automaton->states.items[parser->states.items[height - 1]];
    for (size_t i = 0; i < state->gotos.count; i++) {
        const TrialState assumed = {state->gotos.items[i].target, NULL};
        if (can_read(parser, (TrialStack){height, &assumed}, parser->token.terminal)) {
            return assumed.state;
        }
    }
    return NONE;
}

static bool assume_nonterminal(LrParser *parser) {
    const size_t most = parser->token.terminal->is_end ? NONE : MOST_POPS;
    for (size_t pops = 0;
         pops < smaller(parser->states.count, most) && !budget_is_over(parser->recovery_budget);
         pops++) {
        const size_t target = state_to_assume(parser, parser->states.count - pops);
        if (target != NONE) {
            pop_to(parser, parser->states.count - pops);
            lr_assume(parser, target);
            return true;
        }
    }
    return false;
}

static bool can_go_on(const LrParser *parser) {
    return parser->token.terminal != NULL &&
           can_read(parser, (TrialStack){parser->states.count, NULL}, parser->token.terminal);
}

static bool is_at_end(const LrParser *parser) {
    return parser->token.terminal != NULL && parser->token.terminal->is_end;
}

/* Skips tokens until the stack can read one, as it is or, if `may_assume`, with a nonterminal. */
static bool skip_until_readable(LrParser *parser, bool may_assume) {
    while (!may_assume || parser->token.terminal == NULL || !assume_nonterminal(parser)) {
        if (is_at_end(parser) || budget_is_over(parser->recovery_budget)) {
            return false;
        }
        lr_skip(parser);
        if (can_go_on(parser)) {
            break;
        }
    }
    return true;
}

bool handle_lr_error(LrRecovery *recovery, LrParser *parser) {
    const size_t errors = parser->parse->errors.count;
    const bool recovers = parser->options.recover && errors + 1 < MAX_PARSE_ERRORS;
    /* No token was read since the last recovery, so this one has to skip one, or it might loop. */
    const bool is_stuck = errors > 0 && parser->position == recovery->resumed_at;
    parser->looks_at_error = false;
    if (!recovers || errors == 0 || parser->position >= recovery->resumed_at + QUIET_TOKENS) {
        report_error(parser);
    } else if (!is_stuck) {
        note_lr_step(parser, LR_STEP_ERROR, NULL, 0, BASIS_CASCADE);
    }
    if (!recovers) {
        return false;
    }
    const bool goes_on = is_stuck ? skip_until_readable(parser, false)
                                  : use_error_token(parser) || skip_until_readable(parser, true);
    recovery->resumed_at = parser->position;
    if (!goes_on) {
        note_lr_step(parser, is_at_end(parser) ? LR_STEP_FINISH : LR_STEP_LIMIT, NULL, 0,
                     BASIS_PLAIN);
    }
    return goes_on;
}
