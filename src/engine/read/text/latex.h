/* Rules written as LaTeX source. */
#pragma once

#include "engine/read/text/tidy.h"

typedef struct {
    RawGrammar *raw;
    /* Some command that spells an arrow, a bar or ε stands outside quotes and comments. */
    bool is_present;
    /* An arrow or an environment does too, so $, &, ~ and % are LaTeX's and not the grammar's. */
    bool is_source;
    bool has_paired_dollars;
    const char *argument;       /* where the last command's opening brace would stand */
    ARRAY(bool) brace_is_latex; /* for each open brace */
} Latex;

Latex latex_in(RawGrammar *raw);
/* To be called at each character in turn. */
Replacement latex_replacement(Latex *latex, const char *at);
