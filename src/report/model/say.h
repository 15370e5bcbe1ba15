/* Sentences from translatable patterns:
 *
 *     SAY(arena, _("{0} is in FIRST({1}) by {2}."), terminal, nonterminal, rule)
 *
 * An argument may be a symbol, a SymbolList, a rule, a size_t, a string or a Text, and is styled
 * by its type. Translators may reorder {0} to {5}; any other brace is literal. A symbol's name of
 * enormous length ends in an ellipsis, since an explanation may repeat it thousands of times. */
#pragma once

#include "report/model/document.h"
#include "report/model/language.h"

Text say(Arena *arena, const char *pattern, const Text *arguments, size_t count);
/* A pattern that has no arguments, or any other plain string. */
Text plain_text(Arena *arena, const char *string);
/* "a", "a and b", "a, b and c"; and the same with "or". */
Text say_all_of(Arena *arena, TextList parts);
Text say_one_of(Arena *arena, TextList parts);
/* A Text for each symbol; past `most` of them, the last says how many more there are. */
TextList symbol_texts(Arena *arena, SymbolList symbols, size_t most);
/* One sentence after another. The second may be empty. */
Text sentences_joined(Arena *arena, Text first, Text second);
/* A paragraph that opens with a label such as "Cause." */
void add_labelled(Document *document, const char *label, Text text);

static inline Text same_text(Arena *arena, Text text) {
    (void)arena;
    return text;
}

// clang-format off
#define AS_TEXT(arena, value) _Generic((value),                                                    \
    const Symbol *: symbol_text,                                                                   \
    const Production *: rule_text,                                                                 \
    SymbolList: symbols_text,                                                                      \
    size_t: number_text,                                                                           \
    const char *: plain_text,                                                                      \
    char *: plain_text,                                                                            \
    Text: same_text)(arena, value)
// clang-format on

#define AS_TEXTS_1(arena, value) AS_TEXT(arena, value)
#define AS_TEXTS_2(arena, value, ...) AS_TEXT(arena, value), AS_TEXTS_1(arena, __VA_ARGS__)
#define AS_TEXTS_3(arena, value, ...) AS_TEXT(arena, value), AS_TEXTS_2(arena, __VA_ARGS__)
#define AS_TEXTS_4(arena, value, ...) AS_TEXT(arena, value), AS_TEXTS_3(arena, __VA_ARGS__)
#define AS_TEXTS_5(arena, value, ...) AS_TEXT(arena, value), AS_TEXTS_4(arena, __VA_ARGS__)
#define AS_TEXTS_6(arena, value, ...) AS_TEXT(arena, value), AS_TEXTS_5(arena, __VA_ARGS__)
#define SEVENTH(a, b, c, d, e, f, seventh, ...) seventh
#define AS_TEXTS(arena, ...)                                                                       \
    SEVENTH(__VA_ARGS__, AS_TEXTS_6, AS_TEXTS_5, AS_TEXTS_4, AS_TEXTS_3, AS_TEXTS_2, AS_TEXTS_1, ) \
    (arena, __VA_ARGS__)

#define SAY(arena, pattern, ...)                                                                   \
    say(arena, pattern, (const Text[]){AS_TEXTS(arena, __VA_ARGS__)},                              \
        SEVENTH(__VA_ARGS__, 6, 5, 4, 3, 2, 1, ))
/* Translates, and takes the singular or the plural pattern by the count, which is its {0}. */
#define SAY_COUNT(arena, one, many, count) SAY(arena, PLURAL(one, many, count), count)

/* Blocks of a document, from a pattern and its arguments. */
#define SAY_HEADING(document, level, ...)                                                          \
    add_heading(document, level, SAY((document)->arena, __VA_ARGS__))
#define SAY_PARAGRAPH(document, ...) add_paragraph(document, SAY((document)->arena, __VA_ARGS__))
#define SAY_ITEM(document, level, ...)                                                             \
    add_item(document, level, SAY((document)->arena, __VA_ARGS__))
#define SAY_LABELLED(document, label, ...)                                                         \
    add_labelled(document, label, SAY((document)->arena, __VA_ARGS__))
