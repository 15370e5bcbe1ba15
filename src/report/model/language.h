/* Translation. Every string that people read is marked with one of these, for xgettext. */
#pragma once

#include <stddef.h>

const char *translate(const char *message);
const char *translate_plural(const char *one, const char *many, size_t count);

#define _(message) translate(message)
/* Marks a string in a table, to be translated where it is used. */
#define N_(message) message
#define PLURAL(one, many, count) translate_plural(one, many, count)
