/* Where results and messages go, and how they look there. Commands use command.h instead. */
#pragma once

#include "cli/command.h"

Output *create_output(Arena *arena);
/* Writes the file of -o. A run that emitted nothing leaves that file as it was. */
void finish_output(const Invocation *invocation);
/* As text on standard output, whatever --format and -o say. */
void print_lines(const Invocation *invocation, TextList lines);
/* From --ascii, --empty and the locale. */
Spelling chosen_spelling(const Invocation *invocation);
/* From --color, NO_COLOR and TERM. */
bool wants_colour(const Invocation *invocation, bool is_terminal);
