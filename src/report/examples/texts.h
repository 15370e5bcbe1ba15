/* The files of assets/examples. cmake/examples.cmake writes the definition. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *name; /* without the extension */
    const char *text;
} ExampleText;

/* Ends with a NULL name. */
extern const ExampleText EXAMPLE_TEXTS[];
