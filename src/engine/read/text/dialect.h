/* The choices about a file that evidence decides, unless %notation or --notation does. */
#pragma once

#include "engine/read/common/raw_grammar.h"

typedef enum { UNSTATED, STATED_YES, STATED_NO } Stated;

typedef enum {
    FEATURE_COMPACT,
    FEATURE_EBNF,
    FEATURE_MIXED, /* EBNF whose terminals are not quoted */
    FEATURE_TERMINATED,
    FEATURE_LINES, /* a further line of a rule is another alternative */
    FEATURE_EXACT, /* spaces alone separate symbols, and nothing is guessed */
    FEATURE_COUNT,
} DialectFeature;

typedef struct {
    Stated stated[FEATURE_COUNT];
    /* The spelling of ε that the user named, "none", or NULL. */
    const char *epsilon;
} Dialect;

/* All that %notation takes. */
StringList notation_words(Arena *arena);

/* From the source's %notation lines, then from the option, which may be NULL. This comes before
 * all else, because it decides how the text is normalised and split. */
Dialect stated_dialect(RawGrammar *raw, const char *option);

static inline bool is_exact(const Dialect *dialect) {
    return dialect->stated[FEATURE_EXACT] == STATED_YES;
}
