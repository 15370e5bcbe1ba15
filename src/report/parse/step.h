/* One step in words. Where a function takes `most`, it shows at most that many symbols, with an
 * ellipsis for the rest, and its cost does not grow with the input. */
#pragma once

#include "engine/methods/top_down/trace.h"
#include "report/model/text.h"

typedef enum { STACK_TOP_LEFT, STACK_TOP_RIGHT } StackSide;

/* "T' → * F T'", "match id", "skip )" */
Text action_text(Arena *arena, const Trace *trace, size_t step);
/* The symbols nearest the top. */
Text stack_text(Arena *arena, const Step *step, StackSide side, size_t most);
/* The terminals still to be read. */
Text remaining_text(Arena *arena, const Trace *trace, const Step *step, size_t most);
/* The terminals around the position, with ↑ before the next one. */
Text pointer_text(Arena *arena, const Trace *trace, const Step *step, size_t most);
/* The sentential form: what was matched, then the stack, whose top is marked as current. */
Text step_form_text(Arena *arena, const Trace *trace, const Step *step, size_t most);

/* The token's terminal; for text that is no token, that text as an error. */
Text token_text(Arena *arena, const Input *input, Token token);
/* The same, with the lexeme where it differs: "id:x". */
Text token_with_lexeme(Arena *arena, const Input *input, Token token);
