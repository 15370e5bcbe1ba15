/* The look-alikes that slides, word processors and PDF files put in place of plain signs. */
#pragma once

#include "engine/read/text/tidy.h"

/* The plain spelling of the character, or of a letter together with the accents after it. */
Replacement typography_replacement(Arena *arena, const char *at);
/* The same, if the two look alike on any screen. */
Replacement invisible_replacement(Arena *arena, const char *at);
