#include "engine/read/common/character_set.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "engine/base/characters.h"

enum {
    FIRST_SURROGATE = 0xD800,
    LAST_SURROGATE = 0xDFFF,
    HEXADECIMAL = 16,
    MOST_HEXADECIMAL_DIGITS = 6,
    /* Accented Latin letters are safe to show. Many later characters combine or cannot be seen. */
    FIRST_ACCENTED = 0xC0,
    LAST_ACCENTED = 0x17F,
};

static const char CONTROLS[] = "\n\r\t\f";
static const char CONTROL_LETTERS[] = "nrtf";

static bool is_surrogate(int32_t character) {
    return character >= FIRST_SURROGATE && character <= LAST_SURROGATE;
}

static CharacterRange clipped(int32_t first, int32_t last) {
    first = is_surrogate(first) ? LAST_SURROGATE + 1 : first;
    last = is_surrogate(last) ? FIRST_SURROGATE - 1 : last;
    return (CharacterRange){first < 1 ? 1 : first, last > LAST_CHARACTER ? LAST_CHARACTER : last};
}

void add_characters(Arena *arena, CharacterSet *set, int32_t first, int32_t last) {
    CharacterRange range = clipped(first, last);
    if (range.first > range.last) {
        return;
    }
    /* The ranges from `begin` to `end` touch the new one, and are merged with it. */
    size_t end = set->count;
    while (end > 0 && set->items[end - 1].first > range.last + 1) {
        end--;
    }
    size_t begin = end;
    while (begin > 0 && set->items[begin - 1].last + 1 >= range.first) {
        const CharacterRange old = set->items[--begin];
        range.first = old.first < range.first ? old.first : range.first;
        range.last = old.last > range.last ? old.last : range.last;
    }
    ARRAY_RESERVE(arena, set, set->count + 1);
    memmove(set->items + begin + 1, set->items + end, (set->count - end) * sizeof range);
    set->items[begin] = range;
    set->count = set->count + 1 - (end - begin);
}

CharacterSet other_characters(Arena *arena, CharacterSet set) {
    CharacterSet others = {0};
    int32_t next = 1;
    for (size_t i = 0; i < set.count; i++) {
        add_characters(arena, &others, next, set.items[i].first - 1);
        next = set.items[i].last + 1;
    }
    add_characters(arena, &others, next, LAST_CHARACTER);
    return others;
}

bool has_character(CharacterSet set, int32_t character) {
    for (size_t i = 0; i < set.count && set.items[i].first <= character; i++) {
        if (character <= set.items[i].last) {
            return true;
        }
    }
    return false;
}

int32_t only_character(const char *text) {
    return *text != '\0' && text[codepoint_length(text)] == '\0' ? codepoint_at(text) : 0;
}

/* NUL counts as the character after it, so that a range may begin there. */
static int32_t read_hexadecimal(const char **at, size_t most_digits) {
    const bool is_braced = **at == '{';
    const char *digits = *at + (is_braced ? 1 : 0);
    const size_t count = smaller(strspn(digits, "0123456789abcdefABCDEF"),
                                 is_braced ? MOST_HEXADECIMAL_DIGITS : most_digits);
    char number[MOST_HEXADECIMAL_DIGITS + 1] = "";
    memcpy(number, digits, count);
    *at = digits + count + (is_braced && digits[count] == '}' ? 1 : 0);
    const long value = strtol(number, NULL, HEXADECIMAL);
    if (count == 0 || value > LAST_CHARACTER) {
        return 0;
    }
    return value == 0 ? 1 : (int32_t)value;
}

int32_t read_escaped_character(const char **at) {
    const char *text = *at;
    if (text[0] == '#' && text[1] == 'x' && isxdigit((unsigned char)text[2])) {
        *at += 2;
        return read_hexadecimal(at, MOST_HEXADECIMAL_DIGITS);
    }
    const bool is_escaped = text[0] == '\\' && !ends_line(text[1]);
    text += is_escaped ? 1 : 0;
    *at = text + codepoint_length(text);
    if (!is_escaped || !is_letter(*text)) {
        return codepoint_at(text);
    }
    if (is_one_of(*text, "xu")) {
        return read_hexadecimal(at, *text == 'x' ? 2 : 4);
    }
    return CONTROLS[strcspn(CONTROL_LETTERS, (const char[]){*text, '\0'})];
}

size_t read_character_class(Arena *arena, const char *text, CharacterSet *set) {
    const bool is_negated = text[1] == '^';
    const char *at = text + (is_negated ? 2 : 1);
    CharacterSet listed = {0};
    while (*at != ']') {
        /* W3C's notation has no escapes, so there [^"\] ends at its bracket. */
        const bool is_last_backslash =
            at[0] == '\\' && at[1] == ']' && at[2 + strcspn(at + 2, "[] \n")] != ']';
        int32_t first = '\\';
        if (is_last_backslash) {
            at++;
        } else {
            first = ends_line(*at) ? 0 : read_escaped_character(&at);
        }
        int32_t last = first;
        if (first != 0 && at[0] == '-' && at[1] != ']' && !ends_line(at[1])) {
            at++;
            last = read_escaped_character(&at);
        }
        if (first == 0 || last < first) {
            return 0;
        }
        add_characters(arena, &listed, first, last);
    }
    *set = is_negated ? other_characters(arena, listed) : listed;
    return set->count > 0 ? (size_t)(at + 1 - text) : 0;
}

static void append_member(StringBuilder *text, int32_t character) {
    if (character < ' ' && is_one_of((char)character, CONTROLS)) {
        string_append_format(text, "\\%c", CONTROL_LETTERS[strchr(CONTROLS, character) - CONTROLS]);
    } else if (character > ' ' && character <= '~') {
        string_append(text, is_one_of((char)character, "\\[]^-") ? "\\" : "");
        string_append_codepoint(text, character);
    } else if (character >= FIRST_ACCENTED && character <= LAST_ACCENTED) {
        string_append_codepoint(text, character);
    } else {
        string_append_format(text, character < FIRST_ACCENTED ? "\\x%02X" : "\\x{%X}",
                             (unsigned)character);
    }
}

const char *character_class_text(Arena *arena, CharacterSet set) {
    const CharacterSet others = other_characters(arena, set);
    const bool is_negated = ARRAY_LAST(&set).last == LAST_CHARACTER && others.count > 0;
    const CharacterSet listed = is_negated ? others : set;
    StringBuilder text = {.arena = arena};
    string_append(&text, is_negated ? "[^" : "[");
    for (size_t i = 0; i < listed.count; i++) {
        const CharacterRange range = listed.items[i];
        /* [.x.], [:x:] and [=x=] would be POSIX's forms. */
        const bool looks_posix = i == 0 && range.first < 'A' && is_one_of((char)range.first, ".:=");
        string_append(&text, looks_posix ? "\\" : "");
        append_member(&text, range.first);
        string_append(&text, range.last > range.first + 1 ? "-" : "");
        if (range.last > range.first) {
            append_member(&text, range.last);
        }
    }
    string_append(&text, "]");
    return string_built(&text);
}
