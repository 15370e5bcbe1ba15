/* What kind of grammar and language this is. It takes time linear in the grammar. */
#pragma once

#include "engine/analyse/analysis.h"

typedef enum { LANGUAGE_EMPTY, LANGUAGE_FINITE, LANGUAGE_INFINITE } LanguageSize;

typedef struct {
    /* Every rule is A → w B or A → w, for a string of terminals w. */
    bool is_right_linear;
    /* Every rule is A → B w or A → w. */
    bool is_left_linear;
    /* A rule that is not of each form, or NULL. They are the same if some rule is of neither. */
    const Production *not_right_linear;
    const Production *not_left_linear;
    /* A ⇒+ A α and A ⇒+ α A, in grammar order. */
    SymbolList left_recursive;
    SymbolList right_recursive;
    LanguageSize size;
} Traits;

Traits find_traits(Arena *arena, const Analysis *analysis);
