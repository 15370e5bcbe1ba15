/* The operator-precedence parser.
 *
 *     push $
 *     repeat, with a the topmost terminal and b next:
 *         a = b = $          accept, if a nonterminal lies on the $
 *         a ⋖ b or a ≐ b     push b, and read on
 *         a ⋗ b              pop the handle, which is all that came after the last ⋖,
 *                            and push a nonterminal
 *         otherwise          error
 *
 * It departs from the board in what it does afterwards. What it accepts is checked against the
 * rules (shapes.c). And since it may read past a mistake, Earley's parser finds where that is. */
#include "engine/methods/operator/precedence_parser.h"

#include "engine/analyse/sets.h"
#include "engine/methods/earley/earley_method.h"
#include "engine/methods/operator/shapes.h"
#include "engine/sentences/sentences.h"

enum { MOST_SENTENCES_TRIED = 400 };

typedef struct {
    Arena *arena;
    const RelationTable *table;
    RuleShapes *shapes;
    Budget *budget;
} PrecedenceParser;

static const StackedTree *top_terminal(const StackedTree *stack) {
    return stack->entry.symbol->is_terminal ? stack : subtree_below(stack);
}

static size_t length_of_handle(const StackedTree *stack) {
    const StackedTree *first = top_terminal(stack);
    while (first->state == RELATION_EQUALS) {
        first = top_terminal(subtree_below(first));
    }
    return stack->entry.height - top_terminal(subtree_below(first))->entry.height;
}

static OperatorStepKind kind_of_ending(const Grammar *grammar, const StackedTree *stack) {
    if (stack->entry.symbol->is_terminal) {
        return OPERATOR_NO_RELATION;
    }
    return derives_subtree(grammar->start, stack) ? OPERATOR_ACCEPT : OPERATOR_FALSE_ACCEPT;
}

static const StackedTree *shift(Arena *arena, const OperatorStep *step, const Symbol *next,
                                Relation relation) {
    StackedTree *top = NEW(arena, StackedTree);
    *top = (StackedTree){.entry = {next, &step->stack->entry, step->stack->entry.height + 1, 0},
                         .state = relation,
                         .token = step->position};
    return top;
}

static OperatorStep take_step(const PrecedenceParser *parser, const StackedTree *stack,
                              uint32_t position, const Symbol *next) {
    OperatorStep step = {.stack = stack, .position = position};
    const TerminalPair pair = {top_terminal(stack)->entry.symbol, next};
    const RelationSet cell = next == NULL ? 0 : relations_between(parser->table, pair);
    if (pair.left->is_end && next == pair.left) {
        step.kind = kind_of_ending(parser->table->grammar, stack);
    } else if (cell == 0 || has_several_relations(cell)) {
        step.kind = cell == 0 ? OPERATOR_NO_RELATION : OPERATOR_CONFLICT;
    } else if (has_relation(cell, RELATION_TAKES)) {
        step.after = (const StackedTree *)reduce_handle(parser->arena, parser->shapes, stack,
                                                        length_of_handle(stack), parser->budget);
        step.kind = step.after == NULL ? OPERATOR_NO_RULE : OPERATOR_REDUCE;
    } else {
        step.after = shift(parser->arena, &step, next,
                           has_relation(cell, RELATION_EQUALS) ? RELATION_EQUALS : RELATION_YIELDS);
        step.kind = OPERATOR_SHIFT;
    }
    return step;
}

/* The terminals that the parser would have shifted or accepted on, from this stack. */
static Bitset terminals_taken(const PrecedenceParser *parser, const StackedTree *stack) {
    const Grammar *grammar = parser->table->grammar;
    const Bitset taken = terminal_set(parser->arena, grammar);
    Budget budget = budget_of(parser->budget->limit);
    PrecedenceParser trial = {NULL, parser->table, parser->shapes, &budget};
    for (size_t i = 0; i < grammar->terminals.count; i++) {
        trial.arena = arena_create();
        OperatorStep step = {.after = stack, .kind = OPERATOR_REDUCE};
        while (step.kind == OPERATOR_REDUCE && !budget_is_over(&budget)) {
            step = take_step(&trial, step.after, 0, grammar->terminals.items[i]);
        }
        if (step.kind == OPERATOR_SHIFT || step.kind == OPERATOR_ACCEPT) {
            bitset_add(taken, i);
        }
        arena_destroy(trial.arena);
    }
    return taken;
}

