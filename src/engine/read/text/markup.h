/* Rules that were copied from LaTeX or Markdown source. */
#pragma once

#include "engine/read/common/raw_grammar.h"

/* As `normalise`, and also turns the markup into the plain signs that it stands for. */
void normalise_with_markup(RawGrammar *raw);
