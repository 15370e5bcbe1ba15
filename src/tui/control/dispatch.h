/* Applies events and the passing of time to the state. A key goes to the top mode if there is one,
 * else to the focused view and then the workbench, and last to the keys that work everywhere. */
#pragma once

#include "tui/state/app.h"
#include "tui/terminal/event.h"

/* There must be a frame, since clicks refer to it. */
void dispatch(App *app, const Event *event);
/* The milliseconds until the animation moves, or -1; and that move. */
int tick_delay(App *app);
void tick(App *app);
