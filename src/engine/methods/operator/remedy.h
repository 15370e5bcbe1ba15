/* The rewrite that addresses a conflict of relations. It is tried before it is recommended. */
#pragma once

#include "engine/methods/operator/relations.h"
#include "engine/parse/method.h"
#include "engine/rewrite/rewriting.h"

/* NULL if nothing that was tried leaves fewer conflicts. */
const Rewriting *find_relation_remedy(Arena *arena, const Parser *parser, TerminalPair conflict,
                                      Budget *budget);