/* Earley's parser finds no error if only precedence rules the input out, or if its work runs out.
 * The error is then where this parser stopped. */
static void report_error(const PrecedenceParser *parser, Parse *parse, const StackedTree *shifted) {
    const size_t step =
        parse->recorded_count == parse->step_count ? parse->recorded_count - 1 : NONE;
    Budget share = budget_share(parser->budget, parser->budget->limit / 2);
    locate_error(parser->arena, parse, step, &share);
    if (parse->errors.count == 0) {
        add_parse_error(parser->arena, parse,
                        parse->input->tokens.items[operator_trace(parse)->last.position],
                        terminals_taken(parser, shifted), step);
    }
}

static void note_step(Arena *arena, Parse *parse, OperatorTrace *trace, OperatorStep step,
                      ParseOptions options) {
    trace->last = step;
    parse->step_count++;
    /* Each step takes a stack node too. */
    if (!options.quiet && parse->recorded_count < MAX_RECORDED / 2) {
        ARRAY_PUSH(arena, &trace->steps, step);
        parse->recorded_count++;
    }
}

static bool is_settled_by_precedence(const RelationTable *table, TerminalPair pair) {
    return pair.right != NULL && relations_between(table, pair) != derived_relations(table, pair);
}

/* Returns the stack as it was after the last shift. */
static const StackedTree *take_steps(const PrecedenceParser *parser, Parse *parse,
                                     OperatorTrace *trace, const StackedTree *stack,
                                     ParseOptions options) {
    const StackedTree *shifted = stack;
    for (uint32_t position = 0; stack != NULL; stack = trace->last.after) {
        OperatorStep step =
            take_step(parser, stack, position, parse->input->tokens.items[position].terminal);
        if (budget_is_over(parser->budget)) {
            step = (OperatorStep){stack, NULL, position, OPERATOR_STOP};
        }
        note_step(parser->arena, parse, trace, step, options);
        if (is_settled_by_precedence(parser->table, compared_terminals(parse, &step))) {
            parse->used_precedence = true;
        }
        if (step.kind == OPERATOR_SHIFT) {
            shifted = step.after;
            position++;
        }
    }
    return shifted;
}

static void run(Arena *arena, Parse *parse, ParseOptions options, Budget *budget) {
    const Grammar *grammar = parse->analysis->grammar;
    const RelationTable *table = parse->parser->table;
    OperatorTrace *trace = NEW(arena, OperatorTrace);
    StackedTree *bottom = NEW(arena, StackedTree);
    *bottom = (StackedTree){.entry = {.symbol = grammar->end, .height = 1}, .token = NO_TOKEN};
    parse->trace = trace;
    if (!table->is_complete || !parse->input->is_whole) {
        note_step(arena, parse, trace, (OperatorStep){.stack = bottom, .kind = OPERATOR_STOP},
                  options);
        const Outcome limit = table->is_complete ? OUTCOME_TOO_LARGE : OUTCOME_OUT_OF_WORK;
        parse->outcome = parse->parser->is_refused ? OUTCOME_GRAMMAR_REFUSED : limit;
        return;
    }
    Arena *scratch = arena_create();
    const PrecedenceParser parser = {arena, table, index_rule_shapes(scratch, grammar), budget};
    const StackedTree *shifted = take_steps(&parser, parse, trace, bottom, options);
    const OperatorStepKind ending = trace->last.kind;
    if (ending == OPERATOR_ACCEPT) {
        parse->outcome = OUTCOME_ACCEPTED;
        if (parse->recorded_count == parse->step_count) {
            trace->tree = complete_tree(arena, grammar->start, trace->last.stack);
        }
    } else if (ending == OPERATOR_CONFLICT || ending == OPERATOR_STOP) {
        parse->outcome = ending == OPERATOR_CONFLICT ? OUTCOME_CONFLICT : OUTCOME_OUT_OF_WORK;
    } else {
        report_error(&parser, parse, shifted);
    }
    arena_destroy(scratch);
}

