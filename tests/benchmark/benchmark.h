/* The benchmark. scripts/benchmark runs it, in a folder that holds the workloads. */
#pragma once

#include "engine/base/array.h"
#include "engine/base/string_builder.h"

typedef ARRAY(double) Samples;

typedef struct {
    Arena *arena;
    size_t misses;
} Results;

/* Sorts the samples, and gives the least that at least this share of them do not exceed. */
double percentile(Samples samples, size_t percent);
const char *duration_string(Arena *arena, double seconds);
/* Prints a row of the Markdown table. */
void add_result(Results *results, const char *work, const char *measured, const char *target,
                bool is_met);

void measure_commands(Results *results);
void measure_screen(Results *results);
