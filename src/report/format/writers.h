/* The writer of each format, for format.c, and what the writers share. */
#pragma once

#include "engine/base/string_builder.h"
#include "report/format/format.h"
#include "report/model/display.h"

/* Appends the whole document. */
typedef void FormatWriter(StringBuilder *out, const Document *document, Appearance appearance);

FormatWriter write_csv;
FormatWriter write_dot;
FormatWriter write_html;
FormatWriter write_latex;
FormatWriter write_markdown;
FormatWriter write_text;

typedef struct {
    StringBuilder *out;
    Spelling spelling;
} Markup;

/* For each ASCII character, what stands for it in some format; NULL if it stands for itself. */
typedef const char *const Escapes[128];

/* NULL also for a byte outside ASCII. */
const char *escape_of(Escapes escapes, char byte);
void append_escaped(StringBuilder *out, const char *string, Escapes escapes);
bool has_block(const Document *document, BlockKind kind);
/* Displayable, and without its styles. */
const char *bare_string(Arena *arena, Text text, Spelling spelling);
/* The index of each node's parent; NONE for a root. */
const size_t *tree_parents(Arena *arena, LabelledTree tree);

/* Escaped, with each styled run in an element of this name. */
void write_html_text(Markup markup, Text text, const char *element);
void write_latex_text(Markup markup, Text text);
/* Defines the commands and colours that such text uses; a colour has the name of its role. */
void write_latex_styles(StringBuilder *out);
/* A diagram for the HTML page, whose style sheet it uses; and for the LaTeX document. */
void write_svg_diagram(Markup markup, const Diagram *diagram);
void write_tikz_diagram(Markup markup, const Diagram *diagram);

typedef enum { FACE_PROSE, FACE_BOLD, FACE_ITALIC, FACE_MONO } Typeface;

/* How a role looks outside the screen. A tinted cell takes a pale wash of its role's colour. */
typedef struct {
    const char *name; /* letters only, to serve as a CSS class and in a TeX command */
    const char *ansi; /* parameters of SGR, each after a semicolon */
    Typeface face;
    /* RRGGBB, on a light and on a dark ground; NULL for the colour of the text around it. */
    const char *light;
    const char *dark;
} RoleStyle;

extern const RoleStyle ROLE_STYLES[ROLE_COUNT];

/* Displayable text in which neighbours that look alike are one span. */
Text styled_runs(Arena *arena, Text text, Spelling spelling);
