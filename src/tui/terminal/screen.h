/* Shows surfaces on the controlling terminal. The only user of curses. */
#pragma once

#include "tui/draw/surface.h"
#include "tui/draw/theme.h"

typedef struct Screen Screen;

typedef enum {
    SCREEN_OPENED,
    SCREEN_NO_TERMINAL,
    SCREEN_UNKNOWN_TYPE, /* TERM is unset, or terminfo does not know it */
    SCREEN_TOO_SIMPLE,   /* it cannot move its cursor */
} ScreenStatus;

/* Opens /dev/tty, not standard input, so that a grammar can come through a pipe. */
ScreenStatus screen_open(Arena *arena, bool wants_colour, Screen **opened);
void screen_close(Screen *screen);

/* Give the terminal back as it was found, and take it again. Leaving allocates nothing. */
void screen_leave(Screen *screen);
void screen_return(Screen *screen);

int screen_descriptor(const Screen *screen);
/* Asks the terminal its size, after a resize. */
void screen_measure(Screen *screen);
void screen_size(size_t *width, size_t *height);
/* Makes the next frame repaint every cell. */
void screen_forget(void);
/* A surface lower than the screen replaces only the last rows. */
void screen_show(Screen *screen, const Surface *surface, Theme theme);
