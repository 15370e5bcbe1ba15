/* Drawing a grammar from a theme: settle the choices in the start symbol's row, and then in the row
 * of each nonterminal that has come up, until all are defined. */
#include <assert.h>
#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/exercise/themes.h"
#include "engine/grammar/builder.h"

typedef struct {
    Arena *arena;
    const ThemeRow *theme;
    Random *random;
    GrammarBuilder *builder;
    ARRAY(ThemeRow) drawn_once; /* the rows with @, as they were settled */
    /* As the theme spells them, in order of appearance. */
    StringList nonterminals;
    StringList letters;
} GrammarDraw;

static const char *find_pattern(const ThemeRow *rows, const char *name) {
    while (rows->name != NULL && !string_equals(rows->name, name)) {
        rows++;
    }
    return rows->pattern;
}

static const char *pattern_of(const GrammarDraw *draw, const char *name) {
    const char *pattern = find_pattern(draw->theme, name);
    pattern = pattern != NULL ? pattern : find_pattern(COMMON_ROWS, name);
    assert(pattern != NULL);
    return pattern;
}

/* The ~ or > that ends the option which starts here. */
static const char *option_end(const char *at) {
    for (size_t depth = 0; depth > 0 || (*at != '~' && *at != '>'); at++) {
        depth += *at == '<';
        depth -= *at == '>';
    }
    return at;
}

static void settle(GrammarDraw *draw, const char *at, StringBuilder *out);

/* These two return where the pattern goes on. */
static const char *settle_choice(GrammarDraw *draw, const char *at, StringBuilder *out) {
    StringList options = {0};
    for (; *at != '>'; at = option_end(at + 1)) {
        ARRAY_PUSH(draw->arena, &options, at + 1);
    }
    assert(options.count > 0);
    settle(draw, options.items[random_below(draw->random, options.count)], out);
    return at + 1;
}

static const char *settle_row(GrammarDraw *draw, const char *at, StringBuilder *out) {
    const size_t length = strcspn(at, " <~>");
    const char *name = string_copy_bytes(draw->arena, at, length);
    for (size_t i = 0; i < draw->drawn_once.count; i++) {
        if (string_equals(draw->drawn_once.items[i].name, name)) {
            string_append(out, draw->drawn_once.items[i].pattern);
            return at + length;
        }
    }
    StringBuilder settled = {.arena = draw->arena};
    settle(draw, pattern_of(draw, name), &settled);
    if (name[0] == '@') {
        ARRAY_PUSH(draw->arena, &draw->drawn_once, (ThemeRow){name, string_built(&settled)});
    }
    string_append(out, string_built(&settled));
    return at + length;
}

/* Up to the end of the pattern or of the option. It recurses only as deep as the themes nest. */
static void settle(GrammarDraw *draw, const char *at, StringBuilder *out) {
    while (*at != '\0' && *at != '~' && *at != '>') {
        if (*at == '<') {
            at = settle_choice(draw, at, out);
        } else if (*at == '#' || *at == '@') {
            at = settle_row(draw, at, out);
        } else {
            string_append_bytes(out, at++, 1);
        }
    }
}

/* A new word is added at the end. */
static size_t place_of(Arena *arena, StringList *words, const char *word) {
    for (size_t i = 0; i < words->count; i++) {
        if (string_equals(words->items[i], word)) {
            return i;
        }
    }
    ARRAY_PUSH(arena, words, word);
    return words->count - 1;
}

static const Symbol *symbol_for(GrammarDraw *draw, const char *word) {
    const bool is_letter = word[1] == '\0';
    if (word[0] >= 'A' && word[0] <= 'Z') {
        const size_t place = place_of(draw->arena, &draw->nonterminals, word);
        return builder_nonterminal(
            draw->builder, is_letter ? string_copy_bytes(draw->arena, &"SABCD"[place], 1) : word);
    }
    if (is_letter && word[0] >= 'a' && word[0] <= 'z') {
        word =
            string_copy_bytes(draw->arena, &"abcd"[place_of(draw->arena, &draw->letters, word)], 1);
    }
    return builder_terminal(draw->builder, word);
}

static void define(GrammarDraw *draw, const char *name) {
    StringBuilder settled = {.arena = draw->arena};
    settle(draw, pattern_of(draw, name), &settled);
    string_append(&settled, " |");
    const Symbol *lhs = symbol_for(draw, name);
    SymbolList rhs = {0};
    for (const char *at = string_built(&settled); *at != '\0';) {
        at += strspn(at, " ");
        const char *word = string_copy_bytes(draw->arena, at, strcspn(at, " "));
        at += strlen(word);
        if (string_equals(word, "|")) {
            builder_add_rule(draw->builder, lhs, rhs);
            rhs = (SymbolList){0};
        } else if (!string_equals(word, "ε")) {
            ARRAY_PUSH(draw->arena, &rhs, symbol_for(draw, word));
        }
    }
}

const Grammar *draw_grammar(Arena *arena, const ThemeRow *theme, Random *random) {
    GrammarDraw draw = {arena, theme, random, .builder = builder_create(arena)};
    const Symbol *start = symbol_for(&draw, theme[0].name);
    for (size_t i = 0; i < draw.nonterminals.count; i++) {
        define(&draw, draw.nonterminals.items[i]);
    }
    return builder_finish(draw.builder, start);
}
