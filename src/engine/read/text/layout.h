/* How a file lays out its rules, as far as the lines tell before each is given its role. */
#pragma once

#include "engine/read/common/lexer.h"
#include "engine/read/text/dialect.h"

/* Takes numbers and bullets off the lines, and joins a left side that stands alone to its arrow
 * below. */
void strip_labels(RawGrammar *raw, LexedText *lexed);

/* Makes one line of two wherever the lower belongs to the upper. */
void merge_lines(LexedText *lexed, bool (*belongs)(TokenSpan above, TokenSpan line));

/* Whether a symbol and an arrow begin the span. */
static inline bool starts_rule(TokenSpan span) {
    return token_count(span) >= 2 && span.begin[1].word->arrow != ARROW_NONE &&
           is_name(span.begin->word);
}

static inline bool starts_strong_rule(TokenSpan span) {
    return starts_rule(span) && span.begin[1].word->arrow == ARROW_STRONG;
}

typedef struct {
    const Word *arrow;      /* the one that most rules use; NULL if no line has one */
    const Word *terminator; /* the mark that ends rules, or NULL */
    bool may_part_rules;    /* by a mark that is no terminator, as in S -> a; A -> b */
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
size_t indentation(const RawGrammar *raw, const TokenLine *line);
bool is_fence(const RawGrammar *raw, TokenSpan line);
