/* The real terminal as a whole: it waits for whatever happens next, and serves as the App's Host.
 */
#pragma once

#include "tui/state/app.h"
#include "tui/terminal/keyboard.h"
#include "tui/terminal/screen.h"

typedef struct {
    Host host; /* first, so that a Host is its Session */
    App *app;
    Screen *screen;
    Keyboard *keyboard;
    /* When the work for the current event began, and when its progress was last shown. */
    int64_t busy_since;
    int64_t progress_shown;
    bool is_cancelled; /* the rest of that work */
    bool needs_frame;
    /* The signal that ends the session; SIGHUP if the terminal is gone. Otherwise 0. */
    int fatal_signal;
} Session;

/* The caller then sets `app`. */
ScreenStatus session_open(Arena *arena, Session *session, bool wants_colour);
void session_close(Session *session);

/* In milliseconds, from any moment. */
int64_t session_clock(void);
/* Sleeps until there is input, a signal, something on `watch` (or -1), or `timeout` milliseconds
 * (or -1) have passed. Input goes to the keyboard's queue. */
void session_wait(Session *session, int watch, int timeout);
