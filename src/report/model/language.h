/* Translation. Every string that people read is marked with one of these, for xgettext. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Sets up the locale, and the language: "en", "pt", or NULL for the one that the environment asks
 * for, whether or not that locale is installed. Until it is called, everything is in English. */
void choose_language(const char *language);
/* "en" or "pt". */
const char *current_language(void);
/* Whether the user's terminal can be expected to show UTF-8. */
bool locale_is_utf8(void);

const char *translate(const char *message);
const char *translate_plural(const char *one, const char *many, size_t count);

#define _(message) translate(message)
/* Marks a string in a table, to be translated where it is used. */
#define N_(message) message
#define PLURAL(one, many, count) translate_plural(one, many, count)
