/* Starting the program, talking to it and waiting for it. */
#include "support/terminal_state.h"

#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "support/clock.h"
#include "support/folder.h"

/* In seconds. A program that is busy, and shows its progress, never finishes its frames. */
static const double PATIENCE = 30;
static const double FRAME_PATIENCE = 0.5;

/* What the person running the tests may have set, and the program would heed. */
static const char *const PERSONAL_VARIABLES[] = {
    "COLORTERM", "COLUMNS", "EDITOR",          "LANG",          "LANGUAGE", "LINES",
    "NO_COLOR",  "VISUAL",  "XDG_CONFIG_HOME", "XDG_STATE_HOME"};

/* Takes in what the program has done, waiting a little for it. Tells whether there was news. */
static bool receive(Terminal *terminal, int milliseconds) {
    struct pollfd sources[] = {{.fd = terminal->job.master, .events = POLLIN},
                               {.fd = terminal->job.shell_socket, .events = POLLIN}};
    if (poll(sources, COUNT_OF(sources), milliseconds) <= 0) {
        return false;
    }
    if (sources[1].revents != 0) {
        job_update(&terminal->job);
    }
    char bytes[4096];
    ssize_t length = 0;
    while ((length = read(terminal->job.master, bytes, sizeof bytes)) > 0) {
        terminal->last_received = seconds_now();
        for (ssize_t i = 0; i < length; i++) {
            string_append_bytes(&terminal->received, &bytes[i], bytes[i] == '\0' ? 0 : 1);
        }
    }
    return true;
}

void terminal_send(Terminal *terminal) {
    terminal->last_sent = seconds_now();
    const StringBuilder unsent = terminal->unsent;
    terminal->unsent = (StringBuilder){.arena = terminal->arena};
    for (size_t sent = 0; sent < unsent.length;) {
        const ssize_t length =
            write(terminal->job.master, unsent.bytes + sent, unsent.length - sent);
        if (length > 0) {
            sent += (size_t)length;
        } else if (terminal->job.state == JOB_ENDED ||
                   seconds_now() > terminal->last_sent + PATIENCE) {
            terminal_emulate(terminal);
            terminal_fail(terminal, "The program does not read its input.");
        } else {
            receive(terminal, 1);
        }
    }
}

static bool settle_within(Terminal *terminal, double seconds) {
    const double deadline = seconds_now() + seconds;
    bool settled = false;
    while (!settled && seconds_now() < deadline) {
        const bool at_rest = job_is_at_rest(&terminal->job);
        settled = !receive(terminal, at_rest ? 0 : 1) && at_rest;
    }
    terminal_emulate(terminal);
    return settled;
}

void terminal_settle(Terminal *terminal) {
    if (!settle_within(terminal, PATIENCE)) {
        terminal_fail(terminal, "The program never came to rest.");
    }
}

typedef bool Condition(const Terminal *terminal, const char *text);

static void wait_until(Terminal *terminal, Condition *holds, const char *text,
                       const char *complaint) {
    const double deadline = seconds_now() + PATIENCE;
    for (;;) {
        const bool has_ended = terminal->job.state == JOB_ENDED;
        if (has_ended || holds(terminal, text)) {
            settle_within(terminal, FRAME_PATIENCE);
            if (holds(terminal, text)) {
                return;
            }
        }
        if (has_ended || seconds_now() > deadline) {
            terminal_fail(terminal, string_format(terminal->arena, "%s%s", complaint, text));
        }
        receive(terminal, 100);
        terminal_emulate(terminal);
    }
}

static bool lacks(const Terminal *terminal, const char *text) {
    return !terminal_shows(terminal, text);
}

static bool has_begun(const Terminal *terminal, const char *text) {
    (void)text;
    return terminal->received.length > 0 || terminal->job.state != JOB_RUNNING;
}

static bool is_suspended(const Terminal *terminal, const char *text) {
    (void)text;
    return terminal->job.state == JOB_STOPPED;
}

static bool has_exited(const Terminal *terminal, const char *text) {
    (void)text;
    return terminal->job.state == JOB_ENDED;
}

void terminal_expect(Terminal *terminal, const char *text) {
    wait_until(terminal, terminal_shows, text, "This never appeared: ");
}

