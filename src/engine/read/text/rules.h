/* From lines to rules, and from rules to alternatives. */
#pragma once

#include "engine/read/text/layout.h"

/* Fills the raw grammar's rules, which take over the page's tokens. Returns the warnings about
 * wrapped lines, which are due only if the file turns out not to be EBNF. */
DiagnosticList join_lines(RawGrammar *raw, const RuleLayout *layout, const LexedText *lexed);
/* Settles what a bar means that comes right after an arrow. */
void settle_leading_bars(RawGrammar *raw, const RuleLayout *layout);
/* Makes a rule of each alternative. */
void split_alternatives(RawGrammar *raw);
