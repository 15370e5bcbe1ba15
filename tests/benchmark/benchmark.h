/* The benchmark. scripts/benchmark runs it, in a folder that holds the workloads. */
#pragma once

#include "engine/base/array.h"
#include "engine/base/string_builder.h"

typedef ARRAY(double) Samples;

typedef struct {
    Arena *arena;
    size_t misses;
} Results;

enum { MOST_WORDS = 8 };

typedef struct {
    const char *words[MOST_WORDS];
    int status;
} Process;

/* Sorts the samples, and gives the least that at least this share of them do not exceed. */
double percentile(Samples samples, size_t percent);
const char *duration_string(Arena *arena, double seconds);
/* Prints a row of the Markdown table. */
void add_result(Results *results, const char *work, const char *measured, const char *target,
                bool is_met);
/* A row on whether ten times the work costs at most 12 times the time and the memory. */
void tenfold(Results *results, const char *work, Process small, Process large);

void measure_commands(Results *results);
void measure_earley(Results *results);
void measure_screen(Results *results);
