#pragma once

#include "tui/state/scene.h"

/* Draws a frame into `app->surface`, in place of the one before. Views scroll to their cursors as
 * they draw, which is all that drawing changes. */
void compose(App *app, size_t width, size_t height);
