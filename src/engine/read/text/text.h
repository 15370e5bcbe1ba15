/* Grammars as people type them: the plain notation and its many relatives. */
#pragma once

#include "engine/read/read.h"
#include "engine/read/text/dialect.h"
#include "engine/read/text/lexer.h"

void read_text(RawGrammar *raw, const ReadOptions *options);
/* Its first stages alone: the tokens of the whole text, tidied unless the dialect is exact. */
LexedText lex_text(RawGrammar *raw, const Dialect *dialect);
