#pragma once

#include "tui/state/app.h"

/* Takes the keys for the theme, the course's conventions and the speed, and says what changed. */
void change_convention(App *app, Action action);
