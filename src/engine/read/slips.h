/* Warnings about a grammar that reads well but is probably not the one that was meant. */
#pragma once

#include "engine/read/sketch.h"

/* The grammar is the one built from the sketch. */
void warn_of_slips(Sketch *sketch, const Grammar *grammar, bool is_start_stated);
