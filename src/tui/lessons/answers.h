/* Reads what a student types as an answer. */
#pragma once

#include "engine/explain/passes.h"
#include "report/model/text.h"

/* Each returns an empty Text, or says which part it could not understand. */

/* Terminals, $ and ε, with or without braces and commas. */
Text read_members(Arena *arena, const Grammar *grammar, const char *typed, Members *members);
/* Rule numbers; nothing at all for an empty cell. */
Text read_rule_numbers(Arena *arena, const Grammar *grammar, const char *typed,
                       ProductionList *rules);
