/* JFLAP's .jff files: XML in which each character of a rule is a symbol. */
#pragma once

#include "engine/read/sketch.h"

bool looks_like_jflap(const Source *source);
void read_jflap(RawGrammar *raw);
