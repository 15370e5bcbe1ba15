#include "tui/terminal/session.h"

#include <errno.h>
#include <stdlib.h>
#include <sys/select.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "tui/frame/frame.h"
#include "tui/modes/rescue.h"
#include "tui/terminal/signals.h"

enum {
    QUIET_SEARCH = 120,
    LONG_SEARCH = 1000,
    PROGRESS_INTERVAL = 60,
    CANNOT_RUN = 127,
    KILLED_BY = 128
};

int64_t session_clock(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static void suspend(Host *host) {
    Session *session = (Session *)host;
    keep_unsaved_edits(session->app);
    screen_leave(session->screen);
    signals_stop_self();
    /* A job that is woken only to be killed is in the background, and must not touch the terminal.
     */
    session->fatal_signal = signals_collect().fatal;
    if (session->fatal_signal == 0) {
        screen_return(session->screen);
        session->needs_frame = true;
    }
}

static void repaint(Host *host) {
    (void)host;
    screen_forget();
}

static void obey_signals(Session *session) {
    const Signals signals = signals_collect();
    if (signals.fatal != 0) {
        session->fatal_signal = signals.fatal;
        return;
    }
    if (signals.stop_asked) {
        suspend(&session->host);
    } else if (signals.continued) {
        screen_return(session->screen);
    } else if (signals.resized) {
        screen_measure(session->screen);
    }
    session->needs_frame |= signals.continued || signals.resized;
}

static bool wait_for_input(int terminal, int watch, int timeout) {
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(terminal, &readable);
    if (watch >= 0) {
        FD_SET(watch, &readable);
    }
    const struct timespec limit = {timeout / 1000, timeout % 1000 * 1000000L};
    const int ready = pselect((watch > terminal ? watch : terminal) + 1, &readable, NULL, NULL,
                              timeout < 0 ? NULL : &limit, signals_open_mask());
    return ready > 0 && FD_ISSET(terminal, &readable);
}

void session_wait(Session *session, int watch, int timeout) {
    const int terminal = screen_descriptor(session->screen);
    const int patience = keyboard_patience(session->keyboard);
    /* Half a key is waited for before anything else, so that it cannot be put off for ever. */
    if (wait_for_input(terminal, patience < 0 ? watch : -1, patience < 0 ? timeout : patience)) {
        if (!keyboard_read(session->keyboard, terminal)) {
            session->fatal_signal = SIGHUP;
        }
    } else if (patience >= 0) {
        keyboard_give_up_waiting(session->keyboard);
    }
    obey_signals(session);
}

static void show_progress(Session *session, const Budget *budget) {
    size_t width = 0;
    size_t height = 0;
    screen_size(&width, &height);
    Arena *arena = arena_create();
    const Area line = surface_create(arena, width, 1, app_spelling(session->app));
    draw_progress(line, budget);
    screen_show(session->screen, line.surface, (Theme)session->app->settings.of[SETTING_THEME]);
    arena_destroy(arena);
}

/* Keys other than the cancelling ones stay queued for after the search. */
static bool keep_going(const Budget *budget, void *host) {
    Session *session = host;
    const int64_t now = session_clock();
    if (now - session->busy_since >= QUIET_SEARCH &&
        now - session->progress_shown >= PROGRESS_INTERVAL) {
        session->progress_shown = now;
        session->needs_frame = true;
        show_progress(session, budget);
        if (now - session->busy_since >= LONG_SEARCH) {
            refresh_recovery_copy(session->app);
        }
        session_wait(session, -1, 0);
        session->is_cancelled |= session->fatal_signal != 0 ||
                                 keyboard_take_key(session->keyboard, "Esc") ||
                                 keyboard_take_key(session->keyboard, "Ctrl-C");
    }
    return !session->is_cancelled;
}

/* The command is the user's own, for the shell to read; the path is only ever an argument. */
static int run_on_file(Host *host, const char *command, const char *path) {
    Session *session = (Session *)host;
    const char *script = string_format(session->app->scratch, "%s \"$1\"", command);
    const int terminal = screen_descriptor(session->screen);
    keep_unsaved_edits(session->app);
    screen_leave(session->screen);
    const pid_t child = fork();
    if (child == 0) {
        (void)signal(SIGPIPE, SIG_DFL);
        (void)signal(SIGXFSZ, SIG_DFL);
        sigprocmask(SIG_SETMASK, signals_open_mask(), NULL);
        restore_language_variable();
        dup2(terminal, STDIN_FILENO);
        dup2(terminal, STDOUT_FILENO);
        execl("/bin/sh", "sh", "-c", script, "sh", path, (char *)NULL);
        _exit(CANNOT_RUN);
    }
    int status = 0;
    pid_t waited = child < 0 ? -1 : 0;
    while (waited == 0 || (waited < 0 && child > 0 && errno == EINTR)) {
        waited = waitpid(child, &status, WUNTRACED);
        if (waited > 0 && WIFSTOPPED(status)) {
            /* The editor was suspended; the shell waits for this process to stop as well. */
            signals_stop_self();
            waited = 0;
        }
    }
    signals_discard_keyboard();
    screen_return(session->screen);
    if (waited < 0) {
        return CANNOT_RUN;
    }
    return WIFEXITED(status) ? WEXITSTATUS(status) : KILLED_BY + WTERMSIG(status);
}

ScreenStatus session_open(Arena *arena, Session *session, bool wants_colour) {
    *session = (Session){.host = {keep_going, run_on_file, suspend, repaint}, .needs_frame = true};
    signals_catch();
    const ScreenStatus status = screen_open(arena, wants_colour, &session->screen);
    if (status != SCREEN_OPENED) {
        return status;
    }
    session->keyboard = keyboard_create(getenv("TERM"), legacy_encoding(arena));
    if (session->keyboard == NULL) {
        screen_close(session->screen);
        return SCREEN_UNKNOWN_TYPE;
    }
    session->busy_since = session_clock();
    return SCREEN_OPENED;
}

void session_close(Session *session) {
    keyboard_destroy(session->keyboard);
    screen_close(session->screen);
}
