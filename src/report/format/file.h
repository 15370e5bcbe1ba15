/* Writing a file so that a failure loses nothing. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef enum { REPLACE_EXISTING, KEEP_EXISTING } Overwrite;

/* Returns 0 or an errno. A regular file is replaced in one step, or else left as it was; it keeps
 * its attributes, and a symbolic link to it stays one. Where only writing in place can keep them,
 * it is written in place. A read-only file gives EACCES, and with KEEP_EXISTING anything at that
 * path gives EEXIST. A device, a pipe or an open descriptor is written directly. */
int write_file(const char *path, const char *bytes, size_t length, Overwrite overwrite);

/* Writes all the bytes to an open descriptor. Returns 0 or an errno. */
int write_all(int descriptor, const char *bytes, size_t length);
/* Makes a file's new name survive a power cut, where the file system can. */
void sync_folder_of(const char *path);
/* Whether the descriptor is open on the file that is now at the path. */
bool is_open_on(int descriptor, const char *path);
