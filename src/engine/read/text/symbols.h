/* What stands in rules without being a symbol, and what may not be the symbol that was meant. */
#pragma once

#include "engine/read/text/layout.h"

/* Settles what a bar means that comes right after an arrow. */
void settle_leading_bars(RawGrammar *raw, const RuleLayout *layout);
/* These two need the rules split into alternatives. */
void take_precedence_marks(RawGrammar *raw);
void drop_end_marker(RawGrammar *raw);

/* Notes the first word from which punctuation was split off. */
void note_glued_signs(RawGrammar *raw);
/* Of arrows and quotes that became terminals, of ranges such as [a-z], and of comments that look
 * like the rest of their rule. */
void warn_of_doubtful_signs(RawGrammar *raw, const RuleLayout *layout, const LexedText *lexed);
