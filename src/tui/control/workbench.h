/* What the keys do while the four panes are showing, with no mode over them. */
#pragma once

#include "tui/state/app.h"

/* False passes the action on. */
bool workbench_act(App *app, Action action);
