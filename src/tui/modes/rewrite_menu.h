#pragma once

#include "tui/state/app.h"

/* Lists the steps that apply: the one for the selected conflict, "Make it LL(1)", and then the rest
 * by how much they help. The text must not be stale. */
void open_rewrites(App *app);
