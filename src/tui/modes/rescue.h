/* Keeping unsaved edits in a recovery copy, and offering those that an earlier run left. */
#pragma once

#include "tui/state/app.h"

/* Deletes the copy if the edits are saved or undone. Tells whether there are edits that it lacks.
 */
bool review_recovery_copy(App *app);
/* Brings the copy up to date. Fails if there are unsaved edits and it cannot be written. */
bool keep_unsaved_edits(App *app);
/* The same, saying why when it first fails. Tells whether the screen has changed. */
bool refresh_recovery_copy(App *app);
void offer_recovery(App *app);
