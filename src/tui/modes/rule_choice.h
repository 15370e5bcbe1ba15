#pragma once

#include "tui/state/app.h"

/* Asks which rule to take at the conflict where the parse stands. */
void ask_for_rule(App *app);
