/* The shift-reduce parser.
 *
 *     push state 0
 *     repeat, with s on top and a next, as ACTION[s, a] says:
 *         shift t          push t, and read on
 *         reduce A → α     pop as many states as α has symbols; with p on top, push GOTO[p, A]
 *         accept           accept
 *         nothing          error
 *
 * At a conflict it shifts, as yacc does. Between reductions the user has to choose, or it stops.
 * After an error it may go on: see recovery.c. */
#include "engine/methods/lr/shift_reduce.h"

#include "engine/methods/lr/recovery.h"

/* Empty rules can take exponentially many reductions on one token. Past this many, each is paid
 * for. */
enum { FREE_REDUCTIONS = 4096 };

static void shift(LrParser *parser, size_t target, Basis basis);
static void reduce(LrParser *parser, const Production *rule, Basis basis);
static const LrAction *choose_action(LrParser *parser, LrPlace place, Basis *basis);

static bool stop(LrParser *parser, LrStepKind kind, Basis basis, Outcome outcome) {
    note_lr_step(parser, kind, NULL, 0, basis);
    parser->parse->outcome = outcome;
    return false;
}

/* A table whose conflicts were settled can reduce for ever on one token: round a cycle of rules, or
 * piling up empty ones. The mark moves at each power of two, so any round is met (Brent's method).
 */
static bool is_looping(LrParser *parser) {
    const size_t count = parser->reduction_count;
    const size_t height = parser->states.count;
    if (count > 1 && height == parser->marked_height &&
        ARRAY_LAST(&parser->states) == parser->marked_state) {
        return true;
    }
    if ((count & (count - 1)) == 0 || height < parser->marked_height) {
        parser->marked_state = ARRAY_LAST(&parser->states);
        parser->marked_height = height;
    }
    /* Then some state was pushed twice with no choice between, and the first is still there. */
    return height - parser->untouched >
           (1 + parser->parse->choice_count) * parser->table->automaton->states.count;
}

/* Tells whether the parse goes on. */
static bool take_step(LrParser *parser, LrRecovery *recovery) {
    const Symbol *next = parser->looks_at_error ? parser->parse->analysis->grammar->error_token
                                                : parser->token.terminal;
    if (next == NULL) {
        return handle_lr_error(recovery, parser);
    }
    const LrPlace place = {ARRAY_LAST(&parser->states), next};
    find_lr_cell(parser->scratch, parser->table, place, &parser->cell);
    parser->parse->used_precedence =
        parser->parse->used_precedence || parser->cell.overruled.count > 0;
    if (parser->cell.actions.count == 0) {
        return handle_lr_error(recovery, parser);
    }
    Basis basis = BASIS_PLAIN;
    const LrAction *action = choose_action(parser, place, &basis);
    if (action == NULL) {
        parser->trace->stopped_at = place;
        return stop(parser, LR_STEP_CONFLICT, BASIS_PLAIN, OUTCOME_CONFLICT);
    }
    if (action->kind == LR_ACCEPT) {
        return stop(parser, parser->parse->errors.count > 0 ? LR_STEP_FINISH : LR_STEP_ACCEPT,
                    basis, OUTCOME_ACCEPTED);
    }
    if (action->kind == LR_SHIFT) {
        shift(parser, action->target, basis);
        return true;
    }
    if (++parser->reduction_count > FREE_REDUCTIONS && !budget_spend(parser->budget, 1)) {
        return stop(parser, LR_STEP_LIMIT, BASIS_PLAIN, OUTCOME_OUT_OF_WORK);
    }
    reduce(parser, action->rule, basis);
    /* The user may choose otherwise next time. */
    if (basis == BASIS_CHOICE) {
        parser->reduction_count = 0;
        return true;
    }
    return !is_looping(parser) || stop(parser, LR_STEP_LIMIT, BASIS_PLAIN, OUTCOME_LEFT_RECURSION);
}

static void run(Arena *arena, Parse *parse, ParseOptions options, Budget *budget) {
    const Grammar *grammar = parse->analysis->grammar;
    StackedTree *bottom = NEW(arena, StackedTree);
    *bottom = (StackedTree){.entry = {.symbol = grammar->end, .height = 1}, .token = NO_TOKEN};
    Budget recovery_budget = budget_of(budget->limit);
    LrParser parser = {
        .arena = arena,
        .scratch = arena_create(),
        .parse = parse,
        .trace = NEW(arena, LrTrace),
        .table = parse->parser->table,
        .budget = budget,
        .recovery_budget = &recovery_budget,
        .options = options,
        .scanner = parse->input->is_whole ? NULL : scanner_create(grammar, parse->input),
        .token = parse->input->tokens.items[0],
        .untouched = 1,
        .top = options.quiet ? NULL : bottom,
    };
    LrRecovery recovery = {0};
    parse->trace = parser.trace;
    ARRAY_PUSH(parser.scratch, &parser.states, 0);
    bool goes_on = parser.table->automaton->is_complete ||
                   stop(&parser, LR_STEP_LIMIT, BASIS_PLAIN, OUTCOME_OUT_OF_WORK);
    while (goes_on) {
        goes_on = parser.states.count <= MAX_STACK_HEIGHT
                      ? take_step(&parser, &recovery)
                      : stop(&parser, LR_STEP_LIMIT, BASIS_PLAIN, OUTCOME_TOO_LARGE);
    }
    scanner_destroy(parser.scanner);
    arena_destroy(parser.scratch);
}