TerminalPair compared_terminals(const Parse *parse, const OperatorStep *step) {
    return (TerminalPair){top_terminal(step->stack)->entry.symbol,
                          parse->input->tokens.items[step->position].terminal};
}

size_t handle_length(const OperatorStep *step) {
    const bool has_handle = step->kind == OPERATOR_REDUCE || step->kind == OPERATOR_NO_RULE;
    return has_handle ? length_of_handle(step->stack) : 0;
}

static bool stops_at(const PrecedenceParser *parser, SymbolList sentence, TerminalPair conflict) {
    const Symbol *end = parser->table->grammar->end;
    const StackedTree bottom = {.entry = {.symbol = end, .height = 1}};
    OperatorStep step = {.after = &bottom};
    const Symbol *next = NULL;
    for (uint32_t position = 0; step.after != NULL; position += step.kind == OPERATOR_SHIFT) {
        next = position < sentence.count ? sentence.items[position] : end;
        step = take_step(parser, step.after, position, next);
    }
    return step.kind == OPERATOR_CONFLICT && next == conflict.right &&
           top_terminal(step.stack)->entry.symbol == conflict.left;
}

bool find_conflict_sentence(Arena *arena, const Parser *parser, TerminalPair conflict,
                            Budget *budget, SymbolList *sentence) {
    Arena *scratch = arena_create();
    const PrecedenceParser trial = {scratch, parser->table,
                                    index_rule_shapes(scratch, parser->analysis->grammar), budget};
    const SentenceList list =
        shortest_sentences(scratch, parser->analysis, MOST_SENTENCES_TRIED, budget);
    *sentence = (SymbolList){0};
    for (size_t i = 0; i < list.sentences.count && sentence->count == 0; i++) {
        if (stops_at(&trial, list.sentences.items[i], conflict)) {
            symbols_append(arena, sentence, list.sentences.items[i]);
        }
    }
    arena_destroy(scratch);
    return sentence->count > 0;
}

static void build(Arena *arena, Parser *parser, Budget *budget) {
    const RelationTable *table = build_relation_table(arena, parser->analysis->grammar, budget);
    parser->table = table;
    parser->conflict_count = table->conflicts.count;
    parser->is_refused = table->offending_rules.count > 0;
    if (parser->is_refused || table->is_complete) {
        parser->fit = parser->is_refused || table->conflicts.count > 0 ? FIT_NO : FIT_YES;
    }
}

static StepFacts facts(const Parse *parse, size_t step) {
    static const StepEffect EFFECTS[] = {
        [OPERATOR_ACCEPT] = EFFECT_ACCEPTS,    [OPERATOR_FALSE_ACCEPT] = EFFECT_FAILS,
        [OPERATOR_NO_RELATION] = EFFECT_FAILS, [OPERATOR_NO_RULE] = EFFECT_FAILS,
        [OPERATOR_CONFLICT] = EFFECT_GIVES_UP, [OPERATOR_STOP] = EFFECT_GIVES_UP,
    };
    const OperatorStep *taken = operator_step(parse, step);
    return (StepFacts){.effect = EFFECTS[taken->kind],
                       .rule = taken->kind == OPERATOR_REDUCE ? taken->after->rule : NULL,
                       .position = taken->position,
                       .nodes_done = NONE};
}

static ParseTree tree_at_step(Arena *arena, const Parse *parse, size_t step) {
    const OperatorStep *taken = operator_step(parse, step);
    if (taken->kind != OPERATOR_ACCEPT) {
        return trees_of_stack(arena, taken->stack);
    }
    ParseTree tree = {0};
    ARRAY_APPEND(arena, &tree, operator_trace(parse)->tree);
    return tree;
}

const Method OPERATOR_METHOD = {
    .name = "operator",
    .build = build,
    .parse = run,
    .step_facts = facts,
    .tree_at_step = tree_at_step,
    .fullest_step = same_step,
};
