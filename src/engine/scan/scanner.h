/* Finds tokens by the longest match. Among matches of one length a literal wins, then the
 * earliest pattern. White space that nothing matches is passed over. */
#pragma once

#include "engine/scan/input.h"

typedef struct Scanner Scanner;

/* Borrows the grammar and the source. */
Scanner *scanner_create(const Grammar *grammar, const Source *source);
/* Accepts NULL. */
void scanner_destroy(Scanner *scanner);

/* The first token at or after an offset. Once the text is used up, that is the end marker, which
 * has no length and stands at the offset, so that an error there points just past the last
 * token. */
Token scan_token(const Scanner *scanner, size_t offset);

static inline size_t token_end(Token token) {
    return (size_t)token.range.offset + token.range.length;
}
