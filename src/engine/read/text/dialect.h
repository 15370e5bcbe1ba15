/* The choices about a file that evidence decides, unless %notation or --notation does. */
#pragma once

#include "engine/read/sketch.h"

typedef enum { CHOICE_OPEN, CHOICE_YES, CHOICE_NO } Choice;

typedef enum {
    TRAIT_COMPACT,
    TRAIT_EBNF,
    TRAIT_TERMINATED,
    TRAIT_EXACT, /* spaces alone separate symbols, and nothing is guessed */
    TRAIT_COUNT,
} Trait;

typedef struct {
    Choice choices[TRAIT_COUNT];
    /* The spelling of ε that the user named, "none", or NULL. */
    const char *epsilon;
} Dialect;

/* From the source's %notation lines, then from the option, which may be NULL. This comes before
 * all else, because it decides how the text is tidied and split. */
Dialect stated_dialect(Sketch *sketch, const char *option);

static inline bool is_exact(const Dialect *dialect) {
    return dialect->choices[TRAIT_EXACT] == CHOICE_YES;
}
