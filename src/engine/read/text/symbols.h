/* What stands in rules without being a symbol, and what may not be the symbol that was meant. */
#pragma once

#include "engine/read/text/layout.h"

/* Gives the token the word that it would have in quotes. */
void make_terminal(RawGrammar *raw, GrammarToken *token);

/* Settles what a bar means that comes right after an arrow. */
void settle_leading_bars(RawGrammar *raw);
/* These two need the rules split into alternatives. */
void take_precedence_marks(RawGrammar *raw);
void drop_end_marker(RawGrammar *raw);

/* Notes the first word from which punctuation was split off. */
void note_glued_signs(RawGrammar *raw);
/* Arrows and quotes that became terminals, and comments that look like the rest of their rule. */
void doubt_stray_marks(RawGrammar *raw, const RuleLayout *layout, const LexedText *lexed);
