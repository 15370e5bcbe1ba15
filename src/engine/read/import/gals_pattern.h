/* GALS's regular expressions. */
#pragma once

#include "engine/read/import/tool_reader.h"

/* Reads one, up to a comment or the end of its line, as the body of the definition, and adds that.
 * The definition of D goes by the name {D}. */
void define_gals_expression(ToolReader *reader, TokenDefinition definition, const char *expression);
