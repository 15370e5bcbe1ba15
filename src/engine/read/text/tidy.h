/* Undoes typography, LaTeX and Markdown, so that later stages meet one spelling of each sign. */
#pragma once

#include "engine/read/sketch.h"

/* So many bytes are to be replaced by the text. A length of 0 replaces nothing. */
typedef struct {
    size_t length;
    const char *text;
} Replacement;

/* Sets the raw grammar's text and anchors. The patterns of %token and %skip are left as they are.
 */
void tidy(RawGrammar *raw);
/* The same for other tools' files, where only what cannot be seen changes: odd spaces, and accents
 * that are not composed. */
void normalise_invisible(RawGrammar *raw);
