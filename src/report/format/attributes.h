/* What a file has besides its bytes: its owner, permissions, ACL and extended attributes. */
#pragma once

#include <stdbool.h>
#include <sys/stat.h>

#include "engine/base/arena.h"

/* Gives a new file, which is open, the attributes of the file at `path`, whose status is `old`.
 * Fails if it cannot be given them all, as when the old file is somebody else's. */
bool copy_attributes(Arena *arena, const char *path, const struct stat *old, int descriptor);
