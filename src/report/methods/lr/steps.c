#include "report/methods/lr/steps.h"

#include "engine/methods/lr/trace.h"
#include "report/analysis/set_text.h"
#include "report/methods/lr/why.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "report/parse/parse_report.h"

/* The stack reads as the front of a sentential form, so its top is on the right in every course. */
Text lr_stack_text(Arena *arena, const Parse *parse, size_t step, StackSide side, size_t most) {
    (void)side;
    ARRAY(const StackedTree *) nodes = {0};
    const StackedTree *node = lr_step(parse, step)->stack;
    for (; node != NULL && nodes.count < most; node = subtree_below(node)) {
        ARRAY_PUSH(arena, &nodes, node);
    }
    Text text = {0};
    add_ellipsis_if(arena, &text, node != NULL);
    while (nodes.count > 0) {
        node = ARRAY_POP(&nodes);
        if (node->entry.below != NULL) {
            add_word(arena, &text, brief_symbol(arena, node->entry.symbol));
        }
        add_word(arena, &text, text_with_role(arena, number_text(arena, node->state), ROLE_FAINT));
    }
    return text;
}

static const Symbol *pushed_symbol(const Parse *parse, const LrStep *step) {
    return automaton_of(parse->parser)->states.items[step->target].symbol;
}

static LrAction action_of(const LrStep *step) {
    if (step->kind == LR_STEP_REDUCE) {
        return (LrAction){.kind = LR_REDUCE, .rule = step->rule};
    }
    return (LrAction){.kind = step->kind == LR_STEP_ACCEPT ? LR_ACCEPT : LR_SHIFT,
                      .target = step->target};
}

Text lr_step_action(Arena *arena, const Parse *parse, size_t step) {
    const LrStep *taken = lr_step(parse, step);
    const Text token =
        token_with_lexeme(arena, parse->input, parse->input->tokens.items[taken->position]);
    switch ((LrStepKind)taken->kind) {
    case LR_STEP_ERROR:
        return text_of(arena, ROLE_ERROR,
                       taken->basis == BASIS_CASCADE ? _("still recovering") : _("error"));
    case LR_STEP_POP:
        return text_with_role(arena, SAY(arena, _("pop {0}"), taken->stack->entry.symbol),
                              ROLE_WARNING);
    case LR_STEP_SKIP:
        return text_with_role(arena, SAY(arena, _("skip {0}"), token), ROLE_WARNING);
    case LR_STEP_ASSUME:
        return text_with_role(arena, SAY(arena, _("assume {0}"), pushed_symbol(parse, taken)),
                              ROLE_WARNING);
    case LR_STEP_FINISH:
        return text_of(arena, ROLE_ERROR, _("end, with errors"));
    case LR_STEP_CONFLICT:
        return text_with_role(
            arena,
            SAY(arena, _("conflict in {0}"), action_cell_name(arena, lr_step_place(parse, step))),
            ROLE_CONFLICT);
    case LR_STEP_LIMIT:
        return text_of(arena, ROLE_WARNING, _("stop: limit reached"));
    default:
        return lr_action_text(arena, action_of(taken));
    }
}

static Text move_reason(Arena *arena, const Parse *parse, size_t step) {
    static const char *const MOVES[] = {
        [LR_SHIFT] = N_("In state {0} the next token was {1}, and {2}: shift."),
        [LR_REDUCE] = N_("In state {0}, {2}: reduce."),
        [LR_ACCEPT] = N_("In state {0}, {2}: accept."),
    };
    const LrStep *taken = lr_step(parse, step);
    const LrPlace place = lr_step_place(parse, step);
    const LrAction action = action_of(taken);
    if (taken->basis != BASIS_PLAIN) {
        return SAY(arena,
                   taken->basis == BASIS_CHOICE
                       ? _("{0} is a conflict, and you chose to {1}.")
                       : _("{0} is a conflict, and the parser chose to {1}, as yacc does."),
                   action_cell_name(arena, place), lr_action_text(arena, action));
    }
    return SAY(arena, _(MOVES[action.kind]), place.state, prose_symbol(arena, place.terminal),
               lr_action_reason(arena, parse->parser->table, place, action));
}

/* What the move did, or else why it was not another. */
static Text move_detail(Arena *arena, const Parse *parse, size_t step) {
    const LrStep *taken = lr_step(parse, step);
    const LrPlace place = lr_step_place(parse, step);
    const Text precedence = precedence_text(arena, parse->parser->table, place);
    if (precedence.count > 0 || taken->kind == LR_STEP_ACCEPT) {
        return precedence;
    }
    if (taken->kind == LR_STEP_SHIFT) {
        const Text ruled_out = ruled_out_text(arena, parse->parser->table, place);
        return ruled_out.count > 0
                   ? ruled_out
                   : SAY(arena, _("{0} went onto the stack, with state {1}."),
                         prose_symbol(arena, place.terminal), (size_t)taken->target);
    }
    const StackedTree *uncovered = taken->stack;
    for (size_t i = 0; i < taken->rule->rhs.count; i++) {
        uncovered = subtree_below(uncovered);
    }
    return SAY(arena,
               taken->rule->rhs.count == 0
                   ? _("{1} was pushed with nothing popped, and {2} gave state {3}.")
                   : _("{0} was popped and {1} pushed, and {2} gave state {3}."),
               brief_symbols(arena, taken->rule->rhs), taken->rule->lhs,
               goto_cell_name(arena, uncovered->state, taken->rule->lhs), (size_t)taken->target);
}

static Text blame_choice(Arena *arena, const Parse *parse) {
    const LrTrace *trace = parse->trace;
    return blame_text(arena, parse, action_cell_name(arena, trace->first_choice));
}

