#include "tui/terminal/keyboard.h"

#include <ctype.h>
#include <errno.h>
#include <iconv.h>
#include <string.h>
#include <termkey.h>
#include <unistd.h>

#include "engine/base/array.h"
#include "engine/base/string_builder.h"

enum { ESCAPE_PATIENCE = 30, PASTE_PATIENCE = 1000, READ_SIZE = 4096 };
/* No byte of another encoding becomes more than this many of UTF-8. */
enum { MOST_GROWTH = 4 };
enum { PASTE_BEGINS = 200, PASTE_ENDS = 201 };
/* termkey_interpret_csi ignores the capacity that it is given, and may fill this many. */
enum { CSI_ARGUMENTS = 32 };

struct Keyboard {
    Arena *own_arena;
    TermKey *termkey;
    /* To UTF-8, for a terminal that sends something else; otherwise NULL. */
    iconv_t converter;
    /* What was read and not yet converted. Between reads, at most the start of one character. */
    char received[READ_SIZE / MOST_GROWTH];
    size_t received_count;
    bool has_partial_key;
    bool is_pasting;
    bool pasted_return;
    /* These three are emptied together. */
    Arena *arena;
    StringBuilder paste;
    ARRAY(Event) queue;
    size_t next;
};

static const struct {
    TermKeySym symbol;
    const char *name;
} KEY_NAMES[] = {
    {TERMKEY_SYM_BACKSPACE, "Backspace"},
    {TERMKEY_SYM_TAB, "Tab"},
    {TERMKEY_SYM_ENTER, "Enter"},
    {TERMKEY_SYM_KPENTER, "Enter"},
    {TERMKEY_SYM_ESCAPE, "Esc"},
    {TERMKEY_SYM_UP, "Up"},
    {TERMKEY_SYM_DOWN, "Down"},
    {TERMKEY_SYM_LEFT, "Left"},
    {TERMKEY_SYM_RIGHT, "Right"},
    {TERMKEY_SYM_DELETE, "Delete"},
    {TERMKEY_SYM_PAGEUP, "PageUp"},
    {TERMKEY_SYM_PAGEDOWN, "PageDown"},
    {TERMKEY_SYM_HOME, "Home"},
    {TERMKEY_SYM_FIND, "Home"},
    {TERMKEY_SYM_END, "End"},
    {TERMKEY_SYM_SELECT, "End"},
};

/* With terminfo's key_mouse, libtermkey takes an SGR mouse report for the older kind. */
static const char *hide_key_mouse(const char *name, const char *value, void *context) {
    (void)context;
    return string_equals(name, "key_mouse") ? NULL : value;
}

static void empty_queue(Keyboard *keyboard) {
    arena_destroy(keyboard->arena);
    keyboard->arena = arena_create();
    memset(&keyboard->queue, 0, sizeof keyboard->queue);
    keyboard->next = 0;
}

Keyboard *keyboard_create(const char *terminal_type, const char *encoding) {
    TermKey *termkey = termkey_new_abstract(
        terminal_type, TERMKEY_FLAG_UTF8 | TERMKEY_FLAG_CONVERTKP | TERMKEY_FLAG_NOSTART);
    if (termkey == NULL) {
        return NULL;
    }
    termkey_hook_terminfo_getstr(termkey, hide_key_mouse, NULL);
    termkey_start(termkey);
    termkey_set_canonflags(termkey, TERMKEY_CANON_DELBS);
    termkey_set_buffer_size(termkey, (size_t)2 * READ_SIZE);

    Arena *arena = arena_create();
    Keyboard *keyboard = NEW(arena, Keyboard);
    *keyboard = (Keyboard){.own_arena = arena, .termkey = termkey, .arena = arena_create()};
    if (encoding != NULL) {
        iconv_t converter = iconv_open("UTF-8", encoding);
        keyboard->converter = (intptr_t)converter == -1 ? NULL : converter;
    }
    return keyboard;
}

void keyboard_destroy(Keyboard *keyboard) {
    if (keyboard->converter != NULL) {
        iconv_close(keyboard->converter);
    }
    termkey_destroy(keyboard->termkey);
    arena_destroy(keyboard->arena);
    arena_destroy(keyboard->own_arena);
}

