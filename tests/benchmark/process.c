#include "benchmark/process.h"

#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "support/clock.h"

enum { MOST_RUNS = 31, SECONDS_PER_PAIR = 4, FEWEST_RUNS = 3 };

extern char **environ;

/* Not by fork, which would add the copying of this process to the time. Negative on failure. */
static pid_t spawn(Arena *arena, const Process *process) {
    char *words[MOST_WORDS] = {string_copy(arena, process->words[0])};
    for (size_t i = 1; process->words[i] != NULL; i++) {
        words[i] = string_copy(arena, process->words[i]);
    }
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO,
                                     process->output == NULL ? "/dev/null" : process->output,
                                     O_WRONLY | O_CREAT | O_TRUNC, 0666);
    if (process->output != NULL) {
        posix_spawn_file_actions_adddup2(&actions, STDOUT_FILENO, STDERR_FILENO);
    }
    pid_t child = 0;
    const int error = posix_spawnp(&child, words[0], &actions, NULL, words, environ);
    posix_spawn_file_actions_destroy(&actions);
    return error == 0 ? child : -1;
}

static bool is_expected(const Process *process, int status) {
    return process->gives_any_answer ? status == 0 || status == 1 || status == 3
                                     : status == process->status;
}

static void run(Arena *arena, const Process *process, Samples *times, Cost *cost) {
    const double start = seconds_now();
    const pid_t child = spawn(arena, process);
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) != child || !WIFEXITED(status) ||
        !is_expected(process, WEXITSTATUS(status))) {
        fprintf(stderr, "benchmark: %s %s ended with the wrong status\n", process->words[0],
                process->words[1]);
        exit(2);
    }
    const double seconds = seconds_now() - start;
    ARRAY_PUSH(arena, times, seconds);
    const double megabytes = (double)usage.ru_maxrss * 1024 / 1e6;
    cost->megabytes = megabytes > cost->megabytes ? megabytes : cost->megabytes;
    cost->seconds = percentile(*times, 50);
}

Cost run_once(Arena *arena, Process process) {
    Cost cost = {0};
    run(arena, &process, &(Samples){0}, &cost);
    return cost;
}

Costs run_in_turns(Arena *arena, Process first, Process second) {
    Costs costs = {0};
    Samples first_times = {0};
    Samples second_times = {0};
    const double deadline = seconds_now() + (double)SECONDS_PER_PAIR;
    for (size_t i = 0; i < MOST_RUNS && (i < FEWEST_RUNS || seconds_now() < deadline); i++) {
        run(arena, &first, &first_times, &costs.first);
        run(arena, &second, &second_times, &costs.second);
    }
    return costs;
}
