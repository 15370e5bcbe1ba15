#include "engine/read/text/dialect.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

static const char DIRECTIVE[] = "%notation";

static const struct {
    const char *word;
    DialectFeature feature;
    Stated stated;
} NOTATIONS[] = {
    {"compact", FEATURE_COMPACT, STATED_YES},
    {"spaced", FEATURE_COMPACT, STATED_NO},
    {"ebnf", FEATURE_EBNF, STATED_YES},
    {"bnf", FEATURE_EBNF, STATED_NO},
    {"mixed", FEATURE_MIXED, STATED_YES},
    {"lines", FEATURE_LINES, STATED_YES},
    {"wrapped", FEATURE_LINES, STATED_NO},
    {"terminated", FEATURE_TERMINATED, STATED_YES},
    {"unterminated", FEATURE_TERMINATED, STATED_NO},
    {"exact", FEATURE_EXACT, STATED_YES},
};

StringList notation_words(Arena *arena) {
    StringList words = {0};
    for (size_t i = 0; i < COUNT_OF(NOTATIONS); i++) {
        ARRAY_PUSH(arena, &words, NOTATIONS[i].word);
    }
    return words;
}

static void choose(RawGrammar *raw, Dialect *dialect, const char *word, SourceRange range) {
    StringBuilder known = {.arena = raw->arena};
    for (size_t i = 0; i < COUNT_OF(NOTATIONS); i++) {
        if (string_equals(folded(raw->arena, word), NOTATIONS[i].word)) {
            dialect->stated[NOTATIONS[i].feature] = NOTATIONS[i].stated;
            return;
        }
        string_append_format(&known, "%s%s", i > 0 ? ", " : "", NOTATIONS[i].word);
    }
    report_diagnostic(
        raw, (Diagnostic){ERROR_UNKNOWN_NOTATION, range, word, .detail = string_built(&known)});
}

static void choose_all(RawGrammar *raw, Dialect *dialect, const char *words, bool is_in_file) {
    const char *at = words + strspn(words, ", \t");
    for (; !ends_line(*at) && !is_one_of(*at, "#/"); at += strspn(at, ", \t")) {
        const size_t length = strcspn(at, ", \t\n");
        choose(raw, dialect, string_copy_bytes(raw->arena, at, length),
               is_in_file ? range_of(raw, at, length) : (SourceRange){0});
        at += length;
    }
}

Dialect stated_dialect(RawGrammar *raw, const char *option) {
    Dialect dialect = {0};
    for (const char *at = strchr(raw->text, '%'); at != NULL;
         at = strchr(at + line_length(at), '%')) {
        if (begins_line(raw->text, at) && string_starts_with(at, DIRECTIVE) &&
            is_space(at[strlen(DIRECTIVE)])) {
            choose_all(raw, &dialect, at + strlen(DIRECTIVE), true);
        }
    }
    if (option != NULL) {
        choose_all(raw, &dialect, option, false);
    }
    if (dialect.stated[FEATURE_MIXED] == STATED_YES && dialect.stated[FEATURE_EBNF] == UNSTATED) {
        dialect.stated[FEATURE_EBNF] = STATED_YES;
    }
    return dialect;
}
