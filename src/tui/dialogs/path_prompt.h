/* Writing a file that the user names: asking for the name on the line under the panes, where Tab
 * completes it, asking before anything is overwritten, and asking again after a failure. */
#pragma once

#include "report/format/file.h"
#include "tui/dialogs/menu.h"

/* Something to do afterwards. A zeroed one is nothing. */
typedef struct {
    void (*run)(App *app, const char *argument);
    const char *argument;
} Continuation;

typedef struct {
    const char *label; /* untranslated */
    /* Why that name will not do; empty if it will. */
    Text (*objection)(App *app, const char *path);
    /* Returns 0, after saying so, or an errno. */
    int (*write)(App *app, void *context, const char *path, Overwrite overwrite);
} FilePurpose;

/* Its strings are copied as needed. */
typedef struct {
    const FilePurpose *purpose;
    void *context;
    const char *path; /* to write or to suggest */
    Continuation then;
} FileRequest;

FileRequest *copy_request(Arena *arena, FileRequest request);
void ask_for_file_name(App *app, FileRequest request, Text note);
/* The question's pattern is given the file's name. */
void ask_to_overwrite(App *app, FileRequest request, const char *question);
void write_requested_file(App *app, FileRequest request, Overwrite overwrite);
