#include "cli/limits.h"

#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "engine/base/characters.h"
#include "engine/base/memory_meter.h"
#include "report/format/file.h"
#include "report/model/limits_report.h"

enum {
    MEBIBYTE = 1024 * 1024,
    /* The code, the libraries and the stack, which no arena counts. */
    PROGRAM_MEBIBYTES = 8,
    QUIET_MILLISECONDS = 1000,
    MILLISECONDS_BETWEEN_LINES = 200,
    SECONDS_TO_STOP = 2,
};

/* Memory, signals and the terminal belong to the process, and so does what is known of them. */
static const char *excess_message; /* made while there is memory for it */
static volatile sig_atomic_t is_interrupted;
static struct {
    Spelling spelling;
    bool has_begun;
    int64_t next_due;
    size_t width; /* of the line that the terminal shows; 0 if there is none */
} progress;

static void end_for_excess(void) {
    erase_progress();
    (void)fprintf(stderr, "%s\n", excess_message);
    exit(STATUS_UNDECIDED);
}

void set_limits(const Invocation *invocation) {
    Arena *arena = invocation->arena;
    const size_t mebibytes = option_number(invocation, OPTION_MEMORY, DEFAULT_MEMORY_MEBIBYTES);
    memory_meter()->held += (size_t)PROGRAM_MEBIBYTES * MEBIBYTE;
    memory_meter()->limit = smaller(mebibytes, SIZE_MAX / MEBIBYTE) * MEBIBYTE;
    const Text message =
        SAY(arena,
            _("llscope: undecided: this needs more than {0} MiB of memory; --memory allows more."),
            mebibytes);
    excess_message = displayable(arena, text_string(arena, message), chosen_spelling(invocation));
    memory_meter()->on_excess = end_for_excess;
    progress.spelling = chosen_spelling(invocation);
}

void limit_searches_only(void) {
    memory_meter()->on_excess = NULL;
}

static void die_of_interrupt(int cause) {
    (void)cause;
    (void)signal(SIGINT, SIG_DFL);
    (void)raise(SIGINT);
}

/* The alarm ends a run that has gone on to something that no Budget stops, such as writing. */
static void note_interrupt(int cause) {
    (void)cause;
    if (!is_interrupted) {
        is_interrupted = true;
        (void)signal(SIGALRM, die_of_interrupt);
        alarm(SECONDS_TO_STOP);
    }
}

/* A shell starts its background jobs with the signal ignored, and it must stay so. */
static void catch_interrupt(void) {
    struct sigaction action = {0};
    if (sigaction(SIGINT, NULL, &action) == 0 && action.sa_handler != SIG_IGN) {
        action = (struct sigaction){.sa_handler = note_interrupt, .sa_flags = SA_RESTART};
        (void)sigaction(SIGINT, &action, NULL);
    }
}

bool was_interrupted(void) {
    return is_interrupted;
}

static int64_t milliseconds_now(void) {
    struct timespec now = {0};
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    return ((int64_t)now.tv_sec * 1000) + (now.tv_nsec / 1000000);
}

/* Spaces do it on any terminal. Two more cover the ^C that it may have echoed. */
void erase_progress(void) {
    if (progress.width > 0) {
        (void)fprintf(stderr, "\r%*s\r", (int)progress.width + 2, "");
        progress.width = 0;
    }
}

/* Cut to the terminal's width, since a line that wraps cannot be erased. */
static void show_progress(const Budget *budget) {
    struct winsize size = {0};
    (void)ioctl(STDERR_FILENO, TIOCGWINSZ, &size);
    const size_t room = size.ws_col > 0 ? larger(size.ws_col, 3) - 3 : SIZE_MAX;
    Arena *arena = arena_create();
    const char *line =
        displayable(arena, text_string(arena, progress_text(arena, budget)), progress.spelling);
    size_t length = 0;
    erase_progress();
    for (; line[length] != '\0' && progress.width < room; progress.width++) {
        length += codepoint_length(line + length);
    }
    (void)write_all(STDERR_FILENO, line, length);
    arena_destroy(arena);
}

/* Until a search has taken some time, Ctrl-C is left to end the program at once. */
bool keep_searching(const Budget *budget, void *context) {
    (void)context;
    const int64_t now = milliseconds_now();
    if (!progress.has_begun) {
        progress.has_begun = true;
        progress.next_due = now + QUIET_MILLISECONDS;
        catch_interrupt();
    }
    if (now >= progress.next_due) {
        progress.next_due = now + MILLISECONDS_BETWEEN_LINES;
        const bool is_in_foreground = tcgetpgrp(STDERR_FILENO) == getpgrp();
        if (is_in_foreground) {
            show_progress(budget);
        }
    }
    return !is_interrupted;
}

static void print_note(const Invocation *invocation, Text reason) {
    Text note = SAY(invocation->arena, "llscope: {0}", reason);
    print_messages(invocation, (TextList){&note, 1, 0});
}

Status conclude_searches(const Invocation *invocation, Status status) {
    erase_progress();
    if (is_interrupted) {
        print_note(invocation, plain_text(invocation->arena, _("The search was cancelled.")));
        die_of_interrupt(SIGINT);
    }
    if (!memory_meter()->has_stopped_search) {
        return status;
    }
    print_note(invocation, memory_limit_text(invocation->arena));
    return status == STATUS_OK ? STATUS_UNDECIDED : status;
}
