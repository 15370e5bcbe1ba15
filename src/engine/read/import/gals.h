/* GALS's .gals files: the grammar, and the tokens as patterns. */
#pragma once

#include "engine/read/sketch.h"

bool looks_like_gals(const Source *source);
void read_gals(RawGrammar *raw);
