#include "tui/terminal/signals.h"

#include <stddef.h>

#include "engine/base/array.h"

static const int CAUGHT[] = {SIGWINCH, SIGTSTP, SIGCONT, SIGTERM, SIGHUP, SIGINT, SIGQUIT};

static volatile sig_atomic_t resized;
static volatile sig_atomic_t stop_asked;
static volatile sig_atomic_t continued;
static volatile sig_atomic_t fatal;
static sigset_t open_mask;

static void note_signal(int signal_number) {
    if (signal_number == SIGWINCH) {
        resized = 1;
    } else if (signal_number == SIGTSTP) {
        stop_asked = 1;
    } else if (signal_number == SIGCONT) {
        continued = 1;
    } else {
        fatal = signal_number;
    }
}

static void handle(int signal_number, void (*handler)(int)) {
    struct sigaction action = {.sa_handler = handler};
    sigemptyset(&action.sa_mask);
    sigaction(signal_number, &action, NULL);
}

static void change_mask(int how, int signal_number) {
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, signal_number);
    sigprocmask(how, &set, NULL);
}

void signals_catch(void) {
    sigprocmask(SIG_BLOCK, NULL, &open_mask);
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++) {
        sigdelset(&open_mask, CAUGHT[i]);
        change_mask(SIG_BLOCK, CAUGHT[i]);
        handle(CAUGHT[i], note_signal);
    }
}

const sigset_t *signals_open_mask(void) {
    return &open_mask;
}

Signals signals_collect(void) {
    /* A wait that finds input ready returns without running the handlers. */
    sigset_t closed_mask;
    sigprocmask(SIG_SETMASK, &open_mask, &closed_mask);
    sigprocmask(SIG_SETMASK, &closed_mask, NULL);
    const Signals signals = {resized != 0, stop_asked != 0, continued != 0, fatal};
    resized = stop_asked = continued = fatal = 0;
    return signals;
}

void signals_stop_self(void) {
    handle(SIGTSTP, SIG_DFL);
    kill(0, SIGTSTP);
    change_mask(SIG_UNBLOCK, SIGTSTP);
    change_mask(SIG_BLOCK, SIGTSTP);
    handle(SIGTSTP, note_signal);
}

void signals_die_of(int signal_number) {
    handle(signal_number, SIG_DFL);
    change_mask(SIG_UNBLOCK, signal_number);
    (void)raise(signal_number);
}

void signals_discard_keyboard(void) {
    const int interrupts[] = {SIGINT, SIGQUIT, SIGTSTP};
    for (size_t i = 0; i < COUNT_OF(interrupts); i++) {
        handle(interrupts[i], SIG_IGN);
        handle(interrupts[i], note_signal);
    }
}
