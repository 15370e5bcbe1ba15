/* Turns the terminal's bytes into a queue of events. The only user of libtermkey. */
#pragma once

#include "tui/terminal/event.h"

typedef struct Keyboard Keyboard;

/* NULL if libtermkey cannot work with this kind of terminal. What it sends is taken for UTF-8 if
 * `encoding` is NULL or unknown. */
Keyboard *keyboard_create(const char *terminal_type, const char *encoding);
void keyboard_destroy(Keyboard *keyboard);

/* Reads what has arrived. Fails if the terminal is gone. */
bool keyboard_read(Keyboard *keyboard, int descriptor);
/* The milliseconds to wait for the rest of a half-received key or paste; -1 if there is none. */
int keyboard_patience(const Keyboard *keyboard);
/* Takes what was half received as whole. */
void keyboard_give_up_waiting(Keyboard *keyboard);

bool keyboard_has_event(const Keyboard *keyboard);
/* The event's strings last until a call that finds the queue empty. */
bool keyboard_next(Keyboard *keyboard, Event *event);
/* Removes the first waiting press of a key, and leaves all else queued. */
bool keyboard_take_key(Keyboard *keyboard, const char *key);
