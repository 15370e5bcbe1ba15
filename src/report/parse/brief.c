#include "report/parse/brief.h"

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
