/* Asks for a file's name on the line under the panes. Tab completes it. */
#pragma once

#include "tui/dialogs/menu.h"

/* Called, with an absolute path, once the prompt has closed. */
typedef void PathEntered(App *app, void *context, const char *path);

typedef struct {
    Arena *arena;
    Text label;
    Text note;
    Buffer buffer;
    PathEntered *entered;
    void *context;
} PathPrompt;

PathPrompt *open_path_prompt(App *app, const char *label, const char *suggestion,
                             PathEntered *entered);