static void enqueue(Keyboard *keyboard, Event event) {
    ARRAY_PUSH(keyboard->arena, &keyboard->queue, event);
}

static const char *symbol_name(Arena *arena, const TermKeyKey *key) {
    for (size_t i = 0; i < COUNT_OF(KEY_NAMES); i++) {
        if (KEY_NAMES[i].symbol == key->code.sym) {
            const bool is_back_tab =
                key->code.sym == TERMKEY_SYM_TAB && (key->modifiers & TERMKEY_KEYMOD_SHIFT) != 0;
            const char *prefix = (key->modifiers & TERMKEY_KEYMOD_CTRL) != 0 ? "Ctrl-" : "";
            return string_format(arena, "%s%s", is_back_tab ? "Shift-" : prefix, KEY_NAMES[i].name);
        }
    }
    return "";
}

static Event key_event(Arena *arena, const TermKeyKey *key) {
    if (key->type == TERMKEY_TYPE_KEYSYM) {
        return (Event){.key = symbol_name(arena, key)};
    }
    if (key->type == TERMKEY_TYPE_FUNCTION) {
        return (Event){.key = string_format(arena, "F%d", key->code.number)};
    }
    if ((key->modifiers & TERMKEY_KEYMOD_CTRL) != 0) {
        const int letter = toupper((unsigned char)key->utf8[0]);
        return (Event){.key = string_format(arena, "Ctrl-%c", letter)};
    }
    const char *text = string_copy(arena, key->utf8);
    return (Event){.key = string_equals(text, " ") ? "Space" : text, .text = text};
}

static void add_pasted(Keyboard *keyboard, Event event) {
    const bool is_return = string_equals(event.key, "Enter");
    const bool is_line_feed = string_equals(event.key, "Ctrl-J");
    if (event.text != NULL) {
        string_append(&keyboard->paste, event.text);
    } else if (is_return || (is_line_feed && !keyboard->pasted_return)) {
        string_append(&keyboard->paste, "\n");
    } else if (string_equals(event.key, "Tab")) {
        string_append(&keyboard->paste, "\t");
    }
    keyboard->pasted_return = is_return;
}

static void end_paste(Keyboard *keyboard) {
    if (keyboard->is_pasting) {
        keyboard->is_pasting = false;
        enqueue(keyboard, (Event){EVENT_PASTE, "", string_built(&keyboard->paste), 0, 0});
    }
}

static void take_control_sequence(Keyboard *keyboard, const TermKeyKey *key) {
    long arguments[CSI_ARGUMENTS];
    size_t count = CSI_ARGUMENTS;
    unsigned long command = 0;
    if (termkey_interpret_csi(keyboard->termkey, key, arguments, &count, &command) !=
            TERMKEY_RES_KEY ||
        command != '~' || count == 0) {
        return;
    }
    if (arguments[0] == PASTE_BEGINS && !keyboard->is_pasting) {
        keyboard->is_pasting = true;
        keyboard->pasted_return = false;
        keyboard->paste = (StringBuilder){.arena = keyboard->arena};
    } else if (arguments[0] == PASTE_ENDS) {
        end_paste(keyboard);
    }
}

static void take_mouse(Keyboard *keyboard, const TermKeyKey *key) {
    static const char *const WHEEL_KEYS[] = {[4] = "Up", "Down", "Left", "Right"};
    TermKeyMouseEvent kind = TERMKEY_MOUSE_UNKNOWN;
    int button = 0;
    int line = 0;
    int column = 0;
    termkey_interpret_mouse(keyboard->termkey, key, &kind, &button, &line, &column);
    if (kind != TERMKEY_MOUSE_PRESS || line < 1 || column < 1) {
        return;
    }
    const size_t x = (size_t)column - 1;
    const size_t y = (size_t)line - 1;
    if (button == 1) {
        enqueue(keyboard, (Event){EVENT_CLICK, "", NULL, x, y});
    } else if ((size_t)button < COUNT_OF(WHEEL_KEYS) && WHEEL_KEYS[button] != NULL) {
        enqueue(keyboard, (Event){EVENT_WHEEL, WHEEL_KEYS[button], NULL, x, y});
    }
}

