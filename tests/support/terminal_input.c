/* Keys, pastes and the mouse, encoded as a terminal sends them. */
#include "support/terminal_state.h"

#include <stdlib.h>
#include <string.h>

enum { BUTTON_LEFT = 1, WHEEL_UP = 4, WHEEL_DOWN = 5, CONTROL_MASK = 0x1F };

static const struct {
    const char *name;
    VTermKey key;
} KEYS[] = {
    {"Enter", VTERM_KEY_ENTER},    {"Tab", VTERM_KEY_TAB},
    {"Up", VTERM_KEY_UP},          {"Down", VTERM_KEY_DOWN},
    {"Left", VTERM_KEY_LEFT},      {"Right", VTERM_KEY_RIGHT},
    {"Home", VTERM_KEY_HOME},      {"End", VTERM_KEY_END},
    {"PageUp", VTERM_KEY_PAGEUP},  {"PageDown", VTERM_KEY_PAGEDOWN},
    {"Insert", VTERM_KEY_INS},     {"Delete", VTERM_KEY_DEL},
    {"F1", VTERM_KEY_FUNCTION(1)}, {"Backspace", VTERM_KEY_BACKSPACE},
};

static const struct {
    const char *prefix;
    VTermModifier modifier;
} MODIFIERS[] = {{"Ctrl-", VTERM_MOD_CTRL}, {"Alt-", VTERM_MOD_ALT}, {"Shift-", VTERM_MOD_SHIFT}};

static VTermModifier take_modifiers(const char **name) {
    VTermModifier modifiers = VTERM_MOD_NONE;
    for (size_t i = 0; i < COUNT_OF(MODIFIERS); i++) {
        if (string_starts_with(*name, MODIFIERS[i].prefix)) {
            *name += strlen(MODIFIERS[i].prefix);
            modifiers |= MODIFIERS[i].modifier;
        }
    }
    return modifiers;
}

static void press_character(Terminal *terminal, const char *character, VTermModifier modifiers) {
    if (strlen(character) > 1 && (unsigned char)character[0] < 0x80) {
        terminal_fail(terminal, string_format(terminal->arena, "No key is called %s.", character));
    }
    if ((modifiers & VTERM_MOD_ALT) != 0) {
        string_append(&terminal->unsent, "\033");
    }
    if ((modifiers & VTERM_MOD_CTRL) != 0) {
        string_append_bytes(&terminal->unsent, &(char){(char)(character[0] & CONTROL_MASK)}, 1);
    } else {
        string_append(&terminal->unsent, character);
    }
}

static void press_key(Terminal *terminal, const char *name) {
    const VTermModifier modifiers = take_modifiers(&name);
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        if (string_equals(name, KEYS[i].name)) {
            vterm_keyboard_key(terminal->emulator, KEYS[i].key, modifiers);
            return;
        }
    }
    if (string_equals(name, "Escape")) {
        string_append(&terminal->unsent, "\033[27u");
    } else {
        press_character(terminal, string_equals(name, "Space") ? " " : name, modifiers);
    }
}

void terminal_press(Terminal *terminal, const char *keys) {
    char *rest = NULL;
    for (const char *name = strtok_r(string_copy(terminal->arena, keys), " ", &rest); name != NULL;
         name = strtok_r(NULL, " ", &rest)) {
        press_key(terminal, name);
    }
    terminal_send(terminal);
}

void terminal_type(Terminal *terminal, const char *text) {
    string_append(&terminal->unsent, text);
    terminal_send(terminal);
}

void terminal_paste(Terminal *terminal, const char *text) {
    vterm_keyboard_start_paste(terminal->emulator);
    string_append(&terminal->unsent, text);
    vterm_keyboard_end_paste(terminal->emulator);
    terminal_send(terminal);
}

static void point_at(Terminal *terminal, ScreenPlace place) {
    vterm_mouse_move(terminal->emulator, (int)place.row, (int)place.column, VTERM_MOD_NONE);
}

void terminal_click(Terminal *terminal, ScreenPlace place) {
    if (terminal->modes.mouse) {
        point_at(terminal, place);
        vterm_mouse_button(terminal->emulator, BUTTON_LEFT, true, VTERM_MOD_NONE);
        vterm_mouse_button(terminal->emulator, BUTTON_LEFT, false, VTERM_MOD_NONE);
        terminal_send(terminal);
    }
}

void terminal_wheel(Terminal *terminal, ScreenPlace place, int notches) {
    point_at(terminal, place);
    for (int i = 0; terminal->modes.mouse && i < abs(notches); i++) {
        vterm_mouse_button(terminal->emulator, notches > 0 ? WHEEL_DOWN : WHEEL_UP, true,
                           VTERM_MOD_NONE);
    }
    terminal_send(terminal);
}
