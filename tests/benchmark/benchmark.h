/* The benchmark. scripts/benchmark runs it, in a folder that holds the workloads. */
#pragma once

#include "engine/base/array.h"
#include "engine/base/string_builder.h"

typedef ARRAY(double) Samples;

typedef struct {
    Arena *arena;
    StringList grammar_files; /* the paths that were given */
    size_t misses;
} Results;

/* Sorts the samples, and gives the least that at least this share of them do not exceed. */
double percentile(Samples samples, size_t percent);
const char *duration_string(Arena *arena, double seconds);
/* Prints a row of the Markdown table. */
void add_result(Results *results, const char *work, const char *measured, const char *target,
                bool is_met);

/* The grammar file that has this name, in whatever folder. If none was given, the result is NULL,
 * and a row says that the work was skipped. */
const char *file_for(const Results *results, const char *work, const char *name);

void measure_bottom_up(Results *results);
void measure_commands(Results *results);
void measure_earley(Results *results);
void measure_screen(Results *results);
