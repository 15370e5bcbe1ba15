#include "report/format/writers.h"

const char *escape_of(Escapes escapes, char byte) {
    return (unsigned char)byte < 0x80 ? escapes[(unsigned char)byte] : NULL;
}

void append_escaped(StringBuilder *out, const char *string, Escapes escapes) {
    for (; *string != '\0'; string++) {
        const char *escape = escape_of(escapes, *string);
        if (escape == NULL) {
            string_append_bytes(out, string, 1);
        } else {
            string_append(out, escape);
        }
    }
}

const char *bare_string(Arena *arena, Text text, Spelling spelling) {
    return text_string(arena, displayable_text(arena, text, spelling));
}

const size_t *tree_parents(Arena *arena, LabelledTree tree) {
    size_t *parents = NEW_ARRAY(arena, size_t, tree.count);
    for (size_t node = 0; node < tree.count; node++) {
        size_t above = node == 0 ? NONE : node - 1;
        while (above != NONE && tree.items[above].depth >= tree.items[node].depth) {
            above = parents[above];
        }
        parents[node] = above;
    }
    return parents;
}
