/* Runs the real llscope binary, without a terminal, and captures what it does. */
#pragma once

#include "engine/base/array.h"

/* A NULL-terminated list of strings. */
#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

typedef struct {
    const char *const *arguments; /* after the program's name */
    const char *input;            /* standard input; NULL for an empty one */
    /* NAME=VALUE, over a default of LANG=C.UTF-8 with no other setting of locale, colour or width.
     * May be NULL. */
    const char *const *environment;
} CommandLine;

typedef struct {
    const char *out;
    const char *err;
    int status; /* 128 plus the number of a signal that ended it */
} CommandResult;

CommandResult run_llscope(Arena *arena, CommandLine line);
/* The same for `sh -c SCRIPT`, with llscope first on the PATH. */
CommandResult run_script(Arena *arena, const char *script);

/* LLSCOPE(arena, "S -> a", "sets", "-") */
#define LLSCOPE(arena, standard_input, ...)                                                        \
    run_llscope(arena, (CommandLine){.arguments = WORDS(__VA_ARGS__), .input = (standard_input)})

/* Fails the test, showing the whole string, unless it holds the part. */
void assert_contains(const char *string, const char *part);
