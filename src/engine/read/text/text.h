/* Grammars as people type them: the plain notation and its many relatives. This is the one reader
 * that guesses, and it reports its guesses. */
#pragma once

#include "engine/read/common/lexer.h"
#include "engine/read/text/dialect.h"

/* `notation` and `epsilon` are as in ReadOptions, and may be NULL. */
void read_text(RawGrammar *raw, const char *notation, const char *epsilon);
/* Its first stages alone: the tokens of the whole text, normalised unless the dialect is exact. */
LexedText lex_text(RawGrammar *raw, const Dialect *dialect);
