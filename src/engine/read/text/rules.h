/* From lines to rules, and from rules to alternatives. */
#pragma once

#include "engine/read/text/layout.h"

/* Fills the sketch's rules, which take over the page's tokens. Returns the warnings about wrapped
 * lines, which are due only if the file turns out not to be EBNF. */
DiagnosticList join_lines(Sketch *sketch, const Layout *layout, const Page *page);
/* Settles what a bar means that comes right after an arrow. */
void settle_leading_bars(Sketch *sketch, const Layout *layout);
/* Makes a rule of each alternative. */
void split_alternatives(Sketch *sketch);
