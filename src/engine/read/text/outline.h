/* Gives each line its role. Directives and headers are read here, and what is neither they nor part
 * of a rule is reported. Rules listed as a set, P = { S -> a, A -> b }, make the comma the layout's
 * terminator. */
#pragma once

#include "engine/read/text/layout.h"

void outline(RawGrammar *raw, Dialect *dialect, RuleLayout *layout, LexedText *lexed);
