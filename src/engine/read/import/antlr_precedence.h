/* The precedence that ANTLR 4 takes from the order of a left-recursive rule's alternatives. */
#pragma once

#include "engine/read/import/tool_reader.h"

/* The rules must be settled. `right_marks` has the offsets of <assoc=right>, ascending. */
void add_antlr_precedence(ToolReader *reader, IndexList right_marks);
