#include "engine/scan/words.h"

#include <strings.h>
#include <utf8proc.h>

#include "engine/scan/literals.h"

enum { FIRST_NON_ASCII = 0x80, ZERO_WIDTH_SPACE = 0x200B };

/* Best first. */
static const char *const IDENTIFIER_NAMES[] = {"id", "ident", "identifier", "identificador"};
static const char *const NUMBER_NAMES[] = {"num", "number", "número", "nÚmero", "numero", "int"};

static const Symbol *terminal_called(Arena *arena, const Grammar *grammar, const char *const *names,
                                     size_t count) {
    const Symbol *best = NULL;
    for (size_t i = 0; i < grammar->end->index; i++) {
        const char *text = bare_text(arena, grammar->terminals.items[i]);
        for (size_t rank = 0; rank < count; rank++) {
            if (strcasecmp(text, names[rank]) == 0) {
                best = grammar->terminals.items[i];
                count = rank;
            }
        }
    }
    return best;
}

const Symbol *identifier_terminal(Arena *arena, const Grammar *grammar) {
    return terminal_called(arena, grammar, IDENTIFIER_NAMES, COUNT_OF(IDENTIFIER_NAMES));
}

const Symbol *number_terminal(Arena *arena, const Grammar *grammar) {
    return terminal_called(arena, grammar, NUMBER_NAMES, COUNT_OF(NUMBER_NAMES));
}

static bool is_digit(char byte) {
    return byte >= '0' && byte <= '9';
}

static utf8proc_int32_t first_codepoint(const char *text) {
    utf8proc_int32_t codepoint = 0;
    utf8proc_iterate((const utf8proc_uint8_t *)text, -1, &codepoint);
    return codepoint;
}

size_t character_length(const char *text) {
    size_t length = 1;
    while (((unsigned char)text[length] & 0xC0U) == 0x80U) {
        length++;
    }
    return length;
}

static size_t foreign_letter_length(const char *text) {
    const utf8proc_category_t category = utf8proc_category(first_codepoint(text));
    const bool is_letter = category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_MC;
    return is_letter ? character_length(text) : 0;
}

static size_t name_character_length(const char *text) {
    const unsigned char byte = (unsigned char)text[0];
    if (byte >= FIRST_NON_ASCII) {
        return foreign_letter_length(text);
    }
    const bool is_letter = (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z');
    return is_letter || is_digit(text[0]) || byte == '_' ? 1 : 0;
}

size_t name_length(const char *text) {
    if (is_digit(text[0])) {
        return 0;
    }
    size_t length = 0;
    for (size_t step = 1; step > 0; length += step) {
        step = name_character_length(text + length);
    }
    return length;
}

static size_t digits_length(const char *text) {
    size_t length = 0;
    while (is_digit(text[length])) {
        length++;
    }
    return length;
}

size_t number_length(const char *text) {
    const size_t whole = digits_length(text);
    const size_t fraction = whole > 0 && text[whole] == '.' ? digits_length(text + whole + 1) : 0;
    return fraction > 0 ? whole + 1 + fraction : whole;
}

size_t space_length(const char *text) {
    if ((unsigned char)text[0] < FIRST_NON_ASCII) {
        return text[0] == ' ' || (text[0] >= '\t' && text[0] <= '\r') ? 1 : 0;
    }
    const utf8proc_int32_t codepoint = first_codepoint(text);
    const bool is_space =
        codepoint == ZERO_WIDTH_SPACE || utf8proc_category(codepoint) == UTF8PROC_CATEGORY_ZS;
    return is_space ? character_length(text) : 0;
}
