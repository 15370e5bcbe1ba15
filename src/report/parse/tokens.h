/* Input in writing. Where a function takes `most`, it shows at most that many tokens, with an
 * ellipsis for the rest, and its cost does not grow with the input. */
#pragma once

#include "engine/scan/input.h"
#include "report/parse/brief.h"

/* The token's terminal; for text that is no token, that text as an error. */
Text token_text(Arena *arena, const Input *input, Token token);
/* The same, with the lexeme where it differs: "id:x". */
Text token_with_lexeme(Arena *arena, const Input *input, Token token);
void add_tokens(Arena *arena, Text *text, const Input *input, Stretch stretch);
/* The terminals still to be read. */
Text remaining_text(Arena *arena, const Input *input, size_t position, size_t most);
/* The terminals around the position, with ↑ before the next one. */
Text pointer_text(Arena *arena, const Input *input, size_t position, size_t most);
