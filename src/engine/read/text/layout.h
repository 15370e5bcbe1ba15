/* How a file lays out its rules, as far as the lines tell before each is given its role. */
#pragma once

#include "engine/read/text/dialect.h"
#include "engine/read/text/lexer.h"

typedef struct {
    const Word *arrow;      /* the one that most rules use; NULL if no line has one */
    const Word *terminator; /* the mark that ends rules, or NULL */
} Layout;

Layout find_layout(Sketch *sketch, const Page *page, const Dialect *dialect);

/* Whether the word is the file's own arrow, or a strong one. */
static inline bool is_sure_arrow(const Layout *layout, const Word *word) {
    return word == layout->arrow || word->arrow == ARROW_STRONG;
}

/* Whether a symbol and a sure arrow begin the phrase. */
bool starts_sure_rule(const Layout *layout, Phrase phrase);
/* A new paragraph that begins, at the margin, with a name that the file has nowhere else. */
bool is_prose(const Sketch *sketch, const Line *line);
bool is_fence(const Sketch *sketch, Phrase line);
