#pragma once

#include "tui/draw/style.h"

typedef enum { THEME_DEFAULT, THEME_LIGHT, THEME_DARK, THEME_COUNT } Theme;

typedef enum { COLOURS_NONE, COLOURS_8, COLOURS_256 } ColourDepth;

enum { LOOK_BOLD = 1, LOOK_DIM = 2, LOOK_UNDERLINE = 4, LOOK_REVERSE = 8 };
enum { TERMINAL_COLOUR = -1 };

/* Colours are numbers in the terminal's palette, or TERMINAL_COLOUR for the terminal's own. */
typedef struct {
    short foreground;
    short background;
    unsigned attributes;
} Look;

Look theme_look(Theme theme, ColourDepth depth, Style style);
