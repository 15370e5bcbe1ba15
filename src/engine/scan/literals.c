#include "engine/scan/literals.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "engine/base/string_builder.h"

static const struct {
    const char *typeset;
    const char *typed;
} SIGNS[] = {{"–", "-"}, {"−", "-"}, {"∗", "*"}};

typedef struct {
    Literals *literals;
    Map taken;
    Bitset left_out;
} Collector;

const char *bare_text(Arena *arena, const Symbol *terminal) {
    const char *text = terminal->text;
    const size_t length = strlen(text);
    const bool is_bracketed =
        text[0] == '<' && isalpha((unsigned char)text[1]) && text[length - 1] == '>';
    return is_bracketed ? string_copy_bytes(arena, text + 1, length - 2) : text;
}

static void add_literal(Collector *collector, const char *text, const Symbol *terminal) {
    const size_t length = strlen(text);
    if (terminal != NULL && !bitset_has(collector->left_out, terminal->index) && length > 0 &&
        map_add(&collector->taken, text, length)) {
        ARRAY_PUSH(collector->taken.arena, &collector->literals->sorted,
                   (Literal){text, length, terminal});
    }
}

static int compare_literals(const void *a, const void *b) {
    return strcmp(((const Literal *)a)->text, ((const Literal *)b)->text);
}

static void index_literals(Literals *literals) {
    if (literals->sorted.count > 0) {
        qsort(literals->sorted.items, literals->sorted.count, sizeof(Literal), compare_literals);
    }
    for (size_t i = 0; i < literals->sorted.count; i++) {
        literals->starts[(unsigned char)literals->sorted.items[i].text[0] + 1]++;
    }
    for (size_t byte = 1; byte < COUNT_OF(literals->starts); byte++) {
        literals->starts[byte] += literals->starts[byte - 1];
    }
}

const Literals *collect_literals(Arena *arena, const Grammar *grammar, Bitset left_out) {
    Collector collector = {NEW(arena, Literals), {.arena = arena}, left_out};
    const SymbolList terminals = symbols_between(grammar->terminals, 0, grammar->end->index);
    for (size_t i = 0; i < terminals.count; i++) {
        add_literal(&collector, terminals.items[i]->text, terminals.items[i]);
    }
    for (size_t i = 0; i < terminals.count; i++) {
        add_literal(&collector, terminals.items[i]->name, terminals.items[i]);
        if (grammar->patterns.count == 0) {
            add_literal(&collector, bare_text(arena, terminals.items[i]), terminals.items[i]);
        }
    }
    for (size_t i = 0; i < COUNT_OF(SIGNS); i++) {
        add_literal(&collector, SIGNS[i].typeset, grammar_terminal(grammar, SIGNS[i].typed));
    }
    index_literals(collector.literals);
    return collector.literals;
}

/* Among literals that agree before `depth`, the first whose byte there is at least `byte`. */
static const Literal *first_from(const Literal *low, const Literal *high, size_t depth,
                                 unsigned byte) {
    while (low < high) {
        const Literal *middle = low + (high - low) / 2;
        if ((unsigned char)middle->text[depth] < byte) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

const Literal *longest_literal(const Literals *literals, const char *text) {
    const size_t *starts = &literals->starts[(unsigned char)text[0]];
    if (starts[0] == starts[1]) {
        return NULL;
    }
    const Literal *low = literals->sorted.items + starts[0];
    const Literal *high = literals->sorted.items + starts[1];
    const Literal *longest = NULL;
    for (size_t depth = 1; low < high; depth++) {
        if (low->length == depth) {
            longest = low++;
        }
        const unsigned byte = (unsigned char)text[depth];
        low = first_from(low, high, depth, byte);
        high = first_from(low, high, depth, byte + 1);
    }
    return longest;
}
