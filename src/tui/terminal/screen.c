#include "tui/terminal/screen.h"

#include <curses.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <term.h>
#include <wchar.h>

#include "engine/base/characters.h"

/* Clicks and the wheel, in SGR form, and bracketed paste. Curses is not told of them. */
static const char MODES_ON[] = "\033[?1000h\033[?1006h\033[?2004h";
static const char MODES_OFF[] = "\033[?2004l\033[?1006l\033[?1000l";

enum { MOST_PAIRS = 256, LARGEST_SIDE = 1000 };

struct Screen {
    FILE *tty;
    SCREEN *curses;
    ColourDepth depth;
    bool is_active;
    Look pairs[MOST_PAIRS];
    short pair_count;
};

static void send(const Screen *screen, const char *sequence) {
    /* A terminal that is gone is noticed when it is read. */
    (void)fputs(sequence, screen->tty);
    (void)fflush(screen->tty);
}

static ColourDepth start_colours(void) {
    if (!has_colors() || start_color() == ERR || COLORS < 8) {
        return COLOURS_NONE;
    }
    use_default_colors();
    return COLORS == 256 ? COLOURS_256 : COLOURS_8;
}

/* Asked before newterm, which leaks when it fails, and passes a terminal that cannot be drawn on.
 */
static ScreenStatus check_type(const char *type, int descriptor) {
    int problem = 0;
    if (type == NULL || setupterm(type, descriptor, &problem) == ERR) {
        return SCREEN_UNKNOWN_TYPE;
    }
    const bool moves_cursor = tigetstr("cup") != NULL;
    del_curterm(cur_term);
    return moves_cursor ? SCREEN_OPENED : SCREEN_TOO_SIMPLE;
}

static ScreenStatus start_curses(Screen *screen) {
    const char *type = getenv("TERM");
    const ScreenStatus status = check_type(type, screen_descriptor(screen));
    if (status != SCREEN_OPENED) {
        return status;
    }
    screen->curses = newterm(type, screen->tty, screen->tty);
    if (screen->curses == NULL) {
        return SCREEN_UNKNOWN_TYPE;
    }
    /* Until its first endwin, ncurses writes at every move of the cursor, and frames tear. */
    endwin();
    refresh();
    raw();
    noecho();
    nonl();
    typeahead(-1);
    keypad(stdscr, TRUE);
    return SCREEN_OPENED;
}

ScreenStatus screen_open(Arena *arena, bool wants_colour, Screen **opened) {
    Screen *screen = NEW(arena, Screen);
    screen->tty = fopen("/dev/tty", "r+");
    if (screen->tty == NULL) {
        return SCREEN_NO_TERMINAL;
    }
    const ScreenStatus status = start_curses(screen);
    if (status != SCREEN_OPENED) {
        (void)fclose(screen->tty);
        return status;
    }
    fcntl(screen_descriptor(screen), F_SETFD, FD_CLOEXEC);
    screen->depth = wants_colour ? start_colours() : COLOURS_NONE;
    screen->pairs[screen->pair_count++] = (Look){TERMINAL_COLOUR, TERMINAL_COLOUR, 0};
    screen->is_active = true;
    send(screen, MODES_ON);
    screen_measure(screen);
    *opened = screen;
    return SCREEN_OPENED;
}

void screen_leave(Screen *screen) {
    if (screen->is_active) {
        screen->is_active = false;
        send(screen, MODES_OFF);
        curs_set(1);
        endwin();
    }
}

void screen_return(Screen *screen) {
    screen->is_active = true;
    reset_prog_mode();
    keypad(stdscr, TRUE);
    send(screen, MODES_ON);
    screen_forget();
    screen_measure(screen);
}

void screen_close(Screen *screen) {
    screen_leave(screen);
    delscreen(screen->curses);
    (void)fclose(screen->tty);
}

int screen_descriptor(const Screen *screen) {
    return fileno(screen->tty);
}

void screen_measure(Screen *screen) {
    struct winsize size;
    if (ioctl(screen_descriptor(screen), TIOCGWINSZ, &size) == 0 && size.ws_row > 0 &&
        size.ws_col > 0 && is_term_resized(size.ws_row, size.ws_col)) {
        resize_term((int)smaller(size.ws_row, LARGEST_SIDE),
                    (int)smaller(size.ws_col, LARGEST_SIDE));
        screen_forget();
    }
}

void screen_size(size_t *width, size_t *height) {
    *width = (size_t)getmaxx(stdscr);
    *height = (size_t)getmaxy(stdscr);
}

void screen_forget(void) {
    clearok(curscr, TRUE);
}

static short colour_pair(Screen *screen, Look look) {
    for (short pair = 0; pair < screen->pair_count; pair++) {
        if (screen->pairs[pair].foreground == look.foreground &&
            screen->pairs[pair].background == look.background) {
            return pair;
        }
    }
    if (screen->pair_count >= MOST_PAIRS || screen->pair_count >= COLOR_PAIRS) {
        return 0;
    }
    init_pair(screen->pair_count, look.foreground, look.background);
    screen->pairs[screen->pair_count] = look;
    return screen->pair_count++;
}

static void use_look(Screen *screen, Look look) {
    const attr_t attributes = ((look.attributes & LOOK_BOLD) != 0 ? A_BOLD : 0) |
                              ((look.attributes & LOOK_DIM) != 0 ? A_DIM : 0) |
                              ((look.attributes & LOOK_UNDERLINE) != 0 ? A_UNDERLINE : 0) |
                              ((look.attributes & LOOK_REVERSE) != 0 ? A_REVERSE : 0);
    wattr_set(stdscr, attributes, colour_pair(screen, look), NULL);
}

/* Curses would draw a blank for a character that is newer than the C library. */
static void show_glyph(const Glyph *glyph) {
    if (!is_ascii(glyph->bytes[0]) && wcwidth((wchar_t)codepoint_at(glyph->bytes)) < 0) {
        waddstr(stdscr, "\uFFFD");
    } else {
        waddnstr(stdscr, glyph->bytes, glyph->length);
    }
}

static void show_row(Screen *screen, const Surface *surface, size_t y, Theme theme) {
    const Glyph *row = surface->glyphs + y * surface->width;
    const int line = getmaxy(stdscr) - (int)(surface->height - y);
    for (size_t x = 0; x < surface->width; x++) {
        const Style style = row[x].style;
        if (x == 0 || style.role != row[x - 1].style.role ||
            style.light != row[x - 1].style.light) {
            use_look(screen, theme_look(theme, screen->depth, style));
        }
        wmove(stdscr, line, (int)x);
        if (row[x].bytes == NULL) {
            waddch(stdscr, ' ');
        } else if (row[x].length > 0) {
            show_glyph(&row[x]);
        }
    }
}

void screen_show(Screen *screen, const Surface *surface, Theme theme) {
    for (size_t y = 0; y < surface->height; y++) {
        show_row(screen, surface, y, theme);
    }
    if (surface->shows_caret) {
        wmove(stdscr, (int)surface->caret_y, (int)surface->caret_x);
    }
    wrefresh(stdscr);
    curs_set(surface->shows_caret ? 1 : 0);
}
