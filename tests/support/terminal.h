/* The real program on an emulated terminal:
 *
 *     Terminal *terminal = TERMINAL(arena, .arguments = {"--example", "expression"});
 *     terminal_press(terminal, "n n Tab");
 *     terminal_expect(terminal, "step 3 of 17");
 *     terminal_close(terminal);
 *
 * Functions wait for a state, never for a time. If it does not come, they print the screen and
 * fail the test. Results live in the arena, and rows and columns count from 0. */
#pragma once

#include "engine/base/array.h"

enum { MAX_TERMINAL_WORDS = 16 };

/* Every field may be left out. */
typedef struct {
    const char *arguments[MAX_TERMINAL_WORDS];
    /* NAME=value sets a variable, and NAME alone unsets it. These win over the fields below. */
    const char *environment[MAX_TERMINAL_WORDS];
    size_t columns;     /* 80 */
    size_t rows;        /* 24 */
    const char *term;   /* xterm-256color */
    const char *locale; /* C.UTF-8 */
    /* HOME and the working directory. By default a new folder, removed by terminal_close. */
    const char *home;
    /* Comes through a pipe on standard input. */
    const char *piped_input;
    const char *program; /* the llscope of this build */
} TerminalOptions;

typedef struct Terminal Terminal;

typedef struct {
    size_t row;
    size_t column;
} ScreenPlace;

/* Other colours are numbers of the palette, or COLOUR_RGB plus 0xRRGGBB. */
enum { COLOUR_DEFAULT = -1, COLOUR_RGB = 0x1000000 };

/* libvterm does not keep the dim attribute. */
typedef struct {
    /* A space if blank, and empty in the second column of a wide character. */
    const char *text;
    int foreground;
    int background;
    bool bold;
    bool italic;
    bool underline;
    bool reverse;
    bool strike;
} ScreenCell;

/* What a program may change and must put back. All are false at the start. */
typedef struct {
    bool line_settings; /* termios */
    bool alternate_screen;
    bool hidden_cursor;
    bool mouse;
    bool bracketed_paste;
    bool application_keys;
} TerminalModes;

/* Returns once the program has written something, or ended. */
Terminal *terminal_open(Arena *arena, const TerminalOptions *options);
#define TERMINAL(arena, ...) terminal_open(arena, &(TerminalOptions){__VA_ARGS__})
/* Kills the program if it still runs. To have it checked for leaks, make it quit first. */
void terminal_close(Terminal *terminal);
const char *terminal_home(const Terminal *terminal);

/* Keys separated by spaces: a character, Space, Enter, Tab, Backspace, Escape, Up, Down, Left,
 * Right, Home, End, PageUp, PageDown, Insert, Delete or F1, after any of Ctrl-, Alt- and Shift-.
 * Escape is sent as CSI 27 u, which cannot merge with the next key; type "\033" for the byte. */
void terminal_press(Terminal *terminal, const char *keys);
void terminal_type(Terminal *terminal, const char *text);
/* As on a real terminal, these follow the modes that the program has switched on so far. */
void terminal_paste(Terminal *terminal, const char *text);
void terminal_click(Terminal *terminal, ScreenPlace place);
/* Down if `notches` is positive. */
void terminal_wheel(Terminal *terminal, ScreenPlace place, int notches);
/* Clears the screen too, so that what is found on it later was drawn at the new size. */
void terminal_resize(Terminal *terminal, size_t columns, size_t rows);

void terminal_signal(Terminal *terminal, int signal);
/* Takes the terminal away. It sends no SIGHUP, which is a shell's doing: see terminal_signal. */
void terminal_hang_up(Terminal *terminal);
void terminal_expect_suspended(Terminal *terminal);
void terminal_resume(Terminal *terminal);
/* The exit status, or 128 plus the signal that killed the program. */
int terminal_wait_for_exit(Terminal *terminal);
/* Fails unless the program exits with this status, and has put every mode back. */
void terminal_expect_exit(Terminal *terminal, int status);

/* These also let the frame that shows the change be finished. The text lies within one row. */
void terminal_expect(Terminal *terminal, const char *text);
void terminal_expect_gone(Terminal *terminal, const char *text);
/* Until the program has read all that was sent and sleeps, as it also does between the frames of
 * an animation. It is for changes that show no new text. */
void terminal_settle(Terminal *terminal);

/* The functions below look at the screen as the last wait left it. */

bool terminal_shows(const Terminal *terminal, const char *text);
/* Where the text first begins, in reading order. Fails if it is nowhere. */
ScreenPlace terminal_find(const Terminal *terminal, const char *text);
ScreenPlace terminal_find_from(const Terminal *terminal, const char *text, ScreenPlace from);
ScreenCell terminal_cell(const Terminal *terminal, ScreenPlace place);
ScreenPlace terminal_cursor(const Terminal *terminal);
/* Without trailing spaces. In the whole screen, each row ends in a line feed. */
const char *terminal_row(const Terminal *terminal, size_t row);
const char *terminal_screen(const Terminal *terminal);
TerminalModes terminal_modes(Terminal *terminal);
bool terminal_is_restored(Terminal *terminal);
/* Every byte received so far, but for NULs. */
const char *terminal_bytes(const Terminal *terminal);
/* The seconds from the start, or the last input sent, to the last byte received. */
double terminal_response_time(const Terminal *terminal);
/* Prints the message and the screen, and fails the test. */
_Noreturn void terminal_fail(const Terminal *terminal, const char *message);