void terminal_expect_gone(Terminal *terminal, const char *text) {
    wait_until(terminal, lacks, text, "This never went away: ");
}

void terminal_expect_suspended(Terminal *terminal) {
    wait_until(terminal, is_suspended, "", "The program was not suspended.");
}

int terminal_wait_for_exit(Terminal *terminal) {
    wait_until(terminal, has_exited, "", "The program did not exit.");
    return terminal->job.status;
}

void terminal_expect_exit(Terminal *terminal, int status) {
    if (terminal_wait_for_exit(terminal) != status) {
        terminal_fail(terminal, string_format(terminal->arena, "Expected status %d.", status));
    }
    if (terminal->job.master >= 0 && !terminal_is_restored(terminal)) {
        terminal_fail(terminal, "The terminal was not restored.");
    }
}

void terminal_resume(Terminal *terminal) {
    job_resume(&terminal->job);
}

void terminal_signal(Terminal *terminal, int signal) {
    if (terminal->job.state != JOB_ENDED) {
        kill(terminal->job.program, signal);
    }
}

void terminal_hang_up(Terminal *terminal) {
    job_hang_up(&terminal->job);
}

void terminal_resize(Terminal *terminal, size_t columns, size_t rows) {
    if (columns == terminal->columns && rows == terminal->rows) {
        return;
    }
    settle_within(terminal, FRAME_PATIENCE);
    terminal->columns = columns;
    terminal->rows = rows;
    terminal_fit_emulator(terminal);
    job_resize(&terminal->job, columns, rows);
}

static const char *or_else(const char *value, const char *fallback) {
    return value != NULL ? value : fallback;
}

static void append_words(Arena *arena, StringList *list, const char *const *words, size_t most) {
    for (size_t i = 0; i < most && words[i] != NULL; i++) {
        ARRAY_PUSH(arena, list, words[i]);
    }
}

static JobPlan plan_job(const Terminal *terminal, const TerminalOptions *options) {
    Arena *arena = terminal->arena;
    JobPlan plan = {.directory = terminal->home,
                    .piped_input = options->piped_input,
                    .columns = terminal->columns,
                    .rows = terminal->rows};
    ARRAY_PUSH(arena, &plan.arguments, or_else(options->program, LLSCOPE_BINARY));
    append_words(arena, &plan.arguments, options->arguments, MAX_TERMINAL_WORDS);
    const char *const settings[] = {
        string_format(arena, "HOME=%s", terminal->home),
        string_format(arena, "TERM=%s", or_else(options->term, "xterm-256color")),
        string_format(arena, "LC_ALL=%s", or_else(options->locale, "C.UTF-8"))};
    append_words(arena, &plan.environment, PERSONAL_VARIABLES, COUNT_OF(PERSONAL_VARIABLES));
    append_words(arena, &plan.environment, settings, COUNT_OF(settings));
    append_words(arena, &plan.environment, options->environment, MAX_TERMINAL_WORDS);
    return plan;
}

Terminal *terminal_open(Arena *arena, const TerminalOptions *options) {
    Terminal *terminal = NEW(arena, Terminal);
    *terminal = (Terminal){.arena = arena,
                           .columns = options->columns > 0 ? options->columns : 80,
                           .rows = options->rows > 0 ? options->rows : 24,
                           .home = options->home != NULL ? options->home : create_folder(arena),
                           .owns_home = options->home == NULL,
                           .received = {.arena = arena},
                           .unsent = {.arena = arena}};
    terminal_start_emulator(terminal);
    const JobPlan plan = plan_job(terminal, options);
    terminal->last_sent = seconds_now();
    terminal->job = job_start(arena, &plan);
    wait_until(terminal, has_begun, "", "The program wrote nothing.");
    return terminal;
}

void terminal_close(Terminal *terminal) {
    job_close(&terminal->job);
    if (terminal->owns_home) {
        remove_folder(terminal->home);
    }
}

const char *terminal_home(const Terminal *terminal) {
    return terminal->home;
}

const char *terminal_bytes(const Terminal *terminal) {
    return string_copy(terminal->arena, string_built(&terminal->received));
}

double terminal_response_time(const Terminal *terminal) {
    return terminal->last_received - terminal->last_sent;
}
