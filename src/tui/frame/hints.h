/* Chooses the hints for the four panes from what is selected and what has happened. */
#pragma once

#include "tui/state/mode.h"

/* Most useful first. */
HintList workbench_hints(const Scene *scene);
