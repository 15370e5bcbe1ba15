#include "engine/rewrite/names.h"

#include <string.h>

#include "engine/base/characters.h"
#include "engine/base/string_builder.h"

static const char PRIMES[] = "'''";
enum { MOST_PRIMES = sizeof PRIMES - 1 };

typedef struct {
    const char *text;
    const char *closing; /* the angle bracket that ends the name, or nothing */
} Stem;

Namer namer_create(Arena *arena, const Grammar *grammar) {
    Namer namer = {arena, grammar, {.arena = arena}, {.arena = arena}, {.arena = arena}};
    for (size_t i = 0; i < grammar->precedence.count; i++) {
        const StringList operators = grammar->precedence.items[i].operators;
        for (size_t j = 0; j < operators.count; j++) {
            map_add(&namer.taken, operators.items[j], strlen(operators.items[j]));
        }
    }
    return namer;
}

static const char *spell(Arena *arena, Stem stem, NameStyle style, size_t number) {
    if (style == NAME_PRIMED && number <= MOST_PRIMES) {
        return string_format(arena, "%s%.*s%s", stem.text, (int)number, PRIMES, stem.closing);
    }
    if (style == NAME_MATCHED || style == NAME_UNMATCHED) {
        return string_format(arena, "%s_%s%s%s", stem.text,
                             style == NAME_MATCHED ? "matched" : "unmatched",
                             number == 1 ? "" : string_format(arena, "%zu", number), stem.closing);
    }
    const bool is_set_off = style == NAME_PRIMED || is_digit(stem.text[strlen(stem.text) - 1]);
    return string_format(arena, "%s%s%zu%s", stem.text, is_set_off ? "_" : "", number,
                         stem.closing);
}

/* E_4 comes from E where there is an E'. Elsewhere the number is the user's, and part of the stem.
 */
static Stem without_number(const Namer *namer, Stem stem) {
    const char *mark = strrchr(stem.text, '_');
    if (mark == NULL || mark == stem.text || mark[1 + strspn(mark + 1, "0123456789")] != '\0') {
        return stem;
    }
    const Stem bare = {string_copy_bytes(namer->arena, stem.text, (size_t)(mark - stem.text)),
                       stem.closing};
    for (size_t primes = 1; primes <= MOST_PRIMES; primes++) {
        if (grammar_nonterminal(namer->grammar, spell(namer->arena, bare, NAME_PRIMED, primes))) {
            return bare;
        }
    }
    return stem;
}

static Stem stem_of(const Namer *namer, const char *name) {
    size_t length = strlen(name);
    const bool is_bracketed = length > 2 && name[0] == '<' && name[length - 1] == '>';
    length -= is_bracketed ? 1 : 0;
    while (length > 1 && name[length - 1] == '\'') {
        length--;
    }
    return without_number(
        namer, (Stem){string_copy_bytes(namer->arena, name, length), is_bracketed ? ">" : ""});
}

static bool claim(Namer *namer, const char *name) {
    return grammar_nonterminal(namer->grammar, name) == NULL &&
           grammar_terminal(namer->grammar, name) == NULL &&
           map_add(&namer->taken, name, strlen(name));
}

const char *new_name(Namer *namer, const char *origin, NameStyle style) {
    if (style == NAME_AS_GIVEN && claim(namer, origin)) {
        return origin;
    }
    const Stem stem = stem_of(namer, origin);
    Map *counters = style == NAME_PRIMED ? &namer->primes : &namer->levels;
    size_t uncounted = NONE;
    size_t *number = style == NAME_PRIMED || style == NAME_NUMBERED
                         ? map_slot(counters, stem.text, strlen(stem.text))
                         : &uncounted;
    const char *name = NULL;
    do {
        *number = *number == NONE ? 1 : *number + 1;
        name = spell(namer->arena, stem, style, *number);
    } while (!claim(namer, name));
    return name;
}

bool have_same_stem(const Namer *namer, const char *a, const char *b) {
    return string_equals(stem_of(namer, a).text, stem_of(namer, b).text);
}
