/* The start symbol, for a tool whose files name none. */
#pragma once

#include "engine/read/import/tool_reader.h"

/* It is the first rule, unless one that no rule uses reaches more, and either holds the end marker
 * or reaches over twice as much. Any other choice gets a note. It comes before settle_rules. */
void choose_start(ToolReader *reader);
