/* What the parts of the emulated terminal share. Tests include support/terminal.h. */
#pragma once

#include <vterm.h>

#include "engine/base/string_builder.h"
#include "support/job.h"
#include "support/terminal.h"

struct Terminal {
    Arena *arena;
    Job job;
    VTerm *emulator;
    size_t columns;
    size_t rows;
    const char *home;
    bool owns_home;
    /* Those that the emulator announces; terminal_modes finds out the rest. */
    TerminalModes modes;
    StringBuilder received;
    /* How much of `received` the emulator has seen. */
    size_t emulated;
    /* What was typed, or what the emulator answered, and is not sent yet. */
    StringBuilder unsent;
    double last_sent;
    double last_received;
};

/* Writes `unsent` to the program, reading its output meanwhile. */
void terminal_send(Terminal *terminal);
void terminal_start_emulator(Terminal *terminal);
/* Clears the screen and gives it the size in `columns` and `rows`. */
void terminal_fit_emulator(Terminal *terminal);
/* Brings the screen up to date with `received`. */
void terminal_emulate(Terminal *terminal);
