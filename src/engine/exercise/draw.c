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

/* A pattern, or one option in it, that is being copied out. */
typedef struct {
    const char *at;
    /* For a row with @: its name, and where its text starts in the output. */
    const char *name;
    size_t start;
} OpenPattern;

/* These two move `outer` past what they open. */
static OpenPattern open_choice(GrammarDraw *draw, OpenPattern *outer) {
    StringList options = {0};
    for (; *outer->at != '>'; outer->at = option_end(outer->at + 1)) {
        ARRAY_PUSH(draw->arena, &options, outer->at + 1);
    }
    outer->at++;
    assert(options.count > 0);
    return (OpenPattern){.at = options.items[random_below(draw->random, options.count)]};
}

static OpenPattern open_row(GrammarDraw *draw, OpenPattern *outer, size_t start) {
    const char *name = string_copy_bytes(draw->arena, outer->at, strcspn(outer->at, " <~>"));
    outer->at += strlen(name);
    for (size_t i = 0; i < draw->drawn_once.count; i++) {
        if (string_equals(draw->drawn_once.items[i].name, name)) {
            return (OpenPattern){.at = draw->drawn_once.items[i].pattern};
        }
    }
    return (OpenPattern){pattern_of(draw, name), name[0] == '@' ? name : NULL, start};
}

/* Copies the pattern, making its choices from left to right. */
static void settle(GrammarDraw *draw, const char *pattern, StringBuilder *out) {
    ARRAY(OpenPattern) stack = {0};
    ARRAY_PUSH(draw->arena, &stack, (OpenPattern){.at = pattern});
    while (stack.count > 0) {
        OpenPattern *top = &ARRAY_LAST(&stack);
        if (*top->at == '<' || *top->at == '#' || *top->at == '@') {
            const OpenPattern inner =
                *top->at == '<' ? open_choice(draw, top) : open_row(draw, top, out->length);
            ARRAY_PUSH(draw->arena, &stack, inner);
        } else if (*top->at != '\0' && *top->at != '~' && *top->at != '>') {
            string_append_bytes(out, top->at++, 1);
        } else if (ARRAY_POP(&stack).name != NULL) {
            const char *settled = string_copy(draw->arena, string_built(out) + top->start);
            ARRAY_PUSH(draw->arena, &draw->drawn_once, (ThemeRow){top->name, settled});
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
