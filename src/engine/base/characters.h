/* Questions about valid, NUL-terminated UTF-8. A length is in bytes, and 0 means "not here". */
#pragma once

#include "engine/base/array.h"
#include "engine/base/string_builder.h"

static inline bool is_blank(char byte) {
    /* 0x1A ends files that were saved under DOS. */
    return byte == ' ' || byte == '\t' || byte == '\f' || byte == '\v' || byte == '\x1A';
}

static inline bool ends_line(char byte) {
    return byte == '\n' || byte == '\0';
}

static inline bool is_space(char byte) {
    return is_blank(byte) || ends_line(byte);
}

static inline bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static inline bool is_capital(char byte) {
    return byte >= 'A' && byte <= 'Z';
}

static inline bool is_small_letter(char byte) {
    return byte >= 'a' && byte <= 'z';
}

static inline bool is_letter(char byte) {
    return is_small_letter(byte) || is_capital(byte);
}

static inline bool is_ascii_name_character(char byte) {
    return is_small_letter((char)(byte | ('a' - 'A'))) || is_digit(byte) || byte == '_';
}

static inline bool is_ascii(char byte) {
    return (unsigned char)byte < 0x80U;
}

/* Whether a character beyond ASCII begins with it. */
static inline bool begins_wide_character(char byte) {
    return !is_ascii(byte) && !continues_character(byte);
}

/* NUL is in no set. */
bool is_one_of(char byte, const char *set);
const char *skip_blanks(const char *text);
/* Whether only blanks stand before it on its line of the text. */
bool begins_line(const char *text, const char *at);
/* Up to the end of the line. */
size_t line_length(const char *text);
/* How many of the first `length` bytes are ASCII before the first that is not. */
size_t ascii_length(const char *text, size_t length);

size_t codepoint_length(const char *text);
int32_t codepoint_at(const char *text);
/* In columns, for lining up the rules of a file. */
size_t width_of(const char *text);
/* Of a letter, digit, accent or underscore, in any script. */
size_t name_character_length(const char *text);

/* A name's letters and digits in lower case, without accents, and its primes: "Não-Terminais"
 * gives "naoterminais". Empty for a name too long to be compared with others. */
const char *folded(Arena *arena, const char *name);
/* Whether the word is in a list of words that are separated by single spaces. */
bool is_listed(const char *word, const char *list);
