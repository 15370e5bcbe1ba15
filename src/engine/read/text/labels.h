/* The numbers and bullets that stand before and after rules. */
#pragma once

#include "engine/read/text/lexer.h"

/* Takes them off the lines, and joins a left side that stands alone to its arrow below. */
void strip_labels(RawGrammar *raw, LexedText *lexed);

/* Whether a symbol and an arrow begin the span. */
static inline bool starts_rule(TokenSpan span) {
    return token_count(span) >= 2 && span.begin[1].word->arrow != ARROW_NONE &&
           is_name(span.begin->word);
}

static inline bool starts_strong_rule(TokenSpan span) {
    return starts_rule(span) && span.begin[1].word->arrow == ARROW_STRONG;
}
