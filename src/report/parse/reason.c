#include "report/parse/reason.h"

#include "engine/methods/ll1/choice.h"
#include "report/analysis/set_text.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/outcome.h"
#include "report/parse/step.h"

typedef struct {
    Arena *arena;
    const Trace *trace;
    size_t index;
    const Step *step;
    const Symbol *top;
    const Symbol *terminal; /* NULL for text that is no token */
    Text detail;
    TextList sentences;
} Telling;

/* In a pattern {0} is the top of the stack, {1} the next token, {2} the rule and {3} the detail. */
static void tell(Telling *telling, const char *pattern) {
    Arena *arena = telling->arena;
    const Production *rule = telling->step->rule;
    const Text token =
        telling->terminal != NULL
            ? prose_symbol(arena, telling->terminal)
            : token_text(arena, telling->trace->input, step_token(telling->trace, telling->step));
    const Text sentence = SAY(arena, pattern, prose_symbol(arena, telling->top), token,
                              rule == NULL ? (Text){0} : brief_rule(arena, rule), telling->detail);
    ARRAY_PUSH(arena, &telling->sentences, sentence);
}

static void tell_with(Telling *telling, const char *pattern, Text detail) {
    telling->detail = detail;
    tell(telling, pattern);
}

static void tell_table_entry(Telling *telling) {
    const Production *rule = telling->step->rule;
    if (entry_origin(telling->trace->analysis, rule, telling->terminal) == ENTRY_FROM_FIRST) {
        tell_with(telling, _("That rule is in this cell because {1} ∈ FIRST({3})."),
                  brief_symbols(telling->arena, rule->rhs));
    } else {
        tell(telling, _("That rule is in this cell because it can vanish and {1} ∈ FOLLOW({0})."));
    }
}

static void tell_table_prediction(Telling *telling) {
    switch (telling->step->basis) {
    case BASIS_CONVENTION:
        tell(telling, _("M[{0}, {1}] is a conflict, and the parser takes {2}."));
        tell(telling, _("Only that rule reads {1}; it wins, as an else goes to the nearest if."));
        break;
    case BASIS_CHOICE:
        tell(telling, _("M[{0}, {1}] is a conflict, and you chose {2}."));
        tell_table_entry(telling);
        break;
    default:
        tell(telling, _("{0} is on top and the next token is {1}, so M[{0}, {1}] gives {2}."));
        tell_table_entry(telling);
    }
}

static void tell_backtracking_prediction(Telling *telling) {
    const ProductionList rules = telling->top->rules;
    const Production *rule = telling->step->rule;
    if (rules.count == 1) {
        tell(telling, _("{0} is the leftmost nonterminal, and its only rule is {2}."));
        return;
    }
    tell(telling, rule == rules.items[0]
                      ? _("{0} is the leftmost nonterminal, so try its first rule, {2}.")
                      : _("Try the next rule of {0}: {2}."));
    tell(telling, rule == ARRAY_LAST(&rules)
                      ? _("It is the last one: if it fails, an earlier choice must be undone.")
                      : _("If this leads to a mismatch, the parser comes back for the next rule."));
}

static void tell_prediction(Telling *telling) {
    if (telling->trace->parser == PARSER_TABLE) {
        tell_table_prediction(telling);
    } else if (telling->trace->parser == PARSER_BACKTRACK) {
        tell_backtracking_prediction(telling);
    } else {
        tell(telling, _("{0} is the leftmost nonterminal, and this tree expands it by {2}."));
        tell(telling, _("Earley's parser tried all rules at once; this replays what it found."));
    }
}

static void tell_match(Telling *telling) {
    if (telling->trace->parser == PARSER_BACKTRACK) {
        tell(telling, _("The form needs {0} next, and that is the next token."));
        tell(telling, _("The input pointer moves past it."));
        return;
    }
    tell(telling, _("The terminal {0} is on top, and it is also the next token."));
    tell(telling, _("It leaves the stack, and the input moves on."));
}

static void tell_acceptance(Telling *telling) {
    const TextList outcome = outcome_texts(telling->arena, telling->trace);
    tell(telling, telling->trace->parser == PARSER_BACKTRACK
                      ? _("The form and the input are used up together.")
                      : _("The stack and the input are both down to {0}."));
    ARRAY_PUSH(telling->arena, &telling->sentences, outcome.items[0]);
}

