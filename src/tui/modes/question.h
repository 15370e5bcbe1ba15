/* A doubt about the reading, put as a question with the two readings side by side. */
#pragma once

#include "tui/state/app.h"

/* Asks about the first doubt, and after each answer about the next. The text must not be stale. */
void open_question(App *app);
