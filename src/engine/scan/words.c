#include "engine/scan/words.h"

#include <strings.h>
#include <utf8proc.h>

#include "engine/read/characters.h"
#include "engine/scan/literals.h"

enum { ZERO_WIDTH_SPACE = 0x200B };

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

size_t name_length(const char *text) {
    if (is_digit(text[0])) {
        return 0;
    }
    size_t length = 0;
    while (is_ascii_name_character(text[length])) {
        length++;
    }
    for (size_t step = is_ascii(text[length]) ? 0 : 1; step > 0; length += step) {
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
    if (is_ascii(text[0])) {
        return is_blank(text[0]) || is_one_of(text[0], "\r\n") ? 1 : 0;
    }
    const utf8proc_int32_t codepoint = codepoint_at(text);
    const bool is_space =
        codepoint == ZERO_WIDTH_SPACE || utf8proc_category(codepoint) == UTF8PROC_CATEGORY_ZS;
    return is_space ? codepoint_length(text) : 0;
}
