/* How a top-down step moves the stack, for the methods' rows. */
#pragma once

#include "tui/state/app.h"

size_t top_down_phase_count(const Parse *parse, size_t step_index);
StackPicture top_down_stack_picture(const App *app);
