#include "report/model/say.h"

#include <string.h>

#include "engine/base/string_builder.h"

enum { LONGEST_WHOLE_NAME = 1000 };

static size_t placeholder_at(const char *pattern, size_t count) {
    if (pattern[0] != '{' || pattern[1] < '0' || pattern[1] > '9' || pattern[2] != '}') {
        return NONE;
    }
    const size_t index = (size_t)(pattern[1] - '0');
    return index < count ? index : NONE;
}

static void add_literal(Arena *arena, Text *text, const char *begin, const char *end) {
    if (begin < end) {
        text_add(arena, text, ROLE_PLAIN, string_copy_bytes(arena, begin, (size_t)(end - begin)));
    }
}

static void add_argument(Arena *arena, Text *text, Text argument) {
    for (size_t i = 0; i < argument.count; i++) {
        Span span = argument.items[i];
        const bool is_name = span.role == ROLE_NONTERMINAL || span.role == ROLE_TERMINAL;
        if (is_name && strnlen(span.string, LONGEST_WHOLE_NAME + 1) > LONGEST_WHOLE_NAME) {
            span.string = brief_string(arena, span.string, LONGEST_WHOLE_NAME);
        }
        ARRAY_PUSH(arena, text, span);
    }
}

Text say(Arena *arena, const char *pattern, const Text *arguments, size_t count) {
    Text text = {0};
    const char *literal = pattern;
    const char *cursor = pattern;
    while (*cursor != '\0') {
        const size_t index = placeholder_at(cursor, count);
        if (index == NONE) {
            cursor++;
            continue;
        }
        add_literal(arena, &text, literal, cursor);
        add_argument(arena, &text, arguments[index]);
        cursor += sizeof "{0}" - 1;
        literal = cursor;
    }
    add_literal(arena, &text, literal, cursor);
    return text;
}

Text plain_text(Arena *arena, const char *string) {
    return text_of(arena, ROLE_PLAIN, string);
}

static Text say_series(Arena *arena, TextList parts, const char *last_pair) {
    if (parts.count < 2) {
        return text_join(arena, parts, "");
    }
    const Text last = ARRAY_POP(&parts);
    return SAY(arena, last_pair, text_join(arena, parts, ", "), last);
}

Text say_all_of(Arena *arena, TextList parts) {
    return say_series(arena, parts, _("{0} and {1}"));
}

Text say_one_of(Arena *arena, TextList parts) {
    return say_series(arena, parts, _("{0} or {1}"));
}

TextList symbol_texts(Arena *arena, SymbolList symbols, size_t most) {
    const size_t shown = symbols.count <= most ? symbols.count : most - 1;
    TextList texts = {0};
    for (size_t i = 0; i < shown; i++) {
        ARRAY_PUSH(arena, &texts, symbol_text(arena, symbols.items[i]));
    }
    if (shown < symbols.count) {
        const size_t rest = symbols.count - shown;
        ARRAY_PUSH(arena, &texts, SAY_COUNT(arena, "{0} other", "{0} others", rest));
    }
    return texts;
}

Text sentences_joined(Arena *arena, Text first, Text second) {
    return second.count == 0 ? first : SAY(arena, "{0} {1}", first, second);
}

void add_labelled(Document *document, const char *label, Text text) {
    Arena *arena = document->arena;
    add_paragraph(document, sentences_joined(arena, text_of(arena, ROLE_STRONG, label), text));
}