static void take_press(Keyboard *keyboard, const TermKeyKey *key) {
    if (keyboard->is_pasting) {
        add_pasted(keyboard, key_event(keyboard->arena, key));
        return;
    }
    /* Nothing is bound to Alt, and Escape quickly followed by a key arrives looking like it. */
    if ((key->modifiers & TERMKEY_KEYMOD_ALT) != 0) {
        enqueue(keyboard, (Event){.key = "Esc"});
    }
    enqueue(keyboard, key_event(keyboard->arena, key));
}

static void take(Keyboard *keyboard, const TermKeyKey *key) {
    if (key->type == TERMKEY_TYPE_UNKNOWN_CSI) {
        take_control_sequence(keyboard, key);
    } else if (key->type == TERMKEY_TYPE_MOUSE) {
        take_mouse(keyboard, key);
    } else if (key->type == TERMKEY_TYPE_UNICODE || key->type == TERMKEY_TYPE_KEYSYM ||
               key->type == TERMKEY_TYPE_FUNCTION) {
        take_press(keyboard, key);
    }
}

static void take_whole_keys(Keyboard *keyboard) {
    TermKeyKey key;
    TermKeyResult result = termkey_getkey(keyboard->termkey, &key);
    for (; result == TERMKEY_RES_KEY; result = termkey_getkey(keyboard->termkey, &key)) {
        take(keyboard, &key);
    }
    keyboard->has_partial_key = result == TERMKEY_RES_AGAIN;
}

static void force_key(Keyboard *keyboard) {
    TermKeyKey key;
    if (termkey_getkey_force(keyboard->termkey, &key) == TERMKEY_RES_KEY) {
        take(keyboard, &key);
    }
    take_whole_keys(keyboard);
}

/* A byte that the encoding does not have is passed over. */
static void push_converted(Keyboard *keyboard) {
    char converted[READ_SIZE];
    char *next = keyboard->received;
    char *end = converted;
    size_t room = sizeof converted;
    size_t *left = &keyboard->received_count;
    while (iconv(keyboard->converter, &next, left, &end, &room) == (size_t)-1 && errno == EILSEQ) {
        next++;
        --*left;
    }
    /* Some converters hold a letter back, in case an accent follows. */
    iconv(keyboard->converter, NULL, NULL, &end, &room);
    memmove(keyboard->received, next, *left);
    termkey_push_bytes(keyboard->termkey, converted, sizeof converted - room);
}

bool keyboard_read(Keyboard *keyboard, int descriptor) {
    if (termkey_get_buffer_remaining(keyboard->termkey) < READ_SIZE) {
        force_key(keyboard);
        return true;
    }
    const ssize_t count = read(descriptor, keyboard->received + keyboard->received_count,
                               sizeof keyboard->received - keyboard->received_count);
    if (count <= 0) {
        return count < 0 && (errno == EINTR || errno == EAGAIN);
    }
    if (keyboard->converter == NULL) {
        termkey_push_bytes(keyboard->termkey, keyboard->received, (size_t)count);
    } else {
        keyboard->received_count += (size_t)count;
        push_converted(keyboard);
    }
    take_whole_keys(keyboard);
    return true;
}

int keyboard_patience(const Keyboard *keyboard) {
    if (keyboard->is_pasting) {
        return PASTE_PATIENCE;
    }
    return keyboard->has_partial_key ? ESCAPE_PATIENCE : -1;
}

void keyboard_give_up_waiting(Keyboard *keyboard) {
    force_key(keyboard);
    end_paste(keyboard);
}

bool keyboard_has_event(const Keyboard *keyboard) {
    return keyboard->next < keyboard->queue.count;
}

bool keyboard_next(Keyboard *keyboard, Event *event) {
    if (keyboard_has_event(keyboard)) {
        *event = keyboard->queue.items[keyboard->next++];
        return true;
    }
    if (!keyboard->is_pasting) {
        empty_queue(keyboard);
    }
    return false;
}

bool keyboard_take_key(Keyboard *keyboard, const char *key) {
    Event *events = keyboard->queue.items;
    for (size_t i = keyboard->next; i < keyboard->queue.count; i++) {
        if (string_equals(events[i].key, key)) {
            memmove(events + i, events + i + 1, (--keyboard->queue.count - i) * sizeof(Event));
            return true;
        }
    }
    return false;
}
