/* The backtracking parser's row. */
#pragma once

#include "tui/state/method_screen.h"

extern const MethodScreen BACKTRACK_SCREEN;
