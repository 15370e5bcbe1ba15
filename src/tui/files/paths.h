/* File names as the screen needs them. */
#pragma once

#include "engine/base/array.h"

/* llscope's folder under an XDG variable, or under `fallback` in the home folder. NULL if neither
 * is known. It need not exist. */
const char *own_folder(Arena *arena, const char *variable, const char *fallback);
/* As far as it can: a failure shows when the file is written. */
void make_parent_folders(const char *path);

const char *base_name(const char *path);
/* The base name without its extension. */
const char *stem_of(Arena *arena, const char *path);
/* Absolute, but with its symbolic links kept. A leading ~/ is the home folder. */
const char *full_path(Arena *arena, const char *typed);
bool is_regular_file(const char *path);
/* Whether a file is there, and reads as another tool's. */
bool holds_imported_grammar(const char *path);
bool is_same_file(const char *a, const char *b);
/* The sorted paths that begin as typed, spelt as typed, with / after folders. */
StringList path_completions(Arena *arena, const char *typed);
