/* A program running as the foreground job of a small shell on a pseudo-terminal. Without a shell
 * above it the program's process group would be orphaned, and could not be suspended.
 * Any failure here fails the running test. */
#pragma once

#include <sys/types.h>
#include <termios.h>

#include "engine/base/array.h"

typedef struct {
    /* The path of the program comes first. */
    StringList arguments;
    /* Applied in order to the test's own environment: NAME=value sets, and NAME alone unsets. */
    StringList environment;
    const char *directory;
    /* If not NULL, standard input is a pipe that holds this. */
    const char *piped_input;
    size_t columns;
    size_t rows;
} JobPlan;

typedef enum { JOB_RUNNING, JOB_STOPPED, JOB_ENDED } JobState;

typedef struct {
    pid_t program;
    pid_t shell;
    /* The two ends of the pseudo-terminal; -1 after a hang-up. The master never blocks. */
    int master;
    int slave;
    /* Readable when job_update has news. */
    int shell_socket;
    JobState state;
    /* Once ended: the exit status, or 128 plus the signal that killed the program. */
    int status;
    struct termios first_settings;
} Job;

Job job_start(Arena *arena, const JobPlan *plan);
/* Waits until the program stops or ends. */
void job_update(Job *job);
void job_resume(Job *job);
void job_resize(const Job *job, size_t columns, size_t rows);
void job_hang_up(Job *job);
/* Whether the program has read all its input and sleeps. Without /proc only the first is known. */
bool job_is_at_rest(const Job *job);
bool job_has_first_settings(const Job *job);
/* Kills the program if it has not ended. */
void job_close(Job *job);
