/* Warnings about a grammar that reads well but is probably not the one that was meant. */
#pragma once

#include "engine/read/sketch.h"

/* The grammar is the one built from the raw grammar. */
void warn_of_mistakes(RawGrammar *raw, const Grammar *grammar, bool is_start_stated);
