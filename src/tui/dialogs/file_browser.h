/* Choosing a file to read, by going through folders or by typing its path. */
#pragma once

#include "tui/state/app.h"

/* Called, with an absolute path, once the browser has closed. */
typedef void PathEntered(App *app, const char *path);

/* Starts in the folder of `nearby`, or with NULL in the working folder. */
void open_file_browser(App *app, const char *title, const char *nearby, PathEntered *entered);
