/* The emulator, and what its screen shows. */
#include "support/terminal_state.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "support/test.h"

/* What libvterm keeps in the second cell of a wide character. */
#define WIDE_TAIL UINT32_MAX

/* The emulator lives in the arena, so that a failed test leaks nothing. */
static void *allocate(size_t size, void *arena) {
    return arena_allocate(arena, 1, size);
}

static void release(void *block, void *arena) {
    (void)block;
    (void)arena;
}

static void keep_output(const char *bytes, size_t length, void *context) {
    Terminal *terminal = context;
    string_append_bytes(&terminal->unsent, bytes, length);
}

static int note_property(VTermProp property, VTermValue *value, void *context) {
    TerminalModes *modes = context;
    if (property == VTERM_PROP_ALTSCREEN) {
        modes->alternate_screen = value->boolean != 0;
    } else if (property == VTERM_PROP_CURSORVISIBLE) {
        modes->hidden_cursor = value->boolean == 0;
    } else if (property == VTERM_PROP_MOUSE) {
        modes->mouse = value->number != VTERM_PROP_MOUSE_NONE;
    }
    return 1;
}

void terminal_start_emulator(Terminal *terminal) {
    static VTermAllocatorFunctions allocator = {allocate, release};
    static const VTermScreenCallbacks callbacks = {.settermprop = note_property};
    terminal->emulator = vterm_new_with_allocator(1, 2, &allocator, terminal->arena);
    vterm_set_utf8(terminal->emulator, 1);
    vterm_output_set_callback(terminal->emulator, keep_output, terminal);
    VTermScreen *screen = vterm_obtain_screen(terminal->emulator);
    vterm_screen_set_callbacks(screen, &callbacks, &terminal->modes);
    vterm_screen_enable_altscreen(screen, 1);
    vterm_screen_reset(screen, 1);
    terminal_fit_emulator(terminal);
}

/* The emulator always has room for a wide character, even if the program is told of one column. */
void terminal_fit_emulator(Terminal *terminal) {
    static const char clear[] = "\033[r\033[H\033[2J";
    vterm_input_write(terminal->emulator, clear, strlen(clear));
    vterm_set_size(terminal->emulator, (int)terminal->rows, (int)larger(terminal->columns, 2));
}

/* Byte by byte, because libvterm garbles a character that is split between two longer writes. */
void terminal_emulate(Terminal *terminal) {
    for (; terminal->emulated < terminal->received.length; terminal->emulated++) {
        vterm_input_write(terminal->emulator, terminal->received.bytes + terminal->emulated, 1);
    }
}

static VTermScreenCell emulated_cell(const Terminal *terminal, ScreenPlace place) {
    if (place.row >= terminal->rows || place.column >= terminal->columns) {
        fail_msg("Row %zu, column %zu is off the screen.", place.row, place.column);
    }
    VTermScreenCell cell = {0};
    vterm_screen_get_cell(vterm_obtain_screen(terminal->emulator),
                          (VTermPos){(int)place.row, (int)place.column}, &cell);
    return cell;
}

static void append_cell_text(StringBuilder *builder, const VTermScreenCell *cell) {
    if (cell->chars[0] == 0) {
        string_append(builder, " ");
    } else if (cell->chars[0] != WIDE_TAIL) {
        for (size_t i = 0; i < VTERM_MAX_CHARS_PER_CELL && cell->chars[i] != 0; i++) {
            string_append_codepoint(builder, (int32_t)cell->chars[i]);
        }
    }
}

static int colour_number(const VTermColor *colour) {
    if ((colour->type & VTERM_COLOR_DEFAULT_MASK) != 0) {
        return COLOUR_DEFAULT;
    }
    if (VTERM_COLOR_IS_INDEXED(colour)) {
        return colour->indexed.idx;
    }
    return COLOUR_RGB | colour->rgb.red << 16 | colour->rgb.green << 8 | colour->rgb.blue;
}

ScreenCell terminal_cell(const Terminal *terminal, ScreenPlace place) {
    const VTermScreenCell cell = emulated_cell(terminal, place);
    StringBuilder text = {.arena = terminal->arena};
    append_cell_text(&text, &cell);
    return (ScreenCell){.text = string_built(&text),
                        .foreground = colour_number(&cell.fg),
                        .background = colour_number(&cell.bg),
                        .bold = cell.attrs.bold != 0,
                        .italic = cell.attrs.italic != 0,
                        .underline = cell.attrs.underline != 0,
                        .reverse = cell.attrs.reverse != 0,
                        .strike = cell.attrs.strike != 0};
}

