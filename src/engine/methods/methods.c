#include "engine/methods/methods.h"

#include "engine/methods/backtrack/backtracking_parser.h"
#include "engine/methods/cyk/cyk_method.h"
#include "engine/methods/earley/earley_method.h"
#include "engine/methods/ll1/table_parser.h"
#include "engine/methods/lr/shift_reduce.h"
#include "engine/methods/operator/precedence_parser.h"

const Method *const METHODS[] = {
    &LL1_METHOD,         &BACKTRACK_METHOD,    &LR_METHODS[LR_0],
    &LR_METHODS[LR_SLR], &LR_METHODS[LR_LALR], &LR_METHODS[LR_CANONICAL],
    &OPERATOR_METHOD,    &EARLEY_METHOD,       &CYK_METHOD};
const size_t METHOD_COUNT = COUNT_OF(METHODS);
const Method *const GENERAL_METHOD = &EARLEY_METHOD;

/* Where a parser only stopped, membership is a hint that is not worth a wait. */
enum { HINT_WORK = 500000 };

static void settle_membership(Parse *parse, Budget *budget) {
    if (parse->outcome == OUTCOME_REJECTED && parse->used_precedence) {
        Budget share = budget_share(budget, HINT_WORK);
        check_membership(parse, &share);
    } else if (is_decided(parse)) {
        parse->membership = parse->outcome == OUTCOME_ACCEPTED ? MEMBERSHIP_YES : MEMBERSHIP_NO;
    } else if (parse->outcome == OUTCOME_LOST_BY_CHOICE) {
        check_membership(parse, budget);
    } else if (is_stopped_by_grammar(parse)) {
        Budget share = budget_share(budget, HINT_WORK);
        check_membership(parse, &share);
    }
}

static const Parse *run_parser(Arena *arena, const Parser *parser, const Input *input,
                               ParseOptions options, Budget *budget) {
    const Method *method = parser->method;
    const Grammar *grammar = parser->analysis->grammar;
    Parse *parse = NEW(arena, Parse);
    *parse = (Parse){.parser = parser,
                     .method = method,
                     .analysis = parser->analysis,
                     .input = method->scans_as_it_goes ? input : whole_input(arena, grammar, input),
                     .work_limit = budget->limit};
    method->parse(arena, parse, options, budget);
    if (parse->errors.count > 0 && parse->errors.items[0].is_past_limit) {
        parse->outcome = OUTCOME_TOO_LARGE;
    } else if (parse->errors.count > 0) {
        parse->outcome = parse->choice_count > 0 ? OUTCOME_LOST_BY_CHOICE : OUTCOME_REJECTED;
    }
    settle_membership(parse, budget);
    parse->was_stopped = budget_was_stopped(budget);
    return parse;
}

static size_t first_error_offset(const Parse *parse) {
    return parse->errors.count == 0 ? NONE : parse->errors.items[0].found.range.offset;
}

const Parse *parse_input(Arena *arena, const Parser *parser, const Input *input,
                         ParseOptions options, Budget *budget) {
    const Parse *parse = run_parser(arena, parser, input, options, budget);
    const Input *program = parse->outcome == OUTCOME_REJECTED
                               ? input_as_program(arena, parser->analysis->grammar, input)
                               : NULL;
    if (program == NULL) {
        return parse;
    }
    const Parse *retried = run_parser(arena, parser, program, options, budget);
    return first_error_offset(retried) >= first_error_offset(parse) ? retried : parse;
}

const Parse *parse_generally(Arena *arena, const Analysis *analysis, const Input *input,
                             ParseOptions options, Budget *budget) {
    return parse_input(arena, build_parser(arena, GENERAL_METHOD, analysis, budget), input, options,
                       budget);
}
