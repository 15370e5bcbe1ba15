/* The numbers and bullets that stand before and after rules. */
#pragma once

#include "engine/read/text/lexer.h"

/* Takes them off the lines, and joins a left side that stands alone to its arrow below. */
void strip_labels(Sketch *sketch, Page *page);

/* Whether a symbol and an arrow begin the phrase. */
static inline bool starts_rule(Phrase phrase) {
    return phrase_length(phrase) >= 2 && phrase.begin[1].word->arrow != ARROW_NONE &&
           is_name(phrase.begin->word);
}

static inline bool starts_strong_rule(Phrase phrase) {
    return starts_rule(phrase) && phrase.begin[1].word->arrow == ARROW_STRONG;
}
