#include "engine/read/import/yacc_lexer.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"
#include "engine/read/common/lexemes.h"

/* Each function that is named after a thing returns its end; NULL if it is never closed. */

static const char *after_text(const char *at, const char *closer) {
    for (at = strchr(at, *closer); at != NULL; at = strchr(at + 1, *closer)) {
        if (string_starts_with(at, closer)) {
            return at + strlen(closer);
        }
    }
    return NULL;
}

static const char *after_comment(const char *at) {
    return at[1] == '/' ? at + line_length(at) : after_text(at + 2, "*/");
}

static const char *after_literal(const char *open) {
    const char *at = open + 1;
    for (; *at != *open; at += at[0] == '\\' && at[1] != '\0' ? 2 : 1) {
        if (ends_line(*at)) {
            return NULL;
        }
    }
    return at + 1;
}

static bool starts_comment(const char *at) {
    return at[0] == '/' && (at[1] == '/' || at[1] == '*');
}

/* A quote that is not closed is taken for a prime or a lifetime, as are the rest on its line. */
static const char *after_code(const char *at) {
    const char *unquoted_until = at;
    for (size_t depth = 0; at != NULL && *at != '\0';) {
        const char *literal_end =
            at >= unquoted_until && is_one_of(*at, "'\"") ? after_literal(at) : at;
        unquoted_until = literal_end == NULL ? at + line_length(at) : unquoted_until;
        if (literal_end != NULL && literal_end > at) {
            at = literal_end;
        } else if (starts_comment(at)) {
            at = after_comment(at);
        } else if (*at == '}' && depth == 1) {
            return at + 1;
        } else {
            depth = depth + (*at == '{' ? 1 : 0) - (*at == '}' ? 1 : 0);
            at++;
        }
    }
    return NULL;
}

static const char *after_prologue(const char *at) {
    return after_text(at, "%}");
}

static const char *after_predicate(const char *at) {
    return after_code(at + strlen("%?"));
}

static const char *after_tag(const char *at) {
    for (size_t depth = 0; !ends_line(*at); at++) {
        depth += *at == '<' ? 1 : 0;
        if (*at == '>' && at[-1] != '-' && --depth == 0) {
            return at + 1;
        }
    }
    return NULL;
}

static const char *after_reference(const char *at) {
    const char *close = at + strcspn(at, "]\n");
    return *close == ']' ? close + 1 : NULL;
}

static const char *after_name(const char *at) {
    while (name_character_length(at) > 0 || *at == '.' || (*at == '-' && at[1] != '>')) {
        at += codepoint_length(at);
    }
    return at;
}

static const char *after_directive(const char *at) {
    return at[1] == '%' ? at + 2 : after_name(at + 1);
}

static const char *after_character(const char *at) {
    return at + codepoint_length(at);
}

typedef struct {
    const char *opener;
    const char *closer;
    const char *(*after)(const char *at);
    WordKind kind;
    bool is_dropped;
} Shape;

/* The first match counts. */
static const Shape SHAPES[] = {
    {"/*", "*/", after_comment, .is_dropped = true},
    {"//", "", after_comment, .is_dropped = true},
    {"[", "]", after_reference, .is_dropped = true},
    {"%{", "%}", after_prologue, .kind = WORD_ACTION},
    {"%?{", "}", after_predicate, .kind = WORD_ACTION},
    {"{", "}", after_code, .kind = WORD_ACTION},
    {"<", ">", after_tag, .kind = WORD_ACTION},
    {"'", "'", after_literal, .kind = WORD_QUOTED},
    {"\"", "\"", after_literal, .kind = WORD_QUOTED},
    {"%", "", after_directive, .kind = WORD_DIRECTIVE},
    {"|", "", after_character, .kind = WORD_BAR},
    {"", "", after_character, .kind = WORD_SIGN},
};

static const Shape *shape_at(const char *at) {
    static const Shape NAME = {"", "", after_name, .kind = WORD_NAME};
    if (name_character_length(at) > 0 || *at == '.') {
        return &NAME;
    }
    const Shape *shape = SHAPES;
    while (!string_starts_with(at, shape->opener)) {
        shape++;
    }
    return shape;
}

static GrammarToken token_at(RawGrammar *raw, const Shape *shape, const char *at, size_t length) {
    /* Nothing looks into code, so it is known by its opener alone. */
    const size_t spelt = shape->kind == WORD_ACTION ? strlen(shape->opener) : length;
    Word *word = intern_word(raw, shape->kind, at, spelt);
    if (word->occurrences++ == 0 && shape->kind == WORD_QUOTED) {
        word->text = unquoted(raw->arena, at, length);
    }
    word->is_epsilon = string_equals(word->text, shape->kind == WORD_QUOTED ? "" : "ε");
    return (GrammarToken){word, range_of(raw, at, length)};
}

GrammarTokenList scan_yacc(RawGrammar *raw) {
    GrammarTokenList tokens = {0};
    size_t separators = 0;
    const char *at = raw->text;
    while (*at != '\0' && (separators < 1 || !string_starts_with(at, "%%"))) {
        if (is_space(*at)) {
            at++;
            continue;
        }
        separators += string_starts_with(at, "%%") ? 1 : 0;
        const Shape *shape = shape_at(at);
        const char *end = shape->after(at);
        if (end == NULL) {
            report_diagnostic(raw,
                              (Diagnostic){ERROR_UNCLOSED, range_of(raw, at, strlen(shape->opener)),
                                           shape->opener, .detail = shape->closer});
            end = at + (is_one_of(*at, "'\"<[") ? line_length(at) : strlen(at));
        } else if (!shape->is_dropped) {
            ARRAY_PUSH(raw->arena, &tokens, token_at(raw, shape, at, (size_t)(end - at)));
        }
        at = end;
    }
    ARRAY_PUSH(raw->arena, &tokens,
               (GrammarToken){intern_word(raw, WORD_SIGN, ";", 1), range_of(raw, at, 0)});
    return tokens;
}
