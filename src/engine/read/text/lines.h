/* From lines to rules. */
#pragma once

#include "engine/read/text/layout.h"

/* Gives each line its role. Directives and headers are read here, and what is neither they nor part
 * of a rule is reported. Rules listed as a set, P = { S -> a, A -> b }, make the comma the layout's
 * terminator. */
void classify_lines(RawGrammar *raw, Dialect *dialect, RuleLayout *layout, LexedText *lexed);
/* Fills the raw grammar's rules, which take over the lines' tokens. Returns the warnings about
 * wrapped lines, which are due only if the file turns out not to be EBNF. */
DiagnosticList join_lines(RawGrammar *raw, const RuleLayout *layout, const LexedText *lexed);
