#include "tui/draw/theme.h"

enum { SAME = -2 };
enum { BLACK, RED, GREEN, YELLOW, BLUE, MAGENTA, CYAN, WHITE };

/* A colour in each theme: on a terminal of 256 colours, and on one of 8. */
typedef struct {
    short of_256[THEME_COUNT];
    short of_8[THEME_COUNT];
} Colour;

typedef struct {
    Colour foreground;
    Colour background;
    unsigned attributes;
    unsigned attributes_without_colour;
} Paint;

// clang-format off
#define ALL(colour) {colour, colour, colour}
#define KEEP {ALL(SAME), ALL(SAME)}

static const Paint BLANK = {{{TERMINAL_COLOUR,  16, 231}, {TERMINAL_COLOUR, BLACK, WHITE}},
                            {{TERMINAL_COLOUR, 231,  16}, {TERMINAL_COLOUR, WHITE, BLACK}}, 0, 0};

/* The default theme cannot know the background, so its inks are of middle lightness, and whatever
 * sets a background sets the ink too. No meaning rests on hue alone. */
static const Paint ROLE_PAINTS[ROLE_COUNT] = {
    [ROLE_PLAIN]       = {KEEP,                                     KEEP, 0, 0},
    [ROLE_FAINT]       = {{{244, 240, 250}, ALL(SAME)},             KEEP, 0, LOOK_DIM},
    [ROLE_STRONG]      = {KEEP,                                     KEEP, LOOK_BOLD, 0},
    [ROLE_HEADING]     = {KEEP,                                     KEEP, LOOK_BOLD, 0},
    [ROLE_NONTERMINAL] = {{{ 32,  19,  87}, {SAME, BLUE, CYAN}},    KEEP, LOOK_BOLD, 0},
    [ROLE_TERMINAL]    = {{{166,  88, 222}, {SAME, SAME, YELLOW}},  KEEP, 0, 0},
    [ROLE_SPECIAL]     = {{{168,  89, 218}, ALL(MAGENTA)},          KEEP, 0, 0},
    [ROLE_CODE]        = {KEEP,                                     KEEP, LOOK_BOLD, 0},
    [ROLE_FROM_FIRST]  = {{{ 29,  22, 120}, {GREEN, SAME, GREEN}},  KEEP, LOOK_BOLD, 0},
    [ROLE_FROM_FOLLOW] = {{{ 99,  55, 183}, ALL(MAGENTA)},          KEEP,
                          LOOK_BOLD | LOOK_UNDERLINE, 0},
    [ROLE_CONFLICT]    = {{ALL(231), ALL(WHITE)}, {{160, 124, 160}, ALL(RED)},
                          LOOK_BOLD, LOOK_REVERSE},
    [ROLE_GOOD]        = {{{ 29,  22, 120}, {GREEN, BLUE, GREEN}},  KEEP, LOOK_BOLD, 0},
    [ROLE_NOTE]        = {{{ 31,  24, 117}, {SAME, BLUE, CYAN}},    KEEP, 0, 0},
    [ROLE_WARNING]     = {{{136,  94, 220}, ALL(MAGENTA)},          KEEP, LOOK_BOLD, 0},
    [ROLE_ERROR]       = {{{196, 124, 210}, ALL(RED)},              KEEP, LOOK_BOLD, 0},
};

static const Paint LIGHT_PAINTS[LIGHT_COUNT] = {
    [LIGHT_NONE]    = {KEEP, KEEP, 0, 0},
    [LIGHT_LINKED]  = {{ALL(16), ALL(BLACK)}, {{229, 228, 230}, ALL(CYAN)},
                       0, LOOK_BOLD | LOOK_UNDERLINE},
    [LIGHT_CURRENT] = {{ALL(16), ALL(BLACK)}, {{220, 214, 220}, ALL(YELLOW)},
                       LOOK_BOLD, LOOK_REVERSE},
    [LIGHT_FOCUS]   = {{{231, 231, 16}, ALL(WHITE)}, {{25, 19, 87}, ALL(BLUE)},
                       LOOK_BOLD, LOOK_REVERSE},
    [LIGHT_ADDED]   = {{ALL(16), ALL(BLACK)}, {ALL(157), ALL(GREEN)}, LOOK_BOLD, LOOK_REVERSE},
    [LIGHT_REMOVED] = {{ALL(16), ALL(BLACK)}, {ALL(224), ALL(RED)}, LOOK_UNDERLINE, 0},
};

/* A conflict keeps its red when it is lit. */
static const Paint LINKED_CONFLICT  = {KEEP, KEEP, LOOK_UNDERLINE, 0};
static const Paint CURRENT_CONFLICT = {{ALL(160), ALL(RED)}, {ALL(220), ALL(YELLOW)},
                                       LOOK_UNDERLINE, 0};
// clang-format on

static short pick(Colour colour, Theme theme, ColourDepth depth, short otherwise) {
    const short picked = (short)(depth == COLOURS_256 ? colour.of_256[theme] : colour.of_8[theme]);
    return (short)(depth == COLOURS_NONE || picked == SAME ? otherwise : picked);
}

static Look painted(Look look, const Paint *paint, Theme theme, ColourDepth depth) {
    look.foreground = pick(paint->foreground, theme, depth, look.foreground);
    look.background = pick(paint->background, theme, depth, look.background);
    look.attributes |= paint->attributes;
    look.attributes |= depth == COLOURS_NONE ? paint->attributes_without_colour : 0;
    return look;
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
    Look look = painted((Look){TERMINAL_COLOUR, TERMINAL_COLOUR, 0}, &BLANK, theme, depth);
    look = painted(look, &ROLE_PAINTS[style.role], theme, depth);
    look = painted(look, light_paint(style), theme, depth);
    /* Many terminals make the first eight colours paler when they are bold. */
    if (look.foreground == BLACK || look.foreground == GREEN || look.foreground == BLUE) {
        look.attributes &= ~(unsigned)LOOK_BOLD;
    }
    return look;
}
