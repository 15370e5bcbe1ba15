/* Signals are blocked except during the one wait, and their handlers only set flags. */
#pragma once

#include <signal.h>
#include <stdbool.h>

typedef struct {
    bool resized;
    bool stop_asked;
    bool continued;
    /* The signal that asks the program to end, or 0. */
    int fatal;
} Signals;

/* Call before curses starts, which then leaves these signals alone. */
void signals_catch(void);
/* The mask to wait under, and to give to a child process. */
const sigset_t *signals_open_mask(void);
/* What has arrived since the last call. */
Signals signals_collect(void);
/* Stops the process group, as the terminal's suspend key would, and returns once continued. */
void signals_stop_self(void);
/* Ends the process by the signal's default action, so that the parent sees the cause. */
void signals_die_of(int signal_number);
/* Forgets keyboard signals, which were meant for a child that had the terminal. */
void signals_discard_keyboard(void);
