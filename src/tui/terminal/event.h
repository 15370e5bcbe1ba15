#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef enum { EVENT_KEY, EVENT_PASTE, EVENT_CLICK, EVENT_WHEEL } EventKind;

typedef struct {
    EventKind kind;
    /* A key's name, as the key table spells it: "n", "Space", "PageDown", "Ctrl-S". For the wheel,
     * the arrow key that goes the same way. */
    const char *key;
    /* What the key types or what was pasted, with LF for line ends; NULL for other keys. */
    const char *text;
    /* Where the pointer was, from 0. */
    size_t x;
    size_t y;
} Event;
