/* Sets of characters, as ranges and classes denote them. */
#pragma once

#include "engine/base/array.h"

enum { LAST_CHARACTER = 0x10FFFF };

/* Code points, both included. */
typedef struct {
    int32_t first;
    int32_t last;
} CharacterRange;

/* Ascending, with a gap between neighbours. A zeroed one is empty. */
typedef ARRAY(CharacterRange) CharacterSet;

/* Ends that no text can hold, such as NUL and the surrogates, are moved inwards. */
void add_characters(Arena *arena, CharacterSet *set, int32_t first, int32_t last);
CharacterSet other_characters(Arena *arena, CharacterSet set);
bool has_character(CharacterSet set, int32_t character);
/* The character if the text is exactly one, and otherwise 0. */
int32_t only_character(const char *text);

/* Reads one character that may be escaped, as in \n, \], \x41, \u0041, \u{41} and #x41, and moves
 * past it. 0 for an escape such as \d, which is no one character. */
int32_t read_escaped_character(const char **at);
/* Reads the class at the front of the text, such as [a-z_] or [^#x0A"], and returns its length; 0
 * if it is not closed on its line, has a backward range or is otherwise not understood. */
size_t read_character_class(Arena *arena, const char *text, CharacterSet *set);
/* As a class that PCRE2 reads: [0-9], [^\n"]. The set must not be empty. */
const char *character_class_text(Arena *arena, CharacterSet set);
