#include "report/parse/brief.h"

#include "engine/base/string_builder.h"
#include "report/analysis/row_limit.h"
#include "report/model/say.h"

#include <string.h>

enum { MOST_RULE_SYMBOLS = 24 };

Text brief_symbol(Arena *arena, const Symbol *symbol) {
    const size_t length = strnlen(symbol->name, BRIEF_BYTES + 1);
    return text_of(arena, symbol_role(symbol),
                   length > BRIEF_BYTES ? brief_string(arena, symbol->name, length) : symbol->name);
}

void add_word(Arena *arena, Text *text, Text word) {
    if (text->count > 0 && word.count > 0) {
        text_add(arena, text, ROLE_PLAIN, " ");
    }
    text_append(arena, text, word);
}

void add_ellipsis_if(Arena *arena, Text *text, bool is_cut) {
    if (is_cut) {
        add_word(arena, text, text_of(arena, ROLE_FAINT, "…"));
    }
}

Text brief_symbols(Arena *arena, SymbolList symbols) {
    Text text = symbols.count == 0 ? epsilon_text(arena) : (Text){0};
    for (size_t i = 0; i < smaller(symbols.count, MOST_RULE_SYMBOLS); i++) {
        add_word(arena, &text, brief_symbol(arena, symbols.items[i]));
    }
    add_ellipsis_if(arena, &text, symbols.count > MOST_RULE_SYMBOLS);
    return text;
}

Text brief_rule(Arena *arena, const Production *rule) {
    Text text = brief_symbol(arena, rule->lhs);
    text_add(arena, &text, ROLE_PLAIN, " → ");
    text_append(arena, &text, brief_symbols(arena, rule->rhs));
    return citing(rule, text);
}

Stretch stretch_around(size_t focus, size_t count, size_t most) {
    const size_t shown = smaller(count, most);
    const size_t begin = smaller(focus - smaller(focus, shown / 3), count - shown);
    return (Stretch){begin, begin + shown};
}

Text item_text(Arena *arena, const Production *rule, size_t dot, size_t most) {
    const SymbolList rhs = rule->rhs;
    const Stretch shown = stretch_around(dot, rhs.count, most);
    Text text = brief_symbol(arena, rule->lhs);
    add_word(arena, &text, plain_text(arena, "→"));
    add_ellipsis_if(arena, &text, shown.begin > 0);
    for (size_t i = shown.begin; i <= shown.end; i++) {
        if (i == dot) {
            add_word(arena, &text, text_of(arena, ROLE_STRONG, "•"));
        }
        if (i < shown.end) {
            add_word(arena, &text, brief_symbol(arena, rhs.items[i]));
        }
    }
    add_ellipsis_if(arena, &text, shown.end < rhs.count);
    return text;
}

enum {
    MOST_ROWS = 10000,
    LAST_ROWS = 100,
    EXERCISE_TOKENS = 24,
    EXERCISE_ROWS = 1000,
    FEW_SYMBOLS = 8
};

Table *numbered_table(Table *table) {
    table->rows.items[0].items[0].aligns_right = true;
    return table;
}

void start_row(Table *table, Text number) {
    table_row(table);
    table_cell(table, number)->aligns_right = true;
}

size_t next_row(Table *table, size_t row, size_t count) {
    if (count <= MOST_ROWS || row + 1 != MOST_ROWS - LAST_ROWS) {
        return row + 1;
    }
    start_row(table, text_of(table->arena, ROLE_FAINT, "…"));
    return count - LAST_ROWS;
}

void add_note(Document *document, Text note) {
    add_paragraph(document, text_with_role(document->arena, note, ROLE_NOTE));
}

void note_rows_left_out(Document *document, size_t count) {
    if (count > MOST_ROWS) {
        add_paragraph(document, rows_left_out_text(document->arena, count - MOST_ROWS));
    }
}

size_t symbols_per_cell(size_t tokens, size_t rows) {
    return tokens <= EXERCISE_TOKENS && rows <= EXERCISE_ROWS ? MOST_SYMBOLS : FEW_SYMBOLS;
}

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
