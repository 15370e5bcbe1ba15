/* Copies of edits that could not be saved, in $XDG_STATE_HOME/llscope/recovery. Each is the text
 * after one comment line that names the original, so it also opens as a grammar. */
#pragma once

#include "engine/base/arena.h"

typedef struct {
    const char *path;
    /* NULL if the grammar had no file. */
    const char *original;
    const char *text;
} RecoveryCopy;

/* Returns the copy's path, or NULL if it could not be written. */
const char *write_recovery_copy(Arena *arena, const char *original, const char *text);
/* The newest copy of `original`, or else the newest of all; NULL if there is none. */
RecoveryCopy *find_recovery_copy(Arena *arena, const char *original);
