/* How a file lays out its rules, as far as the lines tell before each is given its role. */
#pragma once

#include "engine/read/text/dialect.h"
#include "engine/read/text/lexer.h"

typedef struct {
    const Word *arrow;      /* the one that most rules use; NULL if no line has one */
    const Word *terminator; /* the mark that ends rules, or NULL */
} RuleLayout;

RuleLayout find_layout(RawGrammar *raw, const LexedText *lexed, const Dialect *dialect);

/* Whether the word is the file's own arrow, or a strong one. */
static inline bool is_sure_arrow(const RuleLayout *layout, const Word *word) {
    return word == layout->arrow || word->arrow == ARROW_STRONG;
}

/* Whether a symbol and a sure arrow begin the span. */
bool starts_sure_rule(const RuleLayout *layout, TokenSpan span);
/* A new paragraph that begins, at the margin, with a name that the file has nowhere else. */
bool is_prose(const RawGrammar *raw, const TokenLine *line);
bool is_fence(const RawGrammar *raw, TokenSpan line);
