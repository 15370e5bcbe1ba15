/* A glance at whether the open grammar is ambiguous, quick enough for its first screen. */
#pragma once

#include "tui/state/app.h"

/* A sentence with two trees; or NULL, which proves nothing. It needs an analysis, and searches
 * once for each version of the text. */
const SymbolList *ambiguous_sentence(const App *app);
