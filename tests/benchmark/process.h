/* Timing whole processes. */
#pragma once

#include "benchmark/benchmark.h"

enum { MOST_WORDS = 12 };

typedef struct {
    const char *words[MOST_WORDS];
    int status; /* that it must exit with */
    /* Any of llscope's answers will do instead: yes, no or undecided. */
    bool gives_any_answer;
    /* The file for what it prints, errors included. Without one, its output is discarded. */
    const char *output;
} Process;

typedef struct {
    double seconds; /* the median */
    double megabytes;
} Cost;

typedef struct {
    Cost first;
    Cost second;
} Costs;

/* Both end the benchmark if a process fails. */
Cost run_once(Arena *arena, Process process);
/* In turns, so that a busy spell of the machine falls on both. */
Costs run_in_turns(Arena *arena, Process first, Process second);
/* A row on whether ten times the work costs at most 12 times the time and the memory. */
void tenfold(Results *results, const char *work, Process small, Process large);
