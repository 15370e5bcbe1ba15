/* Text that comes from outside the screen: files and other editors. */
#pragma once

#include "tui/state/app.h"

/* A workspace for a file that was read; `path` is NULL for standard input. */
Workspace *workspace_of_reading(const Reading *reading, const char *path, ReadOptions options);
/* Opens it in place of the present grammar, and says what the reader guessed or what is wrong with
 * it. One that does not read opens in the editor. */
void open_workspace(App *app, Workspace *workspace, const char *input);
/* The file's text in `decoded`, or the reason why there is none. */
const Diagnostic *decode_file(Arena *arena, const char *path, size_t most_mebibytes,
                              const char *encoding, Decoded *decoded);
/* Reading a pipe or a device could wait for ever. For one, this says so and returns true. */
bool refuse_special_file(App *app, const char *path);
/* NULL if the file is not text that can be read, after saying why. */
Workspace *load_file(App *app, const char *path);
Workspace *load_file_with(App *app, const char *path, ReadOptions options);

/* Reloads a file that has changed, or with unsaved edits asks first. It waits while a mode has a
 * hold on the grammar. Tells whether the screen has changed. */
bool follow_disk(App *app);
/* For when typing ends: asks which version to keep, if that is still open. */
void ask_which_version(App *app);
/* The command in $VISUAL or $EDITOR, or else vi; and editing with it. */
const char *outside_editor(void);
void edit_elsewhere(App *app);
