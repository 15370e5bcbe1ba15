/* How each role looks outside the screen. A tinted cell takes a pale wash of its role's colour. */
#pragma once

#include "report/model/display.h"

typedef enum { FACE_PROSE, FACE_BOLD, FACE_ITALIC, FACE_MONO } Face;

typedef struct {
    const char *name; /* letters only, to serve as a CSS class and in a TeX command */
    const char *ansi; /* parameters of SGR, each after a semicolon */
    Face face;
    /* RRGGBB, on a light and on a dark ground; NULL for the colour of the text around it. */
    const char *light;
    const char *dark;
} Look;

extern const Look LOOKS[ROLE_COUNT];

/* Displayable text in which neighbours that look alike are one span. */
Text styled_runs(Arena *arena, Text text, Spelling spelling);
