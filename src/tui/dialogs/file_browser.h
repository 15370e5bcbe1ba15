/* Choosing a file to read, by going through folders or by typing its path. */
#pragma once

#include "tui/dialogs/path_prompt.h"

/* Starts in the folder of `nearby`, or with NULL in the working folder. */
void open_file_browser(App *app, const char *title, const char *nearby, PathEntered *entered);
