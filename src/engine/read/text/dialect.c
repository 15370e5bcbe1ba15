#include "engine/read/text/dialect.h"

#include <string.h>

#include "engine/base/string_builder.h"
#include "engine/read/characters.h"

static const char DIRECTIVE[] = "%notation";

static const struct {
    const char *word;
    Trait trait;
    Choice choice;
} NOTATIONS[] = {
    {"compact", TRAIT_COMPACT, CHOICE_YES},
    {"spaced", TRAIT_COMPACT, CHOICE_NO},
    {"ebnf", TRAIT_EBNF, CHOICE_YES},
    {"bnf", TRAIT_EBNF, CHOICE_NO},
    {"terminated", TRAIT_TERMINATED, CHOICE_YES},
    {"unterminated", TRAIT_TERMINATED, CHOICE_NO},
    {"exact", TRAIT_EXACT, CHOICE_YES},
};

static void choose(Sketch *sketch, Dialect *dialect, const char *word, SourceRange range) {
    StringBuilder known = {.arena = sketch->arena};
    for (size_t i = 0; i < COUNT_OF(NOTATIONS); i++) {
        if (string_equals(folded(sketch->arena, word), NOTATIONS[i].word)) {
            dialect->choices[NOTATIONS[i].trait] = NOTATIONS[i].choice;
            return;
        }
        string_append_format(&known, "%s%s", i > 0 ? ", " : "", NOTATIONS[i].word);
    }
    report_diagnostic(
        sketch, (Diagnostic){ERROR_UNKNOWN_NOTATION, range, word, .detail = string_built(&known)});
}

static void choose_all(Sketch *sketch, Dialect *dialect, const char *words, bool is_in_file) {
    const char *at = words + strspn(words, ", \t");
    for (; !ends_line(*at) && !is_one_of(*at, "#/"); at += strspn(at, ", \t")) {
        const size_t length = strcspn(at, ", \t\n");
        choose(sketch, dialect, string_copy_bytes(sketch->arena, at, length),
               is_in_file ? range_of(sketch, at, length) : (SourceRange){0});
        at += length;
    }
}

Dialect stated_dialect(Sketch *sketch, const char *option) {
    Dialect dialect = {0};
    for (const char *at = strchr(sketch->text, '%'); at != NULL;
         at = strchr(at + line_length(at), '%')) {
        if (begins_line(sketch->text, at) && string_starts_with(at, DIRECTIVE) &&
            is_space(at[strlen(DIRECTIVE)])) {
            choose_all(sketch, &dialect, at + strlen(DIRECTIVE), true);
        }
    }
    if (option != NULL) {
        choose_all(sketch, &dialect, option, false);
    }
    return dialect;
}
