/* Grammars as people type them: the plain notation and its many relatives. */
#pragma once

#include "engine/read/read.h"
#include "engine/read/text/dialect.h"
#include "engine/read/text/lexer.h"

void read_text(Sketch *sketch, const ReadOptions *options);
/* Its first stages alone: the tidied lines of tokens, without their labels. */
Page page_of(Sketch *sketch, const Dialect *dialect);
