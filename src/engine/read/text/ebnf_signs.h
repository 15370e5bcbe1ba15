/* Whether the brackets and postfix operators of a file are EBNF, or terminals. */
#pragma once

#include "engine/read/common/ebnf.h"
#include "engine/read/text/dialect.h"

/* Reports its guess, and also a file that looks like EBNF but is not taken for it. */
EbnfStyle find_ebnf_style(RawGrammar *raw, const Dialect *dialect, bool is_compact);
