/* The last stage of every reader. */
#pragma once

#include "engine/read/sketch.h"

/* In the sketch's result arena; NULL if the sketch has failed or fails here. The option overrides
 * the file's start symbol, and may be NULL. */
const Grammar *build_grammar(Sketch *sketch, const char *start_option);
