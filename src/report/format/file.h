/* Writing a file so that a failure loses nothing. */
#pragma once

#include <stddef.h>

typedef enum { REPLACE_EXISTING, KEEP_EXISTING } Overwrite;

/* Returns 0 or an errno. A regular file is replaced in one step, or else left as it was; it keeps
 * its permissions, and a symbolic link to it stays one. A read-only file gives EACCES, and with
 * KEEP_EXISTING anything at that path gives EEXIST. A device or a pipe is written directly. */
int write_file(const char *path, const char *bytes, size_t length, Overwrite overwrite);

/* Writes all the bytes to an open descriptor. Returns 0 or an errno. */
int write_all(int descriptor, const char *bytes, size_t length);