static void tell_error_cause(Telling *telling) {
    if (telling->trace->parser == PARSER_BACKTRACK) {
        tell(telling, _("No choice is left to undo, so the input is not in the language."));
    } else if (telling->trace->parser == PARSER_EARLEY) {
        tell(telling, _("No rule can go on from here, so the input is not in the language."));
    } else if (telling->trace->choice_count > 0 &&
               telling->trace->errors.items[0].step == telling->index) {
        ARRAY_PUSH(telling->arena, &telling->sentences, blame_text(telling->arena, telling->trace));
    } else if (telling->terminal == NULL) {
        tell(telling, _("No terminal of the grammar is spelt {1}."));
    } else if (telling->top == telling->terminal) {
        tell(telling,
             _("Recovery has left {0} on top, but no sentence has it after these tokens."));
    } else if (telling->top->is_end) {
        tell(telling, _("The stack is down to {0}, but the input goes on with {1}."));
    } else if (telling->top->is_terminal) {
        tell(telling, _("The terminal {0} is on top, but the next token is {1}."));
    } else {
        tell(telling, _("{0} is on top and the next token is {1}, but M[{0}, {1}] is empty."));
    }
}

static void tell_error(Telling *telling) {
    const ParseError *error = step_error(telling->trace, telling->index);
    if (error == NULL) {
        tell(telling, _("With {0} on top, the parser cannot read {1}."));
        tell(telling, _("The last error may be the cause, so this is not reported as another."));
        return;
    }
    ARRAY_PUSH(telling->arena, &telling->sentences,
               placed_error_text(telling->arena, telling->trace, error));
    tell_error_cause(telling);
}

static void tell_mismatch(Telling *telling) {
    if (telling->top->is_end) {
        tell(telling, _("The form is used up, but the input goes on with {1}."));
    } else if (telling->terminal != NULL && telling->terminal->is_end) {
        tell(telling, _("The form needs {0} next, but the input is used up."));
    } else {
        tell(telling, _("The form needs {0} next, but the input has {1}."));
    }
    tell(telling, _("This is a dead end."));
}

static void tell_undo(Telling *telling) {
    tell(telling, _("The latest choice that has another rule to try is {2}."));
    const size_t unread = telling->index + 1 < telling->trace->steps.count
                              ? telling->step->position - telling->step[1].position
                              : 0;
    tell_with(
        telling,
        unread == 0
            ? _("What it added to the tree is removed.")
            : PLURAL("What it added to the tree is removed, and the input goes back {3} token.",
                     "What it added to the tree is removed, and the input goes back {3} tokens.",
                     unread),
        number_text(telling->arena, unread));
}

static void tell_skip(Telling *telling) {
    if (telling->terminal == NULL) {
        tell(telling, _("{1} is no token, so recovery skips it."));
    } else if (telling->top->is_end) {
        tell(telling, _("Nothing is left on the stack to read {1}, so it is skipped."));
    } else if (is_synch_cell(telling->trace->analysis, step_cell(telling->trace, telling->step))) {
        tell(telling, _("M[{0}, {1}] is a synch cell, but popping {0} would empty the stack."));
        tell(telling, _("The input goes on, so {1} is skipped instead."));
    } else {
        tell(telling, _("M[{0}, {1}] is empty and {1} ∉ FOLLOW({0}), so {1} is skipped."));
    }
}

static void tell_pop(Telling *telling) {
    if (telling->top->is_terminal) {
        tell(telling,
             _("The terminal {0} does not match {1}, so it is popped as if it had been there."));
    } else if (is_synch_cell(telling->trace->analysis, step_cell(telling->trace, telling->step))) {
        tell(telling, _("M[{0}, {1}] is a synch cell, because {1} ∈ FOLLOW({0})."));
        tell(telling, _("{0} is popped, so that what lies under it can read {1}."));
    } else {
        tell(telling, _("The input is used up, so {0} is popped."));
    }
}

static void tell_outcome(Telling *telling) {
    telling->sentences = outcome_texts(telling->arena, telling->trace);
    telling->sentences.count = smaller(telling->sentences.count, 2);
}

static void tell_conflict(Telling *telling) {
    tell(telling, _("{0} is on top and the next token is {1}."));
    ARRAY_PUSH(telling->arena, &telling->sentences,
               conflict_text(telling->arena, telling->trace->analysis,
                             (Cell){telling->top, telling->terminal}));
}

static void (*const TELL[])(Telling *) = {
    [STEP_PREDICT] = tell_prediction, [STEP_MATCH] = tell_match,
    [STEP_ACCEPT] = tell_acceptance,  [STEP_ERROR] = tell_error,
    [STEP_MISMATCH] = tell_mismatch,  [STEP_UNDO] = tell_undo,
    [STEP_SKIP] = tell_skip,          [STEP_POP] = tell_pop,
    [STEP_FINISH] = tell_outcome,     [STEP_CONFLICT] = tell_conflict,
    [STEP_LOOP] = tell_outcome,       [STEP_LIMIT] = tell_outcome,
};

TextList step_reasons(Arena *arena, const Trace *trace, size_t step) {
    const Step *taken = &trace->steps.items[step];
    Telling telling = {.arena = arena,
                       .trace = trace,
                       .index = step,
                       .step = taken,
                       .top = taken->stack->symbol,
                       .terminal = step_token(trace, taken).terminal};
    TELL[taken->kind](&telling);
    return telling.sentences;
}
