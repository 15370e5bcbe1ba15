/* Finds tokens by the longest match. Among matches of one length a literal wins, then the
 * earliest pattern. White space that nothing matches is passed over. */
#pragma once

#include "engine/scan/input.h"

typedef struct Scanner Scanner;

/* For the input's source, read as its `is_program` says. Borrows the grammar and the source. */
Scanner *scanner_create(const Grammar *grammar, const Input *input);
/* Accepts NULL. */
void scanner_destroy(Scanner *scanner);

/* The first token at or after an offset. Once the text is used up, that is the end marker, which
 * has no length and stands at the offset, so that an error there points just past the last
 * token. Where a pattern passes its limits, all the rest is one piece that is no token. */
Token scan_token(const Scanner *scanner, size_t offset);

/* Whether a pattern passes its limits at this offset. */
bool scanner_gives_up(const Scanner *scanner, size_t offset);
/* The terminals whose name is only a placeholder: they have patterns, and none matches it. */
Bitset scanner_placeholders(const Scanner *scanner);

static inline size_t token_end(Token token) {
    return (size_t)token.range.offset + token.range.length;
}
