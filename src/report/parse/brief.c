#include "report/parse/brief.h"

#include <string.h>

#include "engine/base/string_builder.h"

enum { MOST_BYTES = 60, MOST_RULE_SYMBOLS = 24 };

const char *brief_string(Arena *arena, const char *bytes, size_t length) {
    size_t kept = 0;
    while (kept < smaller(length, MOST_BYTES) && bytes[kept] != '\n') {
        kept++;
    }
    while (kept > 0 && kept < length && ((unsigned char)bytes[kept] & 0xC0U) == 0x80U) {
        kept--;
    }
    const char *start = string_copy_bytes(arena, bytes, kept);
    return kept < length ? string_format(arena, "%s…", start) : start;
}

Text brief_symbol(Arena *arena, const Symbol *symbol) {
    const size_t length = strnlen(symbol->name, MOST_BYTES + 1);
    return text_of(arena, symbol_role(symbol),
                   length > MOST_BYTES ? brief_string(arena, symbol->name, length) : symbol->name);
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
    for (size_t i = 0; i < text.count; i++) {
        text.items[i].rule = rule;
    }
    return text;
}

Stretch stretch_around(size_t focus, size_t count, size_t most) {
    const size_t shown = smaller(count, most);
    const size_t begin = smaller(focus - smaller(focus, shown / 3), count - shown);
    return (Stretch){begin, begin + shown};
}
