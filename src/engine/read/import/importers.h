/* The exact readers of other tools' files, for the table of formats in read.c. Each fills an empty
 * RawGrammar with one rule for each alternative, and reports what it cannot read. They build on
 * read/common alone, and never on the guesses of read/text. */
#pragma once

#include "engine/read/common/raw_grammar.h"

bool looks_like_gals(const Source *source);
void read_gals(RawGrammar *raw);

bool looks_like_jflap(const Source *source);
void read_jflap(RawGrammar *raw);

bool looks_like_yacc(const Source *source);
void read_yacc(RawGrammar *raw);
