/* A grammar's rules as one string that a test can spell out: "S -> a S | ε; T -> b". */
#pragma once

#include "engine/grammar/grammar.h"

const char *rules_string(Arena *arena, const Grammar *grammar);
