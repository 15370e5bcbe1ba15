/* The full answers to "why?". */
#pragma once

#include "tui/state/app.h"

void explain_subject(App *app, Subject subject);
/* What the focused view has selected. */
void explain_view(App *app);
/* The current step of the parse. */
void explain_step(App *app);
