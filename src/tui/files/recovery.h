/* Recovery copies, in $XDG_STATE_HOME/llscope/recovery. Each is the text after one comment line
 * that names the original, so it also opens as a grammar. A program holds a lock on its own copy,
 * which the system drops however that program ends. A locked copy is never offered. */
#pragma once

#include "engine/read/read.h"

typedef struct {
    /* NULL if the grammar had no file. */
    const char *original;
    /* How the original is saved, and how the user asked for the text to be read. */
    Encoding encoding;
    ReadOptions options;
    /* The original had been changed by another program. */
    bool is_contested;
    const char *text;
} UnsavedEdits;

typedef struct {
    const char *path;
    UnsavedEdits edits;
} AbandonedCopy;

/* This program's copy. A zeroed one has no file. */
typedef struct {
    Arena *arena; /* for the three strings */
    /* While it is not NULL, the descriptor holds the lock. */
    const char *path;
    int descriptor;
    /* What the last write was given, and its errno or 0. */
    const char *header;
    const char *text;
    int error;
} RecoveryCopy;

/* Whether these are the edits that were last given to recovery_write. */
bool recovery_is_current(const RecoveryCopy *copy, const UnsavedEdits *edits);
/* Replaces the copy in one step, or else sets `error` and leaves it as it was. */
void recovery_write(RecoveryCopy *copy, const UnsavedEdits *edits);
void recovery_delete(RecoveryCopy *copy);
/* Leaves the file, for a later run to offer. */
void recovery_abandon(RecoveryCopy *copy);
/* Makes an abandoned copy this program's own, unless another program has done so first. */
void recovery_adopt(RecoveryCopy *copy, const char *path);

/* The newest copy of `original`, or else the newest of all; NULL if there is none. */
AbandonedCopy *find_abandoned_copy(Arena *arena, const char *original);
