/* Rules copied from a Markdown file's source: **bold** terminals, and `whole rules` as code. */
#pragma once

#include "engine/read/text/tidy.h"

typedef struct {
    RawGrammar *raw;
    bool is_possible;
    const char *closing_mark; /* of the span that is open */
} Markdown;

Markdown markdown_in(RawGrammar *raw);
/* To be called at each character in turn. */
Replacement markdown_replacement(Markdown *markdown, const char *at);
