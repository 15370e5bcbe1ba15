/* The row of Earley's parser, with its chart: a set per step. */
#pragma once

#include "tui/state/method_screen.h"

extern const MethodScreen EARLEY_SCREEN;