static Text error_reason(Arena *arena, const Parse *parse, size_t step, Text token) {
    const LrPlace place = lr_step_place(parse, step);
    if (lr_step(parse, step)->basis == BASIS_CASCADE) {
        return SAY(arena,
                   _("State {0} could not read {1}. The last error may be the cause, so this is "
                     "not reported as another."),
                   place.state, token);
    }
    if (parse->choice_count > 0 && parse->errors.items[0].step == step) {
        return blame_choice(arena, parse);
    }
    return place.terminal == NULL ? SAY(arena, _("No terminal of the grammar is spelt {0}."), token)
                                  : lr_brief_reason(arena, parse->parser, action_subject(place));
}

static Text first_reason(Arena *arena, const Parse *parse, size_t step) {
    const LrStep *taken = lr_step(parse, step);
    const Text token = token_text(arena, parse->input, parse->input->tokens.items[taken->position]);
    switch ((LrStepKind)taken->kind) {
    case LR_STEP_ERROR:
        return error_reason(arena, parse, step, token);
    case LR_STEP_POP:
        return SAY(arena, _("Recovery could not go on from state {0}, so it popped {1}."),
                   (size_t)taken->stack->state, prose_symbol(arena, taken->stack->entry.symbol));
    case LR_STEP_SKIP:
        return SAY(arena, _("Recovery found no way to read {0}, so it was skipped."), token);
    case LR_STEP_ASSUME:
        return SAY(arena,
                   taken->looks_at_error ? _("State {0} has a rule for errors, so {1} was shifted "
                                             "in place of the bad input.")
                                         : _("Recovery pushed {1} in state {0}, as if it had been "
                                             "found, since {2} can follow it."),
                   (size_t)taken->stack->state, pushed_symbol(parse, taken), token);
    case LR_STEP_CONFLICT:
        return lr_brief_reason(arena, parse->parser, action_subject(lr_step_place(parse, step)));
    default:
        return move_reason(arena, parse, step);
    }
}

TextList lr_step_reasons(Arena *arena, const Parse *parse, size_t step) {
    const uint8_t kind = lr_step(parse, step)->kind;
    TextList sentences = {0};
    ARRAY_PUSH(arena, &sentences, first_reason(arena, parse, step));
    if (kind == LR_STEP_SHIFT || kind == LR_STEP_REDUCE) {
        ARRAY_PUSH(arena, &sentences, move_detail(arena, parse, step));
    }
    return sentences;
}

Text lr_convention_text(Arena *arena, const Parse *parse, size_t step) {
    return SAY(arena,
               _("At step {0}, {1} is a shift/reduce conflict. The parser shifts, as yacc does: "
                 "this is how an else goes to the nearest if."),
               step + 1, action_cell_name(arena, lr_step_place(parse, step)));
}

void word_lr_outcome(Arena *arena, const Parse *parse, OutcomeWords *words) {
    const LrTrace *trace = parse->trace;
    const LrAutomaton *automaton = automaton_of(parse->parser);
    if (!automaton->is_complete) {
        words->cause = unfinished_text(arena, automaton);
    } else if (parse->errors.count > 0 && parse->choice_count > 0) {
        words->cause = blame_choice(arena, parse);
    } else if (parse->outcome == OUTCOME_REJECTED && parse->membership == MEMBERSHIP_YES) {
        words->cause = plain_text(
            arena,
            _("The rules alone derive this input, but the precedence declarations rule it out."));
    } else if (parse->outcome == OUTCOME_ACCEPTED && parse->choice_count > 0) {
        words->cause =
            SAY(arena, _("The grammar is not {0}: an action had to be chosen in {1}."),
                lr_kind_name(automaton->kind), action_cell_name(arena, trace->first_choice));
    } else if (parse->outcome == OUTCOME_LEFT_RECURSION) {
        words->cause =
            plain_text(arena, _("The same reductions keep coming round, with no input read."));
    } else if (parse->outcome == OUTCOME_CONFLICT) {
        words->cause = lr_brief_reason(arena, parse->parser, action_subject(trace->stopped_at));
    }
    if (parse->outcome == OUTCOME_REJECTED && trace->stopped_at.terminal != NULL) {
        words->remark = SAY(arena, _("Recovery stopped at the conflict in {0}."),
                            action_cell_name(arena, trace->stopped_at));
    }
}

void stream_lr_outcome(JsonStream *stream, const Parse *parse) {
    const LrTrace *trace = parse->trace;
    if (trace->stopped_at.terminal != NULL) {
        stream_object(stream, "stopped_at");
        stream_number(stream, "state", trace->stopped_at.state);
        stream_symbol(stream, "terminal", trace->stopped_at.terminal);
        stream_close(stream);
    }
}

void stream_lr_step(JsonStream *stream, const Parse *parse, size_t step) {
    static const char *const NAMES[] = {
        [LR_STEP_SHIFT] = "shift",   [LR_STEP_REDUCE] = "reduce", [LR_STEP_ERROR] = "error",
        [LR_STEP_POP] = "pop",       [LR_STEP_SKIP] = "skip",     [LR_STEP_ASSUME] = "assume",
        [LR_STEP_ACCEPT] = "accept", [LR_STEP_FINISH] = "finish", [LR_STEP_CONFLICT] = "conflict",
        [LR_STEP_LIMIT] = "limit",
    };
    const LrStep *taken = lr_step(parse, step);
    const size_t written =
        stream_move(stream, parse, step, NAMES[taken->kind], &taken->stack->entry);
    stream_array(stream, "states");
    const StackedTree *node = taken->stack;
    for (size_t i = 0; i < written; i++, node = subtree_below(node)) {
        stream_number(stream, NULL, node->state);
    }
    stream_close(stream);
}
