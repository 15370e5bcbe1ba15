/* The table of how each method is shown. */
#pragma once

#include "engine/methods/methods.h"
#include "tui/state/method_screen.h"

const MethodScreen *screen_of(const Method *method);
