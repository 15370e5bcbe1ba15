/* The start symbol, for a tool whose files name none. */
#pragma once

#include "engine/read/import/tool_reader.h"

/* It is the first rule if that holds the end marker. Otherwise one that no rule uses may be taken,
 * with a note, if it reaches more and holds the marker, or reaches over twice as much. This comes
 * before settle_rules. */
void choose_start(ToolReader *reader);
