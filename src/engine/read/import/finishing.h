/* What is left to do once a tool's file has been walked. */
#pragma once

#include "engine/read/import/tool_reader.h"

/* Gives each token one word, expands EBNF, makes a rule of each alternative and takes out the end
 * marker. */
void settle_rules(ToolReader *reader);
/* After that: gives different tokens different texts, and hands over the patterns and the
 * precedence. A word that is declared a nonterminal and has no rules raises a doubt. */
void settle_tokens(ToolReader *reader, const char *tool);

/* Both. */
void finish_import(ToolReader *reader, const char *tool);
