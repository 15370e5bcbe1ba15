/* Choosing a grammar: a bundled example, a file, a blank page, or text that is pasted. */
#pragma once

#include "report/examples/examples.h"
#include "tui/state/app.h"

void open_gallery(App *app);
/* Opens the text as a new, unsaved grammar, after asking about the present one. */
void open_pasted(App *app, const char *text);
