/* Replaces the look-alikes that slides, word processors and PDF files put in place of plain signs,
 * so that later stages meet one spelling of each. The raw grammar gets the new text, with offsets
 * that lead back to the source, so this comes before any range is taken, and only once. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* So many bytes are to be replaced by the text. A length of 0 replaces nothing. */
typedef struct {
    size_t length;
    const char *text;
} Replacement;

/* Called at each character in turn that is no look-alike. */
typedef Replacement MarkupReplacer(void *context, const char *at);

/* `markup` may be NULL. The patterns of %token and %skip are left as they are. */
void normalise(RawGrammar *raw, MarkupReplacer *markup, void *context);
/* For other tools' files, where only what cannot be seen changes: odd spaces, and accents that are
 * not composed. */
void normalise_invisible(RawGrammar *raw);
