/* The lexer rules of ANTLR 4, as definitions of tokens. */
#pragma once

#include "engine/read/import/tool_reader.h"

/* Reads what lies between the colon and the semicolon, and adds the definition. */
void read_antlr_lexer_rule(ToolReader *reader, TokenDefinition token);
