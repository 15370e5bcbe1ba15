/* Asks for a file's name on the line under the panes. Tab completes it. */
#pragma once

#include "tui/modes/menu.h"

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

enum { CHOICE_OTHER_NAME, CHOICE_OVERWRITE };
/* Asks what to do about a file that is in the way; the pattern is given its name. The caller sets
 * the menu's context. */
Menu *ask_to_overwrite(App *app, const char *pattern, const char *path, Chosen *chosen);
