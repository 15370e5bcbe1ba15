#include "report/methods/ll1/steps.h"

#include "engine/methods/ll1/table_parser.h"
#include "report/analysis/set_text.h"
#include "report/methods/ll1/explain/cell_text.h"
#include "report/methods/top_down/steps.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "report/parse/tokens.h"

enum { MOST_RULES = 5 };

/* The rules that a cell holds, and that one of them loops if it does. */
static Text conflict_text(Arena *arena, const Analysis *analysis, Cell cell) {
    const ProductionList rules = cell_rules(arena, analysis, cell);
    const TextList texts = rule_texts(arena, rules, MOST_RULES);
    const Production *looping = NULL;
    for (size_t i = 0; i < smaller(rules.count, MOST_RULES); i++) {
        if (looping == NULL && choice_loops(analysis, rules.items[i], cell.terminal)) {
            looping = rules.items[i];
        }
    }
    if (looping != NULL) {
        return SAY(arena, _("{0} holds {1}; always taking rule {2} would loop."),
                   cell_name(arena, cell), say_all_of(arena, texts), production_number(looping));
    }
    return SAY(arena, _("{0} holds {1}, and the table cannot choose."), cell_name(arena, cell),
               say_all_of(arena, texts));
}

static Text blame_choice(Arena *arena, const Parse *parse) {
    const Ll1Trace *result = parse->trace;
    return blame_text(arena, parse, cell_name(arena, result->first_choice));
}

static void tell_table_entry(Caption *caption) {
    const Production *rule = caption->step->rule;
    if (entry_origin(caption->parse->analysis, rule, caption->terminal) == ENTRY_FROM_FIRST) {
        tell_with(caption, _("That rule is in this cell because {1} ∈ FIRST({3})."),
                  brief_symbols(caption->arena, rule->rhs));
    } else {
        tell(caption, _("That rule is in this cell because it can vanish and {1} ∈ FOLLOW({0})."));
    }
}

static void tell_prediction(Caption *caption) {
    switch (caption->step->basis) {
    case BASIS_CONVENTION:
        tell(caption, _("M[{0}, {1}] is a conflict, and the parser takes {2}."));
        tell(caption, _("Only that rule reads {1}; it wins, as an else goes to the nearest if."));
        break;
    case BASIS_CHOICE:
        tell(caption, _("M[{0}, {1}] is a conflict, and you chose {2}."));
        tell_table_entry(caption);
        break;
    default:
        tell(caption, _("{0} is on top and the next token is {1}, so M[{0}, {1}] gives {2}."));
        tell_table_entry(caption);
    }
}

static void tell_error(Caption *caption) {
    const Parse *parse = caption->parse;
    if (caption->step->basis == BASIS_CASCADE) {
        tell(caption, _("With {0} on top, the parser cannot read {1}."));
        tell(caption, _("The last error may be the cause, so this is not reported as another."));
    } else if (parse->choice_count > 0 && parse->errors.items[0].step == caption->index) {
        ARRAY_PUSH(caption->arena, &caption->sentences, blame_choice(caption->arena, parse));
    } else if (caption->terminal == NULL) {
        tell(caption, _("No terminal of the grammar is spelt {1}."));
    } else if (caption->top == caption->terminal) {
        tell(caption,
             _("Recovery has left {0} on top, but no sentence has it after these tokens."));
    } else if (caption->top->is_end) {
        tell(caption, _("The stack is down to {0}, but the input goes on with {1}."));
    } else if (caption->top->is_terminal) {
        tell(caption, _("The terminal {0} is on top, but the next token is {1}."));
    } else {
        tell(caption, _("{0} is on top and the next token is {1}, but M[{0}, {1}] is empty."));
    }
}

static void tell_skip(Caption *caption) {
    if (caption->terminal == NULL) {
        tell(caption, _("{1} is no token, so recovery skips it."));
    } else if (caption->top->is_end) {
        tell(caption, _("Nothing is left on the stack to read {1}, so it is skipped."));
    } else if (is_synch_cell(caption->parse->analysis, step_cell(caption->parse, caption->step))) {
        tell(caption, _("M[{0}, {1}] is a synch cell, but popping {0} would empty the stack."));
        tell(caption, _("The input goes on, so {1} is skipped instead."));
    } else {
        tell(caption, _("M[{0}, {1}] is empty and {1} ∉ FOLLOW({0}), so {1} is skipped."));
    }
}

static void tell_pop(Caption *caption) {
    if (caption->top->is_terminal) {
        tell(caption,
             _("The terminal {0} does not match {1}, so it is popped as if it had been there."));
    } else if (is_synch_cell(caption->parse->analysis, step_cell(caption->parse, caption->step))) {
        tell(caption, _("M[{0}, {1}] is a synch cell, because {1} ∈ FOLLOW({0})."));
        tell(caption, _("{0} is popped, so that what lies under it can read {1}."));
    } else {
        tell(caption, _("The input is used up, so {0} is popped."));
    }
}

static void tell_conflict(Caption *caption) {
    tell(caption, _("{0} is on top and the next token is {1}."));
    ARRAY_PUSH(caption->arena, &caption->sentences,
               conflict_text(caption->arena, caption->parse->analysis,
                             (Cell){caption->top, caption->terminal}));
}

TextList ll1_step_reasons(Arena *arena, const Parse *parse, size_t step) {
    static void (*const TELL[])(Caption *) = {
        [STEP_PREDICT] = tell_prediction, [STEP_MATCH] = tell_match, [STEP_ACCEPT] = tell_match,
        [STEP_ERROR] = tell_error,        [STEP_SKIP] = tell_skip,   [STEP_POP] = tell_pop,
        [STEP_CONFLICT] = tell_conflict,
    };
    Caption caption = start_caption(arena, parse, step);
    TELL[caption.step->kind](&caption);
    return caption.sentences;
}

Text ll1_convention_text(Arena *arena, const Parse *parse, size_t step) {
    const Step *taken = top_down_step(parse, step);
    return SAY(arena,
               _("At step {0} the cell holds several rules. {1} wins, as the only one that "
                 "reads {2}: this is how an else goes to the nearest if."),
               step + 1, brief_rule(arena, taken->rule),
               token_text(arena, parse->input, step_token(parse, taken)));
}

void word_ll1_outcome(Arena *arena, const Parse *parse, OutcomeWords *words) {
    const Ll1Trace *result = parse->trace;
    if (parse->errors.count > 0 && parse->choice_count > 0) {
        words->cause = blame_choice(arena, parse);
    } else if (parse->outcome == OUTCOME_ACCEPTED && parse->choice_count > 0) {
        words->cause = SAY(arena, _("The grammar is not LL(1): a rule had to be chosen in {0}."),
                           cell_name(arena, result->first_choice));
    } else if (parse->outcome == OUTCOME_CONFLICT) {
        words->cause = conflict_text(arena, parse->analysis, result->stopped_at);
    }
    if (parse->outcome == OUTCOME_REJECTED && result->stopped_at.nonterminal != NULL) {
        words->remark = SAY(arena, _("Recovery stopped at the conflict in {0}."),
                            cell_name(arena, result->stopped_at));
    }
}