static const char *rest_of_row(const Terminal *terminal, ScreenPlace place) {
    StringBuilder text = {.arena = terminal->arena};
    for (; place.column < terminal->columns; place.column++) {
        const VTermScreenCell cell = emulated_cell(terminal, place);
        append_cell_text(&text, &cell);
    }
    return string_built(&text);
}

const char *terminal_row(const Terminal *terminal, size_t row) {
    const char *text = rest_of_row(terminal, (ScreenPlace){row, 0});
    size_t length = strlen(text);
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    return string_copy_bytes(terminal->arena, text, length);
}

const char *terminal_screen(const Terminal *terminal) {
    StringBuilder screen = {.arena = terminal->arena};
    for (size_t row = 0; row < terminal->rows; row++) {
        string_append_format(&screen, "%s\n", terminal_row(terminal, row));
    }
    return string_built(&screen);
}

static bool search(const Terminal *terminal, const char *text, ScreenPlace *place) {
    for (; place->row < terminal->rows; *place = (ScreenPlace){place->row + 1, 0}) {
        const char *rest = rest_of_row(terminal, *place);
        const char *match = strstr(rest, text);
        if (match != NULL) {
            for (; rest < match; place->column++) {
                rest += strlen(terminal_cell(terminal, *place).text);
            }
            const bool is_on_tail = emulated_cell(terminal, *place).chars[0] == WIDE_TAIL;
            place->column += is_on_tail ? 1 : 0;
            return true;
        }
    }
    return false;
}

bool terminal_shows(const Terminal *terminal, const char *text) {
    return search(terminal, text, &(ScreenPlace){0});
}

ScreenPlace terminal_find_from(const Terminal *terminal, const char *text, ScreenPlace from) {
    if (!search(terminal, text, &from)) {
        terminal_fail(terminal, string_format(terminal->arena, "This was not found: %s", text));
    }
    return from;
}

ScreenPlace terminal_find(const Terminal *terminal, const char *text) {
    return terminal_find_from(terminal, text, (ScreenPlace){0});
}

ScreenPlace terminal_cursor(const Terminal *terminal) {
    VTermPos cursor;
    vterm_state_get_cursorpos(vterm_obtain_state(terminal->emulator), &cursor);
    return (ScreenPlace){(size_t)cursor.row, (size_t)cursor.col};
}

/* Two modes show only in what the emulator would send for a key and for a paste. */
TerminalModes terminal_modes(Terminal *terminal) {
    const StringBuilder unsent = terminal->unsent;
    terminal->unsent = (StringBuilder){.arena = terminal->arena};
    vterm_keyboard_key(terminal->emulator, VTERM_KEY_UP, VTERM_MOD_NONE);
    vterm_keyboard_start_paste(terminal->emulator);
    const char *probe = string_built(&terminal->unsent);
    terminal->unsent = unsent;

    TerminalModes modes = terminal->modes;
    modes.application_keys = string_starts_with(probe, "\033OA");
    modes.bracketed_paste = string_ends_with(probe, "200~");
    modes.line_settings = !job_has_first_settings(&terminal->job);
    return modes;
}

bool terminal_is_restored(Terminal *terminal) {
    const TerminalModes modes = terminal_modes(terminal);
    return !(modes.line_settings || modes.alternate_screen || modes.hidden_cursor || modes.mouse ||
             modes.bracketed_paste || modes.application_keys);
}

/* A sanitizer's report is longer than a screen, so it is taken from the bytes. */
_Noreturn void terminal_fail(const Terminal *terminal, const char *message) {
    fprintf(stderr, "%s\n%s", message, terminal_screen(terminal));
    if (terminal->job.state == JOB_ENDED) {
        const char *bytes = terminal_bytes(terminal);
        const char *report = strstr(bytes, "ERROR: ");
        report = report != NULL ? report : strstr(bytes, "runtime error");
        fprintf(stderr, "The program ended with status %d.\n%s\n", terminal->job.status,
                report != NULL ? report : "");
    }
    fail();
    abort();
}
