#include "report/methods/top_down/steps.h"

#include "report/analysis/set_text.h"
#include "report/model/say.h"
#include "report/parse/brief.h"
#include "report/parse/parse_report.h"

/* In a pattern {0} is the top of the stack, {1} the next token, {2} the rule, and {3} the token
 * with its lexeme. */
static const struct {
    const char *pattern;
    Role role; /* of the pattern's own words */
} ACTIONS[] = {
    [STEP_PREDICT] = {NULL, ROLE_PLAIN},
    [STEP_MATCH] = {N_("match {3}"), ROLE_PLAIN},
    [STEP_ACCEPT] = {N_("accept"), ROLE_GOOD},
    [STEP_ERROR] = {N_("error"), ROLE_ERROR},
    [STEP_MISMATCH] = {N_("mismatch: {0} ≠ {1}"), ROLE_ERROR},
    [STEP_UNDO] = {N_("undo {2}"), ROLE_WARNING},
    [STEP_SKIP] = {N_("skip {3}"), ROLE_WARNING},
    [STEP_POP] = {N_("pop {0}"), ROLE_WARNING},
    [STEP_FINISH] = {N_("end, with errors"), ROLE_ERROR},
    [STEP_CONFLICT] = {N_("conflict in M[{0}, {1}]"), ROLE_CONFLICT},
    [STEP_LOOP] = {N_("stop: left recursion"), ROLE_ERROR},
    [STEP_LIMIT] = {N_("stop: limit reached"), ROLE_WARNING},
};

Text top_down_action(Arena *arena, const Parse *parse, size_t step) {
    const Step *taken = top_down_step(parse, step);
    const Text rule = taken->rule == NULL ? (Text){0} : brief_rule(arena, taken->rule);
    if (taken->kind == STEP_PREDICT) {
        return rule;
    }
    const char *pattern =
        taken->basis == BASIS_CASCADE ? _("still recovering") : _(ACTIONS[taken->kind].pattern);
    const Token token = step_token(parse, taken);
    Text text = SAY(arena, pattern, brief_symbol(arena, taken->stack->symbol),
                    token_text(arena, parse->input, token), rule,
                    token_with_lexeme(arena, parse->input, token));
    for (size_t i = 0; i < text.count; i++) {
        if (text.items[i].role == ROLE_PLAIN && text.items[i].rule == NULL) {
            text.items[i].role = ACTIONS[taken->kind].role;
        }
    }
    return text;
}

Text top_down_stack(Arena *arena, const Parse *parse, size_t step, StackSide side, size_t most) {
    SymbolList symbols = {0};
    const StackNode *node = top_down_step(parse, step)->stack;
    for (; node != NULL && symbols.count < most; node = node->below) {
        ARRAY_PUSH(arena, &symbols, node->symbol);
    }
    const bool is_cut = node != NULL;
    Text text = {0};
    add_ellipsis_if(arena, &text, is_cut && side == STACK_TOP_RIGHT);
    for (size_t i = 0; i < symbols.count; i++) {
        add_word(
            arena, &text,
            brief_symbol(arena, symbols.items[side == STACK_TOP_LEFT ? i : symbols.count - 1 - i]));
    }
    add_ellipsis_if(arena, &text, is_cut && side == STACK_TOP_LEFT);
    return text;
}

void stream_top_down_step(JsonStream *stream, const Parse *parse, size_t step) {
    static const char *const NAMES[] = {
        [STEP_PREDICT] = "predict",   [STEP_MATCH] = "match",       [STEP_ACCEPT] = "accept",
        [STEP_ERROR] = "error",       [STEP_MISMATCH] = "mismatch", [STEP_UNDO] = "undo",
        [STEP_SKIP] = "skip",         [STEP_POP] = "pop",           [STEP_FINISH] = "finish",
        [STEP_CONFLICT] = "conflict", [STEP_LOOP] = "loop",         [STEP_LIMIT] = "limit",
    };
    const Step *taken = top_down_step(parse, step);
    stream_move(stream, parse, step, NAMES[taken->kind], taken->stack);
}

void stream_stopped_at(JsonStream *stream, const Symbol *nonterminal, const Symbol *terminal) {
    if (nonterminal != NULL) {
        stream_value(stream, "stopped_at",
                     json_pack("{ss ss?}", "nonterminal", nonterminal->name, "terminal",
                               terminal == NULL ? NULL : terminal->name));
    }
}

Caption start_caption(Arena *arena, const Parse *parse, size_t step) {
    const Step *taken = top_down_step(parse, step);
    return (Caption){
        arena, parse, step, taken, taken->stack->symbol, step_token(parse, taken).terminal, {0}};
}

void tell_with(Caption *caption, const char *pattern, Text detail) {
    Arena *arena = caption->arena;
    const Production *rule = caption->step->rule;
    const Text token =
        caption->terminal != NULL
            ? prose_symbol(arena, caption->terminal)
            : token_text(arena, caption->parse->input, step_token(caption->parse, caption->step));
    const Text sentence =
        SAY(arena, pattern, prose_symbol(arena, caption->top), token,
            rule == NULL ? (Text){0} : brief_rule(arena, rule), detail,
            rule == NULL ? (Text){0} : brief_symbols(arena, rule->rhs),
            rule == NULL ? (Text){0} : number_text(arena, production_number(rule)));
    ARRAY_PUSH(arena, &caption->sentences, sentence);
}

void tell(Caption *caption, const char *pattern) {
    tell_with(caption, pattern, (Text){0});
}

void tell_match(Caption *caption) {
    if (caption->step->kind == STEP_MATCH) {
        tell(caption, _("The terminal {0} was on top, and it was also the next token."));
        tell(caption, _("The parser popped it, and the input moved on."));
    } else if (caption->step->kind == STEP_ACCEPT) {
        tell(caption, _("The stack and the input both came down to {0}."));
    }
}
