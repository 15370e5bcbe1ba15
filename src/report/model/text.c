#include "report/model/text.h"

#include "engine/base/string_builder.h"

Text text_of(Arena *arena, Role role, const char *string) {
    Span *span = NEW(arena, Span);
    *span = (Span){.string = string, .role = role};
    return (Text){span, 1, 0};
}

void text_add(Arena *arena, Text *text, Role role, const char *string) {
    ARRAY_PUSH(arena, text, (Span){.string = string, .role = role});
}

void text_append(Arena *arena, Text *text, Text more) {
    ARRAY_APPEND(arena, text, more);
}

Text text_join(Arena *arena, TextList parts, const char *separator) {
    Text text = {0};
    for (size_t i = 0; i < parts.count; i++) {
        if (i > 0) {
            text_add(arena, &text, ROLE_PLAIN, separator);
        }
        text_append(arena, &text, parts.items[i]);
    }
    return text;
}

Text text_with_role(Arena *arena, Text text, Role role) {
    Text copy = {0};
    for (size_t i = 0; i < text.count; i++) {
        ARRAY_PUSH(arena, &copy, text.items[i]);
        copy.items[i].role = role;
    }
    return copy;
}

Text text_with_mark(Arena *arena, Text text, Mark mark) {
    Text copy = {0};
    for (size_t i = 0; i < text.count; i++) {
        ARRAY_PUSH(arena, &copy, text.items[i]);
        copy.items[i].mark = mark;
    }
    return copy;
}

Text text_copy(Arena *arena, Text text) {
    Text copy = {0};
    text_append(arena, &copy, text);
    for (size_t i = 0; i < copy.count; i++) {
        copy.items[i].string = string_copy(arena, copy.items[i].string);
        copy.items[i].rule = NULL;
    }
    return copy;
}

const char *text_string(Arena *arena, Text text) {
    StringBuilder builder = {.arena = arena};
    for (size_t i = 0; i < text.count; i++) {
        string_append(&builder, text.items[i].string);
    }
    return string_built(&builder);
}

Role symbol_role(const Symbol *symbol) {
    if (symbol->is_end) {
        return ROLE_SPECIAL;
    }
    return symbol->is_terminal ? ROLE_TERMINAL : ROLE_NONTERMINAL;
}

Text symbol_text(Arena *arena, const Symbol *symbol) {
    return text_of(arena, symbol_role(symbol), symbol->name);
}

Text epsilon_text(Arena *arena) {
    Text text = text_of(arena, ROLE_SPECIAL, "ε");
    text.items[0].is_epsilon = true;
    return text;
}

Text symbols_text(Arena *arena, SymbolList symbols) {
    if (symbols.count == 0) {
        return epsilon_text(arena);
    }
    Text text = {0};
    for (size_t i = 0; i < symbols.count; i++) {
        if (i > 0) {
            text_add(arena, &text, ROLE_PLAIN, " ");
        }
        text_add(arena, &text, symbol_role(symbols.items[i]), symbols.items[i]->name);
    }
    return text;
}

Text citing(const Production *rule, Text text) {
    for (size_t i = 0; i < text.count; i++) {
        text.items[i].rule = rule;
    }
    return text;
}

Text rule_text(Arena *arena, const Production *rule) {
    Text text = symbol_text(arena, rule->lhs);
    text_add(arena, &text, ROLE_PLAIN, " → ");
    text_append(arena, &text, symbols_text(arena, rule->rhs));
    return citing(rule, text);
}

Text number_text(Arena *arena, size_t number) {
    return text_of(arena, ROLE_PLAIN, string_format(arena, "%zu", number));
}

const char *brief_string(Arena *arena, const char *bytes, size_t length) {
    size_t kept = 0;
    while (kept < smaller(length, BRIEF_BYTES) && bytes[kept] != '\n') {
        kept++;
    }
    while (kept > 0 && kept < length && continues_character(bytes[kept])) {
        kept--;
    }
    const char *start = string_copy_bytes(arena, bytes, kept);
    return kept < length ? string_format(arena, "%s…", start) : start;
}
