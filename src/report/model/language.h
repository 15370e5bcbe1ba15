/* Translation. Every string that people read is marked with one of these, for xgettext. */
#pragma once

#include "engine/base/array.h"

/* Under one of the catalogue_folders. */
#define CATALOGUE_FILE "pt/LC_MESSAGES/llscope.mo"

/* Sets up the locale, and the language: "en", "pt", or NULL for the one that the environment asks
 * for, whether or not that locale is installed. Until it is called, everything is in English. */
void choose_language(const char *language);
/* "en" or "pt"; "en" also if the catalogue could not be loaded. */
const char *current_language(void);
/* Whether the user's terminal can be expected to show UTF-8. */
bool locale_is_utf8(void);
/* The locale's encoding, such as ISO-8859-1; NULL if it is UTF-8, or if the locale names none. */
const char *legacy_encoding(Arena *arena);
/* Beside the program in a build tree, under its prefix wherever that has been moved, and where it
 * was meant to be installed. */
StringList catalogue_folders(Arena *arena);
/* For a child process: undoes what choose_language did to the environment. */
void restore_language_variable(void);

const char *translate(const char *message);
const char *translate_plural(const char *one, const char *many, size_t count);

#define _(message) translate(message)
/* Marks a string in a table, to be translated where it is used. */
#define N_(message) message
#define PLURAL(one, many, count) translate_plural(one, many, count)
