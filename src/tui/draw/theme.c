#include "tui/draw/theme.h"

enum { SAME = -2 };
enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };

/* A colour in each theme on a terminal of 256 colours, and then in all of them on one of 8. */
typedef struct {
    short of_theme[THEME_COUNT];
    short of_eight;
} Colour;

typedef struct {
    Colour foreground;
    Colour background;
    unsigned attributes;
    unsigned attributes_without_colour;
} Paint;

// clang-format off
#define KEEP {{SAME, SAME, SAME}, SAME}

static const Colour INK   = {{TERMINAL_COLOUR,  16, 231}, TERMINAL_COLOUR};
static const Colour PAPER = {{TERMINAL_COLOUR, 231,  16}, TERMINAL_COLOUR};

/* The default theme cannot know the background, so its inks are of middle lightness, and whatever
 * sets a background sets the ink too. No meaning rests on hue alone. */
static const Paint ROLE_PAINTS[ROLE_COUNT] = {
    [ROLE_PLAIN]       = {KEEP,                       KEEP, 0, 0},
    [ROLE_FAINT]       = {{{244, 240, 250}, SAME},    KEEP, 0, LOOK_DIM},
    [ROLE_STRONG]      = {KEEP,                       KEEP, LOOK_BOLD, 0},
    [ROLE_HEADING]     = {KEEP,                       KEEP, LOOK_BOLD, 0},
    [ROLE_NONTERMINAL] = {{{ 32,  19,  87}, CYAN},    KEEP, LOOK_BOLD, 0},
    [ROLE_TERMINAL]    = {{{166,  88, 222}, SAME},    KEEP, 0, 0},
    [ROLE_SPECIAL]     = {{{168,  89, 218}, MAGENTA}, KEEP, 0, 0},
    [ROLE_CODE]        = {KEEP,                       KEEP, LOOK_BOLD, 0},
    [ROLE_FROM_FIRST]  = {{{ 29,  22, 120}, GREEN},   KEEP, LOOK_BOLD, 0},
    [ROLE_FROM_FOLLOW] = {{{ 99,  55, 183}, MAGENTA}, KEEP, LOOK_BOLD | LOOK_UNDERLINE, 0},
    [ROLE_CONFLICT]    = {{{231, 231, 231}, WHITE},   {{160, 124, 160}, RED},
                          LOOK_BOLD, LOOK_REVERSE},
    [ROLE_GOOD]        = {{{ 29,  22, 120}, GREEN},   KEEP, LOOK_BOLD, 0},
    [ROLE_NOTE]        = {{{ 31,  24, 117}, CYAN},    KEEP, 0, 0},
    [ROLE_WARNING]     = {{{136,  94, 220}, MAGENTA}, KEEP, LOOK_BOLD, 0},
    [ROLE_ERROR]       = {{{196, 124, 210}, RED},     KEEP, LOOK_BOLD, 0},
};

static const Paint LIGHT_PAINTS[LIGHT_COUNT] = {
    [LIGHT_NONE]    = {KEEP,                     KEEP, 0, 0},
    [LIGHT_LINKED]  = {{{ 16,  16,  16}, BLACK}, {{229, 228, 230}, CYAN},
                       0, LOOK_BOLD | LOOK_UNDERLINE},
    [LIGHT_CURRENT] = {{{ 16, 231,  16}, BLACK}, {{220,  16, 226}, YELLOW},
                       LOOK_BOLD, LOOK_REVERSE},
    [LIGHT_FOCUS]   = {{{231, 231,  16}, WHITE}, {{ 25,  19,  87}, BLUE}, LOOK_BOLD, LOOK_REVERSE},
    [LIGHT_ADDED]   = {{{ 16,  16,  16}, BLACK}, {{157, 157, 157}, GREEN}, LOOK_BOLD, LOOK_REVERSE},
    [LIGHT_REMOVED] = {{{ 16,  16,  16}, BLACK}, {{224, 224, 224}, RED}, LOOK_UNDERLINE, 0},
};

/* A conflict stays red when it is lit. */
static const Paint LINKED_CONFLICT  = {KEEP, KEEP, LOOK_UNDERLINE, 0};
static const Paint CURRENT_CONFLICT = {{{160, 226, 160}, RED}, {{220, 16, 226}, YELLOW},
                                       LOOK_UNDERLINE, 0};
// clang-format on

static short pick(Colour colour, Theme theme, ColourDepth depth, short otherwise) {
    const short picked = (short)(depth == COLOURS_256 ? colour.of_theme[theme] : colour.of_eight);
    return (short)(depth == COLOURS_NONE || picked == SAME ? otherwise : picked);
}

static Look painted(Look look, const Paint *paint, Theme theme, ColourDepth depth) {
    look.foreground = pick(paint->foreground, theme, depth, look.foreground);
    look.background = pick(paint->background, theme, depth, look.background);
    look.attributes |= paint->attributes;
    look.attributes |= depth == COLOURS_NONE ? paint->attributes_without_colour : 0;
    return look;
}

static Look blank_look(Theme theme, ColourDepth depth) {
    if (depth == COLOURS_8 && theme != THEME_DEFAULT) {
        return theme == THEME_LIGHT ? (Look){BLACK, WHITE, 0} : (Look){WHITE, BLACK, 0};
    }
    return (Look){pick(INK, theme, depth, TERMINAL_COLOUR),
                  pick(PAPER, theme, depth, TERMINAL_COLOUR), 0};
}

static const Paint *light_paint(Style style) {
    if (style.role == ROLE_CONFLICT && style.light == LIGHT_LINKED) {
        return &LINKED_CONFLICT;
    }
    if (style.role == ROLE_CONFLICT && style.light == LIGHT_CURRENT) {
        return &CURRENT_CONFLICT;
    }
    return &LIGHT_PAINTS[style.light];
}

Look theme_look(Theme theme, ColourDepth depth, Style style) {
    Look look = painted(blank_look(theme, depth), &ROLE_PAINTS[style.role], theme, depth);
    look = painted(look, light_paint(style), theme, depth);
    /* Many terminals turn the first colour, black, into grey when it is bold. */
    if (look.foreground == BLACK) {
        look.attributes &= ~(unsigned)LOOK_BOLD;
    }
    return look;
}
