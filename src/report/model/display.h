/* Text as a terminal shows it. Nothing reaches a terminal except through `displayable`. */
#pragma once

#include "engine/base/string_builder.h"
#include "report/model/text.h"

typedef struct {
    /* Spell everything in ASCII: → as ->, ε as eps, ã as a, box lines as + - |. */
    bool ascii;
    /* Write the empty string as λ. */
    bool lambda;
} Spelling;

/* A control character, or an invisible one such as a direction mark. */
bool could_steer_terminal(int32_t codepoint);
/* A string that is safe to print: valid UTF-8, with control characters and invisible direction
 * marks spelt out. It is the same string if nothing had to change. */
const char *displayable(Arena *arena, const char *string, Spelling spelling);
Text displayable_text(Arena *arena, Text text, Spelling spelling);

/* The functions below take displayable strings and texts, and measure in terminal columns. */

/* The length in bytes of the first character as people see it, with its accents. 0 at the end. */
size_t grapheme_length(const char *string, size_t *width);
size_t string_width(const char *string);
size_t text_width(Text text);
/* The part that lies wholly within the columns from `begin` up to `end`. */
Text text_columns(Arena *arena, Text text, size_t begin, size_t end);
/* At most `width` columns, ending in an ellipsis if anything was cut. */
Text text_shortened(Arena *arena, Text text, size_t width, Spelling spelling);

/* Appends a sign's ASCII form, or a letter without its accents. Fails if there is neither. */
bool append_ascii_form(StringBuilder *builder, int32_t codepoint);

/* Breaking displayable text into lines. */

/* Lines of at most `width` columns, broken at spaces, and not inside a cited rule or a command that
 * fits two thirds of a line. There is always at least one. */
TextList text_wrapped(Arena *arena, Text text, size_t width);
