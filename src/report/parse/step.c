#include "report/parse/step.h"

#include "engine/base/string_builder.h"
#include "report/model/say.h"
#include "report/parse/brief.h"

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

static const char *brief_lexeme(Arena *arena, const Input *input, Token token) {
    return brief_string(arena, input->source->text + token.range.offset, token.range.length);
}

Text token_text(Arena *arena, const Input *input, Token token) {
    return token.terminal == NULL ? text_of(arena, ROLE_ERROR, brief_lexeme(arena, input, token))
                                  : brief_symbol(arena, token.terminal);
}

Text token_with_lexeme(Arena *arena, const Input *input, Token token) {
    Text text = token_text(arena, input, token);
    if (token.terminal == NULL || token.terminal->is_end) {
        return text;
    }
    const char *lexeme = brief_lexeme(arena, input, token);
    if (!string_equals(lexeme, token.terminal->text) &&
        !string_equals(lexeme, text.items[0].string)) {
        text_add(arena, &text, ROLE_FAINT, ":");
        text_add(arena, &text, ROLE_CODE, lexeme);
    }
    return text;
}

Text action_text(Arena *arena, const Trace *trace, size_t step) {
    const Step *taken = &trace->steps.items[step];
    const Text rule = taken->rule == NULL ? (Text){0} : brief_rule(arena, taken->rule);
    if (taken->kind == STEP_PREDICT) {
        return rule;
    }
    const char *pattern =
        taken->basis == BASIS_CASCADE ? _("still recovering") : _(ACTIONS[taken->kind].pattern);
    const Token token = step_token(trace, taken);
    Text text = SAY(arena, pattern, brief_symbol(arena, taken->stack->symbol),
                    token_text(arena, trace->input, token), rule,
                    token_with_lexeme(arena, trace->input, token));
    for (size_t i = 0; i < text.count; i++) {
        if (text.items[i].role == ROLE_PLAIN && text.items[i].rule == NULL) {
            text.items[i].role = ACTIONS[taken->kind].role;
        }
    }
    return text;
}

Text stack_text(Arena *arena, const Step *step, StackSide side, size_t most) {
    SymbolList symbols = {0};
    const StackNode *node = step->stack;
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

static void add_tokens(Arena *arena, Text *text, const Input *input, Stretch stretch) {
    for (size_t i = stretch.begin; i < stretch.end; i++) {
        add_word(arena, text, token_text(arena, input, input->tokens.items[i]));
    }
}

static void add_remaining(Arena *arena, Text *text, const Input *input, Stretch stretch) {
    add_tokens(arena, text, input, stretch);
    add_ellipsis_if(arena, text, stretch.end < input->tokens.count || !input->is_whole);
}

Text remaining_text(Arena *arena, const Trace *trace, const Step *step, size_t most) {
    const size_t shown = smaller(most, trace->input->tokens.count - step->position);
    Text text = {0};
    add_remaining(arena, &text, trace->input, (Stretch){step->position, step->position + shown});
    return text;
}

Text pointer_text(Arena *arena, const Trace *trace, const Step *step, size_t most) {
    const Stretch shown = stretch_around(step->position, trace->input->tokens.count, most);
    Text text = {0};
    add_ellipsis_if(arena, &text, shown.begin > 0);
    add_tokens(arena, &text, trace->input, (Stretch){shown.begin, step->position});
    add_word(arena, &text, text_of(arena, ROLE_STRONG, "↑"));
    Text ahead = {0};
    add_remaining(arena, &ahead, trace->input, (Stretch){step->position, shown.end});
    text_append(arena, &text, ahead);
    return text;
}

Text step_form_text(Arena *arena, const Trace *trace, const Step *step, size_t most) {
    const size_t length = (size_t)step->position + step->stack->height - 1;
    const Stretch shown = stretch_around(step->position, length, most);
    Text text = length == 0 ? epsilon_text(arena) : (Text){0};
    add_ellipsis_if(arena, &text, shown.begin > 0);
    add_tokens(arena, &text, trace->input, (Stretch){shown.begin, step->position});
    const StackNode *node = step->stack;
    for (size_t i = step->position; i < shown.end; i++, node = node->below) {
        const Mark mark = node == step->stack ? MARK_CURRENT : MARK_NONE;
        add_word(arena, &text, text_with_mark(arena, brief_symbol(arena, node->symbol), mark));
    }
    add_ellipsis_if(arena, &text, shown.end < length);
    return text;
}
