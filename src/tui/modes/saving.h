/* Saving, and asking before unsaved edits would be lost. */
#pragma once

#include "tui/state/app.h"

/* Something to do once the edits are safe. A zeroed one is nothing. */
typedef struct {
    void (*run)(App *app, const char *argument);
    const char *argument; /* copied as needed */
} Errand;

void save(App *app);
void save_as(App *app);
/* Runs the errand at once, or after the user has saved or given up the unsaved edits. */
void leave_grammar(App *app, Errand errand);
void quit(App *app);
