/* The full answers to "why?". */
#pragma once

#include "engine/methods/ll1/conflicts/problems.h"
#include "tui/state/app.h"

void explain_subject(App *app, Subject subject);
/* `subject` is what to light meanwhile. */
void explain_problem(App *app, const Problem *problem, Subject subject);
/* The current step of the parse. */
void explain_step(App *app);
