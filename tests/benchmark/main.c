#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "benchmark/benchmark.h"

static int compare_samples(const void *a, const void *b) {
    const double left = *(const double *)a;
    const double right = *(const double *)b;
    return (left > right) - (left < right);
}

double percentile(Samples samples, size_t percent) {
    if (samples.count == 0) {
        fputs("benchmark: nothing was measured\n", stderr);
        exit(2);
    }
    qsort(samples.items, samples.count, sizeof *samples.items, compare_samples);
    return samples.items[(samples.count * percent + 99) / 100 - 1];
}

const char *duration_string(Arena *arena, double seconds) {
    return seconds < 1 ? string_format(arena, "%.1f ms", seconds * 1000)
                       : string_format(arena, "%.2f s", seconds);
}

void add_result(Results *results, const char *work, const char *measured, const char *target,
                bool is_met) {
    printf("| %s | %s | %s | %s |\n", work, measured, target, is_met ? "met" : "**missed**");
    fflush(stdout);
    results->misses += is_met ? 0 : 1;
}

const char *file_for(const Results *results, const char *work, const char *name) {
    for (size_t i = 0; i < results->grammar_files.count; i++) {
        const char *path = results->grammar_files.items[i];
        const char *slash = strrchr(path, '/');
        if (string_equals(slash == NULL ? path : slash + 1, name)) {
            return path;
        }
    }
    printf("| %s | `%s` was not given | | skipped |\n", work, name);
    return NULL;
}

/* benchmark all|commands|bottom-up|screen [GRAMMAR]... */
int main(int count, char **words) {
    const char *part = count > 1 ? words[1] : "all";
    const bool runs_all = string_equals(part, "all");
    Results results = {.arena = arena_create()};
    for (int i = 2; i < count; i++) {
        ARRAY_PUSH(results.arena, &results.grammar_files, words[i]);
    }
    puts("| Work | Measured | Target | Result |\n|---|---|---|---|");
    fflush(stdout);
    /* Commands first: a child's peak memory counts what this process holds when it starts one. */
    if (runs_all || string_equals(part, "commands")) {
        measure_commands(&results);
        measure_earley(&results);
    }
    if (runs_all || string_equals(part, "bottom-up")) {
        measure_bottom_up(&results);
    }
    if (runs_all || string_equals(part, "screen")) {
        measure_screen(&results);
    }
    arena_destroy(results.arena);
    return results.misses > 0 ? 1 : 0;
}
