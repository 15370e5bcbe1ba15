#include "report/parse/tokens.h"

#include "engine/base/string_builder.h"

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

void add_tokens(Arena *arena, Text *text, const Input *input, Stretch stretch) {
    for (size_t i = stretch.begin; i < stretch.end; i++) {
        add_word(arena, text, token_text(arena, input, input->tokens.items[i]));
    }
}

static void add_remaining(Arena *arena, Text *text, const Input *input, Stretch stretch) {
    add_tokens(arena, text, input, stretch);
    add_ellipsis_if(arena, text, stretch.end < input->tokens.count || !input->is_whole);
}

Text remaining_text(Arena *arena, const Input *input, size_t position, size_t most) {
    const size_t shown = smaller(most, input->tokens.count - position);
    Text text = {0};
    add_remaining(arena, &text, input, (Stretch){position, position + shown});
    return text;
}

Text pointer_text(Arena *arena, const Input *input, size_t position, size_t most) {
    const Stretch shown = stretch_around(position, input->tokens.count, most);
    Text text = {0};
    add_ellipsis_if(arena, &text, shown.begin > 0);
    add_tokens(arena, &text, input, (Stretch){shown.begin, position});
    add_word(arena, &text, text_of(arena, ROLE_STRONG, "↑"));
    Text ahead = {0};
    add_remaining(arena, &ahead, input, (Stretch){position, shown.end});
    text_append(arena, &text, ahead);
    return text;
}
