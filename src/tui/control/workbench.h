/* What the keys do while the four panes are showing, with no mode over them. */
#pragma once

#include "tui/state/mode.h"

/* False passes the action on. */
bool workbench_act(App *app, Action action);
/* Most useful first. */
HintList workbench_hints(const Scene *scene);