void note_lr_step(LrParser *parser, LrStepKind kind, const Production *rule, size_t target,
                  Basis basis) {
    Parse *parse = parser->parse;
    parse->step_count++;
    /* Each step takes a stack node too. */
    if (parse->recorded_count >= MAX_RECORDED / 2 ||
        parser->position >= parse->input->tokens.count) {
        parser->top = NULL;
    }
    if (parser->top != NULL) {
        ARRAY_PUSH(parser->arena, &parser->trace->steps,
                   (LrStep){parser->top, rule, (uint32_t)parser->position, (uint32_t)target,
                            (uint8_t)kind, (uint8_t)basis, parser->looks_at_error});
        parse->recorded_count++;
    }
}

/* Pushes a state, with the symbol that leads to it and what `node` says of that symbol's tree. */
static void push(LrParser *parser, size_t state, StackedTree node) {
    ARRAY_PUSH(parser->scratch, &parser->states, state);
    if (parser->top != NULL) {
        StackedTree *top = NEW(parser->arena, StackedTree);
        *top = node;
        top->entry = (StackNode){.symbol = parser->table->automaton->states.items[state].symbol,
                                 .below = &parser->top->entry,
                                 .height = parser->top->entry.height + 1};
        top->state = (uint32_t)state;
        parser->top = top;
    }
}

static void pop(LrParser *parser, size_t count) {
    for (; count > 0; count--) {
        const size_t state = ARRAY_POP(&parser->states);
        if (parser->states.count < parser->untouched) {
            ARRAY_PUSH(parser->scratch, &parser->popped, state);
            parser->untouched--;
        }
        parser->top = parser->top == NULL ? NULL : subtree_below(parser->top);
    }
}

/* From here on, an error is judged by the stack as it now is. */
static void commit_stack(LrParser *parser) {
    parser->untouched = parser->states.count;
    parser->popped.count = parser->reduction_count = 0;
}

static void read_on(LrParser *parser) {
    const TokenList *kept = &parser->parse->input->tokens;
    parser->position++;
    parser->token = parser->position < kept->count
                        ? kept->items[parser->position]
                        : scan_token(parser->scanner, token_end(parser->token));
    commit_stack(parser);
}

static void shift(LrParser *parser, size_t target, Basis basis) {
    const bool is_made_up = parser->looks_at_error;
    note_lr_step(parser, is_made_up ? LR_STEP_ASSUME : LR_STEP_SHIFT, NULL, target, basis);
    push(parser, target,
         (StackedTree){.token = is_made_up ? NO_TOKEN : (uint32_t)parser->position});
    parser->looks_at_error = false;
    (is_made_up ? commit_stack : read_on)(parser);
}

static void reduce(LrParser *parser, const Production *rule, Basis basis) {
    const size_t uncovered = parser->states.items[parser->states.count - 1 - rule->rhs.count];
    const size_t target = lr_goto(parser->table->automaton, uncovered, rule->lhs);
    note_lr_step(parser, LR_STEP_REDUCE, rule, target, basis);
    const StackedTree *handle = parser->top;
    pop(parser, rule->rhs.count);

    push(parser, target, (StackedTree){.token = NO_TOKEN, .rule = rule, .handle = handle});
}

void lr_pop(LrParser *parser) {
    note_lr_step(parser, LR_STEP_POP, NULL, 0, BASIS_PLAIN);
    pop(parser, 1);
    commit_stack(parser);
}

void lr_skip(LrParser *parser) {
    note_lr_step(parser, LR_STEP_SKIP, NULL, 0, BASIS_PLAIN);
    read_on(parser);
}

void lr_assume(LrParser *parser, size_t target) {
    note_lr_step(parser, LR_STEP_ASSUME, NULL, target, BASIS_PLAIN);
    push(parser, target, (StackedTree){.token = NO_TOKEN});
    commit_stack(parser);
}

static const LrAction *take_choice(LrParser *parser) {
    ProductionList *choices = &parser->options.choices;
    const LrActionList actions = parser->cell.actions;
    for (size_t i = 0; i < actions.count && choices->count > 0; i++) {
        if (actions.items[i].rule == choices->items[0]) {
            *choices = (ProductionList){choices->items + 1, choices->count - 1, 0};
            return &actions.items[i];
        }
    }
    return NULL;
}

/* The cell's only action; or at a conflict the shift, or the user's choice; or else NULL. */
static const LrAction *choose_action(LrParser *parser, LrPlace place, Basis *basis) {
    const LrAction *first = parser->cell.actions.items;
    if (parser->cell.actions.count == 1) {
        return first;
    }
    *basis =
        first->kind != LR_REDUCE && !parser->options.ask_always ? BASIS_CONVENTION : BASIS_CHOICE;
    const LrAction *action = *basis == BASIS_CONVENTION ? first : take_choice(parser);
    if (action != NULL && parser->parse->errors.count == 0 && parser->parse->choice_count++ == 0) {
        parser->trace->first_choice = place;
    }
    return action;
}

static void build(Arena *arena, Parser *parser, Budget *budget) {
    const LrAutomaton *automaton =
        build_lr_automaton(arena, parser->analysis, (LrKind)(parser->method - LR_METHODS), budget);
    const LrTable *table = build_lr_table(arena, automaton, true);
    parser->table = table;
    parser->conflict_count = table->conflicts.count;
    if (automaton->is_complete) {
        parser->fit = table->conflicts.count == 0 ? FIT_YES : FIT_NO;
    }
}

#define LR_METHOD(method_name)                                                                     \
    {                                                                                              \
        .name = (method_name), .can_recover = true, .has_action_rules = true,                      \
        .scans_as_it_goes = true, .build = build, .parse = run, .step_facts = lr_step_facts,       \
        .tree_at_step = lr_forest, .fullest_step = same_step                                       \
    }

const Method LR_METHODS[LR_KIND_COUNT] = {LR_METHOD("lr0"), LR_METHOD("slr1"), LR_METHOD("lalr1"),
                                          LR_METHOD("lr1")};
